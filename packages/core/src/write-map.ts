import { kindOf } from "./arguments.js";
import { MAP } from "./head.js";
import { sortKeys } from "./key-order.js";
import { MOST_SHAPE_KEYS, type Shape, toWords, type WritingPlan } from "./shapes.js";
import { refuseValue } from "./write-instance.js";
import type { Writer } from "./writer.js";

/** The values of the properties named in `keys`, from which those to be omitted are taken out. Each getter runs once. */
export function ownValues(writer: Writer, object: object, keys: string[]): unknown[] {
  const values = new Array<unknown>(keys.length);
  let count = 0;
  for (const key of keys) {
    values[count] = object[key as keyof object];
    if (values[count] !== undefined || !writer.settings.omitUndefined) keys[count++] = key;
  }
  keys.length = count;
  return values;
}

/** Writes an object by the plan of its shape. That equals the plain way, because the plan is a record of it. */
export function writeProperties(writer: Writer, object: object, depth: number): void {
  const keys = Object.keys(object);
  if (keys.length === 0 && kindOf(object) !== "Object") refuseValue(writer, object);
  const values = writer.settings.omitUndefined === true ? ownValues(writer, object, keys) : undefined;
  const shapes = writer.pipeline.writtenShapes;
  let shape: Shape | undefined = keys.length > MOST_SHAPE_KEYS ? undefined : shapes.root;
  for (let index = 0; shape !== undefined && index < keys.length; index++) {
    const key = keys[index];
    if (shape.next === undefined || shape.next.key !== key)
      shape.next = shape.followers?.get(key) ?? shapes.add(shape, key);
    shape = shape.next;
  }
  const inner = writer.deeper(depth);
  const plan = shape === undefined ? shape : (shape.plan ?? makePlan(writer, shape, keys, inner));
  if (plan === undefined) {
    writeEntries(writer, keys, values ?? ownValues(writer, object, keys), depth);
    return;
  }
  writer.head(MAP, keys.length);
  for (let turn = 0; turn < plan.length; turn++) {
    const { key, length, words, index } = plan[turn];
    const at = writer.reserve(length + 3);
    const { view } = writer;
    for (let word = 0; word < words.length; word++) view.setInt32(at + 4 * word, words[word], true);
    writer.position = at + length;
    writer.value(values === undefined ? object[key as keyof object] : values[index], inner);
  }
}

/** Keys that leave the output in doubt get no plan, so that they do so each time. */
function makePlan(writer: Writer, shape: Shape, keys: readonly string[], depth: number): WritingPlan | undefined {
  if (!writer.pipeline.writtenShapes.reserve(keys.length)) return undefined;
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

interface SortedKeys {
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
export function writeEntries(
  writer: Writer,
  keys: readonly unknown[],
  values: readonly unknown[],
  depth: number,
  indefinite = false,
): void {
  const inner = writer.deeper(depth);
  const hasMany = keys.length > 1;
  // Strings and numbers that differ in JavaScript differ in CBOR, unless writing them raises a doubt by itself.
  writer.doubtful ||= hasMany && keys.some((key) => typeof key !== "string" && typeof key !== "number");
  const sorted = hasMany && writer.pipeline.encoding.keys !== "insertion" && setKeysAside(writer, keys, inner);
  if (indefinite) writer.byte(0xbf);
  else writer.head(MAP, keys.length);
  for (let turn = 0; turn < keys.length; turn++) {
    const index = sorted ? sorted.order[turn] : turn;
    if (sorted) writeKey(writer, sorted, index);
    else writer.value(keys[index], inner);
    writer.value(values[index], inner);
  }
}
