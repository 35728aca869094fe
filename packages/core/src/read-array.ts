import { type Reader, UNCOUNTED } from "./reader.js";

/** Engines make a larger array slow if it is sized at once. */
const LARGEST_PRESIZED = 1 << 24;
/** Growing an array much further aborts the process instead of throwing. */
const MOST_ITEMS = 100_000_000;

export function readArray(reader: Reader, start: number, count: number, depth: number): unknown[] | undefined {
  if (reader.mapping === undefined) {
    for (let index = 0; reader.hasMore(index, count); index++) reader.item(depth, start);
    return undefined;
  }
  if (count !== UNCOUNTED && count <= reader.unclaimed && count <= LARGEST_PRESIZED) {
    reader.unclaimed -= count;
    const items = new Array<unknown>(count);
    for (let index = 0; index < count; index++) items[index] = reader.item(depth, start);
    return items;
  }
  const items: unknown[] = [];
  while (reader.hasMore(items.length, count)) {
    if (items.push(reader.item(depth, start)) > MOST_ITEMS) {
      reader.stop("limit", start, 1, `a JavaScript array holds at most ${MOST_ITEMS} items`);
    }
  }
  return items;
}
