/** `cose --key`: reads the key and the other bytes that a signature covers, and formats the outcome. */

import { existsSync, readFileSync } from "node:fs";
import { toBase64 } from "@cbor-profiles/cbor/internal";
import { CborError, counted, escaped, formatPath, fromHex, isHex, toUtf8 } from "@cbor-profiles/core";
import type { VerifyOptions } from "@cbor-profiles/cose";
import { type Authenticity, authenticityOf, type Find, overallOutcome, reasonFor } from "@cbor-profiles/cose/internal";
import { InputError, readKey, readSecret, type SecretReading, WHICH_READING } from "@cbor-profiles/input";
import { CallError, fileError } from "./failure.js";
import type { Flags } from "./flags.js";
import type { Paint } from "./terminal.js";

export type Verify = (finds: readonly Find[]) => Promise<Authenticity[]>;

function contentOf(file: string): Uint8Array {
  try {
    return readFileSync(file);
  } catch (error) {
    throw fileError(file, error);
  }
}

/**
 * Reads the file that the argument names. Otherwise the argument itself is the data: hex if it is valid hex, and else
 * text.
 */
function bytesIn(argument: string | undefined): Uint8Array | undefined {
  if (argument === undefined) return undefined;
  if (existsSync(argument) || /^\S*(\/|\.[a-z]\w{0,8}$)/i.test(argument)) return contentOf(argument);
  return argument.length % 2 === 0 && isHex(argument) ? fromHex(argument) : toUtf8(argument);
}

export function verifierFrom(flags: Flags): Verify | undefined {
  const { key, secret, aad, detached, understood, algorithm: algorithms, maxDepth } = flags;
  const file = key ?? secret;
  if (file === undefined) {
    if ([aad, detached, understood, algorithms].some((flag) => flag !== undefined))
      throw new CallError("--aad and --detached need --key or --secret, and so do --understood and --algorithm");
    return undefined;
  }
  const options = { externalAad: bytesIn(aad), payload: bytesIn(detached), understood, algorithms, maxDepth };
  try {
    if (secret !== undefined) return secretVerifier(readSecret(contentOf(secret)), options);
    const given = readKey(contentOf(file));
    return (finds) => authenticityOf(finds, given, options);
  } catch (error) {
    if (error instanceof CallError) throw new CallError(`cannot tell: ${error.message}`);
    throw error instanceof InputError ? new CallError(`cannot tell: ${file}: ${error.message}`) : error;
  }
}

/** If a MAC verifies only under a less likely encoding of the secret, the outcome is "cannot tell". */
function secretVerifier([likeliest, ...others]: SecretReading[], options: VerifyOptions): Verify {
  const under = ({ bytes }: SecretReading, finds: readonly Find[]): Promise<Authenticity[]> =>
    authenticityOf(finds, { kty: "oct", k: toBase64(bytes, "base64url") }, options);
  return async (finds) => {
    const outcomes = await under(likeliest, finds);
    for (const other of overallOutcome(outcomes) === "not genuine" ? others : []) {
      if (overallOutcome(await under(other, finds)) !== "genuine") continue;
      const reason = `the secret was read as ${likeliest.form}, but the MAC holds if it is ${other.form}; ${WHICH_READING}`;
      return outcomes.map(({ path }) => ({ path, genuine: false, outcome: "cannot tell", reason }));
    }
    return outcomes;
  };
}

const COLORS = { genuine: "green", "not genuine": "red", "cannot tell": "yellow" } as const;

const FLAG_FOR = {
  understood: "--understood LABEL names a header that you handle.",
  algorithms: "--algorithm NUMBER names the algorithm that you expect.",
  payload: "--detached gives the payload.",
  type: "--type says which kind of message it is.",
  maxDepth: "--max-depth raises the limit on nesting.",
};

/** Reports a limit as "cannot tell", because a document that is too deep to search has not been shown to be forged. */
export function undecidedIfLimit(error: unknown): unknown {
  return error instanceof CborError && error.rule === "limit"
    ? new CallError(`cannot tell: ${error.message}. ${FLAG_FOR.maxDepth}`)
    : error;
}

export function linesOn(outcomes: readonly Authenticity[], paint: Paint): string[] {
  if (outcomes.length === 0) return [`${paint("red", "not genuine")}: there is no signed or MACed message`];
  const lines = outcomes.flatMap((one) => {
    const { path, outcome, reason, missing, cause, toBeSigned, caveat } = one;
    return [
      `${path.length > 0 ? `${formatPath(path)}: ` : ""}${paint(COLORS[outcome], outcome)}: ${escaped(reasonFor(one))}`,
      ...(missing ? [`  ${FLAG_FOR[missing]}`] : []),
      ...(reason?.includes('kty: "oct"') ? ["  --secret FILE takes a bare secret."] : []),
      ...(cause ? [`  It would have verified, but ${cause}.`] : []),
      ...(toBeSigned ? [`  The bytes to be signed: ${toBeSigned}`] : []),
      ...(caveat ? [`  ${caveat}`] : []),
    ];
  });
  const isMixed = outcomes.some(({ genuine }) => genuine) && overallOutcome(outcomes) !== "genuine";
  return isMixed ? [...lines, `  --at verifies just one of these ${counted(outcomes.length, "message")}.`] : lines;
}
