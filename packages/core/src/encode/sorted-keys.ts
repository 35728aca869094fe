import { RawItem } from "../check/raw-item.js";
import { type Pipeline, refuses } from "../rules/pipeline.js";
import { compareItems } from "../wire/bytes.js";
import { hasOneForm } from "../wire/head.js";
import { compareAt, sortKeys } from "../wire/key-order.js";

/** Encoded keys in the scratch buffer. Key `n` lies between bounds `n` and `n + 1`. */
export interface SortedKeys {
  readonly bytes: Uint8Array;
  readonly bounds: readonly number[];
  readonly order: number[];
}

/** Whether the keys of a map are evidently distinct, and no rule refuses one of them or their order. */
export function areAccepted(keys: readonly unknown[], sorted: SortedKeys, pipeline: Pipeline): boolean {
  return areDistinct(keys, sorted) && !areRefused(pipeline, sorted);
}

/** Strings and numbers that differ in JavaScript differ in CBOR, except for those that need validation anyway. */
export function arePrimitive(list: readonly unknown[], step: number): boolean {
  for (let index = 0; index < list.length; index += step)
    if (typeof list[index] !== "string" && typeof list[index] !== "number") return false;
  return true;
}

function areDistinct(keys: readonly unknown[], { bytes, bounds, order }: SortedKeys): boolean {
  if (keys.length < 2 || arePrimitive(keys, 1)) return true;
  return order.every(
    (index, turn) =>
      hasOneForm(bytes, bounds[index]) && (turn === 0 || compareAt(bytes, bounds, order[turn - 1], index) < 0),
  );
}

function areRefused(pipeline: Pipeline, { bytes, bounds, order }: SortedKeys): boolean {
  if (!pipeline.mayRefuseOwnOrder) return false;
  const keys = order.map((index) => new RawItem(bytes, bounds[index], bounds[index + 1], pipeline.valueAt));
  return keys.some(
    (key, turn) => refuses(pipeline.on.key, key) || (turn > 0 && refusesPair(pipeline, keys[turn - 1], key)),
  );
}

/** Whether a rule refuses two keys of one buffer as neighbours. */
export function refusesPair({ on }: Pipeline, previous: RawItem, key: RawItem): boolean {
  if (refuses(on.adjacentKeys, key, previous)) return true;
  return (
    compareItems(key.source, previous.start, key.start, key.end - key.start) > 0 &&
    refuses(on.descendingKey, key, previous)
  );
}

export function hasEqualEncodings({ bytes, bounds, order: chosen }: SortedKeys, { encoding }: Pipeline): boolean {
  const order = encoding.keys === "bytewise" ? chosen : sortKeys(bytes, bounds, "bytewise");
  return order.some((index, turn) => turn > 0 && compareAt(bytes, bounds, order[turn - 1], index) === 0);
}
