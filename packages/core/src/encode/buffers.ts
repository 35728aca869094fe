/**
 * The one owner of the buffers that output is written in. A call borrows what it needs and gives all of it back, even
 * when it fails. A call from inside another finds some of them lent, and gets others.
 */
import { copyRange, type OwnedBytes } from "../wire/bytes.js";
import { Block, Sink } from "../wire/sink.js";

/** A sink that has outgrown its first block keeps one of this size. This many sinks stay held between calls. */
const SMALL_BYTES = 16 * 1024;
const MOST_IDLE_SINKS = 4;
const idleSinks: BorrowingSink[] = [];
/** How many of those are not lent. Counting is faster than `pop` and `push`, which resize the array. */
let idleCount = 0;

/** Larger output goes to the one spare block, which is held weakly. A new one for each call would cost more than the writing. */
const SPARE_BYTES = 4 * 1024 * 1024;
let spare: WeakRef<Block> | undefined;
let spareHolder: BorrowingSink | undefined;

/** Pooled results are cut from a slab, which holds nothing else. One with less room left than this is given up. */
const SLAB_BYTES = 64 * 1024;
const LEAST_ROOM = 1024;
/** The sink whose home is the slab, and whose origin lies behind the last result. */
let slabSink: BorrowingSink | undefined;
let isSlabLent = false;

export function borrowSink(isPooled: boolean): BorrowingSink {
  if (isPooled !== true || isSlabLent === true) return idleCount > 0 ? idleSinks[--idleCount] : new BorrowingSink();
  slabSink ??= new BorrowingSink();
  slabSink.makeRoomInSlab(LEAST_ROOM);
  isSlabLent = true;
  return slabSink;
}

/** A sink that is lent to one call after another. Nothing in it may be read after `release`. */
export class BorrowingSink extends Sink {
  makeRoomInSlab(length: number): void {
    // A slab that the caller has transferred elsewhere has no length.
    if (this.home.bytes.length - this.origin >= length) return;
    this.home = new Block(SLAB_BYTES);
    this.origin = 0;
    this.position = 0;
    this.writeIn(this.home);
  }

  protected override allocate(length: number): Block {
    if (length <= SMALL_BYTES) {
      this.home = new Block(SMALL_BYTES);
      return this.home;
    }
    if (length > SPARE_BYTES || spareHolder !== undefined || typeof WeakRef === "undefined") return new Block(length);
    let block = spare?.deref();
    if (block === undefined) {
      block = new Block(SPARE_BYTES);
      spare = new WeakRef(block);
    }
    spareHolder = this;
    return block;
  }

  /** The output, for the caller to keep: a view of the slab, which is written only further on from now, or else a copy. */
  result(): OwnedBytes {
    const { bytes, origin, position } = this;
    const length = position - origin;
    const hasLeftHome = bytes !== this.home.bytes;
    if (this !== slabSink || (hasLeftHome && length > SLAB_BYTES / 2)) return new Uint8Array(this.output());
    if (hasLeftHome) {
      this.makeRoomInSlab(length);
      copyRange(bytes, origin, position, this.home.bytes, this.origin);
    }
    this.origin += length;
    return new Uint8Array(this.home.buffer, this.origin - length, length);
  }

  /** Empties the sink, and gives it back with all that it has borrowed. */
  release(): void {
    if (this.bytes !== this.home.bytes) this.writeIn(this.home);
    if (this === spareHolder) spareHolder = undefined;
    this.hasLoneSurrogate = false;
    this.position = this.origin;
    if (this === slabSink) isSlabLent = false;
    else if (idleCount < MOST_IDLE_SINKS) idleSinks[idleCount++] = this;
  }
}
