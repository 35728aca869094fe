import { defineRule, FALSE, NULL, type Rule, UNDEFINED } from "@cbor-profiles/core";

/** Only false, true and null. */
export const simpleValues: Rule<"simple-values"> = defineRule({
  id: "simple-values",
  spec: "dCBOR §2.6",
  simple: (value) =>
    value >= FALSE && value <= NULL
      ? undefined
      : `${value === UNDEFINED ? "undefined" : `simple(${value})`} is not false, true or null`,
});
