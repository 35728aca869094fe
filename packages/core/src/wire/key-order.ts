import { compareBytes, compareItems, compareLengthFirst } from "./bytes.js";

/** Orders two encoded keys as the function given to `Array.prototype.sort` does. */
export type KeyComparison = (a: Uint8Array, b: Uint8Array) => number;

export type KeyOrder = "insertion" | "bytewise" | "length-first" | KeyComparison;

const FEW_KEYS = 24;
const MOST_RADIX_PASSES = 16;

/** The indexes of encoded keys in the chosen order. Key `n` lies between bounds `n` and `n + 1`. Ties keep their order. */
export function sortKeys(bytes: Uint8Array, bounds: readonly number[], choice: KeyOrder): number[] {
  const order = new Array<number>(bounds.length - 1);
  for (let index = 0; index < order.length; index++) order[index] = index;
  if (choice === "insertion" || order.length < 2) return order;
  if (choice === "bytewise") return sortBytewise(bytes, bounds, order, 0);
  const keys = order.map((index) => bytes.subarray(bounds[index], bounds[index + 1]));
  return order.sort((a, b) => comparisonFor(choice)(keys[a], keys[b]));
}

export function comparisonFor(choice: Exclude<KeyOrder, "insertion">): KeyComparison {
  return choice === "bytewise" ? compareBytes : choice === "length-first" ? compareLengthFirst : choice;
}

/** A radix sort, which puts many keys into buckets by their byte at `depth`. A few keys get an insertion sort. */
function sortBytewise(bytes: Uint8Array, bounds: readonly number[], order: number[], depth: number): number[] {
  if (order.length <= FEW_KEYS) {
    // Inserting each key in its place is faster than setting up a call to `sort`.
    for (let turn = 1; turn < order.length; turn++) {
      const index = order[turn];
      let place = turn;
      for (; place > 0 && compareAt(bytes, bounds, order[place - 1], index, depth) > 0; place--)
        order[place] = order[place - 1];
      order[place] = index;
    }
    return order;
  }
  if (depth > MOST_RADIX_PASSES) return order.sort((a, b) => compareAt(bytes, bounds, a, b));
  const buckets = new Array<number[]>(256);
  for (const index of order) {
    const byte = bytes[bounds[index] + depth] | 0;
    buckets[byte] ??= [];
    buckets[byte].push(index);
  }
  let turn = 0;
  for (const bucket of buckets)
    if (bucket !== undefined) for (const index of sortBytewise(bytes, bounds, bucket, depth + 1)) order[turn++] = index;
  return order;
}

/** The first `skipped` bytes are known to be equal. */
export function compareAt(bytes: Uint8Array, bounds: readonly number[], a: number, b: number, skipped = 0): number {
  const start = bounds[a] + skipped;
  return compareItems(bytes, start, bounds[b] + skipped, bounds[a + 1] - start);
}
