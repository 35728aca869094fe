import {
  CborError,
  check,
  convert,
  decode,
  decodeSequence,
  decodeStream,
  diff,
  encode,
  encodeSequence,
  parse,
  type Violation,
} from "@cbor-profiles/cbor";
import type { Dice } from "../generate.js";
import { type Name, referenceCheck } from "../reference-rules.js";
import { KEEPS_BYTES } from "../run-vectors.js";

export function hold(condition: boolean, invariant: string): asserts condition {
  if (!condition) throw new Error(invariant);
}

/** A call's result, or our error. Any other error is a fault, and is thrown on. */
export function outcomeOf<Result>(call: () => Result): Result | CborError {
  try {
    return call();
  } catch (error) {
    if (error instanceof CborError) return error;
    throw error;
  }
}

export function isSameBytes(a: unknown, b: Uint8Array): boolean {
  return a instanceof Uint8Array && a.length === b.length && a.every((byte, index) => byte === b[index]);
}

export function holdInside(violations: readonly Violation[], bytes: Uint8Array): void {
  hold(
    violations.every(({ offset, length }) => offset >= 0 && length >= 0 && offset + length <= bytes.length),
    "a violation lies inside the input",
  );
  hold(
    violations.every(({ offset }, index) => index === 0 || violations[index - 1].offset <= offset),
    "violations are in offset order",
  );
}

function placeOf(outcome: unknown): string {
  return outcome instanceof CborError ? `${outcome.rule}@${outcome.offset}` : "ok";
}

export function holdForReader(bytes: Uint8Array, profile: Name, exact: boolean): void {
  const { ok, violations } = check(bytes, { profile });
  const first = ok ? "ok" : `${violations[0].rule}@${violations[0].offset}`;
  holdInside(violations, bytes);
  const value = outcomeOf(() => decode(bytes, { profile, exact }));
  hold(placeOf(value) === first, "decode agrees with check");
  hold(placeOf(outcomeOf(() => parse(bytes, { profile }))) === first, "parse agrees with check");
  if (ok && exact && KEEPS_BYTES.includes(profile))
    hold(isSameBytes(encode(value, { profile }), bytes), "accepted input encodes back to its bytes");

  const converted = outcomeOf(() => convert(bytes, { profile }));
  if (ok) hold(isSameBytes(converted, bytes), "convert leaves conforming input alone");
  else if (converted instanceof CborError) holdInside([converted], bytes);
  else {
    hold(check(converted, { profile }).ok, "what convert gives passes check");
    hold(isSameBytes(convert(converted, { profile }), converted), "convert is idempotent");
    // These two have keys that dCBOR would take for one.
    const judge = profile === "bc-dcbor" || profile === "cbor-core" ? profile : "dcbor";
    hold(diff(bytes, converted, { profile: judge }).same === "value", "convert keeps the value");
  }
}

export function holdAgainstReference(bytes: Uint8Array, profile: Name): void {
  const expected = referenceCheck(bytes, profile);
  const actual = check(bytes, { profile }).violations.map(({ rule, offset }) => `${rule}@${offset}`);
  const isFatal = /^(truncated|malformed|trailing)/.test(expected[0]);
  hold(
    isFatal ? actual.includes(expected[0]) : `${actual.sort()}` === `${expected.sort()}`,
    "check agrees with the reference checker",
  );
}

async function drained(
  values: AsyncIterable<unknown> | Iterable<unknown>,
  profile: Name,
): Promise<[Uint8Array, string]> {
  const seen: unknown[] = [];
  let ending = "ok";
  try {
    for await (const value of values) seen.push(value);
  } catch (error) {
    if (!(error instanceof CborError)) throw error;
    ending = placeOf(error);
  }
  return [encodeSequence(seen, { profile }), ending];
}

export async function holdForStream(bytes: Uint8Array, profile: Name, roll: Dice): Promise<void> {
  const chunks: Uint8Array[] = [];
  for (let start = 0; start < bytes.length; start += chunks[chunks.length - 1].length)
    chunks.push(bytes.subarray(start, start + roll(24)));
  const options = { profile, exact: true, maxItemBytes: Number.POSITIVE_INFINITY };
  const [values, ending] = await drained(decodeStream(chunks, options), profile);
  const [wholeValues, wholeEnding] = await drained(decodeSequence(bytes, options), profile);
  hold(isSameBytes(values, wholeValues) && ending === wholeEnding, "the stream agrees with the whole");
  const [first] = check(bytes, { profile, sequence: true }).violations;
  hold(ending === (first ? `${first.rule}@${first.offset}` : "ok"), "the stream agrees with check");
}
