import type { CborNode } from "@cbor-profiles/cbor";
import { ALGORITHMS } from "./algorithms.js";
import {
  A_BYTE_STRING,
  A_LABEL,
  A_LABEL_ARRAY,
  A_MAP,
  type EntriesByLabel,
  type FieldType,
  readLabels,
  requireType,
  sizeOf,
} from "./fields.js";
import { AKP, CURVES, EC2, KEY_TYPES, type KeyType, OKP, RSA } from "./key-types.js";
import { KEY_PARAMETERS } from "./labels.js";
import type { NestedDocument, RuleReference } from "./nested-document.js";
import { isOffCurve } from "./points.js";

const COMMON: RuleReference = ["cose-key", "RFC 9052 §7.1"];

export const KTY = 1;
export const KEY_ID = 2;
export const KEY_ALG = 3;
export const KEY_OPS = 4;
export const CRV = -1;
export const X = -2;
export const Y = -3;
const D = -4;

const COMMON_PARAMETER_TYPES = new Map<unknown, FieldType>([
  [KTY, A_LABEL],
  [KEY_ID, A_BYTE_STRING],
  [KEY_ALG, A_LABEL],
  [KEY_OPS, A_LABEL_ARRAY],
  [5, A_BYTE_STRING],
]);
const A_COORDINATE: FieldType = {
  wanted: "a byte string or a sign bit",
  accepts: (node) => node.type === "bytes" || (node.type === "simple" && typeof node.value === "boolean"),
};

/** The labels of `d`, `p`, `q`, `dP`, `dQ` and `qInv`. */
const RSA_SECRETS = [-3, -4, -5, -6, -7, -8];
export const SMALLEST_MODULUS = 2048;
/** The bytes in `pub`, by algorithm. */
const ML_DSA_KEYS = new Map<unknown, number>([
  [-48, 1312],
  [-49, 1952],
  [-50, 2592],
]);
const ML_DSA_SEED = 32;

/** A key of a known type that is being checked. */
interface Key {
  readonly doc: NestedDocument;
  readonly node: CborNode;
  readonly type: KeyType;
  readonly reference: RuleReference;
  at(label: number): CborNode | undefined;
}

export function checkKey(doc: NestedDocument, node: CborNode): void {
  if (!requireType(doc, node, "a COSE_Key", A_MAP, ["cose-structure", "RFC 9052 §7"])) return;
  doc.markVisited(node, { type: "key", isCwt: false });
  const labels = readLabels(doc, node, KEY_PARAMETERS);
  const at = (label: number): CborNode | undefined => labels.get(label)?.value;
  for (const [label, { value }] of labels) {
    const fieldType = COMMON_PARAMETER_TYPES.get(label);
    // Some issuers of mdocs write the kid as text. The key is still usable, so it stays valid.
    if (label === KEY_ID && value.type === "text")
      doc.report(value, COMMON, `kid must be a byte string, not the text ${value}`);
    else if (fieldType) requireType(doc, value, KEY_PARAMETERS.names.get(label) as string, fieldType, COMMON);
    if (value.type === "bytes") doc.markHandled(value);
  }
  const [kty, alg] = [at(KTY), at(KEY_ALG)];
  if (kty === undefined) doc.reportInvalid(node, COMMON, "this map has no kty (label 1), which a COSE_Key must have");
  doc.annotateFromRegistry(kty, "key-types");
  doc.annotateFromRegistry(alg, "algorithms");

  const number = kty?.type === "integer" ? kty.value : undefined;
  const type = KEY_TYPES.get(number);
  if (type === undefined) return;
  const key: Key = { doc, node, type, reference: ["cose-key", type.spec], at };
  if (!hasRightTypes(key, labels)) return;
  if (number === OKP || number === EC2) checkCurveKey(key, number);
  else if (number === RSA) checkRsaKey(key);
  else requireLabels(key, type.required, "key");
  if (number === AKP) checkMlDsaKey(key);

  const algorithm = alg?.type === "integer" ? ALGORITHMS.get(alg.value) : undefined;
  const crv = number === OKP || number === EC2 ? at(CRV) : undefined;
  const curve = CURVES.get(crv?.value);
  if (alg && algorithm?.keyTypes?.includes(number as number) === false)
    doc.warn(alg, ["cose-alg", COMMON[1]], `algorithm ${alg} does not work with a key of the type ${type.name}`);
  else if (crv && curve && algorithm?.curves?.includes(crv.value as number) === false)
    doc.reportInvalid(crv, ["cose-key", "RFC 9053 §2.2"], `algorithm ${alg} does not work on the curve ${curve.name}`);
}

function hasRightTypes({ doc, type, reference }: Key, labels: EntriesByLabel): boolean {
  let areRight = true;
  for (const [label, { key, value }] of labels) {
    const name = type.parameters.names.get(label);
    if (name) doc.name(value, name, key);
    else doc.annotateFromRegistry(key, type.parameters.registry);
    const fieldType = name === "crv" ? A_LABEL : name === "y" ? A_COORDINATE : A_BYTE_STRING;
    if (name && !requireType(doc, value, name, fieldType, reference)) areRight = false;
  }
  return areRight;
}

export function parameterName({ parameters }: KeyType, label: number): string {
  return (parameters.names.get(label) ?? KEY_PARAMETERS.names.get(label)) as string;
}

function requireLabels({ doc, node, type, reference, at }: Key, labels: readonly number[], what: string): void {
  const missing = labels.filter((label) => at(label) === undefined);
  const listed = missing.map((label) => `${parameterName(type, label)} (label ${label})`).join(", ");
  if (missing.length > 0) doc.reportInvalid(node, reference, `this ${type.name} ${what} must have ${listed}`);
}

function requireSize({ doc, type, reference, at }: Key, label: number, size: number, reason: string): boolean {
  const value = at(label);
  if (value?.type !== "bytes" || sizeOf(value) === size) return true;
  doc.reportInvalid(
    value,
    reference,
    `${parameterName(type, label)} must have ${size} bytes ${reason}, not ${sizeOf(value)}`,
  );
  return false;
}

function checkCurveKey(key: Key, number: number): void {
  const { doc, type, reference, at } = key;
  const crv = at(CRV);
  if (at(D)) requireLabels(key, [CRV], "private key");
  else requireLabels(key, type.required, "public key");
  doc.annotateFromRegistry(crv, "curves");
  const curve = CURVES.get(crv?.value);
  if (crv === undefined || curve === undefined) return;
  if (curve.keyType !== number) {
    const right = KEY_TYPES.get(curve.keyType)?.name;
    doc.reportInvalid(
      crv,
      ["cose-key", "RFC 9053 §7.1"],
      `${curve.name} is a curve for ${right} keys, not for ${type.name}`,
    );
    return;
  }
  const coordinates = number === EC2 ? [X, Y, D] : [X, D];
  const fit = coordinates.map((label) =>
    requireSize(key, label, curve.size, `on ${curve.name}, leading zeros included`),
  );
  const [x, y] = [at(X)?.payload, number === EC2 ? at(Y)?.payload : undefined];
  if (x && y && !fit.includes(false) && isOffCurve(crv.value, x, y))
    doc.warn(key.node, reference, `x and y are no point on ${curve.name}, so the key cannot be used`);
}

function checkRsaKey(key: Key): void {
  const { doc, type, reference, at } = key;
  const isPrivate = RSA_SECRETS.some((label) => at(label));
  const labels = isPrivate ? [...type.required, ...RSA_SECRETS] : type.required;
  requireLabels(key, labels, isPrivate ? "private key" : "public key");
  for (const label of labels) {
    const value = at(label);
    const first = value?.payload?.[0];
    if (value && !first)
      doc.reportInvalid(
        value,
        reference,
        `${parameterName(type, label)} must be a positive number without leading zero bytes`,
      );
  }
  const modulus = at(-1);
  const bits = modulus?.payload?.[0] ? 8 * sizeOf(modulus) + 24 - Math.clz32(modulus.payload[0]) : SMALLEST_MODULUS;
  if (modulus && bits < SMALLEST_MODULUS)
    doc.warn(
      modulus,
      ["cose-key", "RFC 8230 §6.1"],
      `n has ${bits} bits, and RSA in COSE takes ${SMALLEST_MODULUS} or more`,
    );
}

function checkMlDsaKey(key: Key): void {
  const alg = key.at(KEY_ALG);
  const size = alg?.type === "integer" ? ML_DSA_KEYS.get(alg.value) : undefined;
  if (size === undefined) return;
  requireSize(key, -1, size, `for algorithm ${alg}`);
  requireSize(key, -2, ML_DSA_SEED, "as the seed of ML-DSA");
}
