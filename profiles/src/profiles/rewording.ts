import { defineRule, type Rule, type Verdict } from "@cbor-profiles/core";

/**
 * Copies rules so that they cite `spec`, a profile's own document. If a rule already cites an RFC, it keeps that
 * citation too.
 */
export function citing<Id extends string>(spec: string, ...rules: Rule<Id>[]): Rule<Id>[] {
  return rules.map((rule) =>
    defineRule({ ...rule, spec: rule.spec?.startsWith("RFC") ? `${spec}; ${rule.spec}` : spec }),
  );
}

/** Copies a rule, and adds to its messages that the profile `bc-dcbor` accepts the item. */
export function withBcDcborNote<Id extends string>(rule: Rule<Id>): Rule<Id> {
  const noted = (message: Verdict): Verdict => message && `${message}, though the profile bc-dcbor takes it`;
  const { tag, largeInteger } = rule;
  return defineRule({
    ...rule,
    tag: tag && ((number, content) => noted(tag(number, content))),
    largeInteger: largeInteger && ((value) => noted(largeInteger(value))),
  });
}
