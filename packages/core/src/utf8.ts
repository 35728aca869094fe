import { type BufferMethods, buffer } from "./platform.js";

/** Where the run of ASCII that starts at `from` ends. */
export function asciiEnd(view: DataView, from: number, to: number): number {
  let index = from;
  while (index + 8 <= to && ((view.getInt32(index, true) | view.getInt32(index + 4, true)) & 0x80808080) === 0)
    index += 8;
  while (index < to && view.getUint8(index) < 0x80) index++;
  return index;
}

/** Where the valid UTF-8 (RFC 3629 §4) that starts at `from` ends: `to`, or the first bad sequence. */
export function validUtf8End(view: DataView, from: number, to: number): number {
  let index = asciiEnd(view, from, to);
  while (index < to) {
    let point = view.getUint8(index);
    if (point < 0x80) {
      index = asciiEnd(view, index, to);
      continue;
    }
    const length = point < 0xe0 ? 2 : point < 0xf0 ? 3 : 4;
    if (point < 0xc2 || point > 0xf4 || index + length > to) break;
    point &= 0x7f >> length;
    for (let next = 1; next < length; next++) {
      const tail = view.getUint8(index + next) ^ 0x80;
      if (tail > 63) return index;
      point = (point << 6) | tail;
    }
    const isOverlong = length > 2 && point < (length === 3 ? 0x800 : 0x1_0000);
    if (isOverlong || point > 0x10_ffff || point >> 11 === 0xd800 >> 11) break;
    index += length;
  }
  return index;
}

/** Up to this many code units, a loop beats a call into the platform. */
const SHORT_TEXT = 20;
/** V8 answers this without looking where it holds the string at a byte a character. */
const WIDE_CHARACTER = /[^\0-\xff]/;

/**
 * Writes text, for which there is room at three bytes a code unit, and gives the end. A lone surrogate keeps its three
 * bytes, so that a rule can see and refuse it, and makes the result negative.
 */
export function encodeUtf8(bytes: Uint8Array, view: DataView, text: string, at: number): number {
  const { length } = text;
  const isLong = length > SHORT_TEXT && buffer !== undefined;
  if (isLong && !WIDE_CHARACTER.test(text))
    return at + (buffer as BufferMethods).utf8Write.call(bytes, text, at, 3 * length);
  let index = 0;
  if (!isLong) {
    for (let unit = 0; index < length; index++) {
      unit = text.charCodeAt(index);
      if (unit >= 0x80) break;
      bytes[at + index] = unit;
    }
    if (index === length) return at + length;
  }
  // The code units go at the far end of the room. The output grows towards them, but never overtakes them.
  const start = at + length;
  if (isLong) buffer?.ucs2Write.call(bytes, text, start, 2 * length);
  else for (let rest = index; rest < length; rest++) view.setUint16(start + 2 * rest, text.charCodeAt(rest), true);
  return packUnits(view, start + 2 * index, start + 2 * length, at + index);
}

/** V8 converts wide text a character at a time. This takes runs of ASCII four at a time, and is about twice as fast. */
function packUnits(view: DataView, from: number, to: number, at: number): number {
  let out = at;
  let sign = 1;
  for (let index = from; index < to; index += 2) {
    let point = view.getUint16(index, true);
    if (point < 0x80) {
      if (index + 8 <= to) {
        const low = view.getInt32(index, true);
        const high = view.getInt32(index + 4, true);
        if (((low | high) & 0xff80ff80) === 0) {
          view.setInt32(out, ((low | (low >> 8)) & 0xffff) | ((high | (high >> 8)) << 16), true);
          out += 4;
          index += 6;
          continue;
        }
      }
      view.setUint8(out++, point);
      continue;
    }
    if (point >> 11 === 0xd800 >> 11) {
      const next = index + 2 < to ? view.getUint16(index + 2, true) : 0;
      if (point < 0xdc00 && next >> 10 === 0xdc00 >> 10) {
        point = ((point - 0xd7c0) << 10) | (next & 0x3ff);
        index += 2;
      } else sign = -1;
    }
    let tails = point < 0x800 ? 1 : point < 0x1_0000 ? 2 : 3;
    view.setUint8(out++, (0xff80 >> tails) | (point >> (6 * tails)));
    while (tails-- > 0) view.setUint8(out++, 0x80 | ((point >> (6 * tails)) & 63));
  }
  return sign * out;
}
