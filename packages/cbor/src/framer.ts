import { CborError, fault, Outline, Sink, withinLimits } from "@cbor-profiles/core";

export const DEFAULT_MAX_ITEM_BYTES = 0x1000_0000;

/** Whole items, or bytes that can begin none, and where in the stream they start. */
export interface Frame {
  readonly bytes: Uint8Array;
  readonly offset: number;
}

/** Cuts a stream's chunks at the ends of items. Each head is looked at once, however the chunks fall. */
export class Framer {
  /** The start of an item whose end has not come. It is a copy, since a source may reuse its chunks. */
  private pending: Sink | undefined;
  private offset = 0;
  private readonly outline: Outline;

  constructor(
    private readonly profile: string,
    maxDepth: number,
    private readonly maxItemBytes: number,
  ) {
    this.outline = new Outline(0, maxDepth);
  }

  /** Gives the items that this chunk completes, then throws if the next is too large. */
  *push(chunk: Uint8Array): Generator<Frame> {
    const { outline, pending, offset, maxItemBytes } = this;
    if (pending !== undefined) withinLimits(this.profile, () => pending.raw(chunk));
    const bytes = pending?.written() ?? chunk;
    let whole = 0;
    let isTooLarge = false;
    while (whole < bytes.length) {
      const result = outline.advance(bytes);
      isTooLarge = (result === "short" ? outline.needed : outline.position) - whole > maxItemBytes;
      if (isTooLarge || result === "short") break;
      // What is broken goes to the reader as it is, to be told why.
      whole = result === "complete" ? outline.position : bytes.length;
    }
    if (whole > 0) yield { bytes: bytes.subarray(0, whole), offset };
    if (isTooLarge) {
      const message = `this item is larger than maxItemBytes, which is ${maxItemBytes}`;
      throw new CborError(
        fault("limit", message, offset + whole, Math.min(maxItemBytes, bytes.length - whole)),
        this.profile,
      );
    }
    if (whole === 0 && pending !== undefined) return;
    this.offset += whole;
    outline.position -= whole;
    // A new buffer, because values may be views of the old one.
    this.pending = whole < bytes.length ? new Sink(bytes.length - whole) : undefined;
    this.pending?.raw(bytes.subarray(whole));
  }

  /** What is left at the end of the stream: nothing, or an item that was cut off. */
  end(): Frame[] {
    return this.pending ? [{ bytes: this.pending.written(), offset: this.offset }] : [];
  }
}
