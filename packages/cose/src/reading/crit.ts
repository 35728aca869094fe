import type { CborNode, Path, Violation } from "@cbor-profiles/cbor";
import { OffsetMap } from "@cbor-profiles/core";
import { valueUnder } from "../checking/fields.js";
import { CRIT } from "../checking/header-types.js";

/** RFC 9052 §3.1 requires every implementation to understand that RFC's labels, and the countersignature of RFC 8152. */
const ALWAYS_UNDERSTOOD: readonly unknown[] = [1, 2, 3, 4, 5, 6, 7];

/** The first label in the `crit` of a message, signer or recipient that the caller does not handle. */
export function critViolation(layer: CborNode, path: Path, understood: readonly unknown[]): Violation | undefined {
  const serialized = layer.children[0] as CborNode | undefined;
  const labels = valueUnder(serialized?.open(), CRIT)?.children ?? [];
  const index = labels.findIndex(({ value }) => !ALWAYS_UNDERSTOOD.includes(value) && !understood.includes(value));
  if (serialized === undefined || index < 0) return undefined;
  const { start, end } = labels[index];
  return ((serialized.indefinite && new OffsetMap().inside(serialized)) || new OffsetMap()).toOuter({
    rule: "cose-crit",
    offset: start,
    length: end - start,
    path: [...path, "protected", "crit", index],
    message: `crit lists ${labels[index]}, which the receiver must understand; name it in understood if you handle it`,
    spec: "RFC 9052 §3.1",
  });
}
