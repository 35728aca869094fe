import { utf8Slice } from "./platform.js";

/** Up to this many bytes, a loop here beats a call into the platform. */
const SHORT_TEXT = 12;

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
  let index = from;
  while (index < to) {
    const lead = view.getUint8(index);
    if (lead < 0x80) {
      index = asciiEnd(view, index + 1, to);
      continue;
    }
    const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
    if (lead < 0xc2 || lead > 0xf4 || index + length > to) return index;
    // The second byte's range shuts out overlong forms, surrogates and what lies past U+10FFFF.
    const second = view.getUint8(index + 1);
    if (second < (lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80)) return index;
    if (second > (lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf)) return index;
    if (length > 2 && (view.getUint8(index + 2) & 0xc0) !== 0x80) return index;
    if (length > 3 && (view.getUint8(index + 3) & 0xc0) !== 0x80) return index;
    index += length;
  }
  return to;
}

/** The text in a range, or `undefined` where it is not valid UTF-8. */
export function decodeUtf8(bytes: Uint8Array, view: DataView, from: number, to: number): string | undefined {
  if (to - from <= SHORT_TEXT && asciiEnd(view, from, to) === to) {
    let text = "";
    for (let index = from; index < to; index++) text += String.fromCharCode(bytes[index]);
    return text;
  }
  // The platform marks every bad sequence with U+FFFD, so text without one was valid.
  const text = utf8Slice(bytes, from, to);
  return text.includes("\ufffd") && validUtf8End(view, from, to) < to ? undefined : text;
}

/** Writes text and gives the end. A lone surrogate keeps its three bytes, so that a rule can see and refuse it. */
export function encodeUtf8(bytes: Uint8Array, text: string, at: number): number {
  let end = at;
  for (let index = 0; index < text.length; index++) {
    const point = text.codePointAt(index) as number;
    if (point < 0x80) {
      bytes[end++] = point;
      continue;
    }
    if (point < 0x800) {
      bytes[end++] = 0xc0 | (point >> 6);
    } else {
      if (point < 0x1_0000) {
        bytes[end++] = 0xe0 | (point >> 12);
      } else {
        bytes[end++] = 0xf0 | (point >> 18);
        bytes[end++] = 0x80 | ((point >> 12) & 63);
        index++;
      }
      bytes[end++] = 0x80 | ((point >> 6) & 63);
    }
    bytes[end++] = 0x80 | (point & 63);
  }
  return end;
}
