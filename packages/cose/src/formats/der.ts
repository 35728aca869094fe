/** Just enough of DER (X.690) to take apart a signature, a public key or a certificate. */

export const DER_SEQUENCE = 0x30;

export interface DerElement {
  readonly tag: number;
  /** With its tag and length. */
  readonly bytes: Uint8Array;
  readonly content: Uint8Array;
}

function elementAt(bytes: Uint8Array, start: number): DerElement | undefined {
  const isLong = bytes[start + 1] > 0x80;
  const from = start + 2 + (isLong ? bytes[start + 1] & 0x7f : 0);
  const length = isLong ? bytes.subarray(start + 2, from).reduce((sum, byte) => sum * 256 + byte, 0) : bytes[start + 1];
  if (!(from + length <= bytes.length)) return undefined;
  return {
    tag: bytes[start],
    bytes: bytes.subarray(start, from + length),
    content: bytes.subarray(from, from + length),
  };
}

/** The children of the DER element in `bytes`, or `undefined` if the lengths do not add up. */
export function derParts(bytes: Uint8Array): DerElement[] | undefined {
  const outer = elementAt(bytes, 0);
  if (outer?.bytes.length !== bytes.length) return undefined;
  const parts: DerElement[] = [];
  for (let at = 0; at < outer.content.length; ) {
    const part = elementAt(outer.content, at);
    if (part === undefined) return undefined;
    parts.push(part);
    at += part.bytes.length;
  }
  return parts;
}
