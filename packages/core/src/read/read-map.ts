import { PAST_THE_ENGINE } from "../model/engine-limit.js";
import { LONGEST_SHAPE_KEY, MOST_SHAPE_KEYS } from "../rules/shapes.js";
import { type KeyWords, toWords } from "../wire/key-words.js";
import { exactValueAt } from "./inspect.js";
import { keyLedger } from "./key-ledger.js";
import type { Reader } from "./reader.js";

type Entries = Record<string, unknown>;

/** Past 2^23 properties, V8 takes seconds to add each further one. A `Map` holds twice as many. */
const MOST_PROPERTIES = 8_000_000;

/**
 * Skips the work on keys for as long as they follow a known shape. That equals the plain way, because a key joins a
 * shape only after it was read the plain way, behind the same keys, without a finding, and is then matched byte for byte.
 */
export function readMap(reader: Reader, start: number, count: number, depth: number): unknown {
  const { mapping, context, view, keyStarts, keyCount: base, inKey, findings, shapes } = reader;
  let object: Entries | undefined = mapping?.objects ? {} : undefined;
  let map = mapping && !object ? new Map<unknown, unknown>() : undefined;
  let shape = count <= MOST_SHAPE_KEYS && !reader.on.text ? shapes.root : undefined;
  // The hint may come from outside a tag that changed the pipeline.
  let next = context.inner?.parent === shape ? context.inner : undefined;
  let judgeKey: (() => void) | undefined;
  for (let index = 0; reader.hasMore(index, count); index++) {
    const at = reader.position;
    keyStarts[base + index] = at;
    reader.keyCount = base + index + 1;
    let key: unknown;
    if (next && matches(view, at, reader.end, next)) {
      key = next.key;
      reader.position = at + next.length;
    } else {
      const found = findings.length;
      reader.inKey = true;
      key = reader.item(depth, start);
      reader.inKey = inKey;
      const length = reader.position - at;
      // A string has many spellings, so a shape that is found by its key must still match the bytes.
      const known = shape?.followers?.get(key as string);
      next = known && matches(view, at, reader.end, known) ? known : undefined;
      if (!next) {
        judgeKey ??= keyLedger(reader, base);
        judgeKey();
        const isNew = !known && typeof key === "string" && length <= LONGEST_SHAPE_KEY && findings.length === found;
        next = shape && isNew ? shapes.add(shape, key as string) : undefined;
        if (next) Object.assign(next, toWords(reader.bytes, at, at + length));
      }
      if (next && shape) {
        if (index === 0) context.inner = next;
        else shape.next = next;
      }
      if (object && typeof key !== "string") {
        map = toMap(reader, object, base, index);
        object = undefined;
      }
      if (object && index >= MOST_PROPERTIES) reader.stop("limit", start, 1, PAST_THE_ENGINE);
      if (object && key === "__proto__")
        Object.defineProperty(object, key, { writable: true, enumerable: true, configurable: true });
    }
    shape = next;
    reader.context = next ?? context;
    const value = reader.item(depth, start);
    if (object) object[key as string] = value;
    else map?.set(key, value);
    next = next?.next;
  }
  reader.context = context;
  reader.keyCount = base;
  return object ?? map;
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

function matches(view: DataView, at: number, end: number, { length, words }: KeyWords): boolean {
  if (at + length > end) return false;
  let index = 0;
  for (; index + 4 <= length; index += 4) if (view.getInt32(at + index, true) !== words[index >> 2]) return false;
  for (; index < length; index++)
    if (view.getUint8(at + index) !== ((words[index >> 2] >> (8 * index)) & 255)) return false;
  return true;
}
