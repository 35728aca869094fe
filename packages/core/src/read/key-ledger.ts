import { compareItems } from "../wire/bytes.js";
import { ARRAY, argumentAt, headLengthOf, INDEFINITE, shortestHeadLength } from "../wire/head.js";
import { KeyIdentities } from "./key-identity.js";
import { RawItem } from "./raw-item.js";
import type { Reader } from "./reader.js";

/**
 * Watches the keys of one map, which start at `base` on the reader's stack. Calling the result judges the key that was
 * just read, and raises the events about it.
 */
export function keyLedger(reader: Reader, base: number): () => void {
  const { bytes, on, keyStarts } = reader;
  // Keys that have one form each and ascend are distinct, so none needs a name until one breaks that pattern.
  let names: Set<string> | undefined;
  // Keys that followed a shape are caught up on late.
  let counted = base;
  let lastEnd: number | undefined;
  const nameOf = (start: number): string => {
    reader.identities ??= new KeyIdentities();
    return reader.identities.of(bytes, start);
  };
  return () => {
    const end = reader.position;
    // A key that followed a shape is short, so its end is cheap to find again.
    const previousEnd = counted + 1 < reader.keyCount ? undefined : lastEnd;
    lastEnd = end;
    let start = 0;
    let order = 0;
    let repeats = false;
    for (; counted < reader.keyCount; counted++) {
      start = keyStarts[counted];
      order = counted > base ? compareItems(bytes, keyStarts[counted - 1], start, end - start) : -1;
      if (on.duplicateKey && (names || order >= 0 || !hasOneForm(bytes, start))) {
        names ??= new Set(keyStarts.slice(base, counted).map(nameOf));
        repeats = names.size === names.add(nameOf(start)).size;
      }
    }
    if (order < 0 && !repeats && !on.key && !on.adjacentKeys) return;
    const key = new RawItem(bytes, start, end);
    reader.raise(on.key, start, key);
    if (counted === base + 1 || (repeats && reader.raise(on.duplicateKey, start, key))) return;
    const previous = new RawItem(bytes, keyStarts[counted - 2], previousEnd);
    reader.raise(on.adjacentKeys, start, key, previous);
    if (order > 0) reader.raise(on.descendingKey, start, key, previous);
  };
}

/** An integer or a definite string, with the shortest head. */
function hasOneForm(bytes: Uint8Array, start: number): boolean {
  const first = bytes[start];
  return (
    first >> 5 < ARRAY &&
    (first & 31) !== INDEFINITE &&
    shortestHeadLength(argumentAt(bytes, start)) === headLengthOf(first)
  );
}
