import { copyRange } from "./bytes.js";
import { type FloatWidth, singleToHalf } from "./float-bits.js";
import {
  BYTES,
  EIGHT_BYTES,
  FOUR_BYTES,
  INDEFINITE,
  type Integer,
  MAX_ARGUMENT,
  NEGATIVE,
  NEGATIVE_BIGNUM,
  narrow,
  ONE_BYTE,
  POSITIVE_BIGNUM,
  shortestHeadLength,
  TAG,
  TEXT,
  TWO_BYTES,
  UNSIGNED,
} from "./head.js";
import { fromHex } from "./hex.js";
import { encodeText } from "./text.js";

/** Up to this many, a loop beats a call into the engine. */
const FEW_BYTES = 4;

/** The V8 of Node 20 looks up a member of a typed array anew at each use, even in optimized code. */
const { set } = Uint8Array.prototype;

/** A buffer with its views, which are slow to make and to ask for their buffer. */
export class Block {
  readonly buffer: ArrayBuffer;
  readonly bytes: Uint8Array;
  readonly view: DataView;

  constructor(length: number) {
    this.buffer = new ArrayBuffer(length);
    this.bytes = new Uint8Array(this.buffer);
    this.view = new DataView(this.buffer);
  }
}

/** A growing buffer that heads, strings and numbers are written to. It knows nothing of profiles. */
export class Sink {
  /** Where the output starts in `bytes`. */
  origin = 0;
  position = 0;
  /** Whether the text that was written last is known to be in NFC. */
  isKnownNfc = false;
  hasLoneSurrogate = false;
  /** The block in which output starts. */
  protected home: Block = new Block(256);
  protected buffer!: ArrayBuffer;
  bytes!: Uint8Array;
  view!: DataView;
  /** The length of `bytes`, which is faster to read from here. */
  private capacity!: number;

  constructor() {
    this.writeIn(this.home);
  }

  protected writeIn({ buffer, bytes, view }: Block): void {
    this.buffer = buffer;
    this.bytes = bytes;
    this.view = view;
    this.capacity = bytes.length;
  }

  /** Makes room for `length` more bytes, and gives the position. */
  reserve(length: number): number {
    if (this.position + length > this.capacity) this.grow(length);
    return this.position;
  }

  private grow(length: number): void {
    const block = this.allocate(Math.max(this.position + length, this.capacity * 2));
    block.bytes.set(this.output(), this.origin);
    this.writeIn(block);
  }

  protected allocate(length: number): Block {
    return new Block(length);
  }

  /** A view of all that is written, good until the next write. */
  output(): Uint8Array {
    return new Uint8Array(this.buffer, this.origin, this.position - this.origin);
  }

  byte(value: number): void {
    const at = this.reserve(1);
    this.bytes[at] = value;
    this.position = at + 1;
  }

  raw(bytes: Uint8Array): void {
    const { length } = bytes;
    const at = this.reserve(length);
    if (length > FEW_BYTES) set.call(this.bytes, bytes, at);
    else copyRange(bytes, 0, length, this.bytes, at);
    this.position = at + length;
  }

  /** Copies a range of other bytes. */
  range(source: Uint8Array, from: number, to: number): void {
    const at = this.reserve(to - from);
    copyRange(source, from, to, this.bytes, at);
    this.position = at + to - from;
  }

  /**
   * Moves the last items to the end of another sink, to be written again in another order. Item `n` lies between
   * bounds `n` and `n + 1`, which are changed to count in the other sink.
   */
  moveTo(other: Sink, bounds: number[]): void {
    const [start] = bounds;
    const shift = other.position - start;
    other.range(this.bytes, start, this.position);
    this.position = start;
    for (let index = 0; index < bounds.length; index++) bounds[index] += shift;
  }

  /** The shortest head for a safe argument. */
  head(major: number, argument: number): void {
    const at = this.position;
    const { bytes } = this;
    if (argument >= 0x100 || at + 2 > this.capacity) this.anyHead(major << 5, argument);
    else if (argument < ONE_BYTE) {
      bytes[at] = (major << 5) | argument;
      this.position = at + 1;
    } else {
      bytes[at] = (major << 5) | ONE_BYTE;
      bytes[at + 1] = argument;
      this.position = at + 2;
    }
  }

  /** This is separate from `head`, so that the common case is small enough to be inlined everywhere. */
  private anyHead(type: number, argument: number): void {
    const at = this.reserve(9);
    const { bytes, view } = this;
    if (argument < 0x100) this.head(type >> 5, argument);
    else if (argument < 0x1_0000) {
      this.position = at + 3;
      bytes[at] = type | TWO_BYTES;
      view.setUint16(at + 1, argument);
    } else if (argument < 0x1_0000_0000) {
      this.position = at + 5;
      bytes[at] = type | FOUR_BYTES;
      view.setUint32(at + 1, argument);
    } else {
      this.position = at + 9;
      bytes[at] = type | EIGHT_BYTES;
      view.setUint32(at + 1, argument / 0x1_0000_0000);
      view.setUint32(at + 5, argument);
    }
  }

  /** A first byte, and an argument of `width` bits. */
  bits(first: number, argument: bigint, width: number): void {
    this.byte(first);
    const at = this.reserve(8);
    this.view.setBigUint64(at, argument << BigInt(64 - width));
    this.position = at + width / 8;
  }

  /** The shortest head for any argument, which must be a `number` if it is safe. */
  wideHead(major: number, argument: Integer): void {
    if (typeof argument === "number") this.head(major, argument);
    else this.bits((major << 5) | EIGHT_BYTES, argument, 64);
  }

  /** Any integer in its preferred form. */
  bigInteger(value: bigint): void {
    const magnitude = value < 0n ? -1n - value : value;
    if (magnitude <= MAX_ARGUMENT) {
      this.wideHead(value < 0n ? NEGATIVE : UNSIGNED, narrow(magnitude));
      return;
    }
    const hex = magnitude.toString(16);
    this.head(TAG, value < 0n ? NEGATIVE_BIGNUM : POSITIVE_BIGNUM);
    this.byteString(fromHex(hex.length & 1 ? `0${hex}` : hex));
  }

  /** A float that is no NaN, at a width that holds it. */
  float(value: number, width: FloatWidth): void {
    const at = this.reserve(9);
    this.position = at + 1 + (width >> 3);
    this.bytes[at] = 0xf9 + (width >> 5);
    if (width === 64) this.view.setFloat64(at + 1, value);
    else if (width === 32) this.view.setFloat32(at + 1, value);
    else this.view.setUint16(at + 1, singleToHalf(value));
  }

  byteString(bytes: Uint8Array): void {
    this.head(BYTES, bytes.length);
    this.raw(bytes);
  }

  /** Writes a text string, and leaves in `isKnownNfc` whether it is known to be in NFC. */
  text(text: string): void {
    const start = this.reserve(3 * text.length + 9);
    // Guess that the text is ASCII, which has a byte for each code unit.
    this.head(TEXT, text.length);
    const from = this.position;
    this.position = encodeText(this, text, from);
    if (this.position - from !== text.length) this.insertHead(TEXT, start, from);
  }

  /** Puts a head at `start` for all that is written since `from`, and moves that behind it. */
  insertHead(major: number, start: number, from: number): void {
    // Room for the longest head, and for what `head` reserves without using it.
    const length = this.reserve(18) - from;
    const contentStart = start + shortestHeadLength(length);
    if (contentStart !== from) this.bytes.copyWithin(contentStart, from, from + length);
    this.position = start;
    this.head(major, length);
    this.position = contentStart + length;
  }
}

/** A head of `length` bytes, which the argument fits. */
export function sizedHead(
  sink: Sink,
  major: number,
  argument: Integer,
  length: number = shortestHeadLength(argument),
): void {
  if (length === 1) sink.head(major, Number(argument));
  else sink.bits((major << 5) | (ONE_BYTE + Math.log2(length - 1)), BigInt(argument), 8 * (length - 1));
}

export function indefiniteHead(sink: Sink, major: number): void {
  sink.byte((major << 5) | INDEFINITE);
}
