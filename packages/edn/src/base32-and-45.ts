/** Base32 (RFC 4648) and base45 (RFC 9285), for literals in notation, for CDDL's operators and for QR codes. */

import type { OwnedBytes } from "@cbor-profiles/core";

export const BASE32 = "ABCDEFGHIJKLMNOPQRSTUVWXYZ234567";
export const BASE32_HEX = "0123456789ABCDEFGHIJKLMNOPQRSTUV";
export const BASE45 = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ $%*+-./:";

/** Three digits make two bytes, and a final pair makes one. Returns `undefined` for invalid base45. */
export function fromBase45(digits: string): OwnedBytes | undefined {
  if (digits.length % 3 === 1) return undefined;
  const bytes = new Uint8Array(Math.floor((2 * digits.length) / 3));
  for (let from = 0, to = 0; from < digits.length; from += 3) {
    const values = [...digits.slice(from, from + 3)].map((digit) => BASE45.indexOf(digit));
    const group = values[0] + 45 * values[1] + 45 * 45 * (values[2] ?? 0);
    if (values.includes(-1) || group >= (values.length === 3 ? 0x10000 : 0x100)) return undefined;
    if (values.length === 3) bytes[to++] = group >> 8;
    bytes[to++] = group;
  }
  return bytes;
}
