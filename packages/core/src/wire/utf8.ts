import { dataViewOf } from "./bytes.js";
/** Where the run of ASCII that starts at `from` ends. */
export function asciiEnd(view: DataView, from: number, to: number): number {
  let index = from;
  while (index + 8 <= to && ((view.getInt32(index, true) | view.getInt32(index + 4, true)) & 0x80808080) === 0)
    index += 8;
  while (index < to && view.getUint8(index) < 0x80) index++;
  return index;
}

/** The code point that starts with a byte past ASCII, or -1 where that is not UTF-8 (RFC 3629 §4). */
export function pointAt(view: DataView, index: number, to: number): number {
  const lead = view.getUint8(index);
  if (lead < 0xe0) {
    const second = tailAt(view, index + 1, to);
    return lead < 0xc2 ? -1 : ((lead & 0x1f) << 6) | second;
  }
  const tails = (tailAt(view, index + 1, to) << 6) | tailAt(view, index + 2, to);
  if (lead < 0xf0) {
    const point = ((lead & 0x0f) << 12) | tails;
    return point < 0x800 || isSurrogate(point) ? -1 : point;
  }
  const point = ((lead & 0x0f) << 18) | (tails << 6) | tailAt(view, index + 3, to);
  return point < 0x1_0000 || point > 0x10_ffff ? -1 : point;
}

/** The six bits of a continuation byte. Anything else gives -1, which keeps all that it is combined with negative. */
function tailAt(view: DataView, index: number, to: number): number {
  const bits = index < to ? view.getUint8(index) ^ 0x80 : 64;
  return bits < 64 ? bits : -1;
}

/** The bytes that one U+FFFD stands for, as `TextDecoder` counts them: the longest start of a valid sequence, or one. */
export function badSequenceLength(view: DataView, index: number, to: number): number {
  const lead = view.getUint8(index);
  if (lead < 0xe0 || lead > 0xf4 || index + 1 >= to) return 1;
  const second = view.getUint8(index + 1);
  const least = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
  const most = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
  if (second < least || second > most) return 1;
  return lead >= 0xf0 && index + 2 < to && view.getUint8(index + 2) >> 6 === 2 ? 3 : 2;
}

/** The bytes in a code point past ASCII. */
export function lengthOf(point: number): number {
  return point < 0x800 ? 2 : point < 0x1_0000 ? 3 : 4;
}

export function isSurrogate(point: number): boolean {
  return point >> 11 === 0xd800 >> 11;
}

/** Where the valid UTF-8 that starts at `from` ends: `to`, or the first bad sequence. */
export function validUtf8End(view: DataView, from: number, to: number): number {
  let index = asciiEnd(view, from, to);
  while (index < to) {
    const point = pointAt(view, index, to);
    if (point < 0) break;
    index += lengthOf(point);
    if (index < to && view.getUint8(index) < 0x80) index = asciiEnd(view, index, to);
  }
  return index;
}

export function isUtf8(bytes: Uint8Array): boolean {
  return validUtf8End(dataViewOf(bytes), 0, bytes.length) === bytes.length;
}

/** Writes a code point past ASCII, and gives the end. A lone surrogate gets three bytes, so that a rule can see and refuse it. */
export function writePoint(view: DataView, at: number, point: number): number {
  let tails = lengthOf(point) - 1;
  let end = at;
  view.setUint8(end++, (0xff80 >> tails) | (point >> (6 * tails)));
  while (tails-- > 0) view.setUint8(end++, 0x80 | ((point >> (6 * tails)) & 63));
  return end;
}
