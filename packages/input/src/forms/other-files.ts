import { toHex } from "@cbor-profiles/core";

/** The first bytes of files that are often mistaken for CBOR. */
const SIGNATURES: readonly [hex: string, kind: string][] = [
  ["ffd8ff", "a JPEG image"],
  ["89504e470d0a1a0a", "a PNG image"],
  ["47494638", "a GIF image"],
  ["255044462d", "a PDF document"],
  ["504b0304", "a ZIP archive"],
  ["504b0506", "a ZIP archive"],
];

/** Names the file type of bytes that are not CBOR, if their first bytes reveal it. */
export function kindOfFile(bytes: Uint8Array): string | undefined {
  const start = toHex(bytes.subarray(0, 8));
  return (
    SIGNATURES.find(([hex]) => start.startsWith(hex))?.[1] ??
    (isDerSequence(bytes) ? "DER, as certificates and keys are" : undefined)
  );
}

/** The tag 0x30, and then the length of all that follows, in the short form or the long one (X.690 §8.1.3). */
function isDerSequence(bytes: Uint8Array): boolean {
  const size = bytes[1] > 0x80 ? bytes[1] - 0x80 : 0;
  const length = size === 0 ? bytes[1] : bytes.subarray(2, 2 + size).reduce((sum, byte) => 256 * sum + byte, 0);
  return bytes[0] === 0x30 && length > 1 && 2 + size + length === bytes.length;
}
