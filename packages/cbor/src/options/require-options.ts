import {
  DEFAULT_MAX_DEPTH,
  type Pipeline,
  type Profile,
  pipelineOf,
  requireObject,
  requireOneOf,
  wrongArgument,
} from "@cbor-profiles/core";
import { type ProfileName, profiles } from "@cbor-profiles/profiles";
import type { CodecOptions, Options } from "./options.js";

type Requirement = (name: string, value: unknown) => void;

const flag: Requirement = (name, value) => {
  if (typeof value !== "boolean") wrongArgument(name, "true or false", value);
};

const list: Requirement = (name, value) => {
  if (!Array.isArray(value)) wrongArgument(name, "an array", value);
};

function countFrom(least: number): Requirement {
  return (name, value) => {
    const isCount = typeof value === "number" && Math.floor(value) === value && value >= least;
    if (!isCount) wrongArgument(name, `an integer of ${least} or more`, value);
  };
}

const REQUIREMENTS: Record<keyof CodecOptions, Requirement> = {
  profile: (_, value) => toProfile(value),
  maxDepth: countFrom(0),
  exact: flag,
  maps: (name, value) => requireOneOf(name, ["auto", "map"], value),
  copy: flag,
  tags: list,
  omitUndefined: flag,
  maxItemBytes: countFrom(1),
  sequence: flag,
  embedded: flag,
  maxViolations: countFrom(1),
  profiles: list,
};
const NAMES = Object.keys(REQUIREMENTS) as (keyof CodecOptions)[];

/** Refuses what no call knows, since a misspelt `profile` would silently switch the checks off. */
export function requireOptions(options: unknown): void {
  requireObject("options", options);
  for (const name in options) {
    if (name === "profile") continue;
    const value: unknown = options[name as never];
    const requirement = REQUIREMENTS[requireOneOf("an option", NAMES, name)];
    if (value !== undefined) requirement(name, value);
  }
}

export function toProfile(profile: unknown = "general"): Profile {
  const found = (typeof profile === "string" ? profiles[profile as ProfileName] : profile) as
    | Partial<Profile>
    | undefined;
  return found?.rules && found.encoding
    ? (found as Profile)
    : wrongArgument("a profile", `a result of defineProfile or one of ${Object.keys(profiles).join(", ")}`, profile);
}

/** Checks the options, and gives the two that every call needs. */
export function basics(options: Options): { pipeline: Pipeline; maxDepth: number } {
  requireOptions(options);
  return { pipeline: pipelineOf(toProfile(options.profile)), maxDepth: options.maxDepth ?? DEFAULT_MAX_DEPTH };
}
