/**
 * Strings to and from bytes, through `TextDecoder` and `TextEncoder` where the runtime has them, else by hand.
 * The portable build has this file in place of `text.ts`.
 */
import { copyOfRange, dataViewOf, viewOfRange } from "./bytes.js";
import { badSequenceLength, isSurrogate, lengthOf, pointAt, validUtf8End, writePoint } from "./utf8.js";

/** The input or the sink whose text is converted. A conversion notes here what it has found out about the text. */
export interface TextHost {
  readonly bytes: Uint8Array;
  readonly view: DataView;
  /** Set by a conversion. If true, the text is known to be in NFC. */
  isKnownNfc: boolean;
  /** Set where a lone surrogate is written. */
  hasLoneSurrogate?: boolean;
}

/** The decoder, which keeps a part of its input as Latin-1, so that many strings can be cut from one. */
export interface TextSource {
  readonly bytes: Uint8Array;
  window: string;
  windowStart: number;
}

let decoder: TextDecoder | undefined;
let encoder: TextEncoder | undefined;

/** Few enough code units to be passed as arguments. */
const UNITS_AT_ONCE = 4096;
const REPLACEMENT = 0xfffd;

/** Up to this many code units, a loop beats a call into the platform. */
const SHORT_TEXT = 192;

/** Invalid sequences come out as U+FFFD. Browsers refuse to decode memory that is shared or can be resized, so that is copied. */
export function utf8Slice(bytes: Uint8Array, from = 0, to: number = bytes.length): string {
  if (typeof TextDecoder === "undefined") return decodeByHand(bytes, from, to);
  decoder ??= new TextDecoder("utf-8", { ignoreBOM: true });
  try {
    return decoder.decode(viewOfRange(bytes, from, to));
  } catch {
    return decoder.decode(copyOfRange(bytes, from, to));
  }
}

export function decodeByHand(bytes: Uint8Array, from: number, to: number): string {
  const view = dataViewOf(bytes);
  let text = "";
  for (let index = from; index < to; ) {
    const points: number[] = [];
    while (index < to && points.length < UNITS_AT_ONCE) {
      const point = bytes[index] < 0x80 ? bytes[index] : pointAt(view, index, to);
      points.push(point < 0 ? REPLACEMENT : point);
      index += point < 0 ? badSequenceLength(view, index, to) : point < 0x80 ? 1 : lengthOf(point);
    }
    text += String.fromCodePoint.apply(null, points);
  }
  return text;
}

/** Longer text goes to `decodeText` without first being tested for ASCII, which the platform sees faster. */
export function isWorthAsciiTest(length: number): boolean {
  return length <= 128;
}

/** Up to this many bytes, building a string from their codes beats a call into the platform. */
const SHORT_ASCII = 48;

/** A character for each byte, of a range that is short enough to be passed as arguments. */
export function latin1Slice(bytes: Uint8Array, from: number, to: number): string {
  const codes = new Array<number>(to - from);
  for (let index = 0; index < codes.length; index++) codes[index] = bytes[from + index];
  return String.fromCharCode.apply(null, codes);
}

/** The text in a range that is known to be ASCII. */
export function asciiSlice({ bytes }: TextSource, from: number, to: number): string {
  return to - from <= SHORT_ASCII ? latin1Slice(bytes, from, to) : utf8Slice(bytes, from, to);
}

/** The text in a range, or `undefined` where it is not UTF-8. */
export function decodeText(host: TextHost, from: number, to: number): string | undefined {
  const text = utf8Slice(host.bytes, from, to);
  host.isKnownNfc = text.length === to - from;
  // Every bad sequence is marked with U+FFFD, so text without one was valid.
  return text.includes("\ufffd") && validUtf8End(host.view, from, to) < to ? undefined : text;
}

/** True where the platform vouches that text has no lone surrogate. An older one cannot, and its text takes the loop. */
export function isKnownWellFormed(text: string): boolean | undefined {
  return (text as { isWellFormed?(): boolean }).isWellFormed?.();
}

/** Writes text, for which there is room at three bytes a code unit, and gives the end. */
export function encodeText(host: TextHost, text: string, at: number): number {
  const { bytes } = host;
  let end = at;
  if (text.length > SHORT_TEXT && typeof TextEncoder !== "undefined" && isKnownWellFormed(text)) {
    encoder ??= new TextEncoder();
    end += encoder.encodeInto(text, viewOfRange(bytes, at, at + 3 * text.length)).written;
  } else {
    let index = 0;
    for (; index < text.length && text.charCodeAt(index) < 0x80; index++) bytes[end++] = text.charCodeAt(index);
    for (; index < text.length; index++) {
      const point = text.codePointAt(index) as number;
      if (point < 0x80) bytes[end++] = point;
      else end = writePoint(host.view, end, point);
      if (point > 0xffff) index++;
      if (isSurrogate(point)) host.hasLoneSurrogate = true;
    }
  }
  host.isKnownNfc = end - at === text.length;
  return end;
}
