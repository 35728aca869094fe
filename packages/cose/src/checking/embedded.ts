/** Checks CBOR that is embedded in the byte strings of a message, other than its protected headers and its payload. */

import { argumentAt, BYTES, CborNode, embeddingKindOf, endOfItem, headLengthOf, TAG, TEXT } from "@cbor-profiles/core";
import { isTaggedMessage } from "./identify.js";
import { checkStructure } from "./message.js";
import type { NestedDocument } from "./nested-document.js";

export const UNDECLARED_STRING = "this byte string seems to hold CBOR, but nothing says so, and it was not examined";

/**
 * Opens the byte strings under tags 24 and 63, in this document and those nested in it. Any other byte string that
 * looks like CBOR is opened under `embedded: "all"`, and otherwise listed as not examined.
 */
export function checkEmbedded(doc: NestedDocument): void {
  if (doc.isWellFormed) checkByteStrings(doc);
  for (const inner of doc.opened) checkEmbedded(inner);
}

/** CBOR heads follow one another however deeply items nest, so one pass without recursion finds every string. */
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
    doc.skip(string, UNDECLARED_STRING);
    return;
  }
  const inner = doc.open(string, { layer: "envelope", isOpaque: true, embeddingKind });
  if (inner?.root && isTaggedMessage(inner.root)) checkStructure(inner, inner.root, {});
}
