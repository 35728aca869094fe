import { defineRule, formatFloat, isReducible } from "@cbor-profiles/core";

/** A float that equals an integer in [-2^63, 2^64-1] is that integer. */
export const numericReduction = defineRule({
  id: "numeric-reduction",
  spec: "dCBOR §2.5",
  wholeFloat: (value) =>
    isReducible(value) ? `the float ${formatFloat(value)} must be the integer ${BigInt(value)}` : undefined,
});
