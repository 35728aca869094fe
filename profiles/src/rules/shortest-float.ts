import { defineRule, formatFloat, type Rule } from "@cbor-profiles/core";

/** A float takes the least width that keeps its value, or a NaN's sign and payload. */
export const shortestFloat: Rule<"shortest-float"> = defineRule({
  id: "shortest-float",
  spec: "RFC 8949 §4.1",
  wideFloat: (value, width, shortest) => `${formatFloat(value)} is written in ${width} bits; it must take ${shortest}`,
});
