import { copyRange, viewOfRange } from "./bytes.js";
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
const FEW_BYTES = 12;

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

/**
 * A growing buffer that heads, strings and numbers are written to. It knows nothing of profiles. A method whose name
 * ends in `At` takes an offset and returns the next one, and leaves `position` alone, which is faster in a loop.
 */
export class Sink {
  position: number;
  /** Whether the text that was written last is known to be in NFC. */
  isKnownNfc = false;
  hasLoneSurrogate = false;
  bytes: Uint8Array;
  view: DataView;
  /** The length of `bytes`, which is faster to read from here. */
  private capacity: number;

  constructor(
    { bytes, view }: Block = new Block(256),
    /** Where the output starts in `bytes`. */
    readonly origin = 0,
  ) {
    this.position = origin;
    this.bytes = bytes;
    this.view = view;
    this.capacity = bytes.length;
  }

  /** Makes room for `length` more bytes after `at`, up to which the output is written. Returns `at`. */
  reserve(length: number, at: number = this.position): number {
    if (at + length > this.capacity) this.grow(length, at);
    return at;
  }

  private grow(length: number, at: number): void {
    const { bytes, view } = this.allocate(Math.max(at + length, this.capacity * 2));
    bytes.set(viewOfRange(this.bytes, this.origin, at), this.origin);
    this.bytes = bytes;
    this.view = view;
    this.capacity = bytes.length;
  }

  protected allocate(length: number): Block {
    return new Block(length);
  }

  /** A view of all that is written, good until the next write. */
  output(): Uint8Array {
    return viewOfRange(this.bytes, this.origin, this.position);
  }

  byte(value: number): void {
    const at = this.reserve(1);
    this.bytes[at] = value;
    this.position = at + 1;
  }

  raw(bytes: Uint8Array): void {
    const at = this.reserve(bytes.length);
    this.bytes.set(bytes, at);
    this.position = at + bytes.length;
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
    this.position = this.headAt(this.reserve(9), major, argument);
  }

  /** The same at an offset where there is room for it. Returns the offset after it. */
  headAt(at: number, major: number, argument: number): number {
    if (argument >= 0x100) return this.longHeadAt(at, major << 5, argument);
    const { bytes } = this;
    if (argument < ONE_BYTE) {
      bytes[at] = (major << 5) | argument;
      return at + 1;
    }
    bytes[at] = (major << 5) | ONE_BYTE;
    bytes[at + 1] = argument;
    return at + 2;
  }

  /** This is separate, so that `headAt` is small enough to be inlined everywhere. */
  private longHeadAt(at: number, type: number, argument: number): number {
    const { bytes, view } = this;
    if (argument < 0x1_0000) {
      bytes[at] = type | TWO_BYTES;
      view.setUint16(at + 1, argument);
      return at + 3;
    }
    const isWide = argument >= 0x1_0000_0000;
    bytes[at] = type | (isWide ? EIGHT_BYTES : FOUR_BYTES);
    view.setUint32(at + 1, isWide ? argument / 0x1_0000_0000 : argument);
    if (isWide) view.setUint32(at + 5, argument);
    return at + (isWide ? 9 : 5);
  }

  /** A first byte, and an argument of `width` bits. */
  bits(first: number, argument: bigint, width: number): void {
    this.byte(first);
    const at = this.reserve(8);
    this.view.setBigUint64(at, argument << BigInt(64 - width));
    this.position = at + width / 8;
  }

  /** The shortest head for any argument. */
  wideHead(major: number, argument: Integer): void {
    if (argument > Number.MAX_SAFE_INTEGER) this.bits((major << 5) | EIGHT_BYTES, BigInt(argument), 64);
    else this.head(major, Number(argument));
  }

  /** Any integer in its preferred form. */
  bigInteger(value: bigint): void {
    const magnitude = value < 0n ? -1n - value : value;
    if (magnitude <= MAX_ARGUMENT) {
      this.wideHead(value < 0n ? NEGATIVE : UNSIGNED, magnitude);
      return;
    }
    const hex = magnitude.toString(16);
    this.head(TAG, value < 0n ? NEGATIVE_BIGNUM : POSITIVE_BIGNUM);
    this.byteString(fromHex(hex.length & 1 ? `0${hex}` : hex));
  }

  /** A float that is no NaN, at a width that holds it. */
  floatAt(at: number, value: number, width: FloatWidth): number {
    this.reserve(9, at);
    this.bytes[at] = 0xf9 + (width >> 5);
    if (width === 64) this.view.setFloat64(at + 1, value);
    else if (width === 32) this.view.setFloat32(at + 1, value);
    else this.view.setUint16(at + 1, singleToHalf(value));
    return at + 1 + (width >> 3);
  }

  byteString(bytes: Uint8Array): void {
    this.position = this.bytesAt(this.position, bytes, bytes.length);
  }

  /** Reading the length of a typed array is slow, so the caller passes it on. */
  bytesAt(start: number, bytes: Uint8Array, length: number): number {
    const at = this.headAt(this.reserve(length + 9, start), BYTES, length);
    const target = this.bytes;
    if (length > FEW_BYTES) target.set(bytes, at);
    else for (let index = 0; index < length; index++) target[at + index] = bytes[index];
    return at + length;
  }

  /** Writes a text string, and leaves in `isKnownNfc` whether it is known to be in NFC. */
  textAt(start: number, text: string): number {
    this.reserve(3 * text.length + 18, start);
    // Guess that the text is ASCII, and move it if its head turns out longer.
    const from = start + shortestHeadLength(text.length);
    const length = encodeText(this, text, from) - from;
    const contentStart = start + shortestHeadLength(length);
    if (contentStart !== from) this.bytes.copyWithin(contentStart, from, from + length);
    return this.headAt(start, TEXT, length) + length;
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
