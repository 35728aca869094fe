import type { CborNode, Violation } from "@cbor-profiles/cbor";
import type { Type } from "../schema/syntax.js";
import type { Scope } from "./scope.js";
/**
 * Why an item does not match. Most mismatches are dropped for another choice, so the message is built only at the end.
 */
export interface Mismatch {
  readonly scope: Scope;
  readonly node: CborNode;
  readonly depth: number;
  /** The types that were expected, a fault of a container as a whole, or the violations of a profile. */
  readonly cause: readonly Type[] | ContainerFault | { readonly profile: string; violations(): readonly Violation[] };
  /** How many members of its container had matched. Of choices that fail equally deep, this shows the intended one. */
  readonly progress: number;
  /** Whether the item is a map's key, or a part of one. */
  readonly isInKey?: boolean;
  /** The nearest key around the item that has a name in the schema. */
  readonly key?: { readonly name: string; readonly node: CborNode };
}

export interface ContainerFault {
  message(): string;
  /** The part of the schema that the message is about. */
  readonly about: Type;
}

export const MAX_CHOICES_SHOWN = 12;

/** Picks the mismatch that is more likely to help. Two for the same item are merged into one list of expected types. */
export function likelierOf(a: Mismatch | undefined, b: Mismatch): Mismatch {
  if (a === undefined) return b;
  const isSameItem = a.scope.base === b.scope.base && a.node.start === b.node.start && a.depth === b.depth;
  if (!isSameItem || !Array.isArray(a.cause) || !Array.isArray(b.cause))
    return (a.depth - b.depth || a.progress - b.progress) >= 0 ? a : b;
  if (a.progress !== b.progress) return a.progress > b.progress ? a : b;
  return { ...a, cause: [...new Set([...a.cause, ...b.cause])].slice(0, MAX_CHOICES_SHOWN + 1) };
}
