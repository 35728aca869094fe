import { DER_SEQUENCE, derParts } from "@cbor-profiles/cbor/internal";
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

/** What bytes that are no CBOR evidently are. */
export function kindOfFile(bytes: Uint8Array): string | undefined {
  const start = toHex(bytes.subarray(0, 8));
  const isDer = bytes[0] === DER_SEQUENCE && (derParts(bytes)?.length ?? 0) > 0;
  return (
    SIGNATURES.find(([hex]) => start.startsWith(hex))?.[1] ?? (isDer ? "DER, as certificates and keys are" : undefined)
  );
}
