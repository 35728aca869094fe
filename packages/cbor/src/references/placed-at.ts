import { type CborNode, type Pipeline, placesAt, type Violation } from "@cbor-profiles/core";

/** Returns the violation with the offset, length and path of `node`, which must be part of well-formed input. */
export function placedAt(node: CborNode, violation: Violation, pipeline: Pipeline): Violation {
  const { source, start, end } = node;
  const path = placesAt(source, 0, [start], { pipeline }).get(start)?.path ?? [];
  return { ...violation, offset: start, length: end - start, path };
}
