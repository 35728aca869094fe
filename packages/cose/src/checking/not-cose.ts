/** Builds the error message for input that is not COSE: what it seems to be instead, and where it contains COSE. */

import type { CborNode } from "@cbor-profiles/cbor";
import { describeItem, formatPath } from "@cbor-profiles/core";
import { valueUnder } from "./fields.js";
import type { NestedDocument } from "./nested-document.js";
import { whereCoseLies } from "./recognize.js";

export const MAY_BE_CLAIMS = "which may be the claims set of a CWT";

const PATHS_SHOWN = 4;
const KEYS_SHOWN = 4;

/** Documents that are often mistaken for COSE, each identified by a map key that only it has. */
const KNOWN_DOCUMENTS = new Map<unknown, string>([
  ["documents", "an mdoc response"],
  ["issuerSigned", "an mdoc"],
  ["issuerAuth", "the issuer-signed part of an mdoc"],
  ["authData", "a WebAuthn attestation object"],
]);
const KNOWN_TAGS = new Map<unknown, string>([
  [107, "a SUIT envelope"],
  [601, "an unprotected CWT claims set, which is checked as a CWT"],
  [602, "an EAT bundle"],
]);

export function notCoseMessage(node: CborNode, doc: NestedDocument): string {
  const expected = "a COSE message (tag 16, 17, 18, 96, 97 or 98, or an array of 3 to 5 items), a key or a key set";
  // Only the outermost item is searched. Inner ones can nest in each other, so the same bytes would be searched
  // repeatedly.
  const { depth } = doc.nesting;
  const isOutermost = depth === 0 && node.start === 0;
  const paths = isOutermost ? whereCoseLies(node, doc.context.settings.maxDepth, PATHS_SHOWN + 1) : [];
  const listed =
    paths.slice(0, PATHS_SHOWN).map(formatPath).join(", ") + (paths.length > PATHS_SHOWN ? " and more" : "");
  const inside = paths.length > 0 ? `; COSE lies inside it, at ${listed}, where findCose checks it` : "";
  return `expected ${expected}, found ${describeNonCose(node)}${inside}`;
}

function describeNonCose(node: CborNode): string {
  if (node.type !== "map")
    return KNOWN_TAGS.has(node.tag) ? `${KNOWN_TAGS.get(node.tag)} (tag ${node.tag})` : describeItem(node);
  const keys = node.entries.map(([key]) => key);
  const known = keys.map((key) => key.type === "text" && KNOWN_DOCUMENTS.get(key.value)).find(Boolean);
  if (known) return known;
  const isClaims = valueUnder(node, 1)?.type === "text" || valueUnder(node, 4)?.type === "integer";
  const listed =
    keys.length > 0
      ? `, with the keys ${keys.slice(0, KEYS_SHOWN).join(", ")}${keys.length > KEYS_SHOWN ? ", …" : ""}`
      : "";
  return `${describeItem(node)}${listed}${isClaims ? `, ${MAY_BE_CLAIMS}` : ""}`;
}
