import { compareItems, compareLengthFirst } from "./bytes.js";
import type { EncodingChoices } from "./profile.js";

const FEW_KEYS = 32;
const DEEPEST_DEAL = 16;

/** The indexes of encoded keys in the chosen order. Key `n` lies between bounds `n` and `n + 1`. Ties keep their order. */
export function sortKeys(bytes: Uint8Array, bounds: readonly number[], choice: EncodingChoices["keys"]): number[] {
  const order = bounds.slice(1).map((_, index) => index);
  if (choice === "insertion") return order;
  if (choice === "bytewise") return sortBytewise(bytes, bounds, order, 0);
  const keys = order.map((index) => bytes.subarray(bounds[index], bounds[index + 1]));
  return order.sort((a, b) => (choice === "length-first" ? compareLengthFirst : choice)(keys[a], keys[b]));
}

/** Many keys are first dealt out by their byte at `depth`, which is bytewise order one step at a time, without comparing. */
function sortBytewise(bytes: Uint8Array, bounds: readonly number[], order: number[], depth: number): number[] {
  if (order.length <= FEW_KEYS || depth > DEEPEST_DEAL) {
    return order.sort((a, b) => compareItems(bytes, bounds[a], bounds[b], bounds[a + 1] - bounds[a]));
  }
  const piles = new Array<number[]>(256);
  for (const index of order) {
    const byte = bytes[bounds[index] + depth] | 0;
    piles[byte] ??= [];
    piles[byte].push(index);
  }
  let turn = 0;
  piles.forEach((pile) => {
    for (const index of pile.length > 1 ? sortBytewise(bytes, bounds, pile, depth + 1) : pile) order[turn++] = index;
  });
  return order;
}
