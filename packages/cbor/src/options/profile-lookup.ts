/** From the option `profile` to a profile, and to its pipeline. */

import { assembleProfile, type Pipeline, type Profile, pipelineOf, wrongArgument } from "@cbor-profiles/core";
import { profiles, profilesByName, validity } from "@cbor-profiles/profiles";

export function toProfile(profile: unknown = "general"): Profile {
  const found = (typeof profile === "string" ? profilesByName[profile] : profile) as Partial<Profile> | undefined;
  return found?.rules && found.encoding
    ? (found as Profile)
    : wrongArgument("a profile", `a result of defineProfile or one of ${Object.keys(profiles).join(", ")}`, profile);
}

/** Most programs name one profile again and again. */
let lastName: string | undefined;
let lastPipeline: Pipeline;

export function pipelineFor(profile: unknown = "general"): Pipeline {
  if (typeof profile !== "string") return pipelineOf(toProfile(profile));
  if (profile !== lastName) {
    lastPipeline = pipelineOf(toProfile(profile));
    lastName = profile;
  }
  return lastPipeline;
}

/** The rules that make an item valid, and no other. */
export const VALID: Profile = /* @__PURE__ */ assembleProfile({ name: "valid", rules: validity });
