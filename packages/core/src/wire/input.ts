import { copyOfRange, dataViewOf } from "./bytes.js";
import { halfToNumber } from "./float-bits.js";
import { BREAK, EIGHT_BYTES, FOUR_BYTES } from "./head.js";
import { asciiEnd } from "./utf8.js";

/** Up to this many bytes, it does not pay to make a view for reading several at a time. */
const SHORT_TEXT = 48;
/** V8 makes the buffer of an array this short only when it is asked for, and that is slow. */
const MOST_BYTES_WITHOUT_BUFFER = 64;

/** The V8 of Node 20 looks up a member of a typed array anew at each use, even in optimized code. */
const bufferOf = /* @__PURE__ */ getterOf("buffer");
const byteOffsetOf = /* @__PURE__ */ getterOf("byteOffset");

function getterOf<Name extends keyof Uint8Array>(name: Name): () => Uint8Array[Name] {
  return Object.getOwnPropertyDescriptor(Object.getPrototypeOf(Uint8Array.prototype), name)?.get as never;
}

/** Bytes and a position in them, with the reading that the checker and the decoder share. */
export class Input {
  position = 0;
  readonly end: number;
  /** Whether the text that was decoded last is known to be in NFC. */
  isKnownNfc = false;
  private knownView: DataView | undefined = undefined;
  private buffer: ArrayBuffer | undefined = undefined;
  private byteOffset = 0;

  /** The bytes may be a `Buffer`, so parts of them are taken with `viewOf` and `copyOf`. */
  constructor(readonly bytes: Uint8Array) {
    this.end = bytes.length;
  }

  /** Made when it is first needed, since small binary messages do without. */
  get view(): DataView {
    this.knownView ??= dataViewOf(this.bytes);
    return this.knownView;
  }

  /** As `viewOfRange` gives it, but the bytes are asked for their buffer only once. */
  viewOf(from: number, to: number): Uint8Array {
    if (this.buffer === undefined) {
      this.buffer = bufferOf.call(this.bytes) as ArrayBuffer;
      this.byteOffset = byteOffsetOf.call(this.bytes);
    }
    return new Uint8Array(this.buffer, this.byteOffset + from, to - from);
  }

  /** As `copyOfRange` gives it. Copying a view is faster, above all an empty one, unless the input has no buffer yet. */
  copyOf(from: number, to: number): Uint8Array {
    return this.end > MOST_BYTES_WITHOUT_BUFFER
      ? new Uint8Array(this.viewOf(from, to))
      : copyOfRange(this.bytes, from, to);
  }

  /** Moves past a break, if that is what comes next. */
  takesBreak(): boolean {
    if (this.position >= this.end || this.bytes[this.position] !== BREAK) return false;
    this.position++;
    return true;
  }

  /** The value of a float whose bytes are all there. */
  floatAt(start: number): number {
    const { bytes } = this;
    const info = bytes[start] & 31;
    if (info === EIGHT_BYTES) return this.view.getFloat64(start + 1);
    return info === FOUR_BYTES
      ? this.view.getFloat32(start + 1)
      : halfToNumber((bytes[start + 1] << 8) | bytes[start + 2]);
  }

  isAscii(from: number, to: number): boolean {
    if (to - from > SHORT_TEXT) return asciiEnd(this.view, from, to) === to;
    const { bytes, knownView } = this;
    let seen = 0;
    // A turn of a loop costs as much as a read, so each reads at both ends.
    if (knownView === undefined || to - from < 4)
      for (let first = from, last = to - 1; first <= last; first++, last--) seen |= bytes[first] | bytes[last];
    else {
      // The last four bytes may overlap those before them.
      seen = knownView.getInt32(to - 4, true);
      for (let index = from; index < to - 4; index += 4) seen |= knownView.getInt32(index, true);
    }
    return (seen & 0x8080_8080) === 0;
  }
}
