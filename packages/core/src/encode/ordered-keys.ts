import type { Pipeline } from "../rules/pipeline.js";
import { compareLengthFirst } from "../wire/bytes.js";
import { isCommonBytes } from "./common-kinds.js";
import { arePrimitive } from "./sorted-keys.js";

/**
 * Whether keys are known, without being encoded, to be distinct and in an order that the profile leaves alone. They stand
 * `step` apart in the list.
 */
export function areInOrder(
  list: readonly unknown[],
  step: number,
  { pipeline, asksFirst }: { pipeline: Pipeline; asksFirst: boolean },
): boolean {
  if (list.length <= step) return pipeline.watchesEveryKey === false;
  if (pipeline.mayRefuseOwnOrder === true) return false;
  const order = pipeline.encoding.keys;
  if (order !== "bytewise" && order !== "insertion") return false;
  if (order === "insertion" && arePrimitive(list, step)) return true;
  for (let index = step; index < list.length; index += step)
    if (!ascend(list[index - step], list[index], asksFirst)) return false;
  return true;
}

function ascend(previous: unknown, key: unknown, asksFirst: boolean): boolean {
  if (typeof key === "number") return integersAscend(previous, key);
  if (typeof key === "string") return textsAscend(previous, key);
  // Their heads put byte strings in the order of their lengths first.
  return !asksFirst && isCommonBytes(previous) && isCommonBytes(key) && compareLengthFirst(previous, key) < 0;
}

/** In bytewise order, integers go up from 0, and then down from -1. A `Map` has no key -0. */
function integersAscend(previous: unknown, key: number): boolean {
  if (typeof previous !== "number" || !Number.isSafeInteger(previous) || !Number.isSafeInteger(key)) return false;
  return key >= 0 ? previous >= 0 && previous < key : previous > key;
}

/** Text in ASCII sorts by its length, and then as JavaScript has it. */
function textsAscend(previous: unknown, key: string): boolean {
  if (typeof previous !== "string" || !isAscii(previous) || !isAscii(key)) return false;
  return previous.length === key.length ? previous < key : previous.length < key.length;
}

function isAscii(text: string): boolean {
  for (let index = 0; index < text.length; index++) if (text.charCodeAt(index) >= 0x80) return false;
  return true;
}
