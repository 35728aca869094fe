import type { Rule } from "@cbor-profiles/core";
import { ctap2, dagCbor } from "./profiles/protocols.js";
import { dcbor, deterministic } from "./profiles/serializations.js";
import { integerEpoch } from "./rules/integer-epoch.js";
import { normalizedMantissa } from "./rules/normalized-mantissa.js";
import { uniqueMembers } from "./rules/unique-members.js";

type BuiltIn =
  | (typeof dcbor | typeof dagCbor | typeof ctap2)["rules"][number]
  | typeof integerEpoch
  | typeof normalizedMantissa
  | typeof uniqueMembers;

/** The id of a built-in rule. */
export type RuleId = BuiltIn["id"];

function byId(): typeof rules {
  const found: Record<string, Rule> = {};
  for (const rule of [
    ...deterministic.rules,
    ...dcbor.rules,
    ...dagCbor.rules,
    ...ctap2.rules,
    integerEpoch,
    normalizedMantissa,
    uniqueMembers,
  ])
    found[rule.id] ??= rule;
  return Object.freeze(found) as typeof rules;
}

/** The built-in rules by id. Of the three key orders, `sorted-keys` is the bytewise one. */
export const rules: { readonly [Id in RuleId]: Rule<Id> } = /* @__PURE__ */ byId();
