/** Checks that a message or signer fits its algorithm: the purpose, the IV's length and the signature's length. */

import type { CborNode } from "@cbor-profiles/cbor";
import { DER_SEQUENCE } from "../formats/der.js";
import { ALGORITHMS, type Purpose } from "./algorithms.js";
import { sizeOf } from "./fields.js";
import { ALG, IV } from "./header-types.js";
import type { Headers } from "./headers.js";
import { EC2 } from "./key-types.js";
import type { NestedDocument } from "./nested-document.js";

/** `signatureOrTag` is ignored unless the algorithm makes a signature or tag of a known length. */
export function checkAlgorithm(
  doc: NestedDocument,
  headers: Headers,
  layer: { readonly title: string; readonly purpose: Purpose },
  signatureOrTag: CborNode,
): void {
  const header = headers.get(ALG);
  const algorithm = header?.value.type === "integer" ? ALGORITHMS.get(header.value.value) : undefined;
  if (header && layer.purpose !== "content encryption" && !headers.signed.labels.has(ALG))
    doc.warn(
      header.value,
      ["cose-alg", "RFC 9052 §3.1"],
      "alg is not protected, so anyone can change it, unless the external data covers it",
    );
  if (header === undefined || algorithm === undefined) return;
  const { purpose, lengths, keyTypes, ivLength } = algorithm;
  if (purpose !== layer.purpose) {
    const message = `${header.value} is a ${purpose} algorithm, and a ${layer.title} needs a ${layer.purpose} algorithm`;
    header.doc.warn(header.value, ["cose-alg", "RFC 9052 §8"], message);
    return;
  }
  const iv = ivLength === undefined ? undefined : headers.get(IV);
  if (iv?.value.type === "bytes" && sizeOf(iv.value) !== ivLength)
    iv.doc.reportInvalid(
      iv.value,
      ["cose-header", "RFC 9053 §4"],
      `algorithm ${header.value} takes an IV of ${ivLength} bytes, not ${sizeOf(iv.value)}`,
    );
  if (lengths === undefined || signatureOrTag.type !== "bytes" || lengths.includes(sizeOf(signatureOrTag))) return;
  const isDer = keyTypes?.[0] === EC2 && signatureOrTag.payload?.[0] === DER_SEQUENCE;
  doc.warn(
    signatureOrTag,
    ["cose-signature", isDer ? "RFC 9053 §2.1" : "RFC 9052 §8"],
    isDer
      ? "this signature seems to be in DER, as OpenSSL gives it; COSE takes r and s side by side, at the curve's size"
      : `algorithm ${header.value} makes ${lengths[0]} bytes${lengths.length > 1 ? " in most cases" : ""}, not ${sizeOf(signatureOrTag)}`,
  );
}
