import { defineRule, type Rule } from "@cbor-profiles/core";

/** Major type 1 stops where a signed 64-bit integer does. */
export const integerRange: Rule<"integer-range"> = defineRule({
  id: "integer-range",
  spec: "dCBOR appendix A",
  largeInteger: (value) =>
    value < -(2n ** 63n) ? `${value} is not allowed; a negative integer must be -2^63 or more` : undefined,
});
