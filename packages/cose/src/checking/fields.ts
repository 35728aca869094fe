import type { CborNode } from "@cbor-profiles/cbor";
import { describeItem, NULL } from "@cbor-profiles/core";
import type { Labels } from "./labels.js";
import type { NestedDocument, RuleReference } from "./nested-document.js";
/** What a field may hold, and how to say so. */
export interface Kind {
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

export const A_BYTE_STRING: Kind = { wanted: "a byte string", accepts: ({ type }) => type === "bytes" };
export const A_TEXT: Kind = { wanted: "text", accepts: ({ type }) => type === "text" };
export const A_MAP: Kind = { wanted: "a map", accepts: ({ type }) => type === "map" };
export const A_LABEL: Kind = {
  wanted: "an integer or text",
  accepts: ({ type }) => type === "integer" || type === "text",
};
export const BYTES_OR_NULL: Kind = {
  wanted: "a byte string, or null where it is detached",
  accepts: (node) => node.type === "bytes" || isNull(node),
};
export const A_FILLED_ARRAY: Kind = {
  wanted: "an array that is not empty",
  accepts: (node) => node.type === "array" && node.children.length > 0,
};
export const SOME_LABELS: Kind = {
  wanted: "an array of one or more integers or texts",
  accepts: (node) => A_FILLED_ARRAY.accepts(node) && node.children.every(A_LABEL.accepts),
};

export function requireKind(
  doc: NestedDocument,
  node: CborNode,
  name: string,
  kind: Kind,
  reference: RuleReference,
): boolean {
  const isRight = kind.accepts(node);
  if (!isRight) doc.refuse(node, reference, `${name} must be ${kind.wanted}, not ${describeItem(node)}`);
  return isRight;
}

/** A map's entries by the value of their labels. Of a repeated label, which is reported anyway, the first counts. */
export type Labelled = ReadonlyMap<unknown, { readonly key: CborNode; readonly value: CborNode }>;

export const NO_LABELS: Labelled = new Map();

const LABELLING: RuleReference = ["cose-label", "RFC 9052 §1.5"];

export function readLabels(
  doc: NestedDocument,
  map: CborNode,
  { registry, names }: Labels,
  kind: Kind = A_LABEL,
  reference: RuleReference = LABELLING,
): Labelled {
  const { children } = map;
  if (children.length === 0) return NO_LABELS;
  const labelled = new Map<unknown, { key: CborNode; value: CborNode }>();
  for (let index = 0; index < children.length; index += 2) {
    const key = children[index];
    const value = children[index + 1];
    if (!requireKind(doc, key, "a label", kind, reference)) continue;
    const label = key.value;
    const name = names.get(label);
    if (name) doc.name(value, name, key);
    else doc.explain(key, registry);
    if (isNumeral(label))
      doc.warn(
        key,
        LABELLING,
        `the label is the text ${key}, which is not the integer ${label}; in JavaScript, use a Map for integer keys`,
      );
    if (!labelled.has(label)) labelled.set(label, { key, value });
  }
  return labelled;
}

/** What an integer becomes as the key of a JavaScript object. */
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
