/** CBOR that travels inside a message without being its payload: receipts, tokens, disclosures and embedded items. */

import {
  argumentAt,
  BYTES,
  CborNode,
  describeItem,
  embeddingKindOf,
  endOfItem,
  headLengthOf,
  isOneItem,
  TAG,
  TEXT,
} from "@cbor-profiles/core";
import { hasMessageShape, isMessageTag, isTaggedMessage } from "./identify.js";
import { checkStructure } from "./message.js";
import type { NestedDocument, RuleReference } from "./nested-document.js";

export const STRING_UNSAID = "this byte string seems to hold CBOR, but nothing says so, and it was not examined";

const CARRIED: Record<"receipt" | "token", RuleReference> = {
  receipt: ["cose-header", "COSE receipts §2"],
  token: ["cose-header", "RFC 9528 §3.5.3"],
};

/** A header's messages: one or an array of them, each as it is or in a byte string. */
export function checkMessagesInHeader(doc: NestedDocument, header: CborNode, what: "receipt" | "token"): void {
  const isList = header.type === "array" && (what === "receipt" || !hasMessageShape(header));
  for (const item of isList ? header.children : [header]) {
    const isWrapped = item.type === "bytes";
    // Ledgers put receipts of their own design here, and the statement is none the worse for it.
    const isOpaque = isWrapped && !beginsAsMessage(item.payload as Uint8Array);
    const container = isWrapped ? doc.open(item, { layer: "envelope", isOpaque }) : doc;
    const node = isWrapped ? container?.root : item;
    if (container === undefined || node === undefined) continue;
    if (isTaggedMessage(node) || hasMessageShape(node)) checkStructure(container, node, { isCwt: what === "token" });
    else if (isWrapped)
      container.warn(node, CARRIED[what], `this ${what} is no COSE message, but ${describeItem(node)}`);
    else container.reportInvalid(node, CARRIED[what], `a ${what} must be a COSE message, not ${describeItem(node)}`);
  }
}

export function beginsAsMessage(bytes: Uint8Array): boolean {
  if (bytes.length === 0) return false;
  if (bytes[0] >> 5 === TAG) return bytes.length > headLengthOf(bytes[0]) && isMessageTag(argumentAt(bytes, 0));
  return isOneItem(bytes) && hasMessageShape(new CborNode(bytes, 0));
}

/** SD-CWT hashes each disclosure as it stands, so only its issuer can mend one. */
export function checkDisclosures(doc: NestedDocument, header: CborNode): void {
  for (const item of header.type === "array" ? header.children : [])
    if (item.type === "bytes") doc.open(item, { layer: "payload", isOpaque: true });
}

/** In a region and all within it, opens what tags 24 and 63 call CBOR, and opens or lists any other byte string that seems to be. */
export function checkEmbedded(doc: NestedDocument): void {
  if (doc.isWellFormed) checkByteStrings(doc);
  for (const inner of doc.opened) checkEmbedded(inner);
}

/** Heads follow each other whatever their nesting, so one flat pass meets every string. */
function checkByteStrings(doc: NestedDocument): void {
  const { bytes } = doc;
  let tag: number | undefined;
  for (let at = 0; at < bytes.length; ) {
    const major = bytes[at] >> 5;
    const end = major === BYTES || major === TEXT ? endOfItem(bytes, at) : at + headLengthOf(bytes[at]);
    if (major === BYTES && !doc.isHandled(at)) checkByteString(doc, new CborNode(bytes, at, end), tag);
    tag = major === TAG ? argumentAt(bytes, at) : undefined;
    at = end;
  }
}

function checkByteString(doc: NestedDocument, string: CborNode, tag: number | undefined): void {
  const embeddingKind = embeddingKindOf(string, tag, "all");
  if (embeddingKind === undefined) return;
  if (embeddingKind === "guess" && doc.context.settings.guesses !== "all") {
    doc.skip(string, STRING_UNSAID);
    return;
  }
  const inner = doc.open(string, { layer: "envelope", isOpaque: true, embeddingKind });
  if (inner?.root && isTaggedMessage(inner.root)) checkStructure(inner, inner.root, {});
}
