import { CborNode } from "@cbor-profiles/core";
import { CWT_TAG, identify, isTaggedMessage, withoutSelfDescription } from "./identify.js";
import type { CoseResult } from "./result.js";
/** What well-formed bytes look like from the outside. A bare map could be anything, so it does not count. */
export function outwardKind(bytes: Uint8Array): "cwt" | "tagged" | "untagged" | undefined {
  const root = withoutSelfDescription(new CborNode(bytes, 0));
  if (isTaggedMessage(root)) return root.tag === CWT_TAG ? "cwt" : "tagged";
  const [type] = identify(root, undefined).types;
  return type && !type.startsWith("key") && root.children[1].type === "map" ? "untagged" : undefined;
}

/** What it takes to mend a message that is valid but misses its profile. */
export function adviceOn({ ok, valid, violations }: CoseResult): string | undefined {
  if (ok || !valid) return undefined;
  return violations.every(({ layer }) => layer === "envelope")
    ? "Only the envelope is at fault: re-encoding mends it, and signatures still hold."
    : "Signed bytes are at fault: the issuer must mend them and sign again.";
}
