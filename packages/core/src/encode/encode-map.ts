import { isPlainBytes } from "../model/bytes-like.js";
import { type EncoderShape, type EncodingPlan, MOST_SHAPE_KEYS, toWords } from "../rules/shapes.js";
import { compareLengthFirst } from "../wire/bytes.js";
import { MAP } from "../wire/head.js";
import { indefiniteHead } from "../wire/sink.js";
import type { Encoder } from "./encoder.js";
import { imitation, propertyNamesOf, type Replaceable } from "./forms.js";
import { arePrimitive, doubtKeys, type SortedKeys, setKeysAside, takeBack, writeKey } from "./sorted-keys.js";

export type AnyMap = Map<unknown, unknown>;

/** With `isIndefinite`, the caller closes the map. So it is for all that follow. */
export function writeMap(encoder: Encoder, map: AnyMap, depth: number, isIndefinite = false): void {
  const entries = entriesOf(encoder, map);
  const inner = encoder.deeper(depth);
  if (!isIndefinite && keepTheirOrder(encoder, entries)) {
    encoder.head(MAP, entries.length >> 1);
    for (let index = 0; index < entries.length; index++) encoder.value(entries[index], inner);
  } else {
    const keys = keysAmong(entries);
    writeSorted(encoder, keys, setKeysAside(encoder, keys, inner), valuesAmong(entries), inner, isIndefinite);
  }
}

/** Keys and values in turn. They are taken before any is written, since writing runs the caller's code, which could change the `Map`. */
function entriesOf(encoder: Encoder, map: AnyMap): unknown[] {
  try {
    const entries = new Array<unknown>(2 * map.size);
    let index = 0;
    for (const entry of map) {
      entries[index++] = entry[0];
      entries[index++] = entry[1];
    }
    return entries;
  } catch (error) {
    encoder.fail("unsupported-value", imitation(map, error));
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
function keepTheirOrder({ pipeline, settings }: Encoder, entries: readonly unknown[]): boolean {
  if (entries.length <= 2) return pipeline.watchesKeys === false;
  if (pipeline.checksEncodedKeys === true) return false;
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
export function writeProperties(encoder: Encoder, object: object, depth: number, isIndefinite = false): void {
  let keys = propertyNamesOf(object);
  if (typeof keys === "string") encoder.fail("unsupported-value", keys);
  let values: unknown[] | undefined;
  if (encoder.settings.omitUndefined === true) ({ keys, values } = definedProperties(object, keys));
  const inner = encoder.deeper(depth);
  const plan = isIndefinite ? undefined : planFor(encoder, keys, inner);
  if (plan === undefined) {
    writeSorted(encoder, keys, setKeysAside(encoder, keys, inner), valuesOf(object, keys, values), inner, isIndefinite);
    return;
  }
  encoder.head(MAP, plan.length);
  for (let turn = 0; turn < plan.length; turn++) {
    const { key, length, words, index } = plan[turn];
    const at = encoder.reserve(length + 3);
    const { view } = encoder;
    for (let word = 0; word < words.length; word++) view.setInt32(at + 4 * word, words[word], true);
    encoder.position = at + length;
    encoder.value(values === undefined ? object[key as keyof object] : values[index], inner);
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

function planFor(encoder: Encoder, keys: readonly string[], depth: number): EncodingPlan | undefined {
  if (keys.length > MOST_SHAPE_KEYS) return undefined;
  const shapes = encoder.pipeline.encoderShapes;
  let shape = shapes.rootFor(keys.length);
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index];
    if (shape.next === undefined || shape.next.key !== key)
      shape.next = shape.followers?.get(key) ?? shapes.add(shape, key, key);
    if (shape.next === undefined) return undefined;
    shape = shape.next;
  }
  return shape.plan ?? makePlan(encoder, shape, keys, depth);
}

/** Keys that leave the output in doubt get no plan, so that they do so each time. */
function makePlan(
  encoder: Encoder,
  shape: EncoderShape,
  keys: readonly string[],
  depth: number,
): EncodingPlan | undefined {
  if (!encoder.pipeline.encoderShapes.reserve(keys.length)) return undefined;
  const { needsValidation } = encoder;
  encoder.needsValidation = false;
  const sorted = setKeysAside(encoder, keys, depth);
  doubtKeys(encoder, keys, sorted);
  const { bytes, bounds, order } = sorted;
  if (!encoder.needsValidation)
    shape.plan = order.map((index) => ({
      key: keys[index],
      index,
      ...toWords(bytes, bounds[index], bounds[index + 1]),
    }));
  takeBack(encoder, sorted);
  encoder.needsValidation ||= needsValidation;
  return shape.plan;
}

/** The plain way to write any map. */
function writeSorted(
  encoder: Encoder,
  keys: readonly unknown[],
  sorted: SortedKeys,
  valueAt: (index: number) => unknown,
  depth: number,
  isIndefinite: boolean,
): void {
  doubtKeys(encoder, keys, sorted);
  if (isIndefinite) indefiniteHead(encoder, MAP);
  else encoder.head(MAP, keys.length);
  for (let turn = 0; turn < keys.length; turn++) {
    const index = sorted.order[turn];
    writeKey(encoder, sorted, index);
    encoder.value(valueAt(index), depth);
  }
  takeBack(encoder, sorted);
}
