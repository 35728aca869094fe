import { CborNode, EMBEDDED_ITEM, type Holding, holdingOf, isOneItem, outlinedEnd, TAG } from "@cbor-profiles/core";
import { type Claims, examineClaims } from "./claims.js";
import { A_LABEL, sizeOf } from "./fields.js";
import { CONTENT_TYPE, PAYLOAD_HASH_ALG, TYP } from "./header-kinds.js";
import type { Bucket } from "./headers.js";
import { hasMessageShape, isTaggedMessage } from "./identify.js";
import { type Content, contentUnder } from "./media-types.js";
import { type Expectation, examineStructure } from "./message.js";
import type { Region } from "./region.js";

export const PAYLOAD_UNSAID = "the payload reads as CBOR, but nothing says that it is, so it was not examined";

/** What one header bucket says about the payload. */
export interface Declaration {
  readonly content: Content | undefined;
  readonly isCbor: boolean;
  readonly isCwt: boolean;
  /** In a hash envelope, the payload is the hash of what the other headers describe. */
  readonly isHash: boolean;
}

export function declaredBy({ labels }: Bucket): Declaration {
  const contentAt = (label: number): Content | undefined => {
    const value = labels.get(label)?.value;
    return value && A_LABEL.accepts(value) ? contentUnder(value.value) : undefined;
  };
  const content = contentAt(CONTENT_TYPE);
  const isCwt = content === "CWT" || contentAt(TYP) === "CWT";
  const isCbor = isCwt || (content !== undefined && content !== "something else");
  return { content, isCbor, isCwt, isHash: labels.has(PAYLOAD_HASH_ALG) };
}

/** Anyone can write the `unsigned` declaration. So it can ask for more to be examined, but never for less. */
interface Context {
  readonly isEncrypted: boolean;
  readonly expected: Expectation;
  readonly signed: Declaration;
  readonly unsigned: Declaration;
}

/** Gives the claims, if the payload is or holds a claims set. */
export function examinePayload(region: Region, field: CborNode, context: Context): Claims | undefined {
  const { isEncrypted, expected, signed, unsigned } = context;
  const { opensPayload: opens } = expected;
  const isSurelyCwt = expected.isCwt === true || signed.isCwt;
  const isCwt = isSurelyCwt || (unsigned.isCwt && signed.content === undefined);
  if (isEncrypted || field.type !== "bytes") {
    if (opens || (!signed.isHash && (isCwt || signed.isCbor || unsigned.isCbor || signed.content === undefined)))
      region.skip(field, `the payload is ${isEncrypted ? "encrypted" : "detached"}, so it was not examined`);
    return undefined;
  }
  const holding =
    opens === false ? undefined : holdingOfPayload(field, context, region.examination.settings.guesses !== undefined);
  if (holding === undefined) {
    if (outlinedEnd(field.payload as Uint8Array) === sizeOf(field))
      region.skip(field, opens === false ? "the payload reads as CBOR, but was left shut" : PAYLOAD_UNSAID);
    return undefined;
  }
  // COSE does not care what its payload holds; a CWT does.
  const inner = region.open(field, { layer: "payload", isOpaque: !isCwt, holding });
  const root = inner?.root;
  if (inner === undefined || root === undefined) return undefined;
  const mayBeUntagged = signed.content === "CWT" || (unsigned.content === "CWT" && !isSurelyCwt);
  if (isTaggedMessage(root) || (mayBeUntagged && hasMessageShape(root)))
    return examineStructure(inner, root, { isCwt }).claims;
  return isCwt || expected.hasClaims ? examineClaims(inner, root, true) : undefined;
}

function holdingOfPayload(
  field: CborNode,
  { expected, signed, unsigned }: Context,
  mayGuess: boolean,
): Holding | undefined {
  if (signed.isHash) return expected.opensPayload ? "one" : undefined;
  if (expected.isCwt || expected.hasClaims || signed.isCwt) return "one";
  if (signed.isCbor) return signed.content === "CBOR sequence" ? "sequence" : "one";
  const payload = field.payload as Uint8Array;
  if (expected.opensPayload || (signed.content === undefined && isEmbeddedItem(payload))) return "one";
  if (unsigned.isCbor && signed.content === undefined)
    return unsigned.content === "CBOR sequence" && outlinedEnd(payload) !== payload.length ? "sequence" : "one";
  return mayGuess ? holdingOf(field, undefined, "all") : undefined;
}

/** As the signed object of an mdoc is: tag 24 around a byte string. */
function isEmbeddedItem(bytes: Uint8Array): boolean {
  if (bytes[0] >> 5 !== TAG || !isOneItem(bytes)) return false;
  const { tag, children } = new CborNode(bytes, 0, bytes.length);
  return tag === EMBEDDED_ITEM && children[0].type === "bytes";
}
