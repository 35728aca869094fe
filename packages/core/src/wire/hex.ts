import type { OwnedBytes } from "./bytes.js";

const DIGITS = "0123456789abcdef";
/** Few enough bytes for their digits to be passed as arguments. */
const BYTES_AT_ONCE = 2048;

export function toHex(bytes: Uint8Array): string {
  let hex = "";
  for (let from = 0; from < bytes.length; from += BYTES_AT_ONCE) {
    const codes = new Array<number>(2 * Math.min(BYTES_AT_ONCE, bytes.length - from));
    for (let index = 0, at = from; index < codes.length; at++) {
      codes[index++] = DIGITS.charCodeAt(bytes[at] >> 4);
      codes[index++] = DIGITS.charCodeAt(bytes[at] & 15);
    }
    hex += String.fromCharCode.apply(null, codes);
  }
  return hex;
}

export function isHex(text: string): boolean {
  for (const character of text) if (!DIGITS.includes(character.toLowerCase())) return false;
  return true;
}

/** The caller has made sure of an even number of hex digits. */
export function fromHex(hex: string): OwnedBytes {
  const bytes = new Uint8Array(hex.length >> 1);
  for (let index = 0; index < bytes.length; index++) {
    bytes[index] = (digitAt(hex, 2 * index) << 4) | digitAt(hex, 2 * index + 1);
  }
  return bytes;
}

/** The low four bits of a letter's code count from 1 for "a", in either case. */
function digitAt(hex: string, index: number): number {
  const code = hex.charCodeAt(index);
  return (code & 15) + (code > 0x39 ? 9 : 0);
}
