import { UNCOUNTED } from "../check/checker.js";
import { STOPPED } from "../check/findings.js";
import { NEW_KEY } from "../check/open-maps.js";
import { LONGEST_SHAPE_KEY, MOST_SHAPE_KEYS, Shape } from "../rules/shapes.js";
import { BREAK, ONE_BYTE, TEXT, TWO_BYTES, UNSIGNED } from "../wire/head.js";
import type { Decoder } from "./decoder.js";

type Entries = Record<string, unknown>;

/** Past 2^23 properties, V8 takes seconds to add each further one. A `Map` holds twice as many. */
const MOST_PROPERTIES = 8_000_000;
/** The rank of a key is its first byte and then its argument in 16 bits. This is the least that is no integer's. */
const PAST_INTEGERS = 0x40_0000;

const { hasOwnProperty: isOwn } = Object.prototype;

export function decodeMap(decoder: Decoder, start: number, count: number, depth: number): unknown {
  if (count > 0 && decoder.bytes[decoder.position] >> 5 !== TEXT) return decodePairs(decoder, count, depth);
  const mayBeObject = decoder.settings.objects === true && decoder.mapAt !== start;
  if (mayBeObject && count > 0 && count <= MOST_SHAPE_KEYS) return decodeRecord(decoder, count, depth);
  if (count === 0) return mayBeObject ? {} : new Map();
  decoder.maps.open();
  if (count <= MOST_SHAPE_KEYS) {
    // Maps of indefinite length use the shapes for size 0, which empty maps never need.
    const root = decoder.pipeline.shapes.forSize(Math.max(count, 0));
    return decodeRest(decoder, mayBeObject ? {} : new Map(), root, 0, count, depth);
  }
  // A dictionary gets its prototype last, so that each key is safe to assign without a question.
  const dictionary = decodeRest(decoder, mayBeObject ? Object.create(null) : new Map(), undefined, 0, count, depth);
  return dictionary instanceof Map ? dictionary : Object.setPrototypeOf(dictionary, Object.prototype);
}

/** A map whose first key is not text has no shape, and is a `Map` from the start. */
function decodePairs(decoder: Decoder, count: number, depth: number): Map<unknown, unknown> {
  const { bytes, end, maps } = decoder;
  const map = new Map<unknown, unknown>();
  // Most such maps have small integers as keys. While those ascend in their shortest forms, they raise no event.
  let least = decoder.pipeline.watchesEveryKey === false && decoder.settings.bigints === false ? 0 : PAST_INTEGERS;
  maps.open();
  for (let index = 0; index < count; index++) {
    const start = decoder.position;
    const first = start + 2 < end ? bytes[start] : BREAK;
    const isWide = (first & 31) === TWO_BYTES && bytes[start + 1] !== 0;
    const argument = isWide ? (bytes[start + 1] << 8) | bytes[start + 2] : first & 31;
    const rank = (first << 16) | argument;
    if (rank >= least && rank < PAST_INTEGERS && (isWide || argument < ONE_BYTE)) {
      least = rank + 1;
      decoder.position = start + (isWide ? 3 : 1);
      maps.addAcceptedKey(start);
      map.set(first >> 5 === UNSIGNED ? argument : -1 - argument, decoder.item(depth));
    } else {
      least = PAST_INTEGERS;
      map.set(nextKey(decoder, depth), decoder.item(depth));
    }
  }
  maps.close();
  return map;
}

/**
 * Skips the work on keys for as long as they follow a known shape. That equals `decodeRest`, because a key joins a
 * shape only after the rules have accepted it behind the same keys, and is then matched byte for byte.
 */
function decodeRecord(decoder: Decoder, count: number, depth: number): unknown {
  const object: Entries = {};
  let shape = decoder.pipeline.shapes.forSize(count);
  decoder.maps.open();
  for (let index = 0; index < count; index++) {
    const next = takeKnownKey(decoder, shape);
    if (next === undefined) return decodeRest(decoder, object, shape, index, count, depth);
    if (next.assignableIn !== decoder.callId) prepareToAssign(decoder, object, next.key, next);
    object[next.key] = decoder.item(depth);
    shape = next;
  }
  decoder.maps.close();
  return object;
}

/** Decodes the entries of an open map from the one at `from` on, and adds their keys to the shape `known`, if there is one. */
function decodeRest(
  decoder: Decoder,
  begun: Entries | Map<unknown, unknown>,
  known: Shape | undefined,
  from: number,
  count: number,
  depth: number,
): unknown {
  let map = begun instanceof Map ? begun : undefined;
  let shape = known;
  for (let index = from; count === UNCOUNTED ? !decoder.takesBreak() : index < count; index++) {
    const start = decoder.position;
    let next = shape && takeKnownKey(decoder, shape);
    let key: unknown = next?.key;
    if (next === undefined) {
      if (shape?.ascends === false) decoder.maps.markUnordered();
      key = nextKey(decoder, depth);
      if (shape && index < MOST_SHAPE_KEYS) next = learnKey(decoder, shape, key, start);
    }
    shape = next;
    if (map === undefined && typeof key !== "string") map = toMap(decoder, begun as Entries, index);
    if (map !== undefined) map.set(key, decoder.item(depth));
    else {
      if (index >= MOST_PROPERTIES) throw STOPPED;
      if (count <= MOST_SHAPE_KEYS && next?.assignableIn !== decoder.callId)
        prepareToAssign(decoder, begun as Entries, key as string, next);
      (begun as Entries)[key as string] = decoder.item(depth);
    }
  }
  decoder.maps.close();
  return map ?? begun;
}

/** Decodes and checks a key. If it equals an earlier key, that one is returned, so that the later value replaces the earlier. */
function nextKey(decoder: Decoder, depth: number): unknown {
  const { position: start, inKey, maps } = decoder;
  decoder.inKey = true;
  const key = decoder.item(depth);
  decoder.inKey = inKey;
  const earlier = maps.addKey(decoder.pipeline, start, decoder.position);
  return decoder.pipeline.refusesRepeats === true ? key : firstEqual(decoder, key, start, earlier);
}

/** A `Map` finds equal primitives by itself, but takes any two objects for different keys. */
function firstEqual(decoder: Decoder, key: unknown, start: number, earlier: number): unknown {
  if (typeof key !== "object" || key === null) return key;
  decoder.objectKeys ??= new Map();
  if (earlier === NEW_KEY) decoder.objectKeys.set(start, key);
  return decoder.objectKeys.get(earlier) ?? key;
}

/** Moves past a key that has followed this shape before. The one that followed last time is tried first. */
function takeKnownKey(decoder: Decoder, shape: Shape): Shape | undefined {
  const start = decoder.position;
  let { next } = shape;
  if (next === undefined || !standsAt(decoder, start, next.encoded)) {
    next = shape.followers?.get(hashAt(decoder, start));
    if (next === undefined || !standsAt(decoder, start, next.encoded)) return undefined;
    shape.next = next;
  }
  decoder.position = start + next.encoded.length;
  decoder.maps.addAcceptedKey(start);
  return next;
}

function standsAt({ bytes, end }: Decoder, start: number, encoded: readonly number[]): boolean {
  const { length } = encoded;
  if (start + length > end) return false;
  // A turn of a loop costs as much as a comparison, so each compares at both ends.
  for (let first = 0, last = length - 1; first <= last; first++, last--)
    if (bytes[start + first] !== encoded[first] || bytes[start + last] !== encoded[last]) return false;
  return true;
}

/** A hash of the text key at an offset. Of a long key, only the first bytes count. */
function hashAt({ bytes, end }: Decoder, start: number): number {
  const last = start < end ? Math.min(start + (bytes[start] & 31), end - 1) : 0;
  let hash = 0;
  for (let index = start; index <= last; index++) hash = (hash * 31 + bytes[index]) & 0xff_ffff;
  return hash;
}

/** Remembers the key that was just accepted, unless another has its hash. */
function learnKey(decoder: Decoder, parent: Shape, key: unknown, start: number): Shape | undefined {
  const { position: end, pipeline, maps } = decoder;
  const hash = hashAt(decoder, start);
  if (
    typeof key !== "string" ||
    end - start > LONGEST_SHAPE_KEY ||
    parent.followers?.has(hash) ||
    !pipeline.shapes.reserve(1)
  )
    return undefined;
  // As a property name the key is interned: it compares by identity, and holds on to no larger string.
  const shape = new Shape(Object.keys({ [key]: 0 })[0], Array.from(decoder.viewOf(start, end)), maps.allAscend());
  parent.followers ??= new Map();
  parent.followers.set(hash, shape);
  return shape;
}

/**
 * Assigning to a name that `Object.prototype` has would call its setter, as for `__proto__`, or fail where that is
 * frozen. A program can add such a name at any time, so the answer is kept for one call only.
 */
function prepareToAssign(decoder: Decoder, object: Entries, key: string, shape: Shape | undefined): void {
  if (isOwn.call(Object.prototype, key))
    Object.defineProperty(object, key, { writable: true, enumerable: true, configurable: true });
  else if (shape) shape.assignableIn = decoder.callId;
}

/** An object forgets where its integer-like keys stood, so the order is taken from the input. */
function toMap({ bytes, maps, pipeline }: Decoder, object: Entries, count: number): Map<unknown, unknown> {
  const map = new Map<unknown, unknown>();
  for (let index = 0; index < count; index++) {
    const key = pipeline.valueAt(bytes, maps.startOf(index)) as string;
    map.set(key, object[key]);
  }
  return map;
}
