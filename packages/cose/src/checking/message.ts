import type { CborNode } from "@cbor-profiles/cbor";
import { describeItem, lastOf } from "@cbor-profiles/core";
import { checkAlgorithm } from "./algorithm-fit.js";
import type { Purpose } from "./algorithms.js";
import { type Claims, requireAgreement } from "./claims.js";
import { A_BYTE_STRING, A_MAP, A_NON_EMPTY_ARRAY, BYTES_OR_NULL, type FieldType, requireType } from "./fields.js";
import { COUNTERSIGNATURE_TAG, withoutCountersignatureTag } from "./header-types.js";
import { checkHeaders, type Headers, readHeaders } from "./headers.js";
import { CWT_TAG, identify, isSurelyEncrypted, typeIn, withoutSelfDescription } from "./identify.js";
import { checkKey } from "./key.js";
import { HEADERS, type Labels, RECIPIENT_HEADERS } from "./labels.js";
import type { NestedDocument, RuleReference } from "./nested-document.js";
import { notCoseMessage } from "./not-cose.js";
import { checkPayload, declaredBy } from "./payload.js";
import { checkRecipients } from "./recipients.js";
import type { CoseType } from "./result.js";

type Field = "protected" | "unprotected" | "payload" | "ciphertext" | "signature" | "tag" | "signatures" | "recipients";

const FIELD_TYPES: Record<Field, FieldType> = {
  protected: A_BYTE_STRING,
  unprotected: A_MAP,
  payload: BYTES_OR_NULL,
  ciphertext: BYTES_OR_NULL,
  signature: A_BYTE_STRING,
  tag: A_BYTE_STRING,
  signatures: A_NON_EMPTY_ARRAY,
  recipients: A_NON_EMPTY_ARRAY,
};

interface MessageLayout {
  readonly title: string;
  readonly reference: RuleReference;
  /** What the algorithm in its headers must be for. */
  readonly purpose: Purpose | undefined;
  readonly fields: readonly Field[];
}

function layout(title: string, section: string, purpose: Purpose | undefined, ...rest: Field[]): MessageLayout {
  const reference: RuleReference = ["cose-structure", `RFC 9052 §${section}`];
  return { title, reference, purpose, fields: ["protected", "unprotected", ...rest] };
}

/** The arrays of RFC 9052. The last two serve untagged messages whose shape fits two types. */
const LAYOUTS = {
  sign1: layout("COSE_Sign1", "4.2", "signature", "payload", "signature"),
  sign: layout("COSE_Sign", "4.1", undefined, "payload", "signatures"),
  signature: layout("COSE_Signature", "4.1", "signature", "signature"),
  mac0: layout("COSE_Mac0", "6.2", "MAC", "payload", "tag"),
  mac: layout("COSE_Mac", "6.1", "MAC", "payload", "tag", "recipients"),
  encrypt0: layout("COSE_Encrypt0", "5.2", "content encryption", "ciphertext"),
  encrypt: layout("COSE_Encrypt", "5.1", "content encryption", "ciphertext", "recipients"),
  recipient: layout("COSE_recipient", "5.1", undefined, "ciphertext"),
  layeredRecipient: layout("COSE_recipient", "5.1", undefined, "ciphertext", "recipients"),
  sign1OrMac0: layout("COSE_Sign1 or COSE_Mac0", "4.2", undefined, "payload", "signature"),
  signOrEncrypt: layout("COSE_Sign or COSE_Encrypt", "4.1", undefined, "ciphertext", "signatures"),
};

/** What is known about a structure before it is read. */
export interface Expectation {
  readonly type?: CoseType;
  readonly isCwt?: boolean;
  readonly opensPayload?: boolean;
  /** Whether the payload is a claims set, whatever the message says of itself. */
  readonly hasClaims?: boolean;
}

export interface StructureInfo {
  readonly type: CoseType | undefined;
  readonly isCwt: boolean;
  /** The claims of the payload, or of a token nested in it. */
  readonly claims?: Claims;
}

export function checkStructure(doc: NestedDocument, root: CborNode, expected: Expectation): StructureInfo {
  const outer = withoutSelfDescription(root);
  const structure =
    outer.tag === COUNTERSIGNATURE_TAG && expected.type === undefined && !expected.isCwt
      ? checkLoneCountersignature(doc, outer)
      : checkByType(doc, outer, expected);
  doc.markVisited(outer, structure);
  return structure;
}

function checkLoneCountersignature(doc: NestedDocument, node: CborNode): StructureInfo {
  checkCountersignature(doc, node);
  return { type: undefined, isCwt: false };
}

function checkByType(doc: NestedDocument, outer: CborNode, expected: Expectation): StructureInfo {
  const identity = identify(outer, expected.type);
  const { body, types, problem } = identity;
  const type = typeIn(identity);
  const isTaggedCwt = outer.tag === CWT_TAG && expected.hasClaims !== false;
  const isCwt = expected.isCwt === true || isTaggedCwt;
  if (problem) doc.reportInvalid(problem.node, ["cose-type", problem.spec], problem.message);
  if (outer.tag === CWT_TAG) doc.markVisited(outer.children[0]);
  if (types.length === 0) doc.reportInvalid(body, ["cose-type", "RFC 9052 §2"], notCoseMessage(body, doc));
  else if (type === "key" || type === "key-set") checkKeys(doc, body, type, isCwt);
  else {
    // A CWT's claims are found in the same place whether it is signed or MACed.
    if (type === undefined && !(isCwt && types[0] === "sign1"))
      doc.warn(
        body,
        ["cose-type", "RFC 9052 §2"],
        `this untagged message has the shape of both ${types.join(" and ")}, and no algorithm tells which; give its type`,
      );
    const chosen = LAYOUTS[type ?? (types[0] === "sign1" ? "sign1OrMac0" : "signOrEncrypt")];
    const mayBeSigned = types.length > 1 && !isSurelyEncrypted(body);
    return { type, ...checkMessage(doc, body, chosen, { expected, isTaggedCwt, mayBeSigned }) };
  }
  return { type, isCwt };
}

function checkKeys(doc: NestedDocument, body: CborNode, type: "key" | "key-set", isCwt: boolean): void {
  if (isCwt) doc.reportInvalid(body, ["cose-type", "RFC 8392 §7.2"], `expected a CWT, found ${describeItem(body)}`);
  else if (type === "key") checkKey(doc, body);
  else if (requireType(doc, body, "a COSE_KeySet", A_NON_EMPTY_ARRAY, ["cose-structure", "RFC 9052 §7"]))
    for (const key of body.children) checkKey(doc, key);
}

/** What is known about a message from the caller's options, its tags and its shape. */
interface MessageInfo {
  readonly expected: Expectation;
  readonly isTaggedCwt: boolean;
  /** Whether the message could be a signed one, because its shape allows that and no protected header names a cipher. */
  readonly mayBeSigned: boolean;
}

function checkMessage(
  doc: NestedDocument,
  body: CborNode,
  layout: MessageLayout,
  info: MessageInfo,
): Omit<StructureInfo, "type"> {
  const { expected, isTaggedCwt, mayBeSigned } = info;
  const headers = readFields(doc, body, layout, HEADERS);
  if (headers === undefined) return { isCwt: expected.isCwt === true || isTaggedCwt };
  const [signed, unsigned] = [headers.signed, headers.unsigned].map((bucket) => declaredBy(bucket, expected));
  const isCwt =
    expected.isCwt === true || signed.isCwt || isTaggedCwt || (unsigned.isCwt && signed.content === undefined);
  checkHeaders(headers, HEADERS, isCwt);
  checkAlgorithmAndMembers(doc, body, layout, headers);
  const field = body.children[2];
  if (!BYTES_OR_NULL.accepts(field)) return { isCwt };
  if (signed.isHash && (expected.isCwt || isTaggedCwt))
    doc.reportInvalid(
      field,
      ["cwt-claim", "RFC 8392 §7.2"],
      "a CWT must hold claims, but label 258 says that this payload is a hash",
    );
  const isCiphertext = layout.fields[2] === "ciphertext";
  const claims = checkPayload(doc, field, {
    isCiphertext,
    mayBeSigned,
    isCwt,
    isTaggedCwt,
    expected,
    signed,
    unsigned,
  });
  if (claims && headers.claims) requireAgreement(headers.claims, claims, isCwt);
  return { isCwt, claims };
}

export function checkCountersignature(doc: NestedDocument, node: CborNode): void {
  doc.markVisited(node);
  checkSignerOrRecipient(doc, withoutCountersignatureTag(node), "signature");
}

/** Returns the headers of the signer or recipient, unless it has the wrong number of fields. */
export function checkSignerOrRecipient(
  doc: NestedDocument,
  node: CborNode,
  part: "signature" | "recipient",
): Headers | undefined {
  const layout = LAYOUTS[part === "recipient" && node.children.length === 4 ? "layeredRecipient" : part];
  const names = part === "recipient" ? RECIPIENT_HEADERS : HEADERS;
  const headers = readFields(doc, node, layout, names);
  if (headers === undefined) return undefined;
  checkHeaders(headers, names, false);
  checkAlgorithmAndMembers(doc, node, layout, headers);
  return headers;
}

function readFields(
  doc: NestedDocument,
  node: CborNode,
  { title, reference, fields }: MessageLayout,
  names: Labels,
): Headers | undefined {
  doc.markVisited(node);
  const items = node.children;
  if (node.type !== "array" || items.length !== fields.length) {
    doc.reportInvalid(
      node,
      reference,
      `a ${title} must be the array [${fields.join(", ")}], not ${describeItem(node)}`,
    );
    return undefined;
  }
  fields.forEach((field, index) => {
    doc.name(items[index], field);
    requireType(doc, items[index], field, FIELD_TYPES[field], reference);
    if (index >= 2) doc.markHandled(items[index]);
  });
  return readHeaders(doc, items[0], items[1], names);
}

/** Checks the fields that depend on the algorithm, and then the signers or recipients. */
function checkAlgorithmAndMembers(
  doc: NestedDocument,
  node: CborNode,
  { title, purpose, fields }: MessageLayout,
  headers: Headers,
): void {
  if (purpose) checkAlgorithm(doc, headers, { title, purpose }, node.children[fields.length === 3 ? 2 : 3]);
  const list = lastOf(node.children) as CborNode;
  if (list.type !== "array") return;
  if (lastOf(fields) === "recipients") checkRecipients(doc, list);
  else if (lastOf(fields) === "signatures")
    for (const signer of list.children) checkSignerOrRecipient(doc, signer, "signature");
}
