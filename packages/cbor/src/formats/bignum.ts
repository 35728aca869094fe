import { type CborNode, isBignumTag } from "@cbor-profiles/core";

/** Tags 2 and 3 make a bignum only around a byte string. */
export function isBignum(node: CborNode): boolean {
  return isBignumTag(node.tag) && node.after(undefined)?.type === "bytes";
}
