import {
  ARRAY,
  BYTES,
  CborError,
  concat,
  EIGHT_BYTES,
  fault,
  headLengthOf,
  ItemScanner,
  MAP,
  ONE_BYTE,
  type Path,
  Sink,
  TAG,
  TEXT,
  tooLarge,
  UNTIL_BREAK,
} from "@cbor-profiles/core";
import { withinLimits } from "../reporting/results.js";

export const DEFAULT_MAX_ITEM_BYTES = 0x1000_0000;

/** A run of whole items, or of malformed or truncated bytes, and its offset in the stream. */
export interface Frame {
  readonly bytes: Uint8Array;
  readonly offset: number;
}

/** Buffered chunks are merged into blocks of about this size, so that tiny chunks do not each need an object. */
const BLOCK_BYTES = 16 * 1024;

/**
 * The length of an item whose first byte determines it, such as a number, a short string or `[]`. It is 0 for other
 * first bytes.
 */
const SHORT_ITEM_LENGTHS = /* @__PURE__ */ Uint8Array.from({ length: 256 }, (_, first) => {
  const major = first >> 5;
  const info = first & 31;
  if (major === BYTES || major === TEXT) return info < ONE_BYTE ? 1 + info : 0;
  if (major === ARRAY || major === MAP) return info === 0 ? 1 : 0;
  return major !== TAG && info <= EIGHT_BYTES ? headLengthOf(first) : 0;
});
const LONGEST_SHORT_ITEM = 24;

class StreamScanner extends ItemScanner {
  /**
   * Fast path: skips a run of short items inside an open container exactly as `advance` would, but several times
   * faster.
   */
  skipShortItems(bytes: Uint8Array): void {
    // At the depth limit even `[]` is too deep, and `advance` must report that.
    if (this.outer.length >= this.maxDepth) return;
    const lastStart = bytes.length - LONGEST_SHORT_ITEM;
    if (this.position > lastStart) return;
    const lengths = SHORT_ITEM_LENGTHS;
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    const most = this.remaining === UNTIL_BREAK ? bytes.length : Math.min(this.remaining, bytes.length);
    let { position } = this;
    let passed = 0;
    while (passed < most && position <= lastStart) {
      const word = view.getInt32(position, true);
      const length = lengths[word & 255];
      if (length === 0) break;
      const areFourSingles =
        length === 1 && lengths[(word >> 8) & 255] * lengths[(word >> 16) & 255] * lengths[word >>> 24] === 1;
      if (areFourSingles && passed + 4 <= most) {
        position += 4;
        passed += 4;
      } else {
        position += length;
        passed++;
      }
    }
    this.position = position;
    if (this.remaining > 0) this.remaining -= passed;
  }
}

/** Splits a stream's chunks at item boundaries. Each head is scanned once, wherever the chunks begin and end. */
export class Framer {
  /** The buffered start of an unfinished item. It may point into the chunks, so the caller must not reuse them. */
  private blocks: Uint8Array[] = [];
  private readonly lastBlock = new Sink();
  private buffered = 0;
  /** The part of a head with which the last chunk ended. It is not among the blocks yet. */
  private carried: Uint8Array | undefined;
  private readonly scanner: StreamScanner;

  constructor(
    private readonly profile: string,
    maxDepth: number,
    private readonly maxItemBytes: number,
    private offset = 0,
    /** Returns the path of the next item, when the items are members of an outer array or map. */
    private readonly pathOfNext: () => Path = () => [],
  ) {
    this.scanner = new StreamScanner(0, maxDepth);
  }

  /** Gives the items that this chunk completes, then throws if the next is too large. */
  *push(chunk: Uint8Array): Generator<Frame> {
    const { scanner, maxItemBytes } = this;
    const bytes = this.carried ? concat([this.carried, chunk]) : chunk;
    if (this.buffered > 0) scanner.skipShortItems(bytes);
    let whole = 0;
    let isTooLarge = false;
    while (whole < bytes.length) {
      const result = scanner.advance(bytes);
      const leastEnd = scanner.position + (result === "complete" ? 0 : scanner.itemsDue());
      const reach = result === "short" ? Math.max(leastEnd, bytes.length) : leastEnd;
      isTooLarge = reach - whole + (whole === 0 ? this.buffered : 0) > maxItemBytes;
      if (isTooLarge || result === "short") break;
      // Malformed bytes are passed on unchanged, so that the decoder reports what is wrong with them.
      whole = result === "complete" ? scanner.position : bytes.length;
    }
    if (whole > 0) yield this.frame(bytes.subarray(0, whole));
    if (isTooLarge) {
      throw new CborError(fault("limit", tooLarge(maxItemBytes), this.offset, 1, this.pathOfNext()), this.profile);
    }
    const passed = Math.min(scanner.position, bytes.length);
    this.keep(bytes.subarray(whole, passed));
    this.carried = passed < bytes.length ? bytes.slice(passed) : undefined;
    scanner.position -= passed;
  }

  /** What is left at the end of the stream: nothing, or an item that was cut off. */
  end(): Frame[] {
    return this.buffered > 0 || this.carried ? [this.frame(this.carried ?? new Uint8Array())] : [];
  }

  private keep(bytes: Uint8Array): void {
    const { blocks, lastBlock } = this;
    this.buffered += bytes.length;
    if (lastBlock.position + bytes.length <= BLOCK_BYTES) lastBlock.raw(bytes);
    else {
      blocks.push(lastBlock.output().slice(), bytes);
      lastBlock.position = 0;
    }
  }

  /** Joins the buffered bytes and `ending` into a frame, and empties the buffer. */
  private frame(ending: Uint8Array): Frame {
    const { offset, lastBlock } = this;
    const bytes =
      this.buffered === 0
        ? ending
        : withinLimits(this.profile, () => concat([...this.blocks, lastBlock.output(), ending]));
    this.blocks = [];
    lastBlock.position = 0;
    this.buffered = 0;
    this.offset += bytes.length;
    return { bytes, offset };
  }
}
