/** The type of value that each header must have. */
import type { CborNode } from "@cbor-profiles/cbor";
import { A_BYTE_STRING, A_LABEL, A_LABEL_ARRAY, A_MAP, A_NON_EMPTY_ARRAY, type FieldType } from "./fields.js";
import { A_MEDIA_TYPE } from "./media-types.js";
import type { RuleReference } from "./nested-document.js";

export const ALG = 1;
export const CRIT = 2;
export const CONTENT_TYPE = 3;
export const KID = 4;
export const IV = 5;
export const PARTIAL_IV = 6;
export const KEY_IN_CWT = 13;
export const KEY_IN_CLAIMS = 14;
export const CWT_CLAIMS = 15;
export const TYP = 16;
export const DISCLOSURES = 17;
export const PAYLOAD_HASH_ALG = 258;
export const RECEIPTS = 394;
export const EPHEMERAL_KEY = -1;
export const STATIC_KEY = -2;
export const SALT = -20;
export const PARTY_U_NONCE = -22;

/** The labels of full countersignatures and of abbreviated ones, from RFC 8152 and from RFC 9338. */
export const FULL_COUNTERSIGNATURES: readonly unknown[] = [7, 11];
export const SHORT_COUNTERSIGNATURES: readonly unknown[] = [9, 12];

export const HASH_ENVELOPE = "COSE hash envelope §4";

/** The labels other than `crit` that must be in the protected header, each with the specification that says so. */
export const PROTECTED_ONLY: ReadonlyMap<unknown, string> = new Map([
  [TYP, "RFC 9596 §2"],
  [PAYLOAD_HASH_ALG, HASH_ENVELOPE],
  [259, HASH_ENVELOPE],
  [260, HASH_ENVELOPE],
]);

export const COUNTERSIGNATURE_TAG = 19;
const URI_TAG = 32;

export function withoutCountersignatureTag(node: CborNode): CborNode {
  return node.tag === COUNTERSIGNATURE_TAG ? node.children[0] : node;
}

const COUNTERSIGNATURES: FieldType = {
  ...A_NON_EMPTY_ARRAY,
  accepts: (node) => A_NON_EMPTY_ARRAY.accepts(withoutCountersignatureTag(node)),
};
export const CERTIFICATES: FieldType = {
  wanted: "a certificate in a byte string, or an array of them",
  accepts: (node) =>
    node.type === "bytes" || (A_NON_EMPTY_ARRAY.accepts(node) && node.children.every(A_BYTE_STRING.accepts)),
};
export const CERTIFICATE_HASH: FieldType = {
  wanted: "the array [hash algorithm, byte string]",
  accepts: ({ type, children }) =>
    type === "array" && children.length === 2 && A_LABEL.accepts(children[0]) && children[1].type === "bytes",
};
const A_URI: FieldType = {
  wanted: "a URI as text",
  accepts: (node) => (node.tag === URI_TAG ? node.children[0] : node).type === "text",
};
const A_NONCE: FieldType = {
  wanted: "a byte string or an integer",
  accepts: ({ type }) => type === "bytes" || type === "integer",
};

type Requirement = readonly [fieldType: FieldType, reference: RuleReference];

const requiredBy = (spec: string, fieldTypes: Record<number, FieldType>): [number, Requirement][] =>
  Object.entries(fieldTypes).map(([label, fieldType]) => [Number(label), [fieldType, ["cose-header", spec]]]);

export const HEADER_TYPES: ReadonlyMap<unknown, Requirement> = new Map([
  ...requiredBy("RFC 9052 §3.1", {
    [ALG]: A_LABEL,
    [CRIT]: A_LABEL_ARRAY,
    [CONTENT_TYPE]: A_MEDIA_TYPE,
    [KID]: A_BYTE_STRING,
    [IV]: A_BYTE_STRING,
    [PARTIAL_IV]: A_BYTE_STRING,
    7: COUNTERSIGNATURES,
    9: A_BYTE_STRING,
  }),
  ...requiredBy("RFC 8613 §5.1", { 10: A_BYTE_STRING }),
  ...requiredBy("RFC 9338 §2", { 11: COUNTERSIGNATURES, 12: A_BYTE_STRING }),
  ...requiredBy("RFC 9528 §3.5.3", { [KEY_IN_CLAIMS]: A_MAP }),
  ...requiredBy("RFC 9597 §2", { [CWT_CLAIMS]: A_MAP }),
  ...requiredBy("RFC 9596 §2", { [TYP]: A_MEDIA_TYPE }),
  ...requiredBy("RFC 9360 §2", { 32: CERTIFICATES, 33: CERTIFICATES, 34: CERTIFICATE_HASH, 35: A_URI }),
  ...requiredBy("COSE receipts §2", { [RECEIPTS]: A_NON_EMPTY_ARRAY }),
]);

export const RECIPIENT_HEADER_TYPES: ReadonlyMap<unknown, Requirement> = new Map([
  ...HEADER_TYPES,
  ...requiredBy("RFC 9053 §6.3.1", { [EPHEMERAL_KEY]: A_MAP, [STATIC_KEY]: A_MAP, [-3]: A_BYTE_STRING }),
  ...requiredBy("RFC 9053 §5", {
    [-20]: A_BYTE_STRING,
    [-21]: A_BYTE_STRING,
    [-22]: A_NONCE,
    [-23]: A_BYTE_STRING,
    [-24]: A_BYTE_STRING,
    [-25]: A_NONCE,
    [-26]: A_BYTE_STRING,
  }),
  ...requiredBy("RFC 9360 §3", { [-27]: CERTIFICATE_HASH, [-28]: A_URI, [-29]: CERTIFICATES }),
]);
