import { compareRanges } from "./bytes.js";
import { ONE_BYTE, TEXT } from "./head.js";
import { KeyLedger } from "./key-ledger.js";
import { CborNode } from "./node.js";
import { refuses } from "./pipeline.js";
import { type Reader, UNCOUNTED } from "./reader.js";
import { LONGEST_SHAPE_KEY, MOST_SHAPE_KEYS, type Shape, toWords } from "./shapes.js";
import { decodeUtf8 } from "./utf8.js";

type Entries = Record<string, unknown>;

/** Past 2^23 properties, V8 takes seconds to add each further one. */
const MOST_PROPERTIES = 8_000_000;

/**
 * Reads entries along a known shape for as long as there is one. That equals the plain way, because a key joins a
 * shape only when no rule refuses it there, and is then matched byte for byte. Every fault is left to `readRest`.
 */
export function readMap(reader: Reader, start: number, count: number, depth: number): unknown {
  const { mapping, context, view } = reader;
  const object: Entries | undefined = mapping?.objects ? {} : undefined;
  const map = mapping && !mapping.objects ? new Map<unknown, unknown>() : undefined;
  let shape = reader.pipeline.readShapes.root;
  let index = 0;
  let keyStart = 0;
  if (count <= MOST_SHAPE_KEYS && reader.on.text === undefined) {
    // The hint may come from outside a tag that changed the pipeline.
    let next = context.inner?.parent === shape ? context.inner : undefined;
    for (; index < count; index++) {
      const at = reader.position;
      if (next === undefined || !matches(view, at, reader.end, next)) {
        next = findShape(reader, shape, keyStart);
        if (next === undefined) break;
        if (index === 0) context.inner = next;
        else shape.next = next;
      }
      shape = next;
      keyStart = at;
      reader.position = at + shape.length;
      reader.context = shape;
      const value = reader.item(depth, start);
      if (object !== undefined) object[shape.key] = value;
      else map?.set(shape.key, value);
      next = shape.next;
    }
    reader.context = context;
    if (index === count) return object ?? map;
  }
  return readRest(reader, start, count, depth, shape, keyStart, object ?? map);
}

function matches(view: DataView, at: number, end: number, { length, words }: Shape): boolean {
  if (at + length > end) return false;
  const wholeWords = length >> 2;
  for (let index = 0; index < wholeWords; index++)
    if (view.getInt32(at + 4 * index, true) !== words[index]) return false;
  let rest = 0;
  for (let index = length & 3; index-- > 0; ) rest = (rest << 8) | view.getUint8(at + 4 * wholeWords + index);
  return (length & 3) === 0 || rest === words[wholeWords];
}

/** The shape that the key at the reader's position leads to, if it is short, usual text that every rule accepts. */
function findShape(reader: Reader, shape: Shape, previousStart: number): Shape | undefined {
  const { bytes, on, position: start } = reader;
  if (start + 1 >= reader.end || bytes[start] >> 5 !== TEXT) return undefined;
  const info = bytes[start] & 31;
  const from = start + (info < ONE_BYTE ? 1 : 2);
  const length = info < ONE_BYTE ? info : bytes[start + 1];
  const end = from + length;
  if (info > ONE_BYTE || length < info || length > LONGEST_SHAPE_KEY || end > reader.end) return undefined;
  const key = decodeUtf8(bytes, reader.view, from, end);
  if (key === undefined || key in Object.prototype) return undefined;
  const known = shape.children?.get(key);
  if (known !== undefined) return known;

  const shapes = reader.pipeline.readShapes;
  if (!shapes.reserve(1) || shape.keys().includes(key)) return undefined;
  const node = new CborNode(bytes, start, end);
  if (refuses(on.key, node) || (key.length !== length && refuses(on.nonAsciiText, key))) return undefined;
  let descends = false;
  if (shape.parent !== undefined) {
    const previous = new CborNode(bytes, previousStart, previousStart + shape.length);
    descends = compareRanges(bytes, previous.start, previous.end, start, end) > 0;
    if (refuses(on.adjacentKeys, node, previous) || (descends && refuses(on.descendingKey, node, previous)))
      return undefined;
  }
  return Object.assign(shapes.add(shape, key), toWords(bytes, start, end), { ascending: shape.ascending && !descends });
}

/** The plain way: reads the entries that follow those of `shape`, whose last key is at `keyStart`. */
function readRest(
  reader: Reader,
  start: number,
  count: number,
  depth: number,
  shape: Shape,
  keyStart: number,
  begun: Entries | Map<unknown, unknown> | undefined,
): unknown {
  const { inKey } = reader;
  const ledger = new KeyLedger(reader, shape, keyStart);
  // An object forgets where its integer-like keys stood, which matters if it has to become a Map.
  const names = shape.keys();
  let map = reader.mapping?.objects ? undefined : (begun as Map<unknown, unknown> | undefined);
  const object = begun as Entries;
  for (let index = names.length; count === UNCOUNTED ? reader.hasMore(index, count) : index < count; index++) {
    const at = reader.position;
    reader.inKey = true;
    const key = reader.item(depth, start);
    reader.inKey = inKey;
    ledger.add(at, reader.position);
    const value = reader.item(depth, start);
    if (begun === undefined) continue;
    if (map === undefined && typeof key !== "string") {
      map = new Map();
      for (const name of names) map.set(name, object[name]);
    }
    if (map !== undefined) {
      map.set(key, value);
    } else if (names.push(key as string) > MOST_PROPERTIES) {
      reader.stop("limit", start, 1, `an object holds at most ${MOST_PROPERTIES} keys; decode with maps: "map"`);
    } else if (key === "__proto__") {
      Object.defineProperty(object, key, { value, writable: true, enumerable: true, configurable: true });
    } else {
      object[key as string] = value;
    }
  }
  return map ?? begun;
}
