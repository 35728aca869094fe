import { createReadStream, existsSync, statSync } from "node:fs";
import { dirname } from "node:path";
import { CborError } from "@cbor-profiles/cbor";
import { framesOf } from "@cbor-profiles/cbor/internal";
import { concat, quote, violationOf } from "@cbor-profiles/core";
import { decodeText, InputError, isWellFormed, type Reading, readInput } from "@cbor-profiles/input";
import { aboutFile, CallError } from "./failure.js";
import type { Flags } from "./flags.js";
import { clearProgress, progress, tell } from "./terminal.js";

/** Whole items and their offset in the input: all of it, or one stretch of a streamed sequence. */
export interface Stretch {
  readonly bytes: Uint8Array;
  readonly offset: number;
}

/** Enough of a sequence to tell binary from text in UTF-16. */
const SHORTEST_SAMPLE = 4;
const LONGEST_SAMPLE = 64 * 1024;

/** One input: a file, standard input, or data given as the argument itself. */
export class Source {
  readonly name: string;
  /** The form that was recognized, once reading has begun. */
  form = "binary";
  private readonly kind: "file" | "pipe" | "data";

  constructor(
    private readonly argument: string,
    private readonly flags: Flags,
    /** With several inputs, each remark names the one that it is about. */
    private readonly isOneOfMany = false,
  ) {
    this.kind = argument === "-" ? "pipe" : existsSync(argument) ? "file" : "data";
    this.name = this.kind === "pipe" ? "standard input" : this.kind === "file" ? argument : quote(argument);
  }

  async whole(): Promise<Uint8Array> {
    if (this.kind === "data") return this.announce(this.fromArgument());
    const chunks: Uint8Array[] = [];
    for await (const chunk of this.chunks()) chunks.push(chunk);
    return this.recognize(concat(chunks));
  }

  /** A binary sequence comes as it arrives, so its length does not matter. Anything else comes whole. */
  async *stretches(): AsyncGenerator<Stretch> {
    const { sequence, from, maxDepth } = this.flags;
    if (!sequence || this.kind === "data" || (from !== undefined && from !== "bin")) {
      yield { bytes: await this.whole(), offset: 0 };
      return;
    }
    const chunks = this.chunks();
    const sample: Uint8Array[] = [];
    let size = 0;
    let isBinary = from === "bin";
    while (!isBinary) {
      const { done, value } = await chunks.next();
      if (done) {
        yield { bytes: this.recognize(concat(sample)), offset: 0 };
        return;
      }
      sample.push(value);
      isBinary = size < LONGEST_SAMPLE && looksBinary(concat(sample));
      size += value.length;
    }
    this.announce({ form: "binary", bytes: new Uint8Array() });
    async function* all(): AsyncGenerator<Uint8Array> {
      yield* sample;
      yield* chunks;
    }
    yield* framesOf(all(), { maxDepth });
  }

  private async *chunks(): AsyncGenerator<Uint8Array, undefined> {
    const { kind, argument } = this;
    if (kind === "pipe" && process.stdin.isTTY) tell("reading standard input; end it with Ctrl-D");
    try {
      const show = progress(kind === "file" ? statSync(argument).size : undefined);
      let read = 0;
      for await (const chunk of kind === "pipe" ? process.stdin : createReadStream(argument)) {
        yield chunk;
        read += chunk.length;
        show(read);
      }
    } catch (error) {
      throw aboutFile(this.name, error);
    } finally {
      clearProgress();
    }
  }

  private recognize(data: Uint8Array): Uint8Array {
    try {
      return this.announce(readInput(data, this.flags));
    } catch (error) {
      throw error instanceof InputError ? new InputError(`${this.name}: ${error.message}`) : error;
    }
  }

  private fromArgument(): Reading {
    const { argument, flags } = this;
    const missing = new CallError(
      `${argument}: no such file${flags.from === "bin" ? "" : ", and it does not read as CBOR in any known form"}`,
    );
    const isPath =
      /^(\.{0,2}|~)\/\S*$|^[a-z]:\\|^[\w .@+\\/-]*\.[a-z]\w{0,8}$/i.test(argument) &&
      !/^[-+]?[\d.]+(e[-+]?\d+)?$/i.test(argument);
    if (flags.from === "bin" || (isPath && !flags.from?.startsWith("base64"))) throw missing;
    let reading: Reading;
    try {
      reading = readInput(argument, flags);
    } catch (error) {
      const isWord = /^[g-z][\w./-]*$/i.test(argument) || /^[\w.-]+\/[\w./-]*$/.test(argument);
      throw isWord && flags.from === undefined && error instanceof InputError ? missing : error;
    }
    // Most names are base64 by chance. One that is no CBOR counts as data only if it looks like nothing else.
    const isToken =
      /[a-z]/.test(argument) &&
      /[A-Z]/.test(argument) &&
      /[\d=]/.test(argument) &&
      !(argument.includes("/") && existsSync(dirname(argument)));
    const isChance =
      flags.from === undefined &&
      reading.form.startsWith("base64") &&
      !isToken &&
      !isWellFormed(reading.bytes, flags.sequence);
    if (isChance) throw missing;
    return reading;
  }

  private announce({ form, bytes }: Reading): Uint8Array {
    this.form = form;
    if (this.flags.from === undefined && !this.isOneOfMany && !this.flags.json)
      tell(`read ${this.kind === "data" ? "the argument" : this.name} as ${form}`);
    return bytes;
  }
}

function looksBinary(sample: Uint8Array): boolean {
  const mayBeUtf16 = sample.length < SHORTEST_SAMPLE && (sample[0] >= 0xfe || sample.includes(0));
  return !mayBeUtf16 && decodeText(sample, true) === undefined;
}

export function sourcesFor(inputs: readonly string[], flags: Flags): Source[] {
  if (inputs.filter((input) => input === "-").length > 1) throw new CallError("standard input can be read only once");
  return (inputs.length > 0 ? inputs : ["-"]).map((input) => new Source(input, flags, inputs.length > 1));
}

/** Runs a call on one stretch, with the offset in its error counted from the start of the input. */
export function within<Result>({ bytes, offset }: Stretch, call: (bytes: Uint8Array) => Result): Result {
  try {
    return call(bytes);
  } catch (error) {
    throw error instanceof CborError
      ? new CborError({ ...violationOf(error), offset: error.offset + offset }, error.profile)
      : error;
  }
}
