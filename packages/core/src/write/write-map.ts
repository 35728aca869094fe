import { kindOf } from "../model/arguments.js";
import { MOST_SHAPE_KEYS } from "../rules/shapes.js";
import { MAP } from "../wire/head.js";
import { sortKeys } from "../wire/key-order.js";
import { toWords } from "../wire/key-words.js";
import { indefiniteHead } from "../wire/sized-head.js";
import type { WritingPlan, WrittenShape } from "./key-cache.js";
import { refuseValue } from "./write-instance.js";
import type { Writer } from "./writer.js";

export interface Entries {
  readonly keys: readonly unknown[];
  readonly values: readonly unknown[];
}

/** What a `Map` or an object holds. */
export function entriesOf(writer: Writer, value: object): Entries {
  if (!(value instanceof Map) && kindOf(value) !== "Map") return propertiesOf(writer, value, Object.keys(value));
  const map = value as Map<unknown, unknown>;
  return { keys: [...map.keys()], values: [...map.values()] };
}

/** The named properties, without those to be omitted. Each getter runs once. */
function propertiesOf(writer: Writer, object: object, keys: string[]): { keys: string[]; values: unknown[] } {
  const values: unknown[] = keys.map((key) => object[key as keyof object]);
  if (!writer.settings.omitUndefined || !values.includes(undefined)) return { keys, values };
  return {
    keys: keys.filter((_, index) => values[index] !== undefined),
    values: values.filter((value) => value !== undefined),
  };
}

/** Writes an object by the plan of its shape. That equals the plain way, because the plan is a record of it. */
export function writeProperties(writer: Writer, object: object, depth: number): void {
  const names = Object.keys(object);
  if (names.length === 0 && kindOf(object) !== "Object") refuseValue(writer, object);
  const kept = writer.settings.omitUndefined === true ? propertiesOf(writer, object, names) : undefined;
  const keys = kept === undefined ? names : kept.keys;
  const { shapes } = writer;
  let shape: WrittenShape | undefined = keys.length > MOST_SHAPE_KEYS ? undefined : shapes.root;
  for (let index = 0; shape !== undefined && index < keys.length; index++) {
    const key = keys[index];
    if (shape.next === undefined || shape.next.key !== key)
      shape.next = shape.followers?.get(key) ?? shapes.add(shape, key);
    shape = shape.next;
  }
  const inner = writer.deeper(depth);
  const plan = shape === undefined ? shape : (shape.plan ?? makePlan(writer, shape, keys, inner));
  if (plan === undefined) {
    writeEntries(writer, kept ?? propertiesOf(writer, object, keys), depth);
    return;
  }
  writer.head(MAP, keys.length);
  for (let turn = 0; turn < plan.length; turn++) {
    const { key, length, words, index } = plan[turn];
    const at = writer.reserve(length + 3);
    const { view } = writer;
    for (let word = 0; word < words.length; word++) view.setInt32(at + 4 * word, words[word], true);
    writer.position = at + length;
    writer.value(kept === undefined ? object[key as keyof object] : kept.values[index], inner);
  }
}

/** Keys that leave the output in doubt get no plan, so that they do so each time. */
function makePlan(
  writer: Writer,
  shape: WrittenShape,
  keys: readonly string[],
  depth: number,
): WritingPlan | undefined {
  if (!writer.shapes.reserve(keys.length)) return undefined;
  const { doubtful } = writer;
  writer.doubtful = false;
  const { bytes, bounds, order } = setKeysAside(writer, keys, depth);
  if (!writer.doubtful)
    shape.plan = order.map((index) => ({
      key: keys[index],
      index,
      ...toWords(bytes, bounds[index], bounds[index + 1]),
    }));
  writer.doubtful ||= doubtful;
  return shape.plan;
}

export interface SortedKeys {
  readonly bytes: Uint8Array;
  /** Key `n` lies between bounds `n` and `n + 1`. */
  readonly bounds: number[];
  readonly order: number[];
}

/** Encodes and sorts keys before any value is written, so that no value ever has to be moved. */
export function setKeysAside(writer: Writer, keys: readonly unknown[], depth: number): SortedKeys {
  const { position: start, sortingAt } = writer;
  if (sortingAt < 0) writer.sortingAt = start;
  const bounds = new Array<number>(keys.length + 1);
  bounds[0] = 0;
  for (let index = 0; index < keys.length; index++) {
    writer.value(keys[index], depth);
    bounds[index + 1] = writer.position - start;
  }
  const bytes = writer.bytes.slice(start, writer.position);
  writer.position = start;
  writer.sortingAt = sortingAt;
  return { bytes, bounds, order: sortKeys(bytes, bounds, writer.pipeline.encoding.keys) };
}

export function writeKey(writer: Writer, { bytes, bounds }: SortedKeys, index: number): void {
  const from = bounds[index];
  const length = bounds[index + 1] - from;
  const at = writer.reserve(length);
  const out = writer.bytes;
  if (length > 64) out.set(bytes.subarray(from, from + length), at);
  else for (let offset = 0; offset < length; offset++) out[at + offset] = bytes[from + offset];
  writer.position = at + length;
}

/** The plain way to write a map. With `indefinite`, the caller closes it. */
export function writeEntries(writer: Writer, { keys, values }: Entries, depth: number, indefinite = false): void {
  const inner = writer.deeper(depth);
  const hasMany = keys.length > 1;
  // Strings and numbers that differ in JavaScript differ in CBOR, unless writing them raises a doubt by itself.
  writer.doubtful ||= hasMany && keys.some((key) => typeof key !== "string" && typeof key !== "number");
  const sorted = hasMany && writer.pipeline.encoding.keys !== "insertion" && setKeysAside(writer, keys, inner);
  if (indefinite) indefiniteHead(writer, MAP);
  else writer.head(MAP, keys.length);
  for (let turn = 0; turn < keys.length; turn++) {
    const index = sorted ? sorted.order[turn] : turn;
    if (sorted) writeKey(writer, sorted, index);
    else writer.value(keys[index], inner);
    writer.value(values[index], inner);
  }
}
