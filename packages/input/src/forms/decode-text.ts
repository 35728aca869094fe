import { isUtf8 } from "@cbor-profiles/core";

/** Matches control characters other than tab and line ends. Typed text does not contain them. */
const BINARY = /[^\t\n\r -~\u0080-\uffff]/;

export function encodingOf(bytes: Uint8Array): string {
  const [first, second, third, fourth] = bytes;
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0 && third > 0 && fourth === 0))
    return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0 && third === 0 && fourth > 0))
    return "utf-16be";
  return "utf-8";
}

/** The text in a file, without its byte-order mark, or `undefined` where it is not text. With `isPartial`, more may follow. */
export function decodeText(bytes: Uint8Array, isPartial = false): string | undefined {
  try {
    const text = new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes, { stream: isPartial });
    return BINARY.test(text) ? undefined : text;
  } catch {
    return undefined;
  }
}

/** Decodes text in a legacy code page. Its non-ASCII characters are harmless only inside the comments of hex. */
export function decodeLegacyText(bytes: Uint8Array): string | undefined {
  return bytes[0] < 0x80 && bytes.every((byte) => byte >= 9) ? new TextDecoder("latin1").decode(bytes) : undefined;
}

/** Detects binary that was saved as text, which turns each byte that is not UTF-8 into U+FFFD. */
export function isMangled(bytes: Uint8Array): boolean {
  return (
    bytes.some((byte, index) => byte === 0xef && bytes[index + 1] === 0xbf && bytes[index + 2] === 0xbd) &&
    isUtf8(bytes)
  );
}
