import { isUint8Array } from "../model/bytes-like.js";
import { compareLengthFirst } from "../wire/bytes.js";
import { arePrimitive, judgesEachKey } from "./sorted-keys.js";
import type { Replaceable } from "./write-object.js";
import type { Writer } from "./writer.js";
/** Whether keys are known, without being encoded, to be distinct and in an order that the profile leaves alone. */
export function standAsGiven({ pipeline, settings }: Writer, keys: readonly unknown[]): boolean {
  if (judgesEachKey(pipeline)) return false;
  const order = pipeline.encoding.keys;
  if (order === "insertion" && arePrimitive(keys)) return true;
  if (order !== "insertion" && order !== "bytewise") return keys.length < 2;
  for (let index = 1; index < keys.length; index++) {
    const previous = keys[index - 1];
    const key = keys[index];
    const ascends =
      typeof key === "number" ? integersAscend(previous, key) : settings.keepsUsualForms && bytesAscend(previous, key);
    if (!ascends) return false;
  }
  return true;
}

/** In bytewise order, integers go up from 0, and then down from -1. A `Map` has no key -0. */
function integersAscend(previous: unknown, key: number): boolean {
  if (typeof previous !== "number" || !Number.isSafeInteger(previous) || !Number.isSafeInteger(key)) return false;
  return key >= 0 ? previous >= 0 && previous < key : previous > key;
}

/** Their heads put byte strings in the order of their lengths first. */
function bytesAscend(previous: unknown, key: unknown): boolean {
  return isPlainBytes(previous) && isPlainBytes(key) && compareLengthFirst(previous, key) < 0;
}

export function isPlainBytes(value: unknown): value is Uint8Array {
  return isUint8Array(value) && (value as Replaceable).toCBOR === undefined;
}
