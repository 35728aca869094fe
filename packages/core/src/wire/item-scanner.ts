import { ARRAY, argumentAt, BREAK, BYTES, EIGHT_BYTES, headLengthOf, INDEFINITE, MAP, TAG, TEXT } from "./head.js";

/** Told where each item and each chunk of a string begins and ends. */
export interface ScanVisitor {
  /** An item is due at `start`, which may be the end of the input. Returning its end skips it, `leave` included. */
  enter(start: number): number | undefined;
  leave(end: number): void;
}

/** After `short`, the scan can go on with more bytes. Inside a string, `position` is then past the end. The checker can say why it is `broken`. */
export type ScanResult = "complete" | "short" | "broken";

/** In place of a count: items until a break. Chunks until a break are marked by their negated major type. */
export const UNTIL_BREAK = -1;
const LEVELS_COUNTED = 1024;

/**
 * Finds where items begin and end, from their heads alone. It validates nothing. It does not
 * recurse and can pause at any byte, so the tree, paths and the framing of streams are all built on it.
 */
export class ItemScanner {
  /** How many items the innermost open item still lacks. */
  protected remaining = 1;
  protected readonly outer: number[] = [];

  constructor(
    public position: number,
    protected readonly maxDepth: number = Infinity,
  ) {}

  /** Moves to the end of the current item. After `complete`, it stands ready for the next one. */
  advance(bytes: Uint8Array, visitor?: ScanVisitor): ScanResult {
    const { outer } = this;
    const { length } = bytes;
    let { position, remaining } = this;
    for (;;) {
      if (position > length) break;
      const first = position < length ? bytes[position] : 0;
      if (remaining === 0 || (remaining < 0 && first === BREAK)) {
        if (outer.length === 0) return this.pause(position, 1, "complete");
        if (remaining < 0) position++;
        remaining = outer.pop() as number;
        visitor?.leave(position);
        continue;
      }
      let end = visitor?.enter(position);
      let inner: number | undefined;
      if (end === undefined) {
        const major = first >> 5;
        const info = first & 31;
        const isIndefinite = info === INDEFINITE && major >= BYTES && major <= MAP;
        const isWrongChunk = remaining < UNTIL_BREAK && position < length && (major !== -remaining || isIndefinite);
        if (isWrongChunk || (info > EIGHT_BYTES && !isIndefinite)) return this.pause(position, remaining, "broken");
        end = position + headLengthOf(first);
        if (end > length) break;
        if (major >= BYTES && major <= TAG) {
          const argument = argumentAt(bytes, position);
          if (isIndefinite) inner = major <= TEXT ? -major : UNTIL_BREAK;
          else if (major <= TEXT) end += argument;
          else inner = major === ARRAY ? argument : major === MAP ? 2 * argument : 1;
          if (major >= ARRAY && outer.length >= this.maxDepth) return this.pause(position, remaining, "broken");
        }
        if (inner === undefined && end <= length) visitor?.leave(end);
      }
      position = end;
      if (remaining > 0) remaining--;
      if (inner !== undefined) {
        outer.push(remaining);
        remaining = inner;
      }
    }
    return this.pause(position, remaining, "short");
  }

  /** After `short`, how many items the open heads still claim, each of which takes a byte or more. Very deep ones are left out for speed. */
  itemsDue(): number {
    return this.outer
      .slice(0, LEVELS_COUNTED)
      .reduce((due, count) => due + Math.max(count, 0), Math.max(this.remaining, 0));
  }

  private pause(position: number, remaining: number, result: ScanResult): ScanResult {
    this.position = position;
    this.remaining = remaining;
    return result;
  }
}

/** The end of a well-formed item. Where all lengths are definite, one count of the items still due is all that it takes. */
export function endOfItem(bytes: Uint8Array, start: number): number {
  let position = start;
  for (let due = 1; due > 0; due--) {
    const first = bytes[position];
    const major = first >> 5;
    if ((first & 31) === INDEFINITE) {
      const scanner = new ItemScanner(position);
      scanner.advance(bytes);
      position = scanner.position;
      continue;
    }
    const argument = major >= BYTES && major <= MAP ? argumentAt(bytes, position) : 0;
    position += headLengthOf(first);
    if (major <= TEXT) position += argument;
    else if (major <= TAG) due += major === ARRAY ? argument : major === MAP ? 2 * argument : 1;
  }
  return position;
}

/** The earliest offset at which an item that is cut off could end. */
export function leastEnd(bytes: Uint8Array, start: number): number {
  const scanner = new ItemScanner(start);
  scanner.advance(bytes);
  return Math.max(scanner.position + scanner.itemsDue(), bytes.length + 1);
}
