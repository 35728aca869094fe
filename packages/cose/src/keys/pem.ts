/** Keys and certificates in PEM (RFC 7468). */

import { fromBase64 } from "@cbor-profiles/cbor/internal";
import { quote } from "@cbor-profiles/core";
import { keyFault } from "./verification-error.js";

const BOUNDARY = "-----";
const BEGIN = `${BOUNDARY}BEGIN `;
const LABELS = ["PUBLIC KEY", "RSA PUBLIC KEY", "CERTIFICATE"];

/** Whether text was meant to be PEM, however damaged it is. */
export function resemblesPem(text: string): boolean {
  return text.includes(BOUNDARY);
}

/** The DER of the first public key or certificate. In a chain, that is the signer's own. Other text is ignored. */
export function derInPem(text: string): Uint8Array {
  const blocks = text
    .split(BEGIN)
    .slice(1)
    .map((block) => block.split(BOUNDARY, 3));
  if (blocks.length === 0) throw keyFault(`is damaged PEM: it has no line that starts with ${BEGIN.trim()}`);
  const block = blocks.find(([label]) => LABELS.includes(label));
  if (block === undefined)
    throw keyFault(
      `must be a PUBLIC KEY or a CERTIFICATE, but its PEM label is ${quote(blocks[0][0].split("\n", 1)[0])}`,
    );
  const [label, digits, end] = block;
  if (end !== `END ${label}`) throw keyFault(`is damaged PEM: it has no line ${BOUNDARY}END ${label}${BOUNDARY}`);
  const der = fromBase64([...digits].filter((character) => character.trim() !== "").join(""));
  if (der === undefined) throw keyFault(`is damaged PEM: its block ${label} does not hold base64`);
  return der;
}
