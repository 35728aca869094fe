import type { CborNode } from "@cbor-profiles/cbor";
import { MOST_JOINED_LEVELS, type OffsetMap, payloadOffsets } from "@cbor-profiles/core";
/** Where some bytes lie in the outermost input. */
export class Origin {
  constructor(
    private readonly shift = 0,
    /** Set where the bytes lie in a string whose chunks had to be joined. */
    private readonly fromJoined?: OffsetMap,
    private readonly joins = 0,
  ) {}

  outerOffset(offset: number): number {
    return this.fromJoined ? this.fromJoined(this.shift + offset) : this.shift + offset;
  }

  /** The origin of the bytes that begin at an offset in these. */
  from(offset: number): Origin {
    return new Origin(this.shift + offset, this.fromJoined, this.joins);
  }

  /** The origin of a byte string's content, unless too many strings have been joined on the way. */
  inside(string: CborNode): Origin | undefined {
    if (!string.indefinite) return this.from(string.start + string.headLength);
    if (this.joins === MOST_JOINED_LEVELS) return undefined;
    const toHere = payloadOffsets(string);
    return new Origin(0, (offset) => this.outerOffset(toHere(offset)), this.joins + 1);
  }
}
