import type { CborNode, Violation } from "@cbor-profiles/cbor";
import type { Type } from "../schema/syntax.js";
import type { Scope } from "./scope.js";
/** Why an item does not match. Most are dropped for another choice, so the words are made only at the end. */
export interface Mismatch {
  readonly scope: Scope;
  readonly node: CborNode;
  readonly depth: number;
  /** What the item could have been; or a fault of a container's own; or what a profile holds against it. */
  readonly cause: readonly Type[] | ContainerFault | { readonly profile: string; violations(): readonly Violation[] };
  /** How many members of its container had matched. Between choices that fail equally deep, this shows which was meant. */
  readonly progress: number;
  /** Whether the item is a map's key, or a part of one. */
  readonly isInKey?: boolean;
  /** The nearest key around the item that has a name in the schema. */
  readonly key?: { readonly name: string; readonly node: CborNode };
}

export interface ContainerFault {
  message(): string;
  /** The part of the schema that the words speak of. */
  readonly about: Type;
}

export const MAX_CHOICES_SHOWN = 12;

/** Of two reasons, the one that the instance's author more likely needs. Two for the same item list their choices. */
export function likelierOf(a: Mismatch | undefined, b: Mismatch): Mismatch {
  if (a === undefined) return b;
  const isSameItem = a.scope.base === b.scope.base && a.node.start === b.node.start && a.depth === b.depth;
  if (!isSameItem || !Array.isArray(a.cause) || !Array.isArray(b.cause))
    return (a.depth - b.depth || a.progress - b.progress) >= 0 ? a : b;
  if (a.progress !== b.progress) return a.progress > b.progress ? a : b;
  return { ...a, cause: [...new Set([...a.cause, ...b.cause])].slice(0, MAX_CHOICES_SHOWN + 1) };
}
