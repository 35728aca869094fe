/** `cose --key`: reads the key and the other bytes that a signature covers, and words the outcome. */
import { existsSync, readFileSync } from "node:fs";
import { counted, escaped, formatPath, fromHex, isHex, toUtf8 } from "@cbor-profiles/core";
import { type Authenticity, authenticityOf, type Find } from "@cbor-profiles/cose/internal";
import { InputError, readKey } from "@cbor-profiles/input";
import { aboutFile, CallError } from "./failure.js";
import type { Flags } from "./flags.js";
import type { Paint } from "./terminal.js";

export type Verify = (finds: readonly Find[]) => Promise<Authenticity[]>;

function contentOf(file: string): Uint8Array {
  try {
    return readFileSync(file);
  } catch (error) {
    throw aboutFile(file, error);
  }
}

/** A file's bytes as they are, or else the argument itself: hex if it is that, and text if not. */
function bytesIn(argument: string | undefined): Uint8Array | undefined {
  if (argument === undefined) return undefined;
  if (existsSync(argument) || /^\S*(\/|\.[a-z]\w{0,8}$)/i.test(argument)) return contentOf(argument);
  return argument.length % 2 === 0 && isHex(argument) ? fromHex(argument) : toUtf8(argument);
}

export async function verifierFrom({ key: file, aad, detached, maxDepth }: Flags): Promise<Verify | undefined> {
  if (file === undefined) {
    if (aad !== undefined || detached !== undefined) throw new CallError("--aad and --detached need --key");
    return undefined;
  }
  const key = await readKey(contentOf(file)).catch((error) => {
    throw error instanceof InputError ? new InputError(`${file}: ${error.message}`) : error;
  });
  const options = { externalAad: bytesIn(aad), payload: bytesIn(detached), maxDepth };
  return (finds) => authenticityOf(finds, key, options);
}

export function isGenuine(outcomes: readonly Authenticity[]): boolean {
  return outcomes.length > 0 && outcomes.every(({ genuine }) => genuine);
}

export function linesOn(outcomes: readonly Authenticity[], paint: Paint): string[] {
  if (outcomes.length === 0) return [`${paint("red", "not genuine")}: there is no signed or MACed message`];
  const lines = outcomes.flatMap(({ path, genuine, reason, cause, toBeSigned }) => [
    `${path.length > 0 ? `${formatPath(path)}: ` : ""}${genuine ? `${paint("green", "genuine")}: it verifies with this key` : `${paint("red", "not genuine")}: ${escaped(reason ?? "")}`}`,
    ...(cause ? [`  It would have verified, but ${cause}.`] : []),
    ...(toBeSigned ? [`  The bytes to be signed: ${toBeSigned}`] : []),
  ]);
  const isMixed = outcomes.some(({ genuine }) => genuine) && !isGenuine(outcomes);
  return isMixed ? [...lines, `  --at verifies just one of these ${counted(outcomes.length, "message")}.`] : lines;
}
