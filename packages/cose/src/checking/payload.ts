import {
  CborNode,
  EMBEDDED_ITEM,
  type EmbeddingKind,
  embeddingKindOf,
  isOneItem,
  isUtf8,
  scannedEnd,
  TAG,
} from "@cbor-profiles/core";
import { type Claims, checkClaims } from "./claims.js";
import { A_LABEL } from "./fields.js";
import { CONTENT_TYPE, PAYLOAD_HASH_ALG, TYP } from "./header-types.js";
import type { Bucket } from "./headers.js";
import { hasMessageShape, isTaggedMessage } from "./identify.js";
import { type Content, contentOfMediaType } from "./media-types.js";
import { checkStructure, type Expectation } from "./message.js";
import type { NestedDocument } from "./nested-document.js";

export const UNDECLARED_PAYLOAD = "the payload reads as CBOR, but nothing says that it is, so it was not examined";

/** What one header bucket says about the payload. */
export interface Declaration {
  readonly content: Content | undefined;
  readonly isCbor: boolean;
  readonly isCwt: boolean;
  /** In a hash envelope, the payload is the hash of what the other headers describe. */
  readonly isHash: boolean;
}

export function declaredBy({ labels }: Bucket, { hasClaims }: Expectation): Declaration {
  const contentAt = (label: number): Content | undefined => {
    const value = labels.get(label)?.value;
    return value && A_LABEL.accepts(value) ? contentOfMediaType(value.value) : undefined;
  };
  const content = contentAt(CONTENT_TYPE);
  const saysCwt = content === "CWT" || contentAt(TYP) === "CWT";
  const isCwt = saysCwt && hasClaims !== false;
  const isCbor = saysCwt || (content !== undefined && content !== "something else");
  return { content, isCbor, isCwt, isHash: labels.has(PAYLOAD_HASH_ALG) };
}

/**
 * What decides how a payload is checked. Anyone can change the `unsigned` declaration, so it may cause more checks, but
 * never fewer.
 */
interface PayloadInfo {
  readonly isCiphertext: boolean;
  /** Whether only unsigned data says that the field is a ciphertext. It is then checked as a payload. */
  readonly mayBeSigned: boolean;
  readonly isCwt: boolean;
  readonly isTaggedCwt: boolean;
  readonly expected: Expectation;
  readonly signed: Declaration;
  readonly unsigned: Declaration;
}

/** Gives the claims, if the payload is or holds a claims set. */
export function checkPayload(doc: NestedDocument, field: CborNode, info: PayloadInfo): Claims | undefined {
  const { isCiphertext, mayBeSigned, isCwt, isTaggedCwt, expected, signed, unsigned } = info;
  const { opensPayload: opens } = expected;
  const isSurelyCwt = expected.isCwt === true || signed.isCwt;
  const isReadable = field.type === "bytes" && (!isCiphertext || mayBeSigned);
  const mayGuess = doc.context.settings.guesses !== undefined;
  const embeddingKind = isReadable && opens !== false ? embeddingKindOfPayload(field, info, mayGuess) : undefined;
  if (embeddingKind === undefined) {
    const reason = whyNotExamined(field, info);
    if (reason) doc.skip(field, reason);
    return undefined;
  }
  // A COSE message is valid whatever its payload holds, but a CWT is not.
  const inner = doc.open(field, {
    layer: "payload",
    isOpaque: !isCwt,
    embeddingKind,
    isPresumed: isCwt && !isSurelyCwt,
  });
  const root = inner?.root;
  if (inner === undefined || root === undefined) return undefined;
  const mayBeUntagged = signed.content === "CWT" || (unsigned.content === "CWT" && !isSurelyCwt && !isTaggedCwt);
  if (isTaggedMessage(root) || (mayBeUntagged && hasMessageShape(root)))
    return checkStructure(inner, root, { isCwt }).claims;
  return isCwt || expected.hasClaims ? checkClaims(inner, root, true) : undefined;
}

/** Returns `undefined` for a payload that cannot be CBOR, since there is then nothing to report. */
function whyNotExamined(
  field: CborNode,
  { isCiphertext, isCwt, expected, signed, unsigned }: PayloadInfo,
): string | undefined {
  const { opensPayload } = expected;
  if (isCiphertext || field.type !== "bytes") {
    const mayBeCbor = !signed.isHash && (isCwt || signed.isCbor || unsigned.isCbor || signed.content === undefined);
    return opensPayload || mayBeCbor
      ? `the payload is ${isCiphertext ? "encrypted" : "detached"}, so it was not examined`
      : undefined;
  }
  const payload = field.payload as Uint8Array;
  const isItem = scannedEnd(payload) === payload.length;
  // Plain text often parses as a sequence of small items by chance, so UTF-8 is not taken for a sequence.
  if (!isItem && (isUtf8(payload) || !isSequence(payload))) return undefined;
  if (opensPayload === false) return "the payload reads as CBOR, but was left shut";
  return isItem
    ? UNDECLARED_PAYLOAD
    : "the payload reads as a CBOR sequence, but nothing says that it is one, so it was not examined";
}

function isSequence(bytes: Uint8Array): boolean {
  let end: number | undefined = 0;
  while (end !== undefined && end < bytes.length) end = scannedEnd(bytes, end);
  return end === bytes.length;
}

function embeddingKindOfPayload(
  field: CborNode,
  { isTaggedCwt, expected, signed, unsigned }: PayloadInfo,
  mayGuess: boolean,
): EmbeddingKind | undefined {
  if (signed.isHash) return expected.opensPayload ? "one" : undefined;
  if (expected.isCwt || isTaggedCwt || expected.hasClaims || signed.isCwt) return "one";
  if (signed.isCbor) return signed.content === "CBOR sequence" ? "sequence" : "one";
  const payload = field.payload as Uint8Array;
  if (expected.opensPayload || (signed.content === undefined && isEmbeddedItem(payload))) return "one";
  if (unsigned.isCbor && signed.content === undefined)
    return unsigned.content === "CBOR sequence" && scannedEnd(payload) !== payload.length ? "sequence" : "one";
  return mayGuess ? embeddingKindOf(field, undefined, "all") : undefined;
}

/** Whether the bytes are tag 24 around a byte string, as the signed object of an mdoc is. */
function isEmbeddedItem(bytes: Uint8Array): boolean {
  if (bytes[0] >> 5 !== TAG || !isOneItem(bytes)) return false;
  const { tag, children } = new CborNode(bytes, 0, bytes.length);
  return tag === EMBEDDED_ITEM && children[0].type === "bytes";
}
