import {
  type BytesLike,
  CborError,
  fault,
  firstViolation,
  guarded,
  type Inspection,
  inspect,
  itemsOf,
  type OwnedBytes,
  toBytes,
  type Violation,
} from "@cbor-profiles/core";
import { sideBySide } from "./differences/side-by-side.js";
import type { ConvertOptions } from "./options/options.js";
import { resolveLimits } from "./options/settings.js";
import { validateOptions } from "./options/validate-options.js";
import { placedAt } from "./references/placed-at.js";
import { withinLimits } from "./reporting/results.js";
import { findNeededFixes } from "./rewriting/needed-fixes.js";
import { Rewriter } from "./rewriting/rewriter.js";

/**
 * The same item under the profile, without passing through JavaScript values. Only what the profile forbids is
 * changed, so conforming input comes back as an equal copy.
 * Byte strings are never rewritten, so with `embedded` a violation inside one is an error.
 * @param bytes The encoded CBOR.
 * @param options The profile and other options. Each has a default.
 * @throws CborError with the input's offset and path, where the input is invalid or has no form under the profile.
 * @example
 * convert(bytes, { profile: "cde" });
 */
export const convert: (bytes: BytesLike, options?: ConvertOptions) => OwnedBytes = /* @__PURE__ */ guarded(
  function convert(bytes: BytesLike, options: ConvertOptions = {}): OwnedBytes {
    const source = toBytes(bytes);
    const inspection: Inspection = {
      ...resolveLimits(options),
      extent: validateOptions(options).sequence ? "sequence" : "one",
    };
    return converted(source, inspection);
  },
);

export function converted(source: Uint8Array, inspection: Inspection): OwnedBytes {
  const { name } = inspection.pipeline.profile;
  if (inspect(source, { ...inspection, maxViolations: 0 }).length === 0) {
    const inside = inspection.embedded && violationLeftIn(source, inspection);
    if (inside) throw new CborError(inside, name);
    return source.slice();
  }
  const { fixes, fatalViolation, hasReferences } = findNeededFixes(source, inspection);
  if (fatalViolation) throw new CborError(fatalViolation, name);
  const output = withinLimits(name, () => new Rewriter(fixes, inspection).rewrite(itemsOf(source)));
  const left = violationLeftIn(output, { ...inspection, maxItemBytes: undefined });
  if (left) throw new CborError(new Rewriter(fixes, inspection).locateInInput(itemsOf(source), left), name);
  if (hasReferences) requireSameTargets(source, output, inspection);
  return output;
}

export const STRINGS_STAY = "byte strings may be signed, so they are never rewritten";

/**
 * Returns the first violation in the output. If it is inside a byte string, its message explains why it was not fixed.
 */
function violationLeftIn(output: Uint8Array, inspection: Inspection): Violation | undefined {
  const violation = firstViolation(output, inspection);
  if (violation === undefined || !inspection.embedded) return violation;
  const isOutside = firstViolation(output, { ...inspection, embedded: false })?.offset === violation.offset;
  return isOutside ? violation : { ...violation, message: `${violation.message}; ${STRINGS_STAY}` };
}

/**
 * A reference is an index into the items before it, so sorting a map or joining a string's chunks can change its
 * target.
 */
function requireSameTargets(source: Uint8Array, output: Uint8Array, { pipeline, maxDepth }: Inspection): void {
  const [moved] = sideBySide(source, output, { pipeline, maxDepth, most: 0, hasReferences: true }).misled;
  if (moved === undefined) return;
  const { name } = pipeline.profile;
  const message = `under ${name}, this reference would come to mean something else; write the references out with expand first`;
  throw new CborError(placedAt(moved, fault("unsupported-value", message), pipeline), name);
}
