import { isPlainBytes } from "../model/bytes-like.js";
import { hidesState } from "../model/instances.js";
import { LONGEST_SHAPE_KEY, MOST_SHAPE_KEYS, type Plan, type Plans } from "../rules/shapes.js";
import { compareLengthFirst } from "../wire/bytes.js";
import { MAP } from "../wire/head.js";
import { indefiniteHead } from "../wire/sink.js";
import type { Encoder } from "./encoder.js";
import { KEEPS_STATE, proxyRefusal, type Replaceable, refusal } from "./forms.js";
import { arePrimitive, type SortedKeys } from "./sorted-keys.js";

export type AnyMap = Map<unknown, unknown>;
type Properties = Record<string, unknown>;

/** Plans with the same last key are searched one by one. */
const MOST_PLANS_ALIKE = 64;

/** With `isIndefinite`, the caller writes the break. */
export function writeMap(encoder: Encoder, map: AnyMap, depth: number, isIndefinite = false): void {
  const entries = entriesOf(encoder, map);
  const inner = encoder.deeper(depth);
  if (!isIndefinite && areInOrder(encoder, entries)) {
    encoder.head(MAP, entries.length >> 1);
    for (let index = 0; index < entries.length; index++) encoder.value(entries[index], inner);
  } else {
    const keys = keysAmong(entries);
    writeSorted(encoder, keys, encoder.sorted(keys, inner), valueAmong(entries), inner, isIndefinite);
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
    encoder.fail("unsupported-value", proxyRefusal(map, error));
  }
}

function keysAmong(entries: readonly unknown[]): unknown[] {
  const keys = new Array<unknown>(entries.length >> 1);
  for (let index = 0; index < keys.length; index++) keys[index] = entries[2 * index];
  return keys;
}

/** Whether the keys are known, without being encoded, to be distinct and in an order that the profile leaves alone. */
function areInOrder({ pipeline, settings }: Encoder, entries: readonly unknown[]): boolean {
  if (entries.length <= 2) return pipeline.watchesEveryKey === false;
  if (pipeline.mayRefuseOwnOrder === true) return false;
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
  if (plan === undefined) {
    writeSorted(encoder, keys, encoder.sorted(keys, inner), memberOf(object, keys), inner, isIndefinite);
    return;
  }
  const { sorted, words } = plan;
  encoder.head(MAP, sorted.length);
  for (let turn = 0, word = 0; turn < sorted.length; turn++) {
    const length = words[word++];
    const at = encoder.reserve(length + 3);
    for (let offset = 0; offset < length; offset += 4) encoder.view.setInt32(at + offset, words[word++], true);
    encoder.position = at + length;
    encoder.value(object[sorted[turn]], inner);
  }
}

// A closure made in the callers would slow them down even where it is not needed.
function valueAmong(entries: readonly unknown[]): (index: number) => unknown {
  return (index) => entries[2 * index + 1];
}

function memberOf(object: Properties, keys: readonly string[]): (index: number) => unknown {
  return (index) => object[keys[index]];
}

/** A copy, since a getter must run only once. */
function withoutUndefined(keys: string[], object: Properties): { keys: string[]; object: Properties } {
  const copy = { ...object };
  return { keys: keys.filter((key) => copy[key] !== undefined), object: copy };
}

function planFor(encoder: Encoder, keys: string[], depth: number): Plan | undefined {
  if (keys.length > MOST_SHAPE_KEYS) return undefined;
  const plans = encoder.pipeline.plans.forSize(keys.length);
  if (plans.last !== undefined && areSame(plans.last.keys, keys)) return plans.last;
  const alike = plans.byLastKey.get(keys[keys.length - 1]) ?? [];
  for (const plan of alike) {
    plans.last = plan;
    if (areSame(plan.keys, keys)) return plan;
  }
  return addPlan(encoder, plans, alike, keys, depth);
}

function areSame(a: readonly string[], b: readonly string[]): boolean {
  for (let index = 0; index < b.length; index++) if (a[index] !== b[index]) return false;
  return true;
}

/** Keys that need validation get no plan, so that they are validated each time. */
function addPlan(encoder: Encoder, plans: Plans, alike: Plan[], keys: string[], depth: number): Plan | undefined {
  const fits = alike.length < MOST_PLANS_ALIKE && keys.every(({ length }) => length <= LONGEST_SHAPE_KEY);
  if (!fits || !encoder.pipeline.plans.reserve(keys.length)) return undefined;
  const outer = encoder.beginPart();
  const sorted = encoder.sorted(keys, depth);
  encoder.checkKeys(keys, sorted);
  const { bytes, bounds, order } = sorted;
  const words: number[] = [];
  for (const index of order) {
    words.push(bounds[index + 1] - bounds[index]);
    for (let at = bounds[index]; at < bounds[index + 1]; at += 4)
      words.push(bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16) | (bytes[at + 3] << 24));
  }
  encoder.discard(sorted);
  if (encoder.endPart(outer)) return undefined;
  const plan = { keys, sorted: order.map((index) => keys[index]), words: Int32Array.from(words) };
  plans.byLastKey.set(keys[keys.length - 1], [...alike, plan]);
  return plan;
}

/** The way to write any map. */
function writeSorted(
  encoder: Encoder,
  keys: readonly unknown[],
  sorted: SortedKeys,
  memberAt: (index: number) => unknown,
  depth: number,
  isIndefinite: boolean,
): void {
  encoder.checkKeys(keys, sorted);
  if (isIndefinite) indefiniteHead(encoder, MAP);
  else encoder.head(MAP, keys.length);
  // A counted loop needs less stack than an iterator, which matters a thousand maps deep.
  for (let turn = 0; turn < keys.length; turn++) {
    const index = sorted.order[turn];
    encoder.range(sorted.bytes, sorted.bounds[index], sorted.bounds[index + 1]);
    encoder.value(memberAt(index), depth);
  }
  encoder.discard(sorted);
}
