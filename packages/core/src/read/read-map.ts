import { PAST_THE_ENGINE } from "../model/engine-limit.js";
import { pipelineOf } from "../rules/pipeline.js";
import { wellFormed } from "../rules/profile.js";
import { MOST_SHAPE_KEYS } from "../rules/shapes.js";
import { TEXT } from "../wire/head.js";
import { exactValueAt } from "./inspect.js";
import { addFollower, followerAt, type ReadShape, readShapesOf } from "./key-cache.js";
import { isUsualKey, KeyLedger } from "./key-ledger.js";
import { type Reader, UNCOUNTED } from "./reader.js";

type Entries = Record<string, unknown>;

/** Past 2^23 properties, V8 takes seconds to add each further one. A `Map` holds twice as many. */
const MOST_PROPERTIES = 8_000_000;

export function readMap(reader: Reader, start: number, count: number, depth: number): unknown {
  const startsWithText = count === 0 || count === UNCOUNTED || reader.bytes[reader.position] >> 5 === TEXT;
  return startsWithText ? readByShape(reader, start, count, depth) : readPairs(reader, start, count, depth);
}

/** A map whose first key is not text has no shape, and is a `Map` from the start. */
function readPairs(reader: Reader, start: number, count: number, depth: number): Map<unknown, unknown> | undefined {
  const { keyStarts, keyCount: base, inKey } = reader;
  const map = reader.mapping && new Map<unknown, unknown>();
  let ledger: KeyLedger | undefined;
  for (let index = 0; index < count; index++) {
    keyStarts[base + index] = reader.position;
    reader.keyCount = base + index + 1;
    reader.inKey = true;
    const key = reader.item(depth, start);
    reader.inKey = inKey;
    if (ledger === undefined && !isUsualKey(reader, base)) ledger = new KeyLedger(reader, base);
    ledger?.judge();
    const value = reader.item(depth, start);
    map?.set(key, value);
  }
  reader.keyCount = base;
  return map;
}

/**
 * Skips the work on keys for as long as they follow a known shape. That equals the plain way, because a key joins a
 * shape only after it was read the plain way, behind the same keys, without a finding, and is then matched byte for byte.
 */
function readByShape(reader: Reader, start: number, count: number, depth: number): unknown {
  const { mapping, keyStarts, keyCount: base, inKey } = reader;
  let object: Entries | undefined = mapping?.objects && reader.mapAt !== start ? {} : undefined;
  let map = mapping && !object ? new Map<unknown, unknown>() : undefined;
  // Past the cutoff no rule is asked, so keys are held to the shapes that need none.
  const isMuted = start > reader.cutoff;
  const shapes = isMuted ? readShapesOf(pipelineOf(wellFormed)) : reader.shapes;
  let shape = count <= MOST_SHAPE_KEYS && !reader.on.text ? shapes.root : undefined;
  let ledger: KeyLedger | undefined;
  for (let index = 0; reader.hasMore(index, count); index++) {
    const at = reader.position;
    keyStarts[base + index] = at;
    reader.keyCount = base + index + 1;
    let next = shape && followerAt(reader, shape, at);
    let key: unknown;
    if (next) {
      key = next.key;
      reader.position = at + next.encoded.length;
    } else {
      const { found } = reader;
      reader.inKey = true;
      key = reader.item(depth, start);
      reader.inKey = inKey;
      // Keys that followed a shape may be in any order, so only a dictionary can do without a ledger.
      if (count <= MOST_SHAPE_KEYS || ledger || !isUsualKey(reader, base)) ledger ??= new KeyLedger(reader, base);
      ledger?.judge();
      const isAccepted = isMuted || (reader.found === found && reader.position <= reader.cutoff);
      if (shape && isAccepted) next = addFollower(reader, shapes, shape, key, at);
      if (object && typeof key !== "string") {
        map = toMap(reader, object, base, index);
        object = undefined;
      }
      if (object && index >= MOST_PROPERTIES) reader.stop("limit", start, 1, PAST_THE_ENGINE);
    }
    if (object && next?.assignableIn !== reader.reading) prepareToAssign(reader, object, key as string, next);
    shape = next;
    const value = reader.item(depth, start);
    if (object) object[key as string] = value;
    else map?.set(key, value);
  }
  reader.keyCount = base;
  return object ?? map;
}

/** Assigning to a name that `Object.prototype` has would call its setter, as for `__proto__`, or fail where that is frozen. */
function prepareToAssign(reader: Reader, object: Entries, key: string, shape: ReadShape | undefined): void {
  if (key in Object.prototype)
    Object.defineProperty(object, key, { writable: true, enumerable: true, configurable: true });
  else if (shape) shape.assignableIn = reader.reading;
}

/** An object forgets where its integer-like keys stood, so the order is taken from the input. */
function toMap(reader: Reader, object: Entries, base: number, count: number): Map<unknown, unknown> {
  const map = new Map<unknown, unknown>();
  for (let index = base; index < base + count; index++) {
    const key = exactValueAt(reader.bytes, reader.keyStarts[index]) as string;
    map.set(key, object[key]);
  }
  return map;
}
