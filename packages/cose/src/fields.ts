import type { CborNode } from "@cbor-profiles/cbor";
import { describeItem } from "@cbor-profiles/core";
import type { Names } from "./names.js";
import type { Region } from "./region.js";

/** What a field may hold, and how to say so. */
export interface Kind {
  readonly wanted: string;
  accepts(node: CborNode): boolean;
}

export function isNull(node: CborNode): boolean {
  return node.type === "simple" && node.argument === 22;
}

export const BYTES: Kind = { wanted: "a byte string", accepts: ({ type }) => type === "bytes" };
export const TEXT: Kind = { wanted: "text", accepts: ({ type }) => type === "text" };
export const MAP: Kind = { wanted: "a map", accepts: ({ type }) => type === "map" };
export const LABEL: Kind = {
  wanted: "an integer or text",
  accepts: ({ type }) => type === "integer" || type === "text",
};
export const BYTES_OR_NULL: Kind = {
  wanted: "a byte string, or null where it is detached",
  accepts: (node) => node.type === "bytes" || isNull(node),
};
export const FILLED_ARRAY: Kind = {
  wanted: "an array that is not empty",
  accepts: (node) => node.type === "array" && node.children.length > 0,
};
export const LABELS: Kind = {
  wanted: "an array of one or more integers or texts",
  accepts: (node) => FILLED_ARRAY.accepts(node) && node.children.every(LABEL.accepts),
};

/** A rule id and its source. */
export type Ground = readonly [rule: string, spec: string];

export function requireKind(region: Region, node: CborNode, name: string, kind: Kind, [rule, spec]: Ground): boolean {
  const isRight = kind.accepts(node);
  if (!isRight) region.report(node, rule, `${name} must be ${kind.wanted}, not ${describeItem(node)}`, spec);
  return isRight;
}

/** A map's entries by the value of their labels. Of a repeated label, which is reported anyway, the first counts. */
export type Labelled = Map<unknown, { readonly key: CborNode; readonly value: CborNode }>;

export function readLabels(
  region: Region,
  map: CborNode,
  names: Names,
  ground: Ground = ["cose-label", "RFC 9052 §1.5"],
): Labelled {
  const labelled: Labelled = new Map();
  for (const [key, value] of map.entries) {
    if (!requireKind(region, key, "a label", LABEL, ground)) continue;
    const label = key.value;
    const name = names.get(label);
    if (name) region.name(value, name, key);
    if (!labelled.has(label)) labelled.set(label, { key, value });
  }
  return labelled;
}

/** Has a printer show what a registered number stands for. */
export function explain(region: Region, node: CborNode | undefined, names: Names): void {
  const name = node?.type === "integer" ? names.get(node.value) : undefined;
  if (node && name) region.remark(node, { name });
}
