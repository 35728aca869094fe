import { defineRule, type Rule } from "@cbor-profiles/core";

/** Strings, arrays and maps give their length in their head. */
export const definiteLength: Rule<"definite-length"> = defineRule({
  id: "definite-length",
  spec: "RFC 8949 §4.2.1",
  indefinite: (type) => `this ${type} item has an indefinite length; its head must give the length`,
});
