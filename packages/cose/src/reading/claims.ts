/** Finds the claims of a message. Only signed data may decide that, so no unprotected header is read here. */

import { CborNode, isOneItem, MAP } from "@cbor-profiles/core";
import { A_LABEL, valueUnder } from "../checking/fields.js";
import { CONTENT_TYPE, CWT_CLAIMS, PAYLOAD_HASH_ALG, TYP } from "../checking/header-types.js";
import { contentOfMediaType } from "../checking/media-types.js";
import { isValid } from "../checking/require-valid.js";

/** The kind of content that the protected header declares under a label: the content type, or `typ`. */
function contentBy(header: CborNode | undefined, label: number): ReturnType<typeof contentOfMediaType> {
  const value = valueUnder(header, label);
  return value && A_LABEL.accepts(value) ? contentOfMediaType(value.value) : undefined;
}

export interface ClaimsOptions {
  /** Whether the payload is a claims set. By default, the protected header and the payload itself tell. */
  readonly cwt?: boolean;
  readonly lenient?: boolean;
  readonly maxDepth: number;
}

/** The claims of the payload, or those of the protected header if the payload is not meant to be a claims set. */
export function claimsOf(
  header: CborNode | undefined,
  payload: Uint8Array | undefined,
  { cwt, lenient, maxDepth }: ClaimsOptions,
): { readonly map: CborNode | undefined; readonly isPayload: boolean } {
  const inPayload = payload && cwt !== false ? claimsPayload(payload, header, cwt === true) : undefined;
  if (inPayload === undefined) {
    const inHeader = valueUnder(header, CWT_CLAIMS);
    return { map: inHeader?.type === "map" ? inHeader : undefined, isPayload: false };
  }
  const isUsable = lenient === true || isValid(inPayload.bytes, { isCwt: true }, maxDepth);
  return { map: isUsable ? inPayload : undefined, isPayload: isUsable };
}

/** The payload as a map, if it is meant to be a claims set, whether it is a valid one or not. */
export function claimsPayload(
  payload: Uint8Array,
  header: CborNode | undefined,
  isSaidToBeCwt: boolean,
): CborNode | undefined {
  if (payload[0] >> 5 !== MAP || valueUnder(header, PAYLOAD_HASH_ALG) || !isOneItem(payload, Number.POSITIVE_INFINITY))
    return undefined;
  const map = new CborNode(payload, 0, payload.length);
  if (isSaidToBeCwt || contentBy(header, CONTENT_TYPE) === "CWT" || contentBy(header, TYP) === "CWT") return map;
  // Most tokens do not declare themselves, so a map counts as claims if it has an integer key and no content type.
  const hasClaim = map.entries.some(([key]) => key.type === "integer");
  return hasClaim && valueUnder(header, CONTENT_TYPE) === undefined ? map : undefined;
}
