import {
  type BytesLike,
  compareBytes,
  DEFAULT_MAX_VIOLATIONS,
  guarded,
  type Integer,
  pipelineOf,
  toBytes,
  wellFormed,
} from "@cbor-profiles/core";
import type { Difference } from "./differences/difference.js";
import { sideBySide } from "./differences/side-by-side.js";
import type { CheckOptions } from "./options/options.js";
import { resolveLimits } from "./options/settings.js";
import { validateOptions } from "./options/validate-options.js";
import { isReference } from "./references/tags.js";
import { requireConforming } from "./reporting/results.js";

/** Options for `diff`. With `embedded`, byte strings that both hold CBOR are compared by what they hold. */
export interface DiffOptions extends CheckOptions {}

/** The answer of `diff`. */
export interface DiffResult {
  /** Whether the inputs are the same bytes, other bytes for the same value, or different values. */
  readonly same: "bytes" | "value" | "no";
  /** Where they differ, in the order of the first input. */
  readonly differences: Difference[];
  /** Present where there were more differences than `maxViolations`. */
  readonly cutShort?: true;
}

/**
 * Why two encodings hash differently. 1 and 1.0, two Unicode forms of a text, or two NaNs count as one value only
 * where the profile's encoder would write them alike, as `dcbor` does. The inputs need not meet the profile.
 * @param a The first item.
 * @param b The second item.
 * @param options The profile and other options. Each has a default.
 * @throws CborError where an input is not well-formed.
 * @example
 * const { differences } = diff(ours, theirs);
 */
export const diff: (
  a: BytesLike,
  b: BytesLike,
  options?: Pick<CheckOptions, "profile" | "maxDepth" | "maxViolations"> | DiffOptions,
) => DiffResult = /* @__PURE__ */ guarded(function diff(
  a: BytesLike,
  b: BytesLike,
  options: Pick<CheckOptions, "profile" | "maxDepth" | "maxViolations"> | DiffOptions = {},
): DiffResult {
  return diffOpening(toBytes(a, "the first input"), toBytes(b, "the second input"), options).result;
});

/** As `diff`, which also tells how many pairs of byte strings it opened to find the differences. */
export function diffOpening(
  a: Uint8Array,
  b: Uint8Array,
  options: DiffOptions,
): { result: DiffResult; opened: number } {
  const { pipeline, maxDepth, embedded, maxItemBytes } = resolveLimits(options);
  const { sequence, maxViolations: most = DEFAULT_MAX_VIOLATIONS } = validateOptions(options);
  let hasReferences = false;
  const onTag = (tag: Integer): void => {
    hasReferences ||= isReference(tag);
  };
  const extent = sequence ? "sequence" : "one";
  for (const bytes of [a, b])
    requireConforming(bytes, { pipeline: pipelineOf(wellFormed), maxDepth, maxItemBytes, extent, onTag });
  if (compareBytes(a, b) === 0) return { result: { same: "bytes", differences: [] }, opened: 0 };
  const { isSameValue, differences, opened } = sideBySide(a, b, {
    pipeline,
    maxDepth,
    embedded,
    most: most + 1,
    hasReferences,
  });
  const result: DiffResult = { same: isSameValue ? "value" : "no", differences: differences.slice(0, most) };
  return { result: differences.length > most ? { ...result, cutShort: true } : result, opened };
}
