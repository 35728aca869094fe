import { MOST_ITEMS } from "../check/checker.js";
import { STOPPED } from "../check/findings.js";
import { isUsualDouble } from "../wire/float-bits.js";
import type { Builder } from "./decoder.js";

const DOUBLE = 0xfb;
/** Engines make a larger array slow if it is sized at once. */
const LARGEST_PRESIZED = 1 << 24;

export function buildArray(builder: Builder, count: number, depth: number): unknown[] {
  if (count === 0) return [];
  // Each member of each array has a first byte of its own, so an input that claims more is cut short.
  if (count > builder.unclaimed) throw STOPPED;
  builder.unclaimed -= count;
  if (count > LARGEST_PRESIZED) return buildLargeArray(builder, count, depth);
  if (builder.bytes[builder.position] === DOUBLE) return buildNumbers(builder, count, depth);
  const items = new Array<unknown>(count);
  for (let index = 0; index < count; index++) items[index] = builder.item(depth);
  return items;
}

/** The same loop for an array that starts with a double. Arrays made here hold theirs unboxed, and a usual one raises no event. */
function buildNumbers(builder: Builder, count: number, depth: number): unknown[] {
  const { bytes, view, end } = builder;
  const isWatched = builder.pipeline.on.float !== undefined;
  const items = new Array<unknown>(count);
  for (let index = 0; index < count; index++) {
    const at = builder.position;
    const value = at + 9 <= end && bytes[at] === DOUBLE ? view.getFloat64(at + 1) : 0;
    if (isUsualDouble(value) && !isWatched) {
      items[index] = value;
      builder.position = at + 9;
    } else items[index] = builder.item(depth);
  }
  return items;
}

function buildLargeArray(builder: Builder, count: number, depth: number): unknown[] {
  if (count > MOST_ITEMS) throw STOPPED;
  const items: unknown[] = [];
  while (items.length < count) items.push(builder.item(depth));
  return items;
}

export function buildUncountedArray(builder: Builder, depth: number): unknown[] {
  const items: unknown[] = [];
  while (!builder.takesBreak()) if (items.push(builder.item(depth)) > MOST_ITEMS) throw STOPPED;
  return items;
}
