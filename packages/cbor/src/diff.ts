import {
  type BytesLike,
  compareBytes,
  DEFAULT_MAX_VIOLATIONS,
  guarded,
  type Integer,
  pipelineOf,
  requireConforming,
  toBytes,
  wellFormed,
} from "@cbor-profiles/core";
import type { Difference } from "./differences/difference.js";
import { sideBySide } from "./differences/side-by-side.js";
import type { CheckOptions } from "./options/options.js";
import { basics, checked } from "./options/require-options.js";
import { isReference } from "./references/tags.js";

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
 * @throws CborError where an input is not well-formed.
 */
export const diff = /* @__PURE__ */ guarded(function diff(
  a: BytesLike,
  b: BytesLike,
  options: Pick<CheckOptions, "profile" | "maxDepth" | "maxViolations"> = {},
): DiffResult {
  const inputs = [toBytes(a, "the first input"), toBytes(b, "the second input")];
  const { pipeline, maxDepth } = basics(options);
  let hasReferences = false;
  const onTag = (tag: Integer): void => {
    hasReferences ||= isReference(tag);
  };
  for (const bytes of inputs) requireConforming(bytes, { pipeline: pipelineOf(wellFormed), maxDepth, onTag });
  if (compareBytes(inputs[0], inputs[1]) === 0) return { same: "bytes", differences: [] };
  const most = checked(options).maxViolations ?? DEFAULT_MAX_VIOLATIONS;
  const { isSameValue, differences } = sideBySide(inputs[0], inputs[1], { pipeline, most: most + 1, hasReferences });
  const result: DiffResult = { same: isSameValue ? "value" : "no", differences: differences.slice(0, most) };
  return differences.length > most ? { ...result, cutShort: true } : result;
});
