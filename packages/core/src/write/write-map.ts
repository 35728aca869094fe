import { MOST_SHAPE_KEYS } from "../rules/shapes.js";
import { MAP } from "../wire/head.js";
import { toWords } from "../wire/key-words.js";
import { indefiniteHead } from "../wire/sized-head.js";
import { standAsGiven } from "./given-order.js";
import type { WritingPlan, WrittenShape } from "./key-cache.js";
import { judged, setKeysAside, writeKey } from "./sorted-keys.js";
import { refuseImitation } from "./write-object.js";
import type { Writer } from "./writer.js";

export type AnyMap = Map<unknown, unknown>;

export interface Entries {
  readonly keys: readonly unknown[];
  readonly values: readonly unknown[];
}

/** A single entry has no order, and nothing can change under it, so it is written as it stands. */
export function writeOnlyEntry(writer: Writer, map: AnyMap, depth: number): void {
  const inner = writer.deeper(depth);
  writer.head(MAP, 1);
  for (const [key, value] of map) {
    writer.value(key, inner);
    writer.value(value, inner);
    break;
  }
}

export function hasOneEntry(writer: Writer, map: AnyMap): boolean {
  try {
    return map.size === 1 && !writer.pipeline.watchesKeys;
  } catch (error) {
    refuseImitation(writer, map, error);
  }
}

/** Taken before any is written, since writing runs the caller's code, which could change the `Map`. */
export function entriesOfMap(writer: Writer, map: Map<unknown, unknown>): Entries {
  try {
    const entries = { keys: new Array<unknown>(map.size), values: new Array<unknown>(map.size) };
    let index = 0;
    for (const [key, value] of map) {
      entries.keys[index] = key;
      entries.values[index++] = value;
    }
    return entries;
  } catch (error) {
    refuseImitation(writer, map, error);
  }
}

/** The named properties, without those to be omitted. Each getter runs once. */
export function propertiesOf(writer: Writer, object: object, keys: string[]): { keys: string[]; values: unknown[] } {
  const values: unknown[] = keys.map((key) => object[key as keyof object]);
  if (!writer.settings.omitUndefined || !values.includes(undefined)) return { keys, values };
  return {
    keys: keys.filter((_, index) => values[index] !== undefined),
    values: values.filter((value) => value !== undefined),
  };
}

/** Writes an object by the plan of its shape. That equals the plain way, because the plan is a record of it. */
export function writeProperties(writer: Writer, object: object, names: string[], depth: number): void {
  const kept = writer.settings.omitUndefined === true ? propertiesOf(writer, object, names) : undefined;
  const keys = kept === undefined ? names : kept.keys;
  const { shapes } = writer;
  let shape: WrittenShape | undefined = keys.length > MOST_SHAPE_KEYS ? undefined : shapes.root;
  for (let index = 0; shape !== undefined && index < keys.length; index++) {
    const key = keys[index];
    if (shape.next === undefined || shape.next.key !== key)
      shape.next = shape.followers?.get(key) ?? shapes.add(shape, key, key);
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
  const { bytes, bounds, order } = judged(writer, keys, setKeysAside(writer, keys, depth));
  if (!writer.doubtful)
    shape.plan = order.map((index) => ({
      key: keys[index],
      index,
      ...toWords(bytes, bounds[index], bounds[index + 1]),
    }));
  writer.doubtful ||= doubtful;
  return shape.plan;
}

/** Writes a map. With `indefinite`, the caller closes it. */
export function writeEntries(writer: Writer, { keys, values }: Entries, depth: number, indefinite = false): void {
  const inner = writer.deeper(depth);
  const sorted = standAsGiven(writer, keys) ? undefined : judged(writer, keys, setKeysAside(writer, keys, inner));
  if (indefinite) indefiniteHead(writer, MAP);
  else writer.head(MAP, keys.length);
  for (let turn = 0; turn < keys.length; turn++) {
    const index = sorted ? sorted.order[turn] : turn;
    if (sorted) writeKey(writer, sorted, index);
    else writer.value(keys[index], inner);
    writer.value(values[index], inner);
  }
}
