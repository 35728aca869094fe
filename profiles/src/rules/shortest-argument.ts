import { counted, defineRule, type Rule } from "@cbor-profiles/core";

/** Integers, lengths and tag numbers take the shortest head that holds them. */
export const shortestArgument: Rule<"shortest-argument"> = defineRule({
  id: "shortest-argument",
  spec: "RFC 8949 §4.1",
  longHead(argument, type, length, shortest) {
    return `this ${type} item has a head of ${length} bytes for the argument ${argument}; it must take ${counted(shortest, "byte")}`;
  },
});
