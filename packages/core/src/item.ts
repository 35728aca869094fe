import { formatKey } from "./errors.js";
import { argumentAt, headLengthOf, INDEFINITE, type ItemType, typeOf } from "./head.js";
import { Outline } from "./outline.js";
import { exactValueAt } from "./read.js";
import { joinChunks } from "./read-string.js";

const LARGEST_NAMED = 4096;

/** One item as it was received. It reads from the input's memory, so leave that unchanged while it is in use. */
export class CborItem {
  /** The offset of the item's first byte. */
  readonly start: number;
  /** @internal */
  readonly source: Uint8Array;
  /** @internal */
  knownEnd: number | undefined;

  /** @internal The item at `start` is well-formed. */
  constructor(source: Uint8Array, start: number, end?: number) {
    this.start = start;
    this.source = source;
    this.knownEnd = end;
  }

  /** What the item is. A bignum is a `tag`. */
  get type(): ItemType {
    return typeOf(this.source[this.start]);
  }

  /** The offset after the item's last byte. */
  get end(): number {
    if (!this.knownEnd) {
      const outline = new Outline(this.start);
      outline.advance(this.source);
      this.knownEnd = outline.position;
    }
    return this.knownEnd;
  }

  /** The item's original encoding, as a view of the input. */
  get bytes(): Uint8Array {
    return this.source.subarray(this.start, this.end);
  }

  /** The bytes inside a byte or text string: a view, or a copy where chunks had to be joined. */
  get payload(): Uint8Array | undefined {
    const { source, start, type } = this;
    if (type !== "bytes" && type !== "text") return undefined;
    if ((source[start] & 31) === INDEFINITE) return joinChunks(source, start, this.end);
    const from = start + headLengthOf(source[start]);
    return source.subarray(from, from + argumentAt(source, start));
  }

  /** The item as `decode` gives it with `exact`. */
  get value(): unknown {
    return exactValueAt(this.source, this.start);
  }

  /** A short name for the item, fit for a message. */
  toString(): string {
    return this.end - this.start > LARGEST_NAMED ? `(long ${this.type})` : formatKey(this.value);
  }
}
