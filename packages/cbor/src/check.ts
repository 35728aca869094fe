import {
  type BytesLike,
  DEFAULT_MAX_DEPTH,
  DEFAULT_MAX_VIOLATIONS,
  type FaultId,
  guarded,
  toReadable,
  type Violation,
  violationsOf,
} from "@cbor-profiles/core";
import type { RuleId } from "@cbor-profiles/profiles";
import type { CheckOptions, CodecOptions } from "./options/options.js";
import { pipelineFor } from "./options/profile-lookup.js";
import { validateOptions } from "./options/validate-options.js";
import { checkResultOf } from "./reporting/results.js";

/** The verdict of `check`. */
export interface CheckResult<Id extends string = string> {
  /** Whether the bytes meet the profile. */
  readonly ok: boolean;
  /** Where they do not, in offset order. */
  readonly violations: Violation<Id>[];
  /** Present where there were more violations than `maxViolations`. */
  readonly cutShort?: true;
}

/**
 * Every way in which bytes fall short of a profile. It builds no values, and never throws for bad CBOR.
 * @param bytes The encoded CBOR.
 * @param options The profile and other options. Each has a default.
 * @example
 * const { ok, violations } = check(bytes, { profile: "cde" });
 */
export const check: <Id extends string = never>(
  bytes: BytesLike,
  options?: CheckOptions<Id>,
) => CheckResult<RuleId | FaultId | Id> = /* @__PURE__ */ guarded(function check<Id extends string = never>(
  bytes: BytesLike,
  options: CheckOptions<Id> = {},
): CheckResult<RuleId | FaultId | Id> {
  return checkUnopened(toReadable(bytes), options, undefined) as CheckResult<RuleId | FaultId | Id>;
});

/** As `check`, which also tells of each byte string that could hold CBOR and stayed shut. */
export function checkUnopened(
  bytes: Uint8Array,
  options: CheckOptions,
  onUnopened: (() => void) | undefined,
): CheckResult {
  const given = validateOptions(options as CodecOptions);
  const {
    profile,
    maxDepth = DEFAULT_MAX_DEPTH,
    maxViolations = DEFAULT_MAX_VIOLATIONS,
    embedded,
    maxItemBytes,
  } = given;
  const extent = given.sequence ? "sequence" : "one";
  const pipeline = pipelineFor(profile);
  const violations = violationsOf(bytes, {
    pipeline,
    maxDepth,
    maxViolations,
    extent,
    embedded,
    maxItemBytes,
    onUnopened,
  });
  return checkResultOf(violations, maxViolations);
}
