import { fromHex } from "./bytes.js";
import { type FloatWidth, QUIET_NAN, resizeNan, singleToHalf } from "./float-bits.js";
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
import { isWellFormed, utf8Write } from "./platform.js";
import { encodeUtf8 } from "./utf8.js";

/** Up to this many code units, a loop here beats a call into the platform. */
const SHORT_TEXT = 40;

/** A growing buffer that takes the parts of CBOR items, and makes no choice about them. */
export class Sink {
  position = 0;
  bytes: Uint8Array;
  view: DataView;

  constructor(capacity = 256) {
    this.bytes = new Uint8Array(capacity);
    this.view = new DataView(this.bytes.buffer);
  }

  /** Makes room for `length` more bytes, and gives the position. */
  reserve(length: number): number {
    if (this.position + length > this.bytes.length) this.grow(length);
    return this.position;
  }

  private grow(length: number): void {
    const larger = new Uint8Array(Math.max(this.position + length + 1024, this.bytes.length * 2));
    larger.set(this.bytes.subarray(0, this.position));
    this.adopt(larger);
  }

  adopt(bytes: Uint8Array): void {
    this.bytes = bytes;
    this.view = new DataView(bytes.buffer);
  }

  /** A view of all that is written, good until the next write. */
  written(): Uint8Array {
    return this.bytes.subarray(0, this.position);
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

  /** The shortest head for a safe argument. */
  head(major: number, argument: number): void {
    const at = this.reserve(9);
    const { bytes } = this;
    const type = major << 5;
    if (argument < ONE_BYTE) {
      bytes[at] = type | argument;
      this.position = at + 1;
    } else if (argument < 0x100) {
      bytes[at] = type | ONE_BYTE;
      bytes[at + 1] = argument;
      this.position = at + 2;
    } else if (argument < 0x1_0000) {
      bytes[at] = type | TWO_BYTES;
      this.view.setUint16(at + 1, argument);
      this.position = at + 3;
    } else if (argument < 0x1_0000_0000) {
      bytes[at] = type | FOUR_BYTES;
      this.view.setUint32(at + 1, argument);
      this.position = at + 5;
    } else {
      bytes[at] = type | EIGHT_BYTES;
      this.view.setUint32(at + 1, argument / 0x1_0000_0000);
      this.view.setUint32(at + 5, argument);
      this.position = at + 9;
    }
  }

  /** A head of `length` bytes, which the argument fits. */
  sizedHead(major: number, argument: Integer, length = shortestHeadLength(argument)): void {
    if (length === shortestHeadLength(argument) && typeof argument === "number") {
      this.head(major, argument);
      return;
    }
    this.byte((major << 5) | (length === 1 ? Number(argument) : ONE_BYTE + Math.log2(length - 1)));
    for (let shift = 8 * (length - 2); shift >= 0; shift -= 8)
      this.byte(Number((BigInt(argument) >> BigInt(shift)) & 255n));
  }

  indefiniteHead(major: number): void {
    this.byte((major << 5) | INDEFINITE);
  }

  /** Any integer in its preferred form. */
  bigInteger(value: bigint): void {
    const magnitude = value < 0n ? -1n - value : value;
    if (magnitude <= MAX_ARGUMENT) {
      this.sizedHead(value < 0n ? NEGATIVE : UNSIGNED, magnitude);
      return;
    }
    const hex = magnitude.toString(16);
    this.head(TAG, value < 0n ? NEGATIVE_BIGNUM : POSITIVE_BIGNUM);
    this.byteString(fromHex(hex.length & 1 ? `0${hex}` : hex));
  }

  /** A float at a width that holds it. A NaN is taken from its 64 bits. */
  float(value: number, width: FloatWidth, nan = QUIET_NAN): void {
    if (Number.isNaN(value)) {
      this.sizedHead(7, resizeNan(nan, 64, width), 1 + width / 8);
      return;
    }
    const at = this.reserve(9);
    this.bytes[at] = 0xf9 + (width >> 5);
    if (width === 64) this.view.setFloat64(at + 1, value);
    else if (width === 32) this.view.setFloat32(at + 1, value);
    else this.view.setUint16(at + 1, singleToHalf(value));
    this.position = at + 1 + (width >> 3);
  }

  byteString(bytes: Uint8Array): void {
    this.head(BYTES, bytes.length);
    this.raw(bytes);
  }

  /** Writes a text string, and tells whether it was all ASCII. */
  text(text: string): boolean {
    const start = this.reserve(3 * text.length + 18);
    const { bytes } = this;
    // Guess that the text is ASCII, and move it if its head turns out longer.
    const from = start + shortestHeadLength(text.length);
    let end = text.length <= SHORT_TEXT ? encodeUtf8(bytes, text, from) : from + utf8Write(bytes, text, from);
    const isAscii = end - from === text.length;
    if (!isAscii && text.length > SHORT_TEXT && !isWellFormed(text)) end = encodeUtf8(bytes, text, from);
    const length = end - from;
    const contentStart = start + shortestHeadLength(length);
    if (contentStart !== from) bytes.copyWithin(contentStart, from, end);
    this.head(TEXT, length);
    this.position = contentStart + length;
    return isAscii;
  }
}
