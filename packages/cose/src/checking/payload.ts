import { CborNode, EMBEDDED_ITEM, holdingOf, isOneItem, outlinedEnd, TAG } from "@cbor-profiles/core";
import { type Claims, examineClaims } from "./claims.js";
import { sizeOf } from "./fields.js";
import { PAYLOAD_HASH_ALG } from "./header-kinds.js";
import type { Headers } from "./headers.js";
import { hasMessageShape, isTaggedMessage } from "./identify.js";
import type { Content } from "./media-types.js";
import { examineStructure } from "./message.js";
import type { Region } from "./region.js";
export const PAYLOAD_UNSAID = "the payload reads as CBOR, but nothing says that it is, so it was not examined";

/** What a message says about its payload or ciphertext. */
export interface Circumstances {
  readonly isEncrypted: boolean;
  readonly isCwt: boolean;
  readonly content: Content | undefined;
  /** What the caller asks for, if anything. */
  readonly opens: boolean | undefined;
  readonly headers: Headers;
}

/** Gives the claims, if the payload is or holds a claims set. */
export function examinePayload(region: Region, field: CborNode, circumstances: Circumstances): Claims | undefined {
  const { isEncrypted, isCwt, content, opens, headers } = circumstances;
  // In a hash envelope, the payload is the hash of what the other headers describe.
  const isHash = headers.get(PAYLOAD_HASH_ALG) !== undefined;
  const isSaidToBeCbor = !isHash && (isCwt || (content !== undefined && content !== "something else"));
  if (isEncrypted || field.type !== "bytes") {
    if (opens || isSaidToBeCbor || (content === undefined && !isHash))
      region.skip(field, `the payload is ${isEncrypted ? "encrypted" : "detached"}, so it was not examined`);
    return undefined;
  }
  const isOpened = opens ?? (isSaidToBeCbor || (content === undefined && isEmbeddedItem(field.payload as Uint8Array)));
  const mayGuess = opens === undefined && !isHash && region.examination.settings.guesses !== undefined;
  const known = content === "CBOR sequence" && !isCwt ? "sequence" : "one";
  const holding = isOpened ? known : mayGuess ? holdingOf(field, undefined, "all") : undefined;
  if (holding === undefined) {
    if (outlinedEnd(field.payload as Uint8Array) === sizeOf(field))
      region.skip(field, opens === false ? "the payload reads as CBOR, but was left shut" : PAYLOAD_UNSAID);
    return undefined;
  }
  // COSE does not care what its payload holds; a CWT does.
  const inner = region.open(field, { layer: "payload", isOpaque: !isCwt, holding });
  const root = inner?.root;
  if (inner === undefined || root === undefined) return undefined;
  const isMessage = isTaggedMessage(root) || (content === "CWT" && hasMessageShape(root));
  if (isMessage) return examineStructure(inner, root, { isCwt }).claims;
  return isCwt ? examineClaims(inner, root, true) : undefined;
}

/** As the signed object of an mdoc is: tag 24 around a byte string. */
function isEmbeddedItem(bytes: Uint8Array): boolean {
  if (bytes[0] >> 5 !== TAG || !isOneItem(bytes)) return false;
  const { tag, children } = new CborNode(bytes, 0, bytes.length);
  return tag === EMBEDDED_ITEM && children[0].type === "bytes";
}
