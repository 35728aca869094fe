import { defineRule, isBignumTag, NEGATIVE_BIGNUM, type Rule } from "@cbor-profiles/core";

/** A bignum has no leading zero, and is used only where major types 0 and 1 do not reach. */
export const preferredBignum: Rule<"preferred-bignum"> = defineRule({
  id: "preferred-bignum",
  spec: "RFC 8949 §3.4.3",
  lastTag: NEGATIVE_BIGNUM,
  tag(tag, content) {
    if (!isBignumTag(tag) || content.type !== "bytes") return undefined;
    const magnitude = content.payload as Uint8Array;
    const firstDigit = magnitude.findIndex((byte) => byte !== 0);
    if (firstDigit < 0 || magnitude.length - firstDigit <= 8) {
      return `this bignum fits 64 bits; it must be a plain integer`;
    }
    return firstDigit > 0 ? "this bignum has leading zeros; they must be left out" : undefined;
  },
});
