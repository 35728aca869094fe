import type { EncodingChoices, Profile, Rule } from "./rule.js";

export interface ProfileParts<Inherited extends string, Own extends Rule> {
  readonly name: string;
  readonly extends?: Profile<Inherited>;
  readonly rules?: readonly Own[];
  /** Ids of inherited rules to drop. */
  readonly without?: readonly string[];
  readonly encoding?: Partial<EncodingChoices>;
}

const KEEP_ALL: EncodingChoices = { numbers: "keep", nan: "keep", keys: "insertion", floats: "shortest", text: "keep" };

/** Every choice with its default. A profile need not name `bignums`. */
const DEFAULTS: Required<EncodingChoices> = { ...KEEP_ALL, bignums: "integers" };

/** Builds a profile on another, from parts that are known to be right. A rule with an inherited id takes that one's place. */
export function assembleProfile<Inherited extends string = never, Own extends Rule = never>(
  parts: ProfileParts<Inherited, Own>,
): Profile<Inherited | Own["id"]> {
  const rules = [
    ...(parts.extends?.rules.filter(({ id }) => !parts.without?.includes(id)) ?? []),
    ...(parts.rules ?? []),
  ];
  return Object.freeze({
    name: parts.name,
    rules: Object.freeze([...new Map(rules.map((rule) => [rule.id, rule])).values()]),
    encoding: Object.freeze({ ...KEEP_ALL, ...parts.extends?.encoding, ...parts.encoding }),
  });
}

/** No rule at all: it accepts whatever is well-formed. */
export const wellFormed: Profile = assembleProfile({ name: "well-formed CBOR" });

/** What holds where one profile encloses another: the rules of both, and each choice that either makes, the inner one's first. */
export function sumOf(outer: Profile, inner: Profile): Profile {
  const kept = outer.rules.filter(({ yieldsTo }) => yieldsTo !== inner.name);
  const chosen = Object.entries(inner.encoding).filter(
    ([choice, value]) => value !== DEFAULTS[choice as keyof EncodingChoices],
  );
  const encoding = { ...outer.encoding, ...Object.fromEntries(chosen) };
  // Shortest floats are the default, and a choice only where a rule asks for them.
  if (inner.rules.some((rule) => rule.wideFloat)) encoding.floats = inner.encoding.floats;
  return { name: outer.name, rules: [...new Set([...kept, ...inner.rules])], encoding };
}

export function isSameProfile(a: Profile, b: Profile): boolean {
  return (
    a.rules.length === b.rules.length &&
    a.rules.every((rule) => b.rules.includes(rule)) &&
    (Object.keys(DEFAULTS) as (keyof EncodingChoices)[]).every(
      (choice) => (a.encoding[choice] ?? DEFAULTS[choice]) === (b.encoding[choice] ?? DEFAULTS[choice]),
    )
  );
}
