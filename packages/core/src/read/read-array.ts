import { PAST_THE_ENGINE } from "../model/engine-limit.js";
import { isUsualDouble } from "../wire/float-bits.js";
import { type Reader, UNCOUNTED } from "./reader.js";

const DOUBLE = 0xfb;
/** Engines make a larger array slow if it is sized at once. */
const LARGEST_PRESIZED = 1 << 24;
/** Growing an array much further aborts the process instead of throwing. */
const MOST_ITEMS = 100_000_000;

export function readArray(reader: Reader, start: number, count: number, depth: number): unknown[] | undefined {
  const { bytes, mapping } = reader;
  const isBacked = count !== UNCOUNTED && count <= reader.unclaimed && count <= LARGEST_PRESIZED;
  if (!mapping || !isBacked) {
    const items: unknown[] | undefined = mapping && [];
    for (let index = 0; reader.hasMore(index, count); index++) {
      if (index >= MOST_ITEMS) reader.stop("limit", start, 1, PAST_THE_ENGINE);
      const item = reader.item(depth, start);
      items?.push(item);
    }
    return items;
  }
  reader.unclaimed -= count;
  if (bytes[reader.position] === DOUBLE) return readNumbers(reader, start, count, depth);
  const items = new Array<unknown>(count);
  for (let index = 0; index < count; index++) items[index] = reader.item(depth, start);
  return items;
}

/** The same loop for an array that starts with a double. Arrays made here hold theirs unboxed, and a usual one raises no event. */
function readNumbers(reader: Reader, start: number, count: number, depth: number): unknown[] {
  const items = new Array<unknown>(count);
  for (let index = 0; index < count; index++) {
    const at = reader.position;
    const value = at + 9 <= reader.end && reader.bytes[at] === DOUBLE ? reader.view.getFloat64(at + 1) : 0;
    if (isUsualDouble(value) && !reader.on.float) {
      items[index] = value;
      reader.position = at + 9;
    } else items[index] = reader.item(depth, start);
  }
  return items;
}
