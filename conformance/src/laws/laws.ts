/** The laws that generated trials hold, each with the calls and the profiles that it concerns. */

import type { ProfileName } from "@cbor-profiles/cbor";
import type { Dice } from "../generate.js";
import { editIsLocal } from "./edit-is-local.js";
import { diffAgreesWithConvert, LOCATING_CALLS, pathLeadsBack, SORTING_PROFILES } from "./one-sameness.js";
import { outputConforms, WRITING_CALLS } from "./output-conforms.js";
import { ALL_PROFILES } from "./tables.js";
import type { Trial } from "./trial.js";
import { READING_CALLS, truncatedCanBeCompleted } from "./truncated-can-be-completed.js";

export interface Law {
  readonly calls: readonly string[];
  readonly profiles: readonly ProfileName[];
  trial(call: string, profile: ProfileName, roll: Dice): Trial;
}

export const LAWS: Record<string, Law> = {
  "output conforms": { calls: WRITING_CALLS, profiles: ALL_PROFILES, trial: outputConforms },
  "an edit is local": { calls: ["replace"], profiles: ALL_PROFILES, trial: editIsLocal },
  "truncated can be completed": { calls: READING_CALLS, profiles: ALL_PROFILES, trial: truncatedCanBeCompleted },
  "diff agrees with convert": { calls: ["diff"], profiles: SORTING_PROFILES, trial: diffAgreesWithConvert },
  "a path leads back": { calls: LOCATING_CALLS, profiles: ALL_PROFILES, trial: pathLeadsBack },
};
