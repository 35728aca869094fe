import { isHex } from "../wire/hex.js";
import { utf8Slice } from "../wire/text.js";

/** Fewer bytes can be printable by chance. */
const SHORTEST_TEXT = 6;

/** What to add to a fault of form where the input is most likely text that someone forgot to decode. */
export function textHint(bytes: Uint8Array): string {
  const isPrintable = (byte: number): boolean => (byte >= 0x20 && byte < 0x7f) || byte === 0x0a || byte === 0x0d;
  if (bytes.length < SHORTEST_TEXT || !bytes.every(isPrintable)) return "";
  const form = isHex(utf8Slice(bytes, 0, Math.min(bytes.length, 256)).trim())
    ? "hex text"
    : "text, such as base64 or JSON";
  return `. The input looks like ${form}; CBOR is binary, so decode that first`;
}
