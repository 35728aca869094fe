import { MOST_ITEMS, UNCOUNTED } from "../check/checker.js";
import { STOPPED } from "../check/findings.js";
import { isCommonDouble } from "../wire/float-bits.js";
import type { Decoder } from "./decoder.js";

const DOUBLE = 0xfb;
/** Engines make a larger array slow if it is sized at once. */
const LARGEST_PRESIZED = 1 << 24;

export function decodeArray(decoder: Decoder, count: number, depth: number): unknown[] {
  if (count === 0) return [];
  // Each member of each array has a first byte of its own, so an input that claims more is cut short.
  if (count > decoder.unclaimed) throw STOPPED;
  decoder.unclaimed -= count;
  if (count > LARGEST_PRESIZED) return decodeGrowingArray(decoder, count, depth);
  if (decoder.bytes[decoder.position] === DOUBLE) return decodeNumbers(decoder, count, depth);
  const items = new Array<unknown>(count);
  for (let index = 0; index < count; index++) items[index] = decoder.item(depth);
  return items;
}

/** The same loop for an array that starts with a double. The engine stores the doubles of such an array unboxed. */
function decodeNumbers(decoder: Decoder, count: number, depth: number): unknown[] {
  const { bytes, view, end } = decoder;
  const isWatched = decoder.pipeline.on.float !== undefined;
  const items = new Array<unknown>(count);
  for (let index = 0; index < count; index++) {
    const at = decoder.position;
    const value = at + 9 <= end && bytes[at] === DOUBLE ? view.getFloat64(at + 1) : 0;
    if (isCommonDouble(value) && !isWatched) {
      items[index] = value;
      decoder.position = at + 9;
    } else items[index] = decoder.item(depth);
  }
  return items;
}

/** For an array that is very large, or whose count is `UNCOUNTED`. */
export function decodeGrowingArray(decoder: Decoder, count: number, depth: number): unknown[] {
  if (count > MOST_ITEMS) throw STOPPED;
  const items: unknown[] = [];
  while (count === UNCOUNTED ? !decoder.takesBreak() : items.length < count)
    if (items.push(decoder.item(depth)) > MOST_ITEMS) throw STOPPED;
  return items;
}
