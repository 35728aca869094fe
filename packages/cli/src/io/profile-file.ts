/** `--profile FILE`: a team's own profile, from a module. */

import { statSync } from "node:fs";
import { pathToFileURL } from "node:url";
import type { Profile } from "@cbor-profiles/cbor";
import { CallError, fileError } from "./failure.js";

export async function profileIn(file: string): Promise<Profile> {
  try {
    statSync(file);
  } catch (error) {
    throw fileError(file, error);
  }
  const module = await Promise.race([import(pathToFileURL(file).href), nothingLeftToRun()]).catch((error) => {
    throw new CallError(`${file} cannot be loaded: ${error}`);
  });
  // A module that was compiled to CommonJS has its default export one level further in.
  const profile = [module.default, module.default?.default].find(isProfile);
  if (profile === undefined)
    throw new CallError(`${file} exports no profile: its default export must be a result of defineProfile`);
  return profile;
}

/**
 * Rejects when the event loop empties. Otherwise a module that never finishes loading would make the command exit with
 * 0.
 */
function nothingLeftToRun(): Promise<never> {
  return new Promise((_, reject) => process.once("beforeExit", () => reject("it never finished loading")));
}

function isProfile(value: Partial<Profile> | undefined): value is Profile {
  return (
    typeof value?.name === "string" &&
    Array.isArray(value.rules) &&
    typeof value.encoding?.floats === "string" &&
    !("extends" in value)
  );
}

/** Wraps an unexpected error, which must come from a rule in the file, so that it is not mistaken for a violation. */
export function failureOfRule(file: string, error: unknown): CallError {
  return new CallError(`a rule in ${file} failed: ${error}`);
}
