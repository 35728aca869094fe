/**
 * The one owner of the buffers that output is written in. A call borrows what it needs and gives all of it back, even
 * when it fails. A call from inside another finds some of them lent, and gets others.
 */
import { copyOfRange, type OwnedBytes } from "../wire/bytes.js";
import { Block, Sink } from "../wire/sink.js";

/** Each call starts in a small block. This many stay held between calls. */
const SMALL_BYTES = 16 * 1024;
const MOST_SMALL_BLOCKS = 4;
const smallBlocks: Block[] = [];
/** Deeply nested calls each need a block, so a new one starts smaller still. */
const FIRST_BYTES = 256;

/** Larger output goes to the one spare block, which is held weakly. A new one for each call would cost more than the writing. */
const SPARE_BYTES = 4 * 1024 * 1024;
let spare: WeakRef<Block> | undefined;
let isSpareLent = false;

/** Pooled results are cut from a slab, which holds nothing else. One with less room left than this is given up. */
const SLAB_BYTES = 64 * 1024;
const LEAST_ROOM = 1024;
let slab: Block | undefined;
let slabUsed = 0;
let isSlabLent = false;

function roomySlab(length: number): Block {
  // A slab that the caller has transferred elsewhere has no length.
  if (slab === undefined || slab.bytes.length - slabUsed < length) {
    slab = new Block(SLAB_BYTES);
    slabUsed = 0;
  }
  return slab;
}

/** A sink that writes in borrowed blocks. Nothing in it may be read after `release`. */
export class BorrowingSink extends Sink {
  /** The block in which the output began: the slab or a small one. */
  private first: Block;
  private readonly hasSlab: boolean;
  private hasSpare = false;

  constructor(isPooled: boolean) {
    const hasSlab = isPooled && !isSlabLent;
    const first = hasSlab ? roomySlab(LEAST_ROOM) : (smallBlocks.pop() ?? new Block(FIRST_BYTES));
    super(first, hasSlab ? slabUsed : 0);
    this.first = first;
    this.hasSlab = hasSlab;
    if (hasSlab) isSlabLent = true;
  }

  protected override allocate(length: number): Block {
    if (length <= SMALL_BYTES) {
      this.first = new Block(SMALL_BYTES);
      return this.first;
    }
    if (length > SPARE_BYTES || isSpareLent || typeof WeakRef === "undefined") return new Block(length);
    let block = spare?.deref();
    if (block === undefined) {
      block = new Block(SPARE_BYTES);
      spare = new WeakRef(block);
    }
    this.hasSpare = true;
    isSpareLent = true;
    return block;
  }

  /** The output, for the caller to keep: a view of the slab, which is written only further on from now, or else a copy. */
  result(): OwnedBytes {
    const { bytes, origin, position } = this;
    const length = position - origin;
    if (!this.hasSlab) return copyOfRange(bytes, origin, position);
    let block = this.first;
    if (bytes !== block.bytes) {
      if (length > SLAB_BYTES / 2) return copyOfRange(bytes, origin, position);
      block = roomySlab(length);
      block.bytes.set(this.output(), slabUsed);
    }
    const result = new Uint8Array(block.buffer, slabUsed, length);
    slabUsed += length;
    return result;
  }

  release(): void {
    if (this.hasSpare) isSpareLent = false;
    if (this.hasSlab) isSlabLent = false;
    else if (smallBlocks.length < MOST_SMALL_BLOCKS) smallBlocks.push(this.first);
  }
}
