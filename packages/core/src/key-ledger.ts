import { compareRanges } from "./bytes.js";
import { ARRAY, argumentAt, headLengthOf, INDEFINITE, ONE_BYTE, shortestHeadLength } from "./head.js";
import { KeyIdentities } from "./key-identity.js";
import { CborNode } from "./node.js";
import type { Reader } from "./reader.js";
import type { Shape } from "./shapes.js";

/** Watches the keys of one map, and raises the events about them. */
export class KeyLedger {
  private previousEnd: number;
  /**
   * The keys so far, while each is an integer or a string in its shortest form and sorts after the one before.
   * Such keys are distinct, so none needs a name until one breaks the pattern.
   */
  private readonly starts: number[] = [];
  private names: Set<string> | undefined = undefined;

  /** The map began with the keys of `shape`, the last of them at `previousStart`. */
  constructor(
    private readonly reader: Reader,
    private readonly shape: Shape,
    private previousStart: number,
  ) {
    this.previousEnd = previousStart + shape.length;
  }

  add(start: number, end: number): void {
    const { reader, previousStart, previousEnd } = this;
    const { bytes, on } = reader;
    const isFirst = previousStart === previousEnd;
    const order = isFirst ? -1 : compareRanges(bytes, previousStart, previousEnd, start, end);
    this.previousStart = start;
    this.previousEnd = end;
    const isDistinct = order < 0 && this.names === undefined && this.shape.ascending && hasOneForm(bytes, start);
    if (isDistinct) this.starts.push(start);
    if (isDistinct && on.key === undefined && on.adjacentKeys === undefined) return;

    const key = new CborNode(bytes, start, end);
    reader.raise(on.key, start, key);
    if (!isDistinct && on.duplicateKey && this.repeats(start) && reader.raise(on.duplicateKey, start, key)) return;
    if (isFirst) return;
    const previous = new CborNode(bytes, previousStart, previousEnd);
    reader.raise(on.adjacentKeys, start, key, previous);
    if (order > 0) reader.raise(on.descendingKey, start, key, previous);
  }

  private repeats(start: number): boolean {
    const { reader } = this;
    reader.identities ??= new KeyIdentities();
    const { bytes, identities } = reader;
    if (this.names === undefined) {
      this.names = new Set(this.starts.map((earlier) => identities.of(bytes, earlier)));
      for (let shape = this.shape; shape.parent !== undefined; shape = shape.parent) {
        const encoded = Uint8Array.from({ length: shape.length }, (_, at) => shape.words[at >> 2] >> (8 * (at & 3)));
        this.names.add(identities.of(encoded, 0));
      }
    }
    const { size } = this.names;
    return this.names.add(identities.of(bytes, start)).size === size;
  }
}

function hasOneForm(bytes: Uint8Array, start: number): boolean {
  const first = bytes[start];
  const info = first & 31;
  if (first >> 5 >= ARRAY || info === INDEFINITE) return false;
  return info < ONE_BYTE || shortestHeadLength(argumentAt(bytes, start)) === headLengthOf(first);
}
