/**
 * Strings to and from bytes through Node's `Buffer` methods, which give the results of `text-standard.ts` faster.
 * V8 is slow to decode text past ASCII, so that is turned into UTF-16 here, where runs of ASCII go four at a time and
 * each other character is looked up in `STABLE` on the way.
 */

import { STABLE } from "./stable-characters.js";
import type { TextHost, TextSource } from "./text-standard.js";
import * as standard from "./text-standard.js";
import { asciiEnd, lengthOf, pointAt } from "./utf8.js";

type Slice = (this: Uint8Array, from: number, to: number) => string;
type Write = (this: Uint8Array, text: string, at: number, room: number) => number;
type BufferMethods = Record<"latin1Slice" | "ucs2Slice" | "utf8Slice", Slice> & { utf8Write: Write };

function findBufferMethods(): BufferMethods | undefined {
  try {
    const { latin1Slice, ucs2Slice, utf8Slice, utf8Write } = globalThis.Buffer.prototype as BufferMethods;
    // Imitations of Buffer differ, so try them on a plain array.
    const probe = Uint8Array.of(0, 0, 0, 0, 0xd8);
    utf8Write.call(probe, "\ufeff", 0, 3);
    const read = latin1Slice.call(probe, 0, 1) + utf8Slice.call(probe, 0, 3) + ucs2Slice.call(probe, 3, 5);
    return read === "\xef\ufeff\ud800" ? { latin1Slice, ucs2Slice, utf8Slice, utf8Write } : undefined;
  } catch {
    return undefined;
  }
}

const buffer = findBufferMethods();

/** Up to this many code units, a loop beats a call into the platform. */
const SHORT_TEXT = 40;

/** ASCII of any length is worth finding, since `decodeText` would widen it. */
export function isWorthAsciiTest(_length: number): boolean {
  return true;
}

/** Longer text is decoded by the platform. */
const MOST_UNITS = 16_384;
const unitBytes = new Uint8Array(2 * MOST_UNITS);
const unitView = new DataView(unitBytes.buffer);

export function utf8Slice(bytes: Uint8Array, from = 0, to: number = bytes.length): string {
  return buffer === undefined ? standard.utf8Slice(bytes, from, to) : buffer.utf8Slice.call(bytes, from, to);
}

export function latin1Slice(bytes: Uint8Array, from: number, to: number): string {
  return buffer === undefined ? standard.latin1Slice(bytes, from, to) : buffer.latin1Slice.call(bytes, from, to);
}

/** One call into the platform serves all the ASCII strings in this many bytes. A kept string may keep its window alive. */
const WINDOW = 384;
const FEW_CHARACTERS = 8;

/** For ASCII, Latin-1 and UTF-8 agree. */
export function asciiSlice(source: TextSource, from: number, to: number): string {
  const { bytes } = source;
  if (buffer === undefined) return standard.asciiSlice(source, from, to);
  if (to - source.windowStart > source.window.length) {
    if (to - from > WINDOW / 3) return buffer.utf8Slice.call(bytes, from, to);
    const isFirst = source.windowStart === 0;
    source.windowStart = from;
    // A small message often has just one short string, for which no window pays.
    if (isFirst && to - from <= FEW_CHARACTERS) return standard.latin1Slice(bytes, from, to);
    source.window = buffer.latin1Slice.call(bytes, from, Math.min(from + WINDOW, bytes.length));
  }
  return source.window.slice(from - source.windowStart, to - source.windowStart);
}

export function decodeText(host: TextHost, from: number, to: number): string | undefined {
  if (buffer === undefined) return standard.decodeText(host, from, to);
  if (to - from > MOST_UNITS) {
    // The platform marks every bad sequence with U+FFFD, so text without one was valid.
    const text = buffer.utf8Slice.call(host.bytes, from, to);
    host.isKnownNfc = false;
    return text.includes("\ufffd") ? standard.decodeText(host, from, to) : text;
  }
  const { view } = host;
  const units = unitView;
  const stable = STABLE;
  let isKnownNfc = 1;
  let out = 0;
  for (let index = from; index < to; ) {
    let point = view.getUint8(index);
    if (point < 0x80) {
      for (; index + 4 <= to; index += 4, out += 8) {
        const word = view.getInt32(index, true);
        if ((word & 0x80808080) !== 0) break;
        units.setInt32(out, (word & 0xff) | ((word & 0xff00) << 8), true);
        units.setInt32(out + 4, ((word >> 16) & 0xff) | ((word >> 24) << 16), true);
      }
      for (; index < to && view.getUint8(index) < 0x80; index++, out += 2)
        units.setUint16(out, view.getUint8(index), true);
      continue;
    }
    point = pointAt(view, index, to);
    if (point < 0) return undefined;
    index += lengthOf(point);
    isKnownNfc &= point < stable.length ? stable[point] : 0;
    if (point > 0xffff) {
      units.setUint16(out, 0xd7c0 + (point >> 10), true);
      out += 2;
      point = 0xdc00 | (point & 0x3ff);
    }
    units.setUint16(out, point, true);
    out += 2;
  }
  host.isKnownNfc = isKnownNfc === 1;
  return buffer.ucs2Slice.call(unitBytes, 0, out);
}

export function encodeText(host: TextHost, text: string, at: number): number {
  const { length } = text;
  if (length <= SHORT_TEXT) {
    const { view } = host;
    let seen = 0;
    let index = 0;
    for (; index + 4 <= length; index += 4) {
      const a = text.charCodeAt(index);
      const b = text.charCodeAt(index + 1);
      const c = text.charCodeAt(index + 2);
      const d = text.charCodeAt(index + 3);
      seen |= a | b | c | d;
      view.setInt32(at + index, a | (b << 8) | (c << 16) | (d << 24), true);
    }
    for (; index < length; index++) {
      const unit = text.charCodeAt(index);
      seen |= unit;
      view.setUint8(at + index, unit);
    }
    host.isKnownNfc = true;
    if (seen < 0x80) return at + length;
  }
  return encodeOtherText(host, text, at);
}

function encodeOtherText(host: TextHost, text: string, at: number): number {
  if (buffer === undefined) return standard.encodeText(host, text, at);
  const written = buffer.utf8Write.call(host.bytes, text, at, 3 * text.length);
  const extra = written - text.length;
  // Where nearly all is ASCII, skipping through the bytes is faster than asking the platform about the text.
  host.isKnownNfc = extra === 0 || (8 * extra < written && isStable(host.view, at, at + written));
  // The platform writes U+FFFD for a lone surrogate, which would hide it from the rules.
  return host.isKnownNfc || standard.isKnownWellFormed(text) ? at + written : standard.encodeText(host, text, at);
}

/** Whether valid UTF-8 holds `STABLE` characters alone. */
function isStable(view: DataView, from: number, to: number): boolean {
  for (let index = asciiEnd(view, from, to); index < to; ) {
    const point = pointAt(view, index, to);
    if (point >= STABLE.length || STABLE[point] === 0) return false;
    index = asciiEnd(view, index + lengthOf(point), to);
  }
  return true;
}
