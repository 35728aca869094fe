import { type CborNode, type Holding, holdingOf, type Integer, itemsInside, type Limits } from "@cbor-profiles/core";
import { isReference } from "../references/tags.js";

/** What a byte string holds, for comparing. */
export interface Content {
  readonly items: CborNode[];
  readonly holding: Holding;
}

/** What lies too deep stays shut. So does CBOR with references, whose meaning an item-by-item comparison could miss. */
export function contentOf(
  string: CborNode,
  tag: Integer | undefined,
  depth: number,
  limits: Limits,
): Content | undefined {
  const holding = holdingOf(string, tag, limits.embedded);
  if (holding === undefined) return undefined;
  let hasReferences = false;
  const onTag = (inner: Integer): void => {
    hasReferences ||= isReference(inner);
  };
  const items = itemsInside(string, holding === "sequence" ? holding : "one", {
    depth,
    maxDepth: limits.maxDepth,
    onTag,
  });
  return items && !hasReferences ? { items, holding } : undefined;
}
