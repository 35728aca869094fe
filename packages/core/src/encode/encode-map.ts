import { isPlainBytes } from "../model/bytes-like.js";
import { MOST_SHAPE_KEYS, toWords, type WritingPlan, type WrittenShape } from "../rules/shapes.js";
import { compareLengthFirst } from "../wire/bytes.js";
import { MAP } from "../wire/head.js";
import { indefiniteHead } from "../wire/sink.js";
import type { Writer } from "./encoder.js";
import { imitation, propertyNamesOf, type Replaceable } from "./forms.js";
import { arePrimitive, doubtKeys, type SortedKeys, setKeysAside, takeBack, writeKey } from "./sorted-keys.js";

export type AnyMap = Map<unknown, unknown>;

/** With `isIndefinite`, the caller closes the map. So it is for all that follow. */
export function writeMap(writer: Writer, map: AnyMap, depth: number, isIndefinite = false): void {
  const entries = entriesOf(writer, map);
  const inner = writer.deeper(depth);
  if (!isIndefinite && keepTheirOrder(writer, entries)) {
    writer.head(MAP, entries.length >> 1);
    for (let index = 0; index < entries.length; index++) writer.value(entries[index], inner);
  } else {
    const keys = keysAmong(entries);
    writeSorted(writer, keys, setKeysAside(writer, keys, inner), valuesAmong(entries), inner, isIndefinite);
  }
}

/** Keys and values in turn. They are taken before any is written, since writing runs the caller's code, which could change the `Map`. */
function entriesOf(writer: Writer, map: AnyMap): unknown[] {
  try {
    const entries = new Array<unknown>(2 * map.size);
    let index = 0;
    for (const entry of map) {
      entries[index++] = entry[0];
      entries[index++] = entry[1];
    }
    return entries;
  } catch (error) {
    writer.fail("unsupported-value", imitation(map, error));
  }
}

function keysAmong(entries: readonly unknown[]): unknown[] {
  const keys = new Array<unknown>(entries.length >> 1);
  for (let index = 0; index < keys.length; index++) keys[index] = entries[2 * index];
  return keys;
}

function valuesAmong(entries: readonly unknown[]): (index: number) => unknown {
  return (index) => entries[2 * index + 1];
}

/** Whether the keys are known, without being encoded, to be distinct and in an order that the profile leaves alone. */
function keepTheirOrder({ pipeline, settings }: Writer, entries: readonly unknown[]): boolean {
  if (entries.length <= 2) return pipeline.watchesKeys === false;
  if (pipeline.judgesWrittenKeys === true) return false;
  const order = pipeline.encoding.keys;
  if (order !== "bytewise" && order !== "insertion") return false;
  for (let index = 2; index < entries.length; index += 2) {
    const previous = entries[index - 2];
    const key = entries[index];
    const ascends =
      typeof key === "number"
        ? integersAscend(previous, key)
        : !settings.encodesUsualForms && bytesAscend(previous, key);
    if (!ascends) return order === "insertion" && arePrimitive(keysAmong(entries));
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
  return isByteString(previous) && isByteString(key) && compareLengthFirst(previous, key) < 0;
}

function isByteString(value: unknown): value is Uint8Array {
  return ArrayBuffer.isView(value) && isPlainBytes(value) && (value as Replaceable).toCBOR === undefined;
}

/**
 * Writes an object by the plan of its shape. That equals the plain way, because the plan is a record of it, and both
 * read each property once, when its turn comes.
 */
export function writeProperties(writer: Writer, object: object, depth: number, isIndefinite = false): void {
  let keys = propertyNamesOf(object);
  if (typeof keys === "string") writer.fail("unsupported-value", keys);
  let values: unknown[] | undefined;
  if (writer.settings.omitUndefined === true) ({ keys, values } = definedProperties(object, keys));
  const inner = writer.deeper(depth);
  const plan = isIndefinite ? undefined : planFor(writer, keys, inner);
  if (plan === undefined) {
    writeSorted(writer, keys, setKeysAside(writer, keys, inner), valuesOf(object, keys, values), inner, isIndefinite);
    return;
  }
  writer.head(MAP, plan.length);
  for (let turn = 0; turn < plan.length; turn++) {
    const { key, length, words, index } = plan[turn];
    const at = writer.reserve(length + 3);
    const { view } = writer;
    for (let word = 0; word < words.length; word++) view.setInt32(at + 4 * word, words[word], true);
    writer.position = at + length;
    writer.value(values === undefined ? object[key as keyof object] : values[index], inner);
  }
}

function definedProperties(object: object, keys: string[]): { keys: string[]; values: unknown[] } {
  const values: unknown[] = keys.map((key) => object[key as keyof object]);
  if (!values.includes(undefined)) return { keys, values };
  return {
    keys: keys.filter((_, index) => values[index] !== undefined),
    values: values.filter((value) => value !== undefined),
  };
}

function valuesOf(object: object, keys: string[], known: unknown[] | undefined): (index: number) => unknown {
  return (index) => (known === undefined ? object[keys[index] as keyof object] : known[index]);
}

function planFor(writer: Writer, keys: readonly string[], depth: number): WritingPlan | undefined {
  if (keys.length > MOST_SHAPE_KEYS) return undefined;
  const shapes = writer.pipeline.writtenShapes;
  let shape = shapes.rootFor(keys.length);
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index];
    if (shape.next === undefined || shape.next.key !== key)
      shape.next = shape.followers?.get(key) ?? shapes.add(shape, key, key);
    if (shape.next === undefined) return undefined;
    shape = shape.next;
  }
  return shape.plan ?? makePlan(writer, shape, keys, depth);
}

/** Keys that leave the output in doubt get no plan, so that they do so each time. */
function makePlan(
  writer: Writer,
  shape: WrittenShape,
  keys: readonly string[],
  depth: number,
): WritingPlan | undefined {
  if (!writer.pipeline.writtenShapes.reserve(keys.length)) return undefined;
  const { doubtful } = writer;
  writer.doubtful = false;
  const sorted = setKeysAside(writer, keys, depth);
  doubtKeys(writer, keys, sorted);
  const { bytes, bounds, order } = sorted;
  if (!writer.doubtful)
    shape.plan = order.map((index) => ({
      key: keys[index],
      index,
      ...toWords(bytes, bounds[index], bounds[index + 1]),
    }));
  takeBack(writer, sorted);
  writer.doubtful ||= doubtful;
  return shape.plan;
}

/** The plain way to write any map. */
function writeSorted(
  writer: Writer,
  keys: readonly unknown[],
  sorted: SortedKeys,
  valueAt: (index: number) => unknown,
  depth: number,
  isIndefinite: boolean,
): void {
  doubtKeys(writer, keys, sorted);
  if (isIndefinite) indefiniteHead(writer, MAP);
  else writer.head(MAP, keys.length);
  for (let turn = 0; turn < keys.length; turn++) {
    const index = sorted.order[turn];
    writeKey(writer, sorted, index);
    writer.value(valueAt(index), depth);
  }
  takeBack(writer, sorted);
}
