import type { CborNode, Violation } from "@cbor-profiles/cbor";
import { itemsOf, Origin, type Place, pathWithin, pipelineOf, placesAt, wellFormed } from "@cbor-profiles/core";
import type { Definitions } from "../schema/definitions.js";
import { SPEC, type Type } from "../schema/syntax.js";
import { type Scope, SequenceNode } from "./scope.js";
import { Wording } from "./wording.js";
/** Why an item does not match. Most are dropped for another choice, so the words are made only at the end. */
export interface Mismatch {
  readonly scope: Scope;
  readonly node: CborNode;
  readonly depth: number;
  /** What the item could have been; or a fault of a container's own; or what a profile holds against it. */
  readonly cause: readonly Type[] | Complaint | { readonly profile: string; violations(): readonly Violation[] };
  /** How many members of its container had matched. Between choices that fail equally deep, this shows which was meant. */
  readonly progress: number;
  /** Whether the item is a map's key, or a part of one. */
  readonly isInKey?: boolean;
  /** The nearest key around the item that has a name in the schema. */
  readonly key?: { readonly name: string; readonly node: CborNode };
}

export interface Complaint {
  words(): string;
  /** The part of the schema that the words speak of. */
  readonly about: Type;
}

export const MOST_CHOICES_SHOWN = 12;

/** Of two reasons, the one that the instance's author more likely needs. Two for the same item list their choices. */
export function likelierOf(a: Mismatch | undefined, b: Mismatch): Mismatch {
  if (a === undefined) return b;
  const isSameItem = a.scope.base === b.scope.base && a.node.start === b.node.start && a.depth === b.depth;
  if (!isSameItem || !Array.isArray(a.cause) || !Array.isArray(b.cause))
    return (a.depth - b.depth || a.progress - b.progress) >= 0 ? a : b;
  if (a.progress !== b.progress) return a.progress > b.progress ? a : b;
  return { ...a, cause: [...new Set([...a.cause, ...b.cause])].slice(0, MOST_CHOICES_SHOWN + 1) };
}

/** The violations to report, with offsets in the outer bytes and paths that go on through embedded CBOR. */
export function violationsFor(mismatch: Mismatch, definitions: Definitions): Violation[] {
  const { scope, node, cause } = mismatch;
  let violations: readonly Violation[];
  if ("violations" in cause) violations = cause.violations();
  else {
    const message = new Wording(definitions).of(mismatch, cause);
    violations = [
      {
        rule: "cddl",
        offset: node.start,
        length: node.end - node.start,
        path: placeOf(scope, node).path,
        message,
        spec: SPEC,
      },
    ];
  }
  for (let { holder } = scope; holder; { holder } = holder.scope) {
    const { string, areDerived } = holder;
    const whole = { offset: string.start, length: string.end - string.start };
    const origin = new Origin().inside(string) as Origin;
    const around = placeOf(holder.scope, string);
    violations = violations.map((violation) => ({
      ...(areDerived ? { ...violation, ...whole } : origin.moved(violation)),
      path: pathWithin(around, violation.path),
    }));
  }
  return [...violations];
}

export function placeOf({ bytes, isSequence, pipeline = pipelineOf(wellFormed), steps }: Scope, node: CborNode): Place {
  if (node instanceof SequenceNode) return { path: [], isInKey: false };
  const { path = [], isInKey = false } =
    placesAt(bytes, 0, [node.start], { pipeline, names: steps }).get(node.start) ?? {};
  return { path: isSequence ? [indexInSequence(bytes, node.start), ...path] : path, isInKey };
}

function indexInSequence(bytes: Uint8Array, offset: number): number {
  return itemsOf(bytes).findIndex(({ end }) => end > offset);
}
