import { compareLengthFirst, compareRanges } from "./bytes.js";
import type { EncodingChoices } from "./profile.js";

/** The indexes of encoded keys in the chosen order. Key `n` lies between bounds `n` and `n + 1`. Ties keep their order. */
export function sortKeys(bytes: Uint8Array, bounds: readonly number[], choice: EncodingChoices["keys"]): number[] {
  const order: number[] = [];
  for (let index = 1; index < bounds.length; index++) order.push(index - 1);
  if (choice === "insertion") return order;
  if (choice === "bytewise")
    return order.sort((a, b) => compareRanges(bytes, bounds[a], bounds[a + 1], bounds[b], bounds[b + 1]));
  const compare = choice === "length-first" ? compareLengthFirst : choice;
  const keys = order.map((index) => bytes.subarray(bounds[index], bounds[index + 1]));
  return order.sort((a, b) => compare(keys[a], keys[b]));
}
