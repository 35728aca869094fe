/** Law 1: bytes that a call returns meet its profile, provided that any input which it only edits or expands did. */

import { type CheckOptions, type Comparison, check, type ProfileName } from "@cbor-profiles/cbor";
import { hold } from "../fuzz/invariants.js";
import type { Dice } from "../generate.js";
import { type Name, PROFILE_NAMES, referenceCheck } from "../reference-rules.js";
import { CALLS } from "./tables.js";
import { describeTrial, outcomeOfCall, someOptions, someSubject, type Trial, WELL_FORMED } from "./trial.js";

export const WRITING_CALLS: string[] = Object.keys(CALLS).filter((name) => CALLS[name].returns || name === "compare");

function holdConforming(bytes: Uint8Array, options: CheckOptions): void {
  const [violation] = check(bytes, options).violations;
  hold(violation === undefined, `the output conforms, but it breaks ${violation?.rule}`);
  if (!options.sequence && PROFILE_NAMES.includes(options.profile as Name))
    hold(referenceCheck(bytes, options.profile as Name).length === 0, "the reference checker accepts the output");
}

export function outputConforms(name: string, profile: ProfileName, roll: Dice): Trial {
  const call = CALLS[name];
  const [subject, options] = [someSubject(call, profile, roll), someOptions(call, profile, roll)];
  const { maxDepth, embedded, sequence = call.returns === "sequence" } = options as CheckOptions;
  const limits = { profile, maxDepth, embedded, sequence };
  const run = async (): Promise<boolean> => {
    const outcome = await outcomeOfCall(
      call,
      subject,
      name === "compare" ? { ...options, profiles: [profile] } : options,
    );
    if (outcome === undefined || outcome instanceof Error) return false;
    const result = name === "compare" ? (outcome as Comparison[])[0].converted : outcome;
    if (result === undefined) return false;
    const bytes = Array.isArray(result) ? Buffer.concat(result) : (result as Uint8Array);
    const isBound = call.returns !== "edited" || check(subject.bytes, limits).ok;
    holdConforming(bytes, isBound ? limits : { ...WELL_FORMED, sequence });
    return isBound;
  };
  return [describeTrial(name, subject, options), run];
}
