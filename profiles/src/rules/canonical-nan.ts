import { defineRule, type Rule } from "@cbor-profiles/core";

/** The only NaN is the quiet half-precision one. */
export const canonicalNan: Rule<"canonical-nan"> = defineRule({
  id: "canonical-nan",
  spec: "CBOR Serialization (2025) §3.1",
  nan: (bits, width) =>
    width === 16 && bits === 0x7e00n ? undefined : `a NaN with the bits ${bits.toString(16)} must be written f97e00`,
});
