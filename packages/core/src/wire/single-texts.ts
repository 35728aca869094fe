import { dataViewOf, type OwnedBytes } from "./bytes.js";
import { encodeText, utf8Slice } from "./text.js";
/** The UTF-8 of text that has no lone surrogate. */
export function toUtf8(text: string): OwnedBytes {
  const bytes = new Uint8Array(3 * text.length);
  return bytes.slice(0, encodeText({ bytes, view: dataViewOf(bytes), isKnownNfc: false }, text, 0));
}

/** Up to this many bytes, adding one character at a time beats a call into the platform. */
const FEW_CHARACTERS = 12;

/** As `utf8Slice`, but quick on a short word. */
export function textOfRange(bytes: Uint8Array, from: number, to: number): string {
  if (to - from > FEW_CHARACTERS) return utf8Slice(bytes, from, to);
  let text = "";
  for (let index = from; index < to; index++) {
    if (bytes[index] >= 0x80) return utf8Slice(bytes, from, to);
    text += String.fromCharCode(bytes[index]);
  }
  return text;
}
