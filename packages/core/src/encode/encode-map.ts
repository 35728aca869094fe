import { isPlainBytes } from "../model/bytes-like.js";
import { hidesState } from "../model/instances.js";
import { type EncoderShape, type EncodingPlan, MOST_SHAPE_KEYS, toWords } from "../rules/shapes.js";
import { compareLengthFirst } from "../wire/bytes.js";
import { MAP } from "../wire/head.js";
import { sortTextKeys } from "../wire/key-order.js";
import { indefiniteHead } from "../wire/sink.js";
import type { Encoder } from "./encoder.js";
import { imitation, KEEPS_STATE, type Replaceable, refusal } from "./forms.js";
import { arePrimitive, type SortedKeys } from "./sorted-keys.js";

export type AnyMap = Map<unknown, unknown>;
type Properties = Record<string, unknown>;

/** With `isIndefinite`, the map is left open, and the caller writes its break. */
export function writeMap(encoder: Encoder, map: AnyMap, depth: number, isIndefinite = false): void {
  const entries = entriesOf(encoder, map);
  const inner = encoder.deeper(depth);
  if (!isIndefinite && areInOrder(encoder, entries)) {
    encoder.head(MAP, entries.length >> 1);
    for (let index = 0; index < entries.length; index++) encoder.value(entries[index], inner);
  } else {
    const keys = keysAmong(entries);
    writeSorted(encoder, keys, encoder.sorted(keys, inner), valuesAmong(entries), inner, isIndefinite);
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

/** Whether the keys are known, without being encoded, to be distinct and in an order that the profile leaves alone. */
function areInOrder({ pipeline, settings }: Encoder, entries: readonly unknown[]): boolean {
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
        : !settings.interceptsCommon && bytesAscend(previous, key);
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
 * Writes an object by the plan of its shape. That equals `writeSorted`, because the plan is a record of what that does,
 * and both read each property once, when its turn comes.
 */
export function writeProperties(encoder: Encoder, given: object, depth: number, isIndefinite = false): void {
  let object = given as Properties;
  let keys = Object.keys(object);
  if (keys.length === 0 && hidesState(object)) encoder.fail("unsupported-value", refusal(object, KEEPS_STATE));
  if (encoder.settings.omitUndefined === true) ({ keys, object } = withoutUndefined(keys, object));
  const inner = encoder.deeper(depth);
  const plan = isIndefinite ? undefined : planFor(encoder, keys, inner);
  if (plan !== undefined) {
    encoder.head(MAP, plan.length);
    for (let turn = 0; turn < plan.length; turn++) {
      const { key, length, words } = plan[turn];
      const at = encoder.reserve(length + 3);
      const { view } = encoder;
      for (let word = 0; word < words.length; word++) view.setInt32(at + 4 * word, words[word], true);
      encoder.position = at + length;
      encoder.value(object[key], inner);
    }
  } else writeDictionary(encoder, keys, object, inner, isIndefinite);
}

/** For an object that has no plan, mostly because it has too many keys. */
function writeDictionary(
  encoder: Encoder,
  keys: string[],
  object: Properties,
  depth: number,
  isIndefinite: boolean,
): void {
  const { pipeline } = encoder;
  const ordered = isIndefinite || pipeline.checksEncodedKeys ? undefined : sortTextKeys(keys, pipeline.encoding.keys);
  if (ordered === undefined) {
    writeSorted(encoder, keys, encoder.sorted(keys, depth), (index) => object[keys[index]], depth, isIndefinite);
    return;
  }
  encoder.head(MAP, keys.length);
  for (const key of ordered) {
    encoder.string(key);
    encoder.value(object[key], depth);
  }
}

function valuesAmong(entries: readonly unknown[]): (index: number) => unknown {
  return (index) => entries[2 * index + 1];
}

/** A copy, since a getter must run only once. */
function withoutUndefined(keys: string[], object: Properties): { keys: string[]; object: Properties } {
  const copy = { ...object };
  const isComplete = keys.every((key) => copy[key] !== undefined);
  return { keys: isComplete ? keys : keys.filter((key) => copy[key] !== undefined), object: copy };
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

/** Keys that need validation get no plan, so that they are validated each time. */
function makePlan(
  encoder: Encoder,
  shape: EncoderShape,
  keys: readonly string[],
  depth: number,
): EncodingPlan | undefined {
  if (!encoder.pipeline.encoderShapes.reserve(keys.length)) return undefined;
  let plan: EncodingPlan = [];
  const needsValidation = encoder.isolated(() => {
    const sorted = encoder.sorted(keys, depth);
    encoder.checkKeys(keys, sorted);
    const { bytes, bounds, order } = sorted;
    plan = order.map((index) => ({ key: keys[index], ...toWords(bytes, bounds[index], bounds[index + 1]) }));
    encoder.discard(sorted);
  });
  if (!needsValidation) shape.plan = plan;
  return shape.plan;
}

type ValueAt = (index: number) => unknown;

/** The way to write any map. */
function writeSorted(
  encoder: Encoder,
  keys: readonly unknown[],
  sorted: SortedKeys,
  valueAt: ValueAt,
  depth: number,
  isIndefinite: boolean,
): void {
  encoder.checkKeys(keys, sorted);
  const { bytes, bounds, order } = sorted;
  if (isIndefinite) indefiniteHead(encoder, MAP);
  else encoder.head(MAP, keys.length);
  for (const index of order) {
    encoder.range(bytes, bounds[index], bounds[index + 1]);
    encoder.value(valueAt(index), depth);
  }
  encoder.discard(sorted);
}
