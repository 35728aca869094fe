import { type CborNode, type Pipeline, placesAt, type Violation } from "@cbor-profiles/core";

/** The same violation, at a node of well-formed input. */
export function placedAt(node: CborNode, violation: Violation, pipeline: Pipeline): Violation {
  const { source, start, end } = node;
  const path = placesAt(source, 0, [start], { pipeline }).get(start)?.path ?? [];
  return { ...violation, offset: start, length: end - start, path };
}
