import {
  defineProfile as assemble,
  type EncodingChoices,
  type Profile,
  type Rule,
  wrongArgument,
} from "@cbor-profiles/core";
import type { ProfileName, RuleId } from "@cbor-profiles/profiles";
import { toProfile } from "./options.js";

/** What `defineProfile` takes. */
export interface ProfileDefinition<Inherited extends string = string, Own extends Rule = Rule> {
  /** Names the profile in errors. */
  readonly name: string;
  /** The profile to build on. The default is `general`. */
  readonly extends?: ProfileName | Profile<Inherited>;
  /** Rules to add. One with an inherited id takes that rule's place. */
  readonly rules?: readonly Own[];
  /** Ids of inherited rules to drop. */
  readonly without?: readonly (RuleId | NoInfer<Inherited>)[];
  /** Encoding choices to change. */
  readonly encoding?: Partial<EncodingChoices>;
}

/** Makes a frozen profile from another, some rules and some encoding choices. */
export function defineProfile<Inherited extends string = never, const Own extends Rule = Rule<never>>(
  definition: ProfileDefinition<Inherited, Own>,
): Profile<RuleId | Inherited | Own["id"]> {
  if (typeof definition !== "object" || definition === null)
    wrongArgument("a profile definition", "an object", definition);
  return assemble({ ...definition, extends: toProfile(definition.extends) as Profile<RuleId | Inherited> });
}
