import { LONGEST_SHAPE_KEY, MOST_SHAPE_KEYS, type ReadShape } from "../rules/shapes.js";
import { TEXT } from "../wire/head.js";
import type { Builder } from "./builder.js";
import { UNCOUNTED } from "./checker.js";
import { STOPPED } from "./findings.js";
import { NEW_KEY } from "./open-maps.js";
import { exactValueAt } from "./values.js";

type Entries = Record<string, unknown>;

/** Past 2^23 properties, V8 takes seconds to add each further one. A `Map` holds twice as many. */
const MOST_PROPERTIES = 8_000_000;

export function buildMap(builder: Builder, start: number, count: number, depth: number): unknown {
  const { bytes, position, maps } = builder;
  const mayBeObject = builder.settings.objects === true && builder.mapAt !== start;
  if (count === 0) return mayBeObject ? {} : new Map();
  if (position >= builder.end) throw STOPPED;
  maps.open();
  let result: unknown;
  if (count !== UNCOUNTED && bytes[position] >> 5 !== TEXT) result = buildPairs(builder, count, depth);
  else if (mayBeObject && count > 0 && count <= MOST_SHAPE_KEYS) result = buildRecord(builder, count, depth);
  else {
    // No map of a known count is empty here, so those of unknown count can have that root.
    const root = count > MOST_SHAPE_KEYS ? undefined : builder.pipeline.readShapes.rootFor(Math.max(count, 0));
    result = buildRest(builder, mayBeObject ? {} : new Map(), root, 0, count, depth);
  }
  maps.close();
  return result;
}

/** A map whose first key is not text has no shape, and is a `Map` from the start. */
function buildPairs(builder: Builder, count: number, depth: number): Map<unknown, unknown> {
  const map = new Map<unknown, unknown>();
  for (let index = 0; index < count; index++) map.set(nextKey(builder, depth), builder.item(depth));
  return map;
}

/**
 * Skips the work on keys for as long as they follow a known shape. That equals the plain way, because a key joins a
 * shape only after the rules have accepted it behind the same keys, and is then matched byte for byte.
 */
function buildRecord(builder: Builder, count: number, depth: number): unknown {
  const object: Entries = {};
  let shape = builder.pipeline.readShapes.rootFor(count);
  for (let index = 0; index < count; index++) {
    const next = takeKnownKey(builder, shape);
    if (next === undefined) return buildRest(builder, object, shape, index, count, depth);
    if (next.assignableIn !== builder.reading) prepareToAssign(builder, object, next.key, next);
    object[next.key] = builder.item(depth);
    shape = next;
  }
  return object;
}

/** The plain way to build a map, from the entry at `from` on. It learns the shape of the keys, where it has one to go on from. */
function buildRest(
  builder: Builder,
  begun: Entries | Map<unknown, unknown>,
  known: ReadShape | undefined,
  from: number,
  count: number,
  depth: number,
): unknown {
  let map = begun instanceof Map ? begun : undefined;
  let shape = known;
  for (let index = from; count === UNCOUNTED ? !builder.takesBreak() : index < count; index++) {
    const start = builder.position;
    let next = shape && takeKnownKey(builder, shape);
    let key: unknown = next?.key;
    if (next === undefined) {
      if (shape?.ascends === false) builder.maps.forgetOrder();
      key = nextKey(builder, depth);
      if (shape && index < MOST_SHAPE_KEYS) next = learnKey(builder, shape, key, start);
    }
    shape = next;
    if (map === undefined && typeof key !== "string") map = toMap(builder, begun as Entries, index);
    if (map !== undefined) map.set(key, builder.item(depth));
    else {
      if (index >= MOST_PROPERTIES) throw STOPPED;
      if (next?.assignableIn !== builder.reading) prepareToAssign(builder, begun as Entries, key as string, next);
      (begun as Entries)[key as string] = builder.item(depth);
    }
  }
  return map ?? begun;
}

/** Builds a key and has it judged. If it equals an earlier one, that one is given, so that the later value replaces the earlier. */
function nextKey(builder: Builder, depth: number): unknown {
  const { position: start, inKey, maps } = builder;
  builder.inKey = true;
  const key = builder.item(depth);
  builder.inKey = inKey;
  const slot = maps.nextSlot;
  const earlier = maps.addKey(builder.pipeline, start, builder.position);
  // A `Map` finds equal primitives by itself, but takes any two objects for different keys.
  const isObject = typeof key === "object" && key !== null;
  if (isObject) builder.keys ??= [];
  if (builder.keys !== undefined) builder.keys[slot] = key;
  return isObject && earlier !== NEW_KEY ? (builder.keys?.[earlier] ?? key) : key;
}

/** Moves past a key that has followed this shape before. The one that followed last time is tried first. */
function takeKnownKey(builder: Builder, shape: ReadShape): ReadShape | undefined {
  const start = builder.position;
  let { next } = shape;
  if (next === undefined || !standsAt(builder, start, next.encoded)) {
    next = shape.followers?.get(hashAt(builder, start));
    if (next === undefined || !standsAt(builder, start, next.encoded)) return undefined;
    shape.next = next;
  }
  builder.position = start + next.encoded.length;
  builder.maps.addAcceptedKey(start);
  return next;
}

function standsAt({ bytes, end }: Builder, start: number, encoded: readonly number[]): boolean {
  const { length } = encoded;
  if (start + length > end) return false;
  for (let index = 0; index < length; index++) if (bytes[start + index] !== encoded[index]) return false;
  return true;
}

/** Of the bytes of a short text string. Of a longer one, the first few serve. */
function hashAt({ bytes, end }: Builder, start: number): number {
  const last = start < end ? Math.min(start + (bytes[start] & 31), end - 1) : 0;
  let hash = 0;
  for (let index = start; index <= last; index++) hash = (hash * 31 + bytes[index]) & 0xff_ffff;
  return hash;
}

/** Remembers the key that was just accepted, unless another has its hash. */
function learnKey(builder: Builder, parent: ReadShape, key: unknown, start: number): ReadShape | undefined {
  const { position: end, pipeline, maps } = builder;
  if (typeof key !== "string" || end - start > LONGEST_SHAPE_KEY) return undefined;
  const shape = pipeline.readShapes.add(parent, hashAt(builder, start), key);
  if (shape === undefined) return undefined;
  shape.encoded = Array.from(builder.viewOf(start, end));
  shape.ascends = maps.allAscend();
  return shape;
}

/**
 * Assigning to a name that `Object.prototype` has would call its setter, as for `__proto__`, or fail where that is
 * frozen. A program can add such a name at any time, so the answer is kept for one reading only.
 */
function prepareToAssign(builder: Builder, object: Entries, key: string, shape: ReadShape | undefined): void {
  if (key in Object.prototype)
    Object.defineProperty(object, key, { writable: true, enumerable: true, configurable: true });
  else if (shape) shape.assignableIn = builder.reading;
}

/** An object forgets where its integer-like keys stood, so the order is taken from the input. */
function toMap({ bytes, maps }: Builder, object: Entries, count: number): Map<unknown, unknown> {
  const map = new Map<unknown, unknown>();
  for (let index = 0; index < count; index++) {
    const key = exactValueAt(bytes, maps.startOf(index)) as string;
    map.set(key, object[key]);
  }
  return map;
}
