import type { CborNode, Integer } from "@cbor-profiles/cbor";
import {
  EMBEDDED_ITEM,
  EMBEDDED_SEQUENCE,
  holdsPlausibleCbor,
  inspect,
  itemsOf,
  pipelineOf,
  wellFormed,
} from "@cbor-profiles/core";

/** What the byte string under a tag is said to hold. */
export function extentUnder(tag: Integer | undefined): "one" | "sequence" | undefined {
  return tag === EMBEDDED_ITEM ? "one" : tag === EMBEDDED_SEQUENCE ? "sequence" : undefined;
}

/** The items in a definite byte string, at their offsets in the outer bytes, or `undefined` where it holds no CBOR. */
export function itemsInside(
  string: CborNode,
  extent: "one" | "sequence",
  depth: number,
  maxDepth: number,
): CborNode[] | undefined {
  if (string.type !== "bytes" || string.indefinite) return undefined;
  const source = string.source.subarray(0, string.end);
  const start = string.start + string.headLength;
  const isWellFormed =
    inspect(source, { pipeline: pipelineOf(wellFormed), maxDepth, extent, start, depth }).length === 0;
  return isWellFormed ? itemsOf(source, start) : undefined;
}

/** What a byte string seems to hold, where all are to be opened. */
export function guessedExtent(node: CborNode, embedded: boolean | "all" | undefined): "one" | undefined {
  return embedded === "all" && node.type === "bytes" && holdsPlausibleCbor(node) ? "one" : undefined;
}

/** A guess is for the eye. Only what a tag calls CBOR is checked. */
export function forChecking<Given extends { embedded?: boolean | "all" }>(
  options: Given,
): Given & { embedded?: boolean } {
  return { ...options, embedded: options.embedded === "all" || options.embedded };
}
