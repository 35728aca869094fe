import {
  assembleProfile,
  defineRule,
  type EncodingChoices,
  EVENTS,
  guarded,
  type Profile,
  type Rule,
  requireObject,
  requireOneOf,
  wrongArgument,
} from "@cbor-profiles/core";
import type { ProfileName, RuleId } from "@cbor-profiles/profiles";
import { toProfile } from "./options/profile-lookup.js";

/** What `defineProfile` takes. */
export interface ProfileDefinition<Inherited extends string = string, Own extends string = string> {
  /** Names the profile in errors. */
  readonly name: string;
  /** The profile to build on. The default is `general`. */
  readonly extends?: ProfileName | Profile<Inherited>;
  /** Rules to add. One with an inherited id takes that rule's place. */
  readonly rules?: readonly Rule<Own>[];
  /** Ids of inherited rules to drop. */
  readonly without?: readonly (RuleId | NoInfer<Inherited>)[];
  /** Encoding choices to change. */
  readonly encoding?: Partial<EncodingChoices>;
}

/**
 * Makes a frozen profile from another, some rules and some encoding choices.
 * @param definition Its name, the profile that it extends, and its own rules.
 * @example
 * defineProfile({ name: "mine", extends: "cde", rules: [rules.nfc] });
 */
export const defineProfile: <Inherited extends string = never, Own extends string = never>(
  definition: ProfileDefinition<Inherited, Own>,
) => Profile<RuleId | Inherited | Own> = /* @__PURE__ */ guarded(function defineProfile<
  Inherited extends string = never,
  Own extends string = never,
>(definition: ProfileDefinition<Inherited, Own>): Profile<RuleId | Inherited | Own> {
  requireFields("a profile definition", ["name", "extends", "rules", "without", "encoding"], definition);
  const { name, rules = [], without = [], encoding = {} } = definition;
  if (typeof name !== "string" || name === "") wrongArgument("a profile's name", "a string that is not empty", name);
  for (const [field, list] of Object.entries({ rules, without }))
    if (!Array.isArray(list)) wrongArgument(field, "an array", list);
  const base = toProfile(definition.extends) as Profile<RuleId | Inherited>;
  const inherited = base.rules.map(({ id }) => id);
  for (const id of without) requireOneOf("an id in without", inherited, id);
  return assembleProfile({
    name,
    extends: base,
    without,
    rules: rules.map(validateRule) as Rule<Own>[],
    encoding: validateChoices(encoding),
  });
});

/** A misspelt field would silently switch a check off, so it is an error. */
function requireFields(name: string, known: readonly string[], value: unknown): void {
  requireObject(name, value);
  for (const field of Object.keys(value)) requireOneOf(`a field of ${name}`, known, field);
}

const CHOICES: Record<string, readonly string[]> = {
  numbers: ["keep", "reduce"],
  nan: ["keep", "canonical"],
  keys: ["insertion", "bytewise", "length-first"],
  floats: ["shortest", "float64"],
  text: ["keep", "nfc"],
  bignums: ["integers", "tags"],
} satisfies Record<keyof EncodingChoices, string[]>;

function validateChoices(encoding: Partial<EncodingChoices>): Partial<EncodingChoices> {
  requireFields("encoding", Object.keys(CHOICES), encoding);
  const given = Object.entries(encoding).filter(([, value]) => value !== undefined);
  for (const [choice, value] of given) {
    if (choice !== "keys" || typeof value !== "function") requireOneOf(`encoding.${choice}`, CHOICES[choice], value);
  }
  return Object.fromEntries(given);
}

/** A frozen copy, so that no later change to the rule reaches the profile. */
function validateRule(rule: Rule): Rule {
  if (typeof rule?.id !== "string" || rule.id === "") wrongArgument("a rule", "an object with an id", rule);
  const methods = [...EVENTS, "encloses", "mendTag", "tagFor"] as const;
  for (const [name, member] of Object.entries(rule)) {
    if (typeof member === "function") requireOneOf(`a hook of rule ${rule.id}`, methods, name);
  }
  const copy: Record<string, unknown> = {
    id: rule.id,
    spec: rule.spec,
    yieldsTo: rule.yieldsTo,
    comparesBytes: rule.comparesBytes,
  };
  for (const name of methods) {
    const hook = rule[name] as ((...values: unknown[]) => unknown) | undefined;
    if (hook === undefined) continue;
    if (typeof hook !== "function") wrongArgument(`hook ${name} of rule ${rule.id}`, "a function", hook);
    copy[name] = (...values: unknown[]): unknown => {
      const result = hook.apply(rule, values);
      if (result === undefined || name === "mendTag" || name === "tagFor") return result;
      if (name === "encloses") return toProfile(result);
      // A predicate mistaken for a hook is caught here.
      return typeof result === "string"
        ? result
        : wrongArgument(`what hook ${name} of rule ${rule.id} returns`, "a message or undefined", result);
    };
  }
  return defineRule(copy as unknown as Rule);
}
