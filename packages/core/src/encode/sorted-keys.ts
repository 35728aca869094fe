import { RawItem } from "../check/raw-item.js";
import type { Unordered } from "../model/stand-ins.js";
import { type Pipeline, refuses } from "../rules/pipeline.js";
import { compareItems } from "../wire/bytes.js";
import { ARRAY, hasOneForm } from "../wire/head.js";
import { sortKeys } from "../wire/key-order.js";
import type { Encoder } from "./encoder.js";

/** Encoded keys that have been set aside. Key `n` lies between bounds `n` and `n + 1`. */
export interface SortedKeys {
  readonly bytes: Uint8Array;
  readonly bounds: readonly number[];
  readonly order: number[];
}

/** Encodes and sorts keys before any value is written, so that no value ever has to be moved. */
export function setKeysAside(encoder: Encoder, keys: readonly unknown[], depth: number): SortedKeys {
  const { position: start, sortingAt } = encoder;
  if (sortingAt < 0) encoder.sortingAt = start;
  const bounds = new Array<number>(keys.length + 1);
  bounds[0] = start;
  for (let index = 0; index < keys.length; index++) {
    encoder.value(keys[index], depth);
    bounds[index + 1] = encoder.position;
  }
  const { scratch } = encoder;
  encoder.moveTo(scratch, bounds);
  encoder.sortingAt = sortingAt;
  return { bytes: scratch.bytes, bounds, order: sortKeys(scratch.bytes, bounds, encoder.pipeline.encoding.keys) };
}

/** Frees the room of the keys that were set aside last. */
export function takeBack(encoder: Encoder, { bounds }: SortedKeys): void {
  encoder.scratch.position = bounds[0];
}

/** Leaves the output in doubt unless a map's keys are evidently distinct, and no rule minds them. */
export function doubtKeys(encoder: Encoder, keys: readonly unknown[], sorted: SortedKeys): void {
  encoder.needsValidation ||=
    encoder.hasLoneSurrogate || !areDistinct(keys, sorted) || areRefused(encoder.pipeline, sorted);
}

/** Strings and numbers that differ in JavaScript differ in CBOR, unless writing them raises a doubt by itself. */
export function arePrimitive(keys: readonly unknown[]): boolean {
  return keys.every((key) => typeof key === "string" || typeof key === "number");
}

function areDistinct(keys: readonly unknown[], { bytes, bounds, order }: SortedKeys): boolean {
  if (keys.length < 2 || arePrimitive(keys)) return true;
  return order.every((index, turn) => {
    const start = bounds[index];
    return (
      hasOneForm(bytes, start) &&
      (turn === 0 || compareItems(bytes, bounds[order[turn - 1]], start, bounds[index + 1] - start) < 0)
    );
  });
}

function areRefused(pipeline: Pipeline, { bytes, bounds, order }: SortedKeys): boolean {
  if (!pipeline.checksEncodedKeys) return false;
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

export function writeKey(encoder: Encoder, { bytes, bounds }: SortedKeys, index: number): void {
  encoder.range(bytes, bounds[index], bounds[index + 1]);
}

export function writeUnordered(encoder: Encoder, { members }: Unordered, depth: number): void {
  const sorted = setKeysAside(encoder, members, encoder.deeper(depth));
  if (hasTwins(encoder, sorted)) encoder.fail("unsupported-value", "two members of this set are equal once encoded");
  encoder.head(ARRAY, members.length);
  for (const index of sorted.order) writeKey(encoder, sorted, index);
  takeBack(encoder, sorted);
}

function hasTwins(encoder: Encoder, { bytes, bounds, order: chosen }: SortedKeys): boolean {
  const order = encoder.pipeline.encoding.keys === "bytewise" ? chosen : sortKeys(bytes, bounds, "bytewise");
  for (let turn = 1; turn < order.length; turn++) {
    const [start, end] = [bounds[order[turn]], bounds[order[turn] + 1]];
    if (compareItems(bytes, bounds[order[turn - 1]], start, end - start) === 0) return true;
  }
  return false;
}
