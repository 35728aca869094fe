/** A module of its own, so that a command loads the COSE checker only for input that can hold COSE. */
import type { CborNode, Path } from "@cbor-profiles/cbor";
import { whereCoseLies } from "@cbor-profiles/cose/internal";

export function firstCosePath(root: CborNode, maxDepth: number): Path | undefined {
  return whereCoseLies(root, maxDepth, 1)[0];
}
