/**
 * Strings to and from bytes through Node's `Buffer` methods, which give the results of `text-standard.ts` faster.
 * V8 converts text with a character past U+00FF one character at a time, so that is copied as UTF-16 and converted
 * here, where runs of ASCII go four at a time and each other character is looked up in `STABLE` on the way.
 */
import { STABLE } from "./stable-characters.js";
import type { TextHost } from "./text-standard.js";
import * as standard from "./text-standard.js";
import { lengthOf, pointAt, writePoint } from "./utf8.js";

export { hasLoneSurrogate } from "./text-standard.js";

type Slice = (this: Uint8Array, from: number, to: number) => string;
type Write = (this: Uint8Array, text: string, at: number, room: number) => number;
type BufferMethods = Record<"latin1Slice" | "ucs2Slice" | "utf8Slice", Slice> &
  Record<"utf8Write" | "ucs2Write", Write>;

function findBufferMethods(): BufferMethods | undefined {
  try {
    const { latin1Slice, ucs2Slice, utf8Slice, utf8Write, ucs2Write } = globalThis.Buffer.prototype as BufferMethods;
    // Imitations of Buffer differ, so try them on a plain array.
    const probe = new Uint8Array(5);
    utf8Write.call(probe, "\ufeff", 0, 3);
    ucs2Write.call(probe, "\ud800", 3, 2);
    const read = latin1Slice.call(probe, 0, 1) + utf8Slice.call(probe, 0, 3) + ucs2Slice.call(probe, 3, 5);
    // The code units are read back through a Uint16Array, which takes a little-endian machine.
    const isLittleEndian = new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;
    return isLittleEndian && read === "\xef\ufeff\ud800"
      ? { latin1Slice, ucs2Slice, utf8Slice, utf8Write, ucs2Write }
      : undefined;
  } catch {
    return undefined;
  }
}

const buffer = findBufferMethods();

/** Up to this many code units, a loop beats a call into the platform. */
const SHORT_TEXT = 20;
/** V8 answers this without looking where it holds the string at a byte a character. */
const WIDE_CHARACTER = /[^\0-\xff]/;

/** Longer text is decoded by the platform. */
const MOST_UNITS = 16_384;
const unitBytes = new Uint8Array(2 * MOST_UNITS);
const UNITS = new Uint16Array(unitBytes.buffer);
const unitView = new DataView(unitBytes.buffer);

export function utf8Slice(bytes: Uint8Array, from = 0, to = bytes.length): string {
  return buffer === undefined ? standard.utf8Slice(bytes, from, to) : buffer.utf8Slice.call(bytes, from, to);
}

export function latin1Slice(bytes: Uint8Array, from: number, to: number): string {
  return buffer === undefined ? standard.latin1Slice(bytes, from, to) : buffer.latin1Slice.call(bytes, from, to);
}

export function decodeText(host: TextHost, from: number, to: number): string | undefined {
  if (buffer === undefined) return standard.decodeText(host, from, to);
  if (to - from > MOST_UNITS) {
    // The platform marks every bad sequence with U+FFFD, so text without one was valid.
    const text = buffer.utf8Slice.call(host.bytes, from, to);
    host.isPlain = false;
    return text.includes("\ufffd") ? standard.decodeText(host, from, to) : text;
  }
  const { view } = host;
  const units = unitView;
  const stable = STABLE;
  let plain = 1;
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
    plain &= point < stable.length ? stable[point] : 0;
    if (point > 0xffff) {
      units.setUint16(out, 0xd7c0 + (point >> 10), true);
      out += 2;
      point = 0xdc00 | (point & 0x3ff);
    }
    units.setUint16(out, point, true);
    out += 2;
  }
  host.isPlain = plain === 1;
  return buffer.ucs2Slice.call(unitBytes, 0, out);
}

export function encodeText(host: TextHost, text: string, at: number): number {
  const { length } = text;
  const { bytes } = host;
  host.isPlain = true;
  if (length <= SHORT_TEXT) {
    let index = 0;
    for (; index < length; index++) {
      const unit = text.charCodeAt(index);
      if (unit >= 0x80) break;
      bytes[at + index] = unit;
    }
    if (index === length) return at + length;
  }
  if (buffer === undefined) return standard.encodeText(host, text, at);
  if (!WIDE_CHARACTER.test(text)) return at + buffer.utf8Write.call(bytes, text, at, 3 * length);
  if (length > MOST_UNITS) {
    // The engine holds on to the text of the last match until there is another.
    WIDE_CHARACTER.test("\u0100");
    return standard.encodeText(host, text, at);
  }
  buffer.ucs2Write.call(unitBytes, text, 0, 2 * length);
  return packUnits(host, length, at);
}

function packUnits(host: TextHost, count: number, at: number): number {
  const { bytes, view } = host;
  const units = UNITS;
  const stable = STABLE;
  let plain = 1;
  let out = at;
  for (let index = 0; index < count; ) {
    let point = units[index++];
    if (point < 0x80) {
      bytes[out++] = point;
      for (
        ;
        index + 4 <= count && (units[index] | units[index + 1] | units[index + 2] | units[index + 3]) < 0x80;
        index += 4, out += 4
      ) {
        view.setInt32(
          out,
          units[index] | (units[index + 1] << 8) | (units[index + 2] << 16) | (units[index + 3] << 24),
          true,
        );
      }
      continue;
    }
    if (point < 0x800) {
      bytes[out++] = 0xc0 | (point >> 6);
      bytes[out++] = 0x80 | (point & 63);
    } else if ((point & 0xf800) !== 0xd800) {
      bytes[out++] = 0xe0 | (point >> 12);
      bytes[out++] = 0x80 | ((point >> 6) & 63);
      bytes[out++] = 0x80 | (point & 63);
    } else {
      if (point < 0xdc00 && index < count && (units[index] & 0xfc00) === 0xdc00)
        point = ((point - 0xd7c0) << 10) | (units[index++] & 0x3ff);
      out = writePoint(view, out, point);
    }
    plain &= point < stable.length ? stable[point] : 0;
  }
  host.isPlain = plain === 1;
  return out;
}
