import type { Violation } from "../model/violation.js";
import { argumentAt, headLengthOf, INDEFINITE } from "../wire/head.js";
import type { RawItem } from "./raw-item.js";

/** Strings in chunks must be joined to be opened. Nested, that would copy the input once for each level. */
export const MOST_JOINED_LEVELS = 16;
export const TOO_MANY_JOINS = "embedded CBOR in chunked strings is nested deeper than the limit of 16";

type Range = Pick<Violation, "offset" | "length">;

/** Maps offsets in the content of a byte string to offsets in the outermost input. */
export class OffsetMap {
  constructor(
    private readonly shift = 0,
    /** Set where the bytes lie in a string whose chunks had to be joined. */
    private readonly fromJoined?: (offset: number) => number,
    private readonly joins = 0,
  ) {}

  outerOffset(offset: number): number {
    return this.fromJoined ? this.fromJoined(this.shift + offset) : this.shift + offset;
  }

  /** Where a range of these bytes lies in the outermost input. */
  outerRange({ offset, length }: Range): Range {
    const start = this.outerOffset(offset);
    return { offset: start, length: length && this.outerOffset(offset + length - 1) + 1 - start };
  }

  /** The same violation, as seen from the outermost input. */
  toOuter<Moved extends Range>(violation: Moved): Moved {
    return { ...violation, ...this.outerRange(violation) };
  }

  /** The offset map of the bytes that begin at an offset in these. */
  from(offset: number): OffsetMap {
    return new OffsetMap(this.shift + offset, this.fromJoined, this.joins);
  }

  /** The offset map of a byte string's content, unless too many strings have been joined on the way. Empty content gets the offset of its string. */
  inside(string: RawItem): OffsetMap | undefined {
    const { source, start, first, end } = string;
    const from = start + headLengthOf(first);
    if ((first & 31) !== INDEFINITE) return this.from(from === end ? start : from);
    if (this.joins === MOST_JOINED_LEVELS) return undefined;
    const chunks: [inner: number, outer: number][] = [[0, start]];
    for (let at = from, length = 0; at < end - 1; ) {
      const size = argumentAt(source, at);
      at += headLengthOf(source[at]);
      if (size > 0) chunks.push([length, at]);
      at += size;
      length += size;
    }
    const fromJoined = (offset: number): number => {
      let low = 0;
      for (let high = chunks.length - 1; low < high; ) {
        const middle = (low + high + 1) >> 1;
        if (chunks[middle][0] <= offset) low = middle;
        else high = middle - 1;
      }
      return this.outerOffset(chunks[low][1] + offset - chunks[low][0]);
    };
    return new OffsetMap(0, fromJoined, this.joins + 1);
  }
}
