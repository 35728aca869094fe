import { defineRule, formatFloat, isReducible, type Rule } from "@cbor-profiles/core";

/** A float that equals an integer in [-2^63, 2^64-1] is that integer. */
export const numericReduction: Rule<"numeric-reduction"> = defineRule({
  id: "numeric-reduction",
  spec: "dCBOR §2.5",
  wholeFloat: (value) =>
    isReducible(value) ? `the float ${formatFloat(value)} must be the integer ${BigInt(value)}` : undefined,
});
