import { type CborNode, diff, type Rule } from "@cbor-profiles/cbor";
import { defineRule, describeItem } from "@cbor-profiles/core";
import {
  A_BYTE_STRING,
  A_LABEL,
  A_MAP,
  A_TEXT,
  type EntriesByLabel,
  type FieldType,
  readLabels,
  requireType,
  valueUnder,
} from "./fields.js";
import { beginsAsMessage, identify } from "./identify.js";
import { checkKey, KTY } from "./key.js";
import { SYMMETRIC } from "./key-types.js";
import { CLAIMS, CONFIRMATION_METHODS } from "./labels.js";
import { checkStructure } from "./message.js";
import type { NestedDocument, RuleReference } from "./nested-document.js";

const CLAIM: RuleReference = ["cwt-claim", "RFC 8392 §4"];
const CONFIRMATION: RuleReference = ["cwt-claim", "RFC 8747 §3.1"];
const CLAIM_KEYS: RuleReference = ["cwt-claim", "RFC 8392 §3"];
const CLAIMS_SET: RuleReference = ["cwt-claim", "RFC 8392 §7.2"];

const CNF = 8;
const SUBMODULES = 266;
const EPOCH_TAG = 1;
/** SD-CWT lists the hashes of redacted claims under this simple value. */
const REDACTED = 59;
/** Dates in this range are probably milliseconds (1973 to 2286). As seconds, they would be after the year 5000. */
const MILLISECONDS = { from: 1e11, to: 1e13 };

const A_CLAIM_KEY: FieldType = {
  ...A_LABEL,
  accepts: (node) => A_LABEL.accepts(node) || (node.type === "simple" && node.argument === REDACTED),
};
const A_NUMERIC_DATE: FieldType = {
  wanted: "an integer or a float without a tag",
  accepts: ({ type }) => type === "integer" || type === "float",
};
const AN_AUDIENCE: FieldType = {
  wanted: "text or an array of texts",
  accepts: (node) => node.type === "text" || (node.type === "array" && node.children.every(A_TEXT.accepts)),
};
const CLAIM_TYPES = new Map<unknown, FieldType>([
  [1, A_TEXT],
  [2, A_TEXT],
  [3, AN_AUDIENCE],
  [4, A_NUMERIC_DATE],
  [5, A_NUMERIC_DATE],
  [6, A_NUMERIC_DATE],
  [7, A_BYTE_STRING],
  [CNF, A_MAP],
]);

/**
 * An opt-in rule: `exp`, `nbf` and `iat` are integers where they are whole. Add it to the profile given to `checkCwt`.
 * Calls outside `cbor-profiles/cose` cannot know which numbers are dates, so there it refuses nothing.
 */
export const integerNumericDate: Rule<"integer-numeric-date"> = defineRule({
  id: "integer-numeric-date",
  spec: "CDE appendix A",
});

/** A checked claims set, and the document that contains it. */
export interface Claims {
  readonly doc: NestedDocument;
  readonly labels: EntriesByLabel;
}

/** `isOfToken` is false for the claims in the header of a message that is no CWT. */
export function checkClaims(doc: NestedDocument, claims: CborNode, isOfToken: boolean): Claims | undefined {
  if (!requireType(doc, claims, "a claims set", A_MAP, CLAIMS_SET)) return undefined;
  const labels = readLabels(doc, claims, CLAIMS, A_CLAIM_KEY, CLAIM_KEYS);
  for (const [label, { value }] of labels) {
    const fieldType = CLAIM_TYPES.get(label);
    if (label === SUBMODULES && doc.context.settings.opensNested) checkSubmodules(doc, value);
    if (fieldType === undefined) continue;
    const name = CLAIMS.names.get(label) as string;
    // RFC 8392 forbids tag 1 only in tokens. Another message with a tagged date in its header claims stays valid.
    if (!isOfToken && fieldType === A_NUMERIC_DATE && value.tag === EPOCH_TAG)
      doc.report(value, ["cwt-claim", "RFC 8392 §5"], `${name} must stand without tag 1`);
    else if (!requireType(doc, value, name, fieldType, label === CNF ? CONFIRMATION : CLAIM)) continue;
    else if (fieldType === A_NUMERIC_DATE) checkDate(doc, value, name);
    else if (fieldType === A_BYTE_STRING) doc.markHandled(value);
    else if (label === CNF) checkConfirmation(doc, value);
  }
  return { doc, labels };
}

/** RFC 9711 §4.2.18: a submodule is a claims set, or a token in a byte string. Its faults leave the token around it valid. */
function checkSubmodules(doc: NestedDocument, submodules: CborNode | undefined): void {
  for (const [, value] of submodules?.entries ?? []) {
    const isToken = value.type === "bytes" && beginsAsMessage(value.payload as Uint8Array);
    const inner = isToken ? doc.open(value, { layer: "payload", isOpaque: true }) : undefined;
    if (inner?.root) checkStructure(inner, inner.root, { isCwt: true });
    else checkSubmodules(doc, valueUnder(value, SUBMODULES));
  }
}

function checkDate(doc: NestedDocument, date: CborNode, name: string): void {
  const { annotator, pipeline } = doc.context.settings;
  const seconds = Number(date.value);
  const time = annotator && new Date(seconds * 1000).toJSON();
  if (time) doc.annotate(date, { name: time.replace(".000", "") });
  if (seconds >= MILLISECONDS.from && seconds < MILLISECONDS.to)
    doc.warn(date, ["cwt-claim", "RFC 8392 §2"], `${name} counts seconds, but ${date} looks like milliseconds`);
  const { id, spec } = integerNumericDate;
  const isWholeFloat = date.type === "float" && Number.isInteger(seconds) && seconds >= -(2 ** 64) && seconds < 2 ** 64;
  if (isWholeFloat && pipeline.profile.rules.some((rule) => rule.id === id))
    doc.report(
      date,
      [id, spec as string],
      `${name} is whole, so it must be the integer ${BigInt(seconds)}, not a float`,
    );
}

function checkConfirmation(doc: NestedDocument, cnf: CborNode): void {
  const methods = readLabels(doc, cnf, CONFIRMATION_METHODS, A_LABEL, CONFIRMATION);
  const [key, encrypted, kid, thumbprint] = [1, 2, 3, 5].map((method) => methods.get(method)?.value);
  if (key && encrypted) doc.reportInvalid(encrypted, CONFIRMATION, "cnf must have a key or an encrypted key, not both");
  if (key) checkKey(doc, key);
  if (key && valueUnder(key, KTY)?.value === SYMMETRIC)
    doc.warn(
      key,
      ["cwt-claim", "RFC 8747 §3.2"],
      "this symmetric key can be read by anyone, unless the whole token is encrypted",
    );
  if (thumbprint && requireType(doc, thumbprint, "the ckt in cnf", A_BYTE_STRING, ["cwt-claim", "RFC 9679 §5.6"]))
    doc.markHandled(thumbprint);
  if (kid && requireType(doc, kid, "the kid in cnf", A_BYTE_STRING, CONFIRMATION)) doc.markHandled(kid);
  if (encrypted === undefined) return;
  const type = identify(encrypted).types.find((candidate) => candidate === "encrypt0" || candidate === "encrypt");
  if (type) checkStructure(doc, encrypted, { type });
  else
    doc.reportInvalid(
      encrypted,
      CONFIRMATION,
      `an encrypted key must be a COSE_Encrypt0 or COSE_Encrypt, not ${describeItem(encrypted)}`,
    );
}

export function requireAgreement(header: Claims, payload: Claims, isCwt: boolean): void {
  const hint = isCwt ? "" : "; if the payload is not claims, give cwt: false";
  const { maxDepth } = header.doc.context.settings;
  for (const [label, { key, value }] of header.labels) {
    const other = payload.labels.get(label)?.value;
    if (other && diff(value.bytes, other.bytes, { maxDepth, maxViolations: 1 }).same === "no")
      header.doc.reportInvalid(
        value,
        ["cwt-claim", "RFC 9597 §2"],
        `claim ${key} is ${value} here, but ${other} in the payload; they must be identical${hint}`,
      );
  }
}
