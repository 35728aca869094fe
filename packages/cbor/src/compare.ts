import { type BytesLike, CborError, guarded, type OwnedBytes, toBytes, wrongArgument } from "@cbor-profiles/core";
import { comparedProfiles } from "@cbor-profiles/profiles";
import { type CheckResult, check } from "./check.js";
import { convert } from "./convert.js";
import type { CompareOptions } from "./options/options.js";
import { toProfile } from "./options/profile-lookup.js";
import { copyOfOptions, validateOptions } from "./options/validate-options.js";

/** How one profile treats some bytes. It has either `converted` or `error`. */
export interface Comparison extends CheckResult {
  /** The profile's name. */
  readonly profile: string;
  /** The item as `convert` gives it under this profile. */
  readonly converted?: OwnedBytes;
  /** Why it cannot be converted. */
  readonly error?: CborError;
}

/**
 * Each profile's verdict on the same bytes, with its reasons and the converted bytes. Never throws for bad CBOR.
 * @param bytes The encoded CBOR.
 * @param options The profile and other options. Each has a default.
 * @example
 * for (const { profile, ok } of compare(bytes)) console.log(profile, ok);
 */
export const compare: (bytes: BytesLike, options?: CompareOptions) => Comparison[] = /* @__PURE__ */ guarded(
  function compare(bytes: BytesLike, options: CompareOptions = {}): Comparison[] {
    const source = toBytes(bytes);
    const { profiles: named, ...given } = copyOfOptions(options);
    validateOptions(given);
    if (named !== undefined && !Array.isArray(named)) wrongArgument("profiles", "an array", named);
    const chosen = named?.map((profile) => toProfile(profile)) ?? comparedProfiles;
    return chosen.map((profile) => {
      const row = { profile: profile.name, ...check(source, { ...given, profile }) };
      try {
        return { ...row, converted: row.ok ? source.slice() : convert(source, { ...given, profile }) };
      } catch (error) {
        if (error instanceof CborError) return { ...row, error };
        throw error;
      }
    });
  },
);
