/** The bytes that a signature covers. Only what is derived from them can be trusted in a verified message. */

import { encode } from "@cbor-profiles/cbor";
import { CborNode, type OwnedBytes } from "@cbor-profiles/core";
import { valueUnder } from "../checking/fields.js";
import { ALG } from "../checking/header-types.js";
import { type ClaimsOptions, claimsOf } from "../reading/claims.js";
import type { CoseMessage } from "../reading/message.js";
import { mapOf } from "../reading/parts.js";

/** The parts of a `Sig_structure` or a `MAC_structure` (RFC 9052 §4.4, §6.3). */
export interface Covered {
  readonly context: string;
  /** The protected header of the message, then that of the signer if there is one. */
  readonly headers: readonly Uint8Array[];
  readonly aad: Uint8Array;
  readonly payload: Uint8Array;
}

export function bytesCovered({ context, headers, aad, payload }: Covered): OwnedBytes {
  return encode([context, ...headers, aad, payload]);
}

/** The protected algorithm, or else the one that the caller expects. */
export function algorithmFor({ headers }: Covered, algorithms: readonly number[] | undefined): CoseMessage["alg"] {
  const signed = valueUnder(headerIn(headers[headers.length - 1]), ALG)?.value as CoseMessage["alg"];
  return signed ?? (algorithms?.length === 1 ? algorithms[0] : undefined);
}

/** Takes only the covered bytes, so that no tag, unprotected header or other signer can affect the result. */
export function signedContent(
  covered: Covered,
  options: ClaimsOptions & { readonly algorithms?: readonly number[] },
): Pick<CoseMessage, "protected" | "alg" | "payload" | "claims"> {
  const header = headerIn(covered.headers[0]);
  const claims = claimsOf(header, covered.payload, options).map;
  return {
    protected: mapOf(header),
    alg: algorithmFor(covered, options.algorithms),
    payload: covered.payload.slice(),
    ...(claims && { claims: mapOf(claims) }),
  };
}

export function headerIn(bytes: Uint8Array): CborNode | undefined {
  return bytes.length === 0 ? undefined : new CborNode(bytes, 0, bytes.length);
}
