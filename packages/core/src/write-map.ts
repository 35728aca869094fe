import { kindOf } from "./arguments.js";
import { compareRanges } from "./bytes.js";
import { ARRAY, BREAK, MAP } from "./head.js";
import { sortKeys } from "./key-order.js";
import { LONGEST_SHAPE_KEY, MOST_SHAPE_KEYS, type Shape, toWords, type WritingPlan } from "./shapes.js";
import { refuseBuiltIn } from "./write-instance.js";
import type { Writer } from "./writer.js";

/** The names and values of an object's own enumerable properties. Each getter runs once. */
export function ownEntries(writer: Writer, object: object): [keys: string[], values: unknown[]] {
  const keys = Object.keys(object);
  const values = keys.map((key) => (object as Record<string, unknown>)[key]);
  if (!writer.settings.omitUndefined) return [keys, values];
  return [keys.filter((_, index) => values[index] !== undefined), values.filter((value) => value !== undefined)];
}

/** Writes an object by the plan of its shape. That equals the plain way, because the plan is a record of it. */
export function writeProperties(writer: Writer, object: object, depth: number): void {
  const [keys, values] = ownEntries(writer, object);
  if (keys.length === 0 && kindOf(object) !== "Object" && Object.keys(object).length === 0)
    refuseBuiltIn(writer, object);
  const inner = writer.deeper(depth);
  const shape = findShape(writer, keys);
  const plan = shape && (shape.plan ?? makePlan(writer, shape, keys, inner));
  if (plan === undefined) {
    writeEntries(writer, keys, values, depth);
    return;
  }
  writer.head(MAP, keys.length);
  for (let index = 0; index < keys.length; index++) {
    const { length, words } = plan.keys[index];
    const at = writer.reserve(length + 3);
    for (let word = 0; word < words.length; word++) writer.view.setInt32(at + 4 * word, words[word], true);
    writer.position = at + length;
    writer.value(values[plan.order[index]], inner);
  }
}

function findShape(writer: Writer, keys: readonly string[]): Shape | undefined {
  if (keys.length > MOST_SHAPE_KEYS) return undefined;
  const shapes = writer.pipeline.writtenShapes;
  let shape = shapes.root;
  for (const key of keys) {
    if (shape.next?.key !== key) {
      const known = shape.children?.get(key);
      if (known === undefined && (key.length > LONGEST_SHAPE_KEY || !shapes.reserve(1))) return undefined;
      shape.next = known ?? shapes.add(shape, key);
    }
    shape = shape.next;
  }
  return shape;
}

/** Keys that leave the output in doubt get no plan, so that they do so each time. */
function makePlan(writer: Writer, shape: Shape, keys: readonly string[], depth: number): WritingPlan | undefined {
  if (!writer.pipeline.writtenShapes.reserve(keys.length)) return undefined;
  const { doubtful, waiting } = writer;
  writer.doubtful = false;
  const { bounds, order } = setKeysAside(writer, keys, depth);
  waiting.position = bounds[0];
  if (!writer.doubtful)
    shape.plan = { order, keys: order.map((index) => toWords(waiting.bytes, bounds[index], bounds[index + 1])) };
  writer.doubtful ||= doubtful;
  return shape.plan;
}

interface WaitingKeys {
  /** Key `n` lies between bounds `n` and `n + 1` of the writer's waiting area. */
  readonly bounds: number[];
  readonly order: number[];
}

/** Encodes and sorts keys before any value is written, so that no value ever has to be moved. */
function setKeysAside(writer: Writer, keys: readonly unknown[], depth: number): WaitingKeys {
  const { position: start, sortingAt, waiting } = writer;
  if (sortingAt < 0) writer.sortingAt = start;
  const base = waiting.position;
  const bounds = [base];
  for (const key of keys) {
    writer.value(key, depth);
    bounds.push(base + writer.position - start);
  }
  waiting.raw(writer.bytes.subarray(start, writer.position));
  writer.position = start;
  writer.sortingAt = sortingAt;
  return { bounds, order: sortKeys(waiting.bytes, bounds, writer.pipeline.encoding.keys) };
}

function writeWaiting(writer: Writer, from: number, to: number): void {
  const at = writer.reserve(to - from);
  const source = writer.waiting.bytes;
  const { bytes } = writer;
  if (to - from > 64) bytes.set(source.subarray(from, to), at);
  else for (let index = from; index < to; index++) bytes[at + index - from] = source[index];
  writer.position = at + to - from;
}

/** The plain way to write a map. */
export function writeEntries(
  writer: Writer,
  keys: readonly unknown[],
  values: readonly unknown[],
  depth: number,
  indefinite = false,
): void {
  const inner = writer.deeper(depth);
  // Strings and numbers that differ in JavaScript differ in CBOR, unless writing them raised a doubt already.
  if (keys.length > 1 && keys.some((key) => typeof key !== "string" && typeof key !== "number")) writer.doubtful = true;
  const sorted =
    keys.length > 1 && writer.pipeline.encoding.keys !== "insertion" ? setKeysAside(writer, keys, inner) : undefined;
  if (indefinite) writer.indefiniteHead(MAP);
  else writer.head(MAP, keys.length);
  for (let turn = 0; turn < keys.length; turn++) {
    const index = sorted ? sorted.order[turn] : turn;
    if (sorted) writeWaiting(writer, sorted.bounds[index], sorted.bounds[index + 1]);
    else writer.value(keys[index], inner);
    writer.value(values[index], inner);
  }
  if (sorted) writer.waiting.position = sorted.bounds[0];
  if (indefinite) writer.byte(BREAK);
}

export function writeMembers(writer: Writer, members: readonly unknown[], depth: number): void {
  const { bounds, order } = setKeysAside(writer, members, writer.deeper(depth));
  const { waiting } = writer;
  sortKeys(waiting.bytes, bounds, "bytewise").forEach((index, turn, bytewise) => {
    const previous = bytewise[turn - 1];
    if (
      turn > 0 &&
      compareRanges(waiting.bytes, bounds[previous], bounds[previous + 1], bounds[index], bounds[index + 1]) === 0
    ) {
      writer.fail(
        "unsupported-value",
        `members ${previous} and ${index} of this set are equal once encoded; each must be distinct`,
      );
    }
  });
  writer.head(ARRAY, members.length);
  for (const index of order) writeWaiting(writer, bounds[index], bounds[index + 1]);
  waiting.position = bounds[0];
}
