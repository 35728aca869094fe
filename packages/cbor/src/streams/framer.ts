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
  withinLimits,
} from "@cbor-profiles/core";

export const DEFAULT_MAX_ITEM_BYTES = 0x1000_0000;

/** Whole items, or bytes that can begin none, and where in the stream they start. */
export interface Frame {
  readonly bytes: Uint8Array;
  readonly offset: number;
}

/** Chunks that wait are gathered into blocks of about this size, so that tiny ones need no object each. */
const BLOCK_BYTES = 16 * 1024;

/** By first byte, the length of an item that needs no second look, such as a number, a short string or `[]`; else 0. */
const SHORT_ITEM_LENGTHS = /* @__PURE__ */ Uint8Array.from({ length: 256 }, (_, first) => {
  const major = first >> 5;
  const info = first & 31;
  if (major === BYTES || major === TEXT) return info < ONE_BYTE ? 1 + info : 0;
  if (major === ARRAY || major === MAP) return info === 0 ? 1 : 0;
  return major !== TAG && info <= EIGHT_BYTES ? headLengthOf(first) : 0;
});
const LONGEST_SHORT_ITEM = 24;

class StreamOutline extends ItemScanner {
  /** Moves over a run of short items in an open one just as `advance` would, but several times faster. */
  passShortItems(bytes: Uint8Array): void {
    // Here `[]` is too deep, which `advance` must notice.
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

/** Cuts a stream's chunks at the ends of items. Each head is looked at once, however the chunks fall. */
export class Framer {
  /** The start of an item whose end has not come. It may hold on to chunks, so those must not be filled again. */
  private blocks: Uint8Array[] = [];
  private readonly lastBlock = new Sink();
  private waiting = 0;
  /** The part of a head with which the last chunk ended. It is not among the blocks yet. */
  private carried: Uint8Array | undefined;
  private readonly scanner: StreamOutline;

  constructor(
    private readonly profile: string,
    maxDepth: number,
    private readonly maxItemBytes: number,
    private offset = 0,
    /** The way to the item that is due, where the items are members. */
    private readonly pathOfNext: () => Path = () => [],
  ) {
    this.scanner = new StreamOutline(0, maxDepth);
  }

  /** Gives the items that this chunk completes, then throws if the next is too large. */
  *push(chunk: Uint8Array): Generator<Frame> {
    const { scanner, maxItemBytes } = this;
    const bytes = this.carried ? concat([this.carried, chunk]) : chunk;
    if (this.waiting > 0) scanner.passShortItems(bytes);
    let whole = 0;
    let isTooLarge = false;
    while (whole < bytes.length) {
      const result = scanner.advance(bytes);
      const leastEnd = scanner.position + (result === "complete" ? 0 : scanner.itemsDue());
      const reach = result === "short" ? Math.max(leastEnd, bytes.length) : leastEnd;
      isTooLarge = reach - whole + (whole === 0 ? this.waiting : 0) > maxItemBytes;
      if (isTooLarge || result === "short") break;
      // What is broken goes to the builder as it is, to be told why.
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
    return this.waiting > 0 || this.carried ? [this.frame(this.carried ?? new Uint8Array())] : [];
  }

  private keep(bytes: Uint8Array): void {
    const { blocks, lastBlock } = this;
    this.waiting += bytes.length;
    if (lastBlock.position + bytes.length <= BLOCK_BYTES) lastBlock.raw(bytes);
    else {
      blocks.push(lastBlock.output().slice(), bytes);
      lastBlock.position = 0;
    }
  }

  /** All that was waiting, and its ending. */
  private frame(ending: Uint8Array): Frame {
    const { offset, lastBlock } = this;
    const bytes =
      this.waiting === 0
        ? ending
        : withinLimits(this.profile, () => concat([...this.blocks, lastBlock.output(), ending]));
    this.blocks = [];
    lastBlock.position = 0;
    this.waiting = 0;
    this.offset += bytes.length;
    return { bytes, offset };
  }
}
