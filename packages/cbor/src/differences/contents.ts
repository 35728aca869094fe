import {
  type CborNode,
  type EmbeddingKind,
  embeddingKindOf,
  type Integer,
  itemsInside,
  type Limits,
} from "@cbor-profiles/core";
import { isReference } from "../references/tags.js";

/** What a byte string holds, for comparing. */
export interface Content {
  readonly items: CborNode[];
  readonly embeddingKind: EmbeddingKind;
}

/** What lies too deep stays shut. So does CBOR with references, whose meaning an item-by-item comparison could miss. */
export function contentOf(
  string: CborNode,
  tag: Integer | undefined,
  depth: number,
  limits: Limits,
): Content | undefined {
  const embeddingKind = embeddingKindOf(string, tag, limits.embedded);
  if (embeddingKind === undefined) return undefined;
  let hasReferences = false;
  const onTag = (inner: Integer): void => {
    hasReferences ||= isReference(inner);
  };
  const items = itemsInside(string, embeddingKind === "sequence" ? embeddingKind : "one", {
    depth,
    maxDepth: limits.maxDepth,
    onTag,
  });
  return items && !hasReferences ? { items, embeddingKind } : undefined;
}
