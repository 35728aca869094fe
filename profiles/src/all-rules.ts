import type { Rule } from "@cbor-profiles/core";
import { ctap2, dagCbor } from "./profiles/protocols.js";
import { dcbor } from "./profiles/serializations.js";
import { integerEpoch } from "./rules/integer-epoch.js";
import { normalizedMantissa } from "./rules/normalized-mantissa.js";

const all = /* @__PURE__ */ (() => [
  ...dcbor.rules,
  ...dagCbor.rules,
  ...ctap2.rules,
  integerEpoch,
  normalizedMantissa,
])();

/** The id of a built-in rule. */
export type RuleId = (typeof all)[number]["id"];

/** The built-in rules by id. Of the three key orders, `sorted-keys` is the bytewise one. */
export const rules = /* @__PURE__ */ (() => {
  const byId: Record<string, Rule> = {};
  for (const rule of all) byId[rule.id] ??= rule;
  return Object.freeze(byId) as { readonly [Id in RuleId]: Rule<Id> };
})();
