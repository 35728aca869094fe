import { defineRule, type Rule, type Verdict } from "@cbor-profiles/core";
/** The same rules, for a profile whose own document states them too. An RFC that a rule already cites stays beside it. */
export function citing<Id extends string>(spec: string, ...rules: Rule<Id>[]): Rule<Id>[] {
  return rules.map((rule) =>
    defineRule({ ...rule, spec: rule.spec?.startsWith("RFC") ? `${spec}; ${rule.spec}` : spec }),
  );
}

/** The same rule, whose messages say that the other reading of dCBOR does without it. */
export function sparedByBc<Id extends string>(rule: Rule<Id>): Rule<Id> {
  const noted = (message: Verdict): Verdict => message && `${message}, though the profile bc-dcbor takes it`;
  const { tag, largeInteger } = rule;
  return defineRule({
    ...rule,
    tag: tag && ((number, content) => noted(tag(number, content))),
    largeInteger: largeInteger && ((value) => noted(largeInteger(value))),
  });
}
