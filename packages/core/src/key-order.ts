import { compareItems, compareLengthFirst } from "./bytes.js";
import type { EncodingChoices } from "./profile.js";

/** The indexes of encoded keys in the chosen order. Key `n` lies between bounds `n` and `n + 1`. Ties keep their order. */
export function sortKeys(bytes: Uint8Array, bounds: readonly number[], choice: EncodingChoices["keys"]): number[] {
  const order = bounds.slice(1).map((_, index) => index);
  if (choice === "insertion") return order;
  if (choice === "bytewise")
    return order.sort((a, b) => compareItems(bytes, bounds[a], bounds[b], bounds[a + 1] - bounds[a]));
  const keys = order.map((index) => bytes.subarray(bounds[index], bounds[index + 1]));
  return order.sort((a, b) => (choice === "length-first" ? compareLengthFirst : choice)(keys[a], keys[b]));
}
