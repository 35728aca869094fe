import {
  type BytesLike,
  CborNode,
  compareBytes,
  concat,
  DEFAULT_MAX_VIOLATIONS,
  pipelineOf,
  requireConforming,
  toBytes,
  wellFormed,
  withinLimits,
} from "@cbor-profiles/core";
import { Differ, type Difference } from "./differences/side-by-side.js";
import type { CheckOptions } from "./options/options.js";
import { basics } from "./options/require-options.js";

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
export function diff(
  a: BytesLike,
  b: BytesLike,
  options: Pick<CheckOptions, "profile" | "maxDepth" | "maxViolations"> = {},
): DiffResult {
  const inputs = [toBytes(a, "the first input"), toBytes(b, "the second input")];
  const { pipeline, maxDepth } = basics(options);
  for (const bytes of inputs) requireConforming(bytes, { pipeline: pipelineOf(wellFormed), maxDepth });
  if (compareBytes(inputs[0], inputs[1]) === 0) return { same: "bytes", differences: [] };
  const most = options.maxViolations ?? DEFAULT_MAX_VIOLATIONS;
  // In one buffer, so that what is learned about an offset holds for both.
  const [both, secondStart] = [concat(inputs), inputs[0].length];
  const differ = new Differ(pipeline.encoding, most + 1, secondStart);
  withinLimits(pipeline.profile.name, () => differ.items(new CborNode(both, 0), new CborNode(both, secondStart)));
  const result: DiffResult = {
    same: differ.isSameValue ? "value" : "no",
    differences: differ.differences.slice(0, most),
  };
  return differ.differences.length > most ? { ...result, cutShort: true } : result;
}
