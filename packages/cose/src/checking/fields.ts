import type { CborNode } from "@cbor-profiles/cbor";
import { describeItem, NULL } from "@cbor-profiles/core";
import type { Labels } from "./labels.js";
import type { NestedDocument, RuleReference } from "./nested-document.js";

/** The type that a field must have: a test, and a description for error messages. */
export interface FieldType {
  readonly wanted: string;
  accepts(node: CborNode): boolean;
}

export function isNull(node: CborNode): boolean {
  return node.type === "simple" && node.argument === NULL;
}

/** How many bytes a string holds. */
export function sizeOf(string: CborNode): number {
  return string.indefinite ? (string.payload as Uint8Array).length : (string.argument as number);
}

export const A_BYTE_STRING: FieldType = { wanted: "a byte string", accepts: ({ type }) => type === "bytes" };
export const A_TEXT: FieldType = { wanted: "text", accepts: ({ type }) => type === "text" };
export const A_MAP: FieldType = { wanted: "a map", accepts: ({ type }) => type === "map" };
export const A_LABEL: FieldType = {
  wanted: "an integer or text",
  accepts: ({ type }) => type === "integer" || type === "text",
};
export const BYTES_OR_NULL: FieldType = {
  wanted: "a byte string, or null where it is detached",
  accepts: (node) => node.type === "bytes" || isNull(node),
};
export const A_NON_EMPTY_ARRAY: FieldType = {
  wanted: "an array that is not empty",
  accepts: (node) => node.type === "array" && node.children.length > 0,
};
export const A_LABEL_ARRAY: FieldType = {
  wanted: "an array of one or more integers or texts",
  accepts: (node) => A_NON_EMPTY_ARRAY.accepts(node) && node.children.every(A_LABEL.accepts),
};

export function requireType(
  doc: NestedDocument,
  node: CborNode,
  name: string,
  fieldType: FieldType,
  reference: RuleReference,
): boolean {
  const isRight = fieldType.accepts(node);
  if (!isRight) doc.reportInvalid(node, reference, `${name} must be ${fieldType.wanted}, not ${describeItem(node)}`);
  return isRight;
}

/** A map's entries by label. If a label is repeated, which is reported elsewhere, its first entry is kept. */
export type EntriesByLabel = ReadonlyMap<unknown, { readonly key: CborNode; readonly value: CborNode }>;

export const NO_LABELS: EntriesByLabel = new Map();

const LABELLING: RuleReference = ["cose-label", "RFC 9052 §1.5"];

export function readLabels(
  doc: NestedDocument,
  map: CborNode,
  { registry, names }: Labels,
  fieldType: FieldType = A_LABEL,
  reference: RuleReference = LABELLING,
): EntriesByLabel {
  const { children } = map;
  if (children.length === 0) return NO_LABELS;
  const entries = new Map<unknown, { key: CborNode; value: CborNode }>();
  for (let index = 0; index < children.length; index += 2) {
    const key = children[index];
    const value = children[index + 1];
    if (!requireType(doc, key, "a label", fieldType, reference)) continue;
    const label = key.value;
    const name = names.get(label);
    if (name) doc.name(value, name, key);
    else doc.annotateFromRegistry(key, registry);
    if (isNumeral(label))
      doc.warn(
        key,
        LABELLING,
        `the label is the text ${key}, which is not the integer ${label}; in JavaScript, use a Map for integer keys`,
      );
    if (!entries.has(label)) entries.set(label, { key, value });
  }
  return entries;
}

/** Whether a label is text such as "1", which is what an integer becomes as the key of a JavaScript object. */
export function isNumeral(label: unknown): boolean {
  return typeof label === "string" && Number.isSafeInteger(Number(label)) && `${Number(label)}` === label;
}

/** The value under an integer label. Unlike `get`, it builds no index for the map. */
export function valueUnder(map: CborNode | undefined, label: number): CborNode | undefined {
  if (map?.type !== "map") return undefined;
  for (let key = map.after(undefined); key; ) {
    const value = map.after(key) as CborNode;
    if (key.type === "integer" && key.value === label) return value;
    key = map.after(value);
  }
  return undefined;
}
