import { compareItems } from "../wire/bytes.js";
import { hasOneForm, MAP } from "../wire/head.js";
import { indefiniteHead, type Sink } from "../wire/sink.js";
import type { Encoder } from "./encoder.js";
import { proxyRefusal } from "./forms.js";
import { areInOrder } from "./ordered-keys.js";

export type AnyMap = Map<unknown, unknown>;
export type Properties = Record<string, unknown>;
type Values = unknown[] | Properties;

/** With `isIndefinite`, the caller writes the break. */
export function writeMap(encoder: Encoder, map: AnyMap, depth: number, isIndefinite?: boolean): void {
  // The entries are taken before any is written, since writing runs the caller's code, which could change the `Map`.
  let entries: unknown[];
  try {
    entries = entriesOf(encoder, map);
  } catch (error) {
    encoder.fail("unsupported-value", proxyRefusal(map, error));
  }
  const inner = encoder.deeper(depth);
  if (isIndefinite === true || !areInOrder(entries, 2, encoder))
    writeSorted(encoder, keysAmong(entries), entries, inner, isIndefinite);
  else writeEntries(encoder, entries, inner);
}

function writeEntries(encoder: Encoder, entries: unknown[], depth: number): void {
  encoder.sink.head(MAP, entries.length >> 1);
  for (let index = 0, previous = 0; index < entries.length; index += 2) {
    const key = entries[index];
    const start = encoder.sink.position;
    if (typeof key === "number") encoder.number(key);
    else encoder.value(key, depth);
    // A key that is a byte string may have been changed since its order was tested.
    if (index > 0 && typeof key === "object" && !follows(encoder.sink, previous, start)) encoder.requireValidation();
    previous = start;
    encoder.value(entries[index + 1], depth);
  }
}

/** Whether the key that was just written at `start` evidently sorts after the one at `previous`, and differs from it. */
function follows({ bytes, position }: Sink, previous: number, start: number): boolean {
  return hasOneForm(bytes, start) && compareItems(bytes, previous, start, position - start) < 0;
}

/** Keys and values in turn. */
function entriesOf(encoder: Encoder, map: AnyMap): unknown[] {
  if (map[Symbol.iterator] !== Map.prototype.entries) return entriesByIterator(encoder, map);
  // These two give the same as that iterator, and spare an array for each entry. Made later, they would not be inlined.
  const keys = Map.prototype.keys.call(map);
  const values = Map.prototype.values.call(map);
  const entries = new Array<unknown>(2 * map.size);
  let index = 0;
  for (const key of keys) {
    entries[index++] = key;
    entries[index++] = values.next().value;
  }
  // A subclass may have another idea of its size.
  if (index < entries.length) entries.length = index;
  return entries;
}

/** Any other iterator may give a key twice. */
function entriesByIterator(encoder: Encoder, map: AnyMap): unknown[] {
  const entries: unknown[] = [];
  for (const entry of map) entries.push(entry[0], entry[1]);
  encoder.requireValidation();
  return entries;
}

function keysAmong(entries: unknown[]): unknown[] {
  const keys = new Array<unknown>(entries.length >> 1);
  for (let index = 0; index < keys.length; index++) keys[index] = entries[2 * index];
  return keys;
}

/**
 * The way to write any map. `values` is the object that has the keys, or the entries of a `Map`. An indefinite map
 * always comes here, so that an error in a key has the place of the map.
 */
export function writeSorted(
  encoder: Encoder,
  keys: unknown[],
  values: Values,
  depth: number,
  isIndefinite?: boolean,
): void {
  const sorted = encoder.sorted(keys, depth);
  encoder.checkKeys(keys, sorted);
  if (isIndefinite === true) indefiniteHead(encoder.sink, MAP);
  else encoder.sink.head(MAP, keys.length);
  // A counted loop needs less stack than an iterator, which matters a thousand maps deep.
  for (let turn = 0; turn < keys.length; turn++) {
    const index = sorted.order[turn];
    encoder.sink.range(sorted.bytes, sorted.bounds[index], sorted.bounds[index + 1]);
    encoder.value(Array.isArray(values) ? values[2 * index + 1] : values[keys[index] as string], depth);
  }
  encoder.discard(sorted);
}
