/** Base64 (RFC 4648), which some runtimes lack, and the reading of digits that base32 shares with it. */
import { type OwnedBytes, utf8Slice } from "@cbor-profiles/core";

const LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";
const LETTERS_AND_DIGITS = `${LETTERS}${LETTERS.toLowerCase()}0123456789`;

export const ALPHABETS = {
  base64: `${LETTERS_AND_DIGITS}+/`,
  base64url: `${LETTERS_AND_DIGITS}-_`,
};

/** The bytes in digits without padding. Gives `undefined` for a stray character, a spare digit or spare bits that are set, unless `isSloppy`. */
export function fromDigits(digits: string, alphabet: string, isSloppy = false): OwnedBytes | undefined {
  const width = Math.log2(alphabet.length);
  const values = new Int8Array(128).fill(-1);
  for (let value = 0; value < alphabet.length; value++) values[alphabet.charCodeAt(value)] = value;
  const bytes = new Uint8Array(Math.floor((digits.length * width) / 8));
  let [held, heldBits, filled] = [0, 0, 0];
  for (let index = 0; index < digits.length; index++) {
    const value = values[digits.charCodeAt(index)] ?? -1;
    if (value < 0) return undefined;
    held = (held << width) | value;
    heldBits += width;
    if (heldBits < 8) continue;
    heldBits -= 8;
    bytes[filled++] = held >> heldBits;
    held &= (1 << heldBits) - 1;
  }
  return heldBits < width && (held === 0 || isSloppy) ? bytes : undefined;
}

/** The digits without their padding, which may be left out but must otherwise fill the last group. */
export function unpadded(text: string, group: number): string {
  let end = text.length;
  while (text[end - 1] === "=") end--;
  return text.length % group === 0 && text.length - end < group ? text.slice(0, end) : text;
}

/** Either alphabet, with or without padding. Gives `undefined` unless the text is exactly the encoding of some bytes. */
export function fromBase64(text: string): OwnedBytes | undefined {
  return fromDigits(unpadded(text, 4).replaceAll("-", "+").replaceAll("_", "/"), ALPHABETS.base64);
}

/** Classic base64 is padded; base64url is not. */
export function toBase64(bytes: Uint8Array, form: "base64" | "base64url"): string {
  const alphabet = ALPHABETS[form];
  const codes = new Uint8Array(4 * Math.ceil(bytes.length / 3));
  for (let from = 0, to = 0; from < bytes.length; from += 3) {
    const group = (bytes[from] << 16) | ((bytes[from + 1] ?? 0) << 8) | (bytes[from + 2] ?? 0);
    for (let shift = 18; shift >= 0; shift -= 6) codes[to++] = alphabet.charCodeAt((group >> shift) & 63);
  }
  const digits = utf8Slice(codes, 0, Math.ceil((4 * bytes.length) / 3));
  return form === "base64" ? digits.padEnd(codes.length, "=") : digits;
}
