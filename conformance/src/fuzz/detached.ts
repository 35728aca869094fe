import { CborError, check, decodeSequence, defineProfile, encode, encodeSequence } from "@cbor-profiles/cbor";
import type { Dice } from "../generate.js";
import type { Name } from "../reference-rules.js";
import { hold, isSameBytes, outcomeOf } from "./invariants.js";

function isLoss(error: unknown): boolean {
  return error instanceof TypeError && error.message.includes("bytes are gone");
}

/** The values up to the first error, and that error. */
function drained(values: Iterable<unknown>, afterEach: () => void): [values: unknown[], error: unknown] {
  const taken: unknown[] = [];
  try {
    for (const value of values) {
      taken.push(value);
      afterEach();
    }
  } catch (error) {
    return [taken, error];
  }
  return [taken, undefined];
}

/** The input's buffer is transferred at some step: between two items, or from inside a rule. */
export function holdForDetached(original: Uint8Array, base: Name, roll: Dice): void {
  const bytes = original.slice();
  let stepsLeft = roll(4);
  const step = (): undefined => {
    if (stepsLeft-- === 0) structuredClone(bytes.buffer, { transfer: [bytes.buffer] });
  };
  const profile = defineProfile({ name: base, extends: base, rules: [{ id: "steps", simple: step, tag: step }] });
  const [whole, fault] = drained(decodeSequence(original, { profile: base, exact: true }), () => {});
  const [values, error] = drained(decodeSequence(bytes, { profile, exact: true }), step);
  hold(
    isSameBytes(
      encodeSequence(values, { profile: base }),
      encodeSequence(whole.slice(0, values.length), { profile: base }),
    ),
    "no value is invented",
  );
  hold(isLoss(error) || (values.length === whole.length && `${error}` === `${fault}`), "a loss is an error");
  if (bytes.length > 0) return;
  hold(outcomeOf(() => encode([bytes])) instanceof CborError, "lost bytes are not written");
  const [, refusal] = drained([0], () => void check(bytes, { sequence: true }));
  hold(isLoss(refusal), "lost bytes get no verdict");
}
