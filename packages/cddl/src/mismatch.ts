import type { CborNode, Path, Violation } from "@cbor-profiles/cbor";
import { describeItem, movedOut, type OffsetMap, payloadOffsets, placesAt } from "@cbor-profiles/core";
import { SPEC, type Type, wordsFor } from "./syntax.js";

/** The outer bytes, or the CBOR inside one byte string. */
export interface Scope {
  readonly bytes: Uint8Array;
  /** The byte string that holds these bytes, and its own scope. */
  readonly holder?: { readonly string: CborNode; readonly scope: Scope };
  /** How many of the strings around had to be joined from chunks. */
  readonly joins: number;
  /** Where these bytes are a sequence, it counts as an array of these items. */
  readonly items?: readonly CborNode[];
}

/** Why an item does not match. Most are dropped for another choice, so the words are made only at the end. */
export interface Mismatch {
  readonly scope: Scope;
  readonly node: CborNode;
  readonly depth: number;
  /** What the item should have been; or words for a fault of its own; or what a profile holds against it. */
  readonly cause: Type | (() => string) | { readonly violations: readonly Violation[] };
  /** How many members of its container had matched. Between choices that fail equally deep, this shows which was meant. */
  progress: number;
}

export function deeperOf(a: Mismatch | undefined, b: Mismatch): Mismatch {
  return a && (a.depth - b.depth || a.progress - b.progress) >= 0 ? a : b;
}

/** The violations to report, with offsets in the outer bytes and paths that go on through embedded CBOR. */
export function violationsFor({ scope, node, cause }: Mismatch): Violation[] {
  let violations: readonly Violation[];
  if ("violations" in cause) ({ violations } = cause);
  else {
    const message = typeof cause === "function" ? cause() : `expected ${wordsFor(cause)}, found ${describeItem(node)}`;
    const isSequence = scope.items === node.children;
    const path = isSequence ? [] : pathTo(scope, node.start);
    violations = [{ rule: "cddl", offset: node.start, length: node.end - node.start, path, message, spec: SPEC }];
  }
  for (let { holder } = scope; holder; { holder } = holder.scope) {
    const toOuter: OffsetMap = payloadOffsets(holder.string);
    const around = pathTo(holder.scope, holder.string.start);
    violations = violations.map((violation) => ({
      ...movedOut(violation, toOuter),
      path: [...around, ...violation.path],
    }));
  }
  return [...violations];
}

export function pathTo({ bytes, items }: Scope, offset: number): Path {
  const path = placesAt(bytes, 0, [offset]).get(offset)?.path ?? [];
  return items ? [items.findIndex(({ end }) => end > offset), ...path] : path;
}
