import {
  type CborNode,
  itemsOf,
  OffsetMap,
  type Place,
  pathWithin,
  pipelineOf,
  placesAt,
  type Violation,
  wellFormed,
} from "@cbor-profiles/core";
import type { Definitions } from "../schema/definitions.js";
import { SPEC } from "../schema/syntax.js";
import { MismatchFormatter } from "./messages.js";
import type { Mismatch } from "./mismatch.js";
import { type Scope, SequenceNode } from "./scope.js";

/** The violations to report, with offsets in the outer bytes and paths that go on through embedded CBOR. */
export function violationsFor(mismatch: Mismatch, definitions: Definitions): Violation[] {
  const { scope, node, cause } = mismatch;
  let violations: readonly Violation[];
  if ("violations" in cause) violations = cause.violations();
  else {
    const message = new MismatchFormatter(definitions).of(mismatch, cause);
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
    const offsetMap = new OffsetMap().inside(string) as OffsetMap;
    const around = placeOf(holder.scope, string);
    violations = violations.map((violation) => ({
      ...(areDerived ? { ...violation, ...whole } : offsetMap.toOuter(violation)),
      path: pathWithin(around, violation.path),
    }));
  }
  return [...violations];
}

export function placeOf(
  { bytes, isSequence, pipeline = pipelineOf(wellFormed), numeralKeys }: Scope,
  node: CborNode,
): Place {
  if (node instanceof SequenceNode) return { path: [], isInKey: false };
  const { path = [], isInKey = false } =
    placesAt(bytes, 0, [node.start], { pipeline, names: numeralKeys }).get(node.start) ?? {};
  return { path: isSequence ? [indexInSequence(bytes, node.start), ...path] : path, isInKey };
}

function indexInSequence(bytes: Uint8Array, offset: number): number {
  return itemsOf(bytes).findIndex(({ end }) => end > offset);
}
