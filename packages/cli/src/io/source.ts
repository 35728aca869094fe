import { createReadStream, existsSync, statSync } from "node:fs";
import { dirname } from "node:path";
import { CborError } from "@cbor-profiles/cbor";
import { framesOf, violationOf } from "@cbor-profiles/cbor/internal";
import { concat, quote } from "@cbor-profiles/core";
import { bareAuthenticatorData } from "@cbor-profiles/cose/internal";
import {
  compressionOf,
  decodeLegacyText,
  decodeText,
  InputError,
  type InputOptions,
  isWellFormed,
  type Reading,
  readInput,
} from "@cbor-profiles/input";
import { CallError, fileError } from "./failure.js";
import type { Flags } from "./flags.js";
import { clearProgress, progress, tell } from "./terminal.js";

/** A run of whole items and its offset in the input. It is the entire input, unless a sequence is being streamed. */
export interface ItemChunk {
  readonly bytes: Uint8Array;
  readonly offset: number;
}

/** This many bytes are enough to tell binary from UTF-16 text. */
const SHORTEST_SAMPLE = 4;
const LONGEST_SAMPLE = 64 * 1024;

/** One input: a file, standard input, data given as the argument itself, or one line of any of those. */
export class Source {
  /** How the input was interpreted. It is set once reading has begun. */
  reading: Omit<Reading, "bytes"> = { form: "binary" };

  private constructor(
    readonly kind: "file" | "pipe" | "data" | "line",
    readonly name: string,
    /** The path of a file, or the text of data or a line. */
    readonly argument: string,
    private readonly flags: Flags,
    /** With several inputs, each message names the input that it is about. */
    readonly isOneOfMany: boolean,
  ) {}

  static of(argument: string, flags: Flags, isOneOfMany: boolean): Source {
    if (argument === "-") return new Source("pipe", "standard input", argument, flags, isOneOfMany);
    const isFile = existsSync(argument);
    return new Source(isFile ? "file" : "data", isFile ? argument : quote(argument), argument, flags, isOneOfMany);
  }

  line(number: number, text: string): Source {
    const name = this.kind === "file" ? `${this.name}:${number}` : `line ${number}`;
    return new Source("line", name, text, this.flags, true);
  }

  async whole(): Promise<Uint8Array> {
    if (this.kind === "data") return this.announce(this.fromArgument());
    if (this.kind === "line" && this.argument.includes("\ufffd"))
      throw new InputError(`${this.name}: this is not text in UTF-8 or UTF-16, or holds U+FFFD`);
    return this.recognize(this.kind === "line" ? this.argument : await readAll(this.chunks()));
  }

  /**
   * Yields a binary sequence as it arrives, so that it can be of any length. Any other input is yielded as one chunk.
   */
  async *itemChunks(): AsyncGenerator<ItemChunk> {
    const input = this.flags.sequence ? await this.streamIfLonger(0) : await this.whole();
    if (input instanceof Uint8Array) yield { bytes: input, offset: 0 };
    else yield* framesOf(input, { maxDepth: this.flags.maxDepth });
  }

  /**
   * Returns a stream for plain binary input that is longer than `size` and whose first bytes pass `canStream`. Any
   * other input is read and returned whole.
   */
  async streamIfLonger(
    size: number,
    canStream = (_start: Uint8Array): boolean => true,
  ): Promise<AsyncIterable<Uint8Array> | Uint8Array> {
    const { from, at, expand, prefersNotation } = this.flags;
    const isText =
      this.kind === "data" || this.kind === "line" || prefersNotation || (from !== undefined && from !== "bin");
    if (isText || at !== undefined || expand) return this.whole();
    const chunks = this.chunks();
    const sample: Uint8Array[] = [];
    let isBinary = from === "bin";
    for (let read = 0; !isBinary || read < size; ) {
      const { done, value } = await chunks.next();
      if (done) return this.recognize(concat(sample));
      sample.push(value);
      isBinary ||= read < LONGEST_SAMPLE && looksBinary(concat(sample));
      read += value.length;
    }
    if (!canStream(concat(sample))) return this.recognize(await readAll(prepend(sample, chunks)));
    this.announce({ form: "binary", bytes: new Uint8Array() });
    return prepend(sample, chunks);
  }

  async *chunks(): AsyncGenerator<Uint8Array, undefined> {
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
      throw fileError(this.name, error);
    } finally {
      clearProgress();
    }
  }

  private recognize(data: Uint8Array | string): Uint8Array {
    try {
      return this.announce(readInput(data, inputOptionsOf(this.flags)));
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
    if (flags.from === "bin" || (isPath && !flags.from?.startsWith("base"))) throw missing;
    let reading: Reading;
    try {
      reading = readInput(argument, inputOptionsOf(flags));
    } catch (error) {
      const isWord = /^[g-z][\w./-]*$/i.test(argument) || /^[\w.-]+\/[\w./-]*$/.test(argument);
      throw isWord && flags.at === undefined && flags.from === undefined && error instanceof InputError
        ? missing
        : error;
    }
    // Most file names happen to be valid base64. One that does not decode to CBOR is taken as data only if it looks
    // like a token.
    const isToken =
      /[a-z]/.test(argument) &&
      /[A-Z]/.test(argument) &&
      /[\d=]/.test(argument) &&
      !(argument.includes("/") && existsSync(dirname(argument)));
    const isChance =
      flags.from === undefined &&
      /^base64(url)?$/.test(reading.form) &&
      !isToken &&
      !isWellFormed(reading.bytes, flags.sequence);
    if (isChance) throw missing;
    return reading;
  }

  private announce({ bytes, ...reading }: Reading): Uint8Array {
    this.reading = reading;
    const isAsAsked = this.flags.from !== undefined && !reading.form.includes(", ");
    if (!isAsAsked && !this.isOneOfMany && !this.flags.json)
      tell(`read ${this.kind === "data" ? "the argument" : this.name} as ${reading.form}`);
    return bytes;
  }
}

function inputOptionsOf({
  from,
  sequence,
  maxDepth,
  prefersNotation,
  at,
  expand,
  profile,
  memberNamed,
}: Flags): InputOptions {
  return {
    from,
    sequence,
    maxDepth,
    prefersNotation,
    at,
    expands: expand,
    profile,
    memberNamed,
    bareAuthenticatorData,
  };
}

export async function readAll(chunks: AsyncIterable<Uint8Array>): Promise<Uint8Array> {
  const all: Uint8Array[] = [];
  for await (const chunk of chunks) all.push(chunk);
  return concat(all);
}

export async function* prepend(first: Uint8Array[], rest: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  yield* first.splice(0);
  yield* rest;
}

function looksBinary(sample: Uint8Array): boolean {
  const mayBeUtf16 = sample.length < SHORTEST_SAMPLE && (sample[0] >= 0xfe || sample.includes(0));
  const mayBeCompressed =
    compressionOf(sample) !== undefined || (sample.length === 1 && (sample[0] === 0x1f || sample[0] === 0x78));
  if (mayBeUtf16 || mayBeCompressed || decodeText(sample, true) !== undefined) return false;
  return !/^\s*[[{]/.test(decodeLegacyText(sample) ?? "");
}

/**
 * Runs `call` on one chunk. If it throws a `CborError`, the offset is adjusted to count from the start of the input.
 */
export function withInputOffsets<Result>({ bytes, offset }: ItemChunk, call: (bytes: Uint8Array) => Result): Result {
  try {
    return call(bytes);
  } catch (error) {
    throw error instanceof CborError
      ? new CborError({ ...violationOf(error), offset: error.offset + offset }, error.profile)
      : error;
  }
}
