import type { CborNode } from "@cbor-profiles/cbor";
import { describeItem } from "@cbor-profiles/core";
import { type Claims, checkClaims } from "./claims.js";
import {
  A_LABEL,
  A_LABEL_ARRAY,
  A_MAP,
  type EntriesByLabel,
  NO_LABELS,
  readLabels,
  requireType,
  sizeOf,
} from "./fields.js";
import {
  ALG,
  CERTIFICATE_HASH,
  CERTIFICATES,
  CONTENT_TYPE,
  CRIT,
  CWT_CLAIMS,
  DISCLOSURES,
  EPHEMERAL_KEY,
  FULL_COUNTERSIGNATURES,
  HASH_ENVELOPE,
  HEADER_TYPES,
  IV,
  KEY_IN_CLAIMS,
  KEY_IN_CWT,
  PARTIAL_IV,
  PAYLOAD_HASH_ALG,
  PROTECTED_ONLY,
  RECEIPTS,
  RECIPIENT_HEADER_TYPES,
  STATIC_KEY,
  withoutCountersignatureTag,
} from "./header-types.js";
import { beginsAsMessage, hasMessageShape, isTaggedMessage } from "./identify.js";
import { checkKey } from "./key.js";
import { type Labels, RECIPIENT_HEADERS } from "./labels.js";
import { checkCountersignature, checkStructure } from "./message.js";
import type { NestedDocument, RuleReference } from "./nested-document.js";

const PARAMETERS = "RFC 9052 §3.1";
const PROTECTED_HEADER: RuleReference = ["cose-structure", "RFC 9052 §3"];

const MESSAGE_RULES: Record<"receipt" | "token", RuleReference> = {
  receipt: ["cose-header", "COSE receipts §2"],
  token: ["cose-header", "RFC 9528 §3.5.3"],
};

export interface Bucket {
  readonly doc: NestedDocument;
  readonly labels: EntriesByLabel;
}

/** A header's value, and the document that contains it. */
export interface Header {
  readonly doc: NestedDocument;
  readonly value: CborNode;
}

/** The protected (`signed`) and unprotected (`unsigned`) header buckets of one message, signer or recipient. */
export class Headers {
  claims: Claims | undefined = undefined;

  constructor(
    readonly signed: Bucket,
    readonly unsigned: Bucket,
  ) {}

  /** If both buckets have the label, the protected value wins. */
  get(label: number): Header | undefined {
    const { doc, labels } = this.signed.labels.has(label) ? this.signed : this.unsigned;
    const entry = labels.get(label);
    return entry && { doc, value: entry.value };
  }

  /** The value of a header that is an integer or text. */
  scalar(label: number): unknown {
    const value = this.get(label)?.value;
    return value && A_LABEL.accepts(value) ? value.value : undefined;
  }
}

/** The header holds one countersignature or an array of them. */
export function countersignaturesIn(header: CborNode): CborNode[] {
  const { children } = withoutCountersignatureTag(header);
  return children[0]?.type === "bytes" ? [header] : [...children];
}

export function readHeaders(doc: NestedDocument, serialized: CborNode, unprotected: CborNode, names: Labels): Headers {
  // Both forms of an empty protected header are legal: no bytes, and an empty map.
  const hasContent = serialized.type === "bytes" && sizeOf(serialized) > 0;
  const inner = hasContent ? doc.open(serialized, { layer: "protected" }) : undefined;
  const map =
    inner?.root && requireType(inner, inner.root, "a protected header", A_MAP, PROTECTED_HEADER) && inner.root;
  return new Headers(
    { doc: inner ?? doc, labels: map ? readLabels(inner, map, names) : NO_LABELS },
    { doc, labels: unprotected.type === "map" ? readLabels(doc, unprotected, names) : NO_LABELS },
  );
}

export function checkHeaders(headers: Headers, names: Labels, isCwt: boolean): void {
  checkAcrossBuckets(headers);
  // The protected bucket goes last, so that its claims replace those of the unprotected one.
  for (const { doc, labels } of [headers.unsigned, headers.signed]) {
    for (const [label, { value }] of labels) {
      const requirement = (names === RECIPIENT_HEADERS ? RECIPIENT_HEADER_TYPES : HEADER_TYPES).get(label);
      const name = names.names.get(label) ?? `header ${label}`;
      if (requirement && !requireType(doc, value, name, requirement[0], requirement[1])) continue;
      // Ids, IVs, salts, certificates and hashes are opaque by definition.
      if (requirement && value.type === "bytes") doc.markHandled(value);
      else if (requirement?.[0] === CERTIFICATES || requirement?.[0] === CERTIFICATE_HASH)
        for (const part of value.children) doc.markHandled(part);
      if (label === CWT_CLAIMS) headers.claims = checkClaims(doc, value, isCwt);
      else if (requirement?.[0] === CERTIFICATE_HASH) doc.annotateFromRegistry(value.children[0], "algorithms");
      else if (requirement?.[0] === CERTIFICATES && value.type === "array" && value.children.length === 1)
        doc.report(value, requirement[1], `${name} has one certificate, which must then stand without an array`);
      else if (requirement && (label === EPHEMERAL_KEY || label === STATIC_KEY)) checkKey(doc, value);
      else checkHeaderValue(doc, label, value);
    }
  }
}

function checkHeaderValue(doc: NestedDocument, label: unknown, value: CborNode): void {
  if (label === ALG || label === PAYLOAD_HASH_ALG) doc.annotateFromRegistry(value, "algorithms");
  else if (FULL_COUNTERSIGNATURES.includes(label))
    for (const one of countersignaturesIn(value)) checkCountersignature(doc, one);
  else if (!doc.context.settings.opensNested) return;
  else if (label === KEY_IN_CLAIMS) checkClaims(doc, value, true);
  else if (label === KEY_IN_CWT) checkMessagesInHeader(doc, value, "token");
  else if (label === RECEIPTS) checkMessagesInHeader(doc, value, "receipt");
  else if (label === DISCLOSURES) checkDisclosures(doc, value);
}

/** Checks a header whose value is one message or an array of messages. Each may be wrapped in a byte string. */
function checkMessagesInHeader(doc: NestedDocument, header: CborNode, what: "receipt" | "token"): void {
  const isList = header.type === "array" && (what === "receipt" || !hasMessageShape(header));
  for (const item of isList ? header.children : [header]) {
    const isWrapped = item.type === "bytes";
    // Some ledgers put receipts in their own format here, which does not make the outer message invalid.
    const isOpaque = isWrapped && !beginsAsMessage(item.payload as Uint8Array);
    const container = isWrapped ? doc.open(item, { layer: "envelope", isOpaque }) : doc;
    const node = isWrapped ? container?.root : item;
    if (container === undefined || node === undefined) continue;
    if (isTaggedMessage(node) || hasMessageShape(node)) checkStructure(container, node, { isCwt: what === "token" });
    else if (isWrapped)
      container.warn(node, MESSAGE_RULES[what], `this ${what} is no COSE message, but ${describeItem(node)}`);
    else
      container.reportInvalid(node, MESSAGE_RULES[what], `a ${what} must be a COSE message, not ${describeItem(node)}`);
  }
}

/** SD-CWT hashes the exact bytes of each disclosure, so they count as payload: only the issuer can correct them. */
function checkDisclosures(doc: NestedDocument, header: CborNode): void {
  for (const item of header.type === "array" ? header.children : [])
    if (item.type === "bytes") doc.open(item, { layer: "payload", isOpaque: true });
}

/** The rules that span both buckets. */
function checkAcrossBuckets(headers: Headers): void {
  const { signed, unsigned } = headers;
  for (const [label, { key, value }] of unsigned.labels) {
    const requirement = PROTECTED_ONLY.get(label);
    if (requirement)
      unsigned.doc.reportInvalid(value, ["cose-header", requirement], `label ${key} must be in the protected header`);
    if (label === CWT_CLAIMS && signed.labels.has(label))
      unsigned.doc.reportInvalid(value, ["cose-both-buckets", "RFC 9597 §2"], "the claims must be in one header only");
    else if (signed.labels.has(label))
      unsigned.doc.report(
        value,
        ["cose-both-buckets", "RFC 9052 §3"],
        `label ${key} is also in the protected header, whose value counts; it should be in one only`,
      );
    if (label === CRIT)
      unsigned.doc.reportInvalid(value, ["cose-crit", PARAMETERS], "crit must be in the protected header");
  }
  const crit = signed.labels.get(CRIT)?.value;
  for (const label of crit && A_LABEL_ARRAY.accepts(crit) ? crit.children : []) {
    if (!signed.labels.has(label.value))
      signed.doc.reportInvalid(
        label,
        ["cose-crit", PARAMETERS],
        `crit lists ${label}, which must then be in the protected header`,
      );
  }
  const contentType = signed.labels.has(PAYLOAD_HASH_ALG) ? headers.get(CONTENT_TYPE) : undefined;
  contentType?.doc.reportInvalid(
    contentType.value,
    ["cose-header", HASH_ENVELOPE],
    "a hash envelope must have no content type (label 3); label 259 gives that of what was hashed",
  );
  const partial = headers.get(PARTIAL_IV);
  if (partial && headers.get(IV))
    partial.doc.reportInvalid(
      partial.value,
      ["cose-iv", PARAMETERS],
      "this layer has both an IV and a Partial IV; it must have one at most",
    );
}
