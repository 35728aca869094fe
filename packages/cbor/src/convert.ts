import {
  type BytesLike,
  CborError,
  type Finding,
  fault,
  firstViolation,
  guarded,
  type Inspection,
  inspect,
  itemsOf,
  locate,
  type OwnedBytes,
  placedAt,
  toBytes,
  withinLimits,
} from "@cbor-profiles/core";
import { validity } from "@cbor-profiles/profiles";
import { sideBySide } from "./differences/side-by-side.js";
import type { ConvertOptions } from "./options/options.js";
import { basics, checked } from "./options/require-options.js";
import { isReference } from "./references/tags.js";
import { Charges } from "./rewriting/charges.js";
import { Rewriter } from "./rewriting/rewriter.js";

/**
 * The same item under the profile, without passing through JavaScript values. Only what the profile forbids is
 * changed, so conforming input comes back as an equal copy.
 * @throws CborError with the input's offset and path, where the input is invalid or has no form under the profile.
 */
export const convert = /* @__PURE__ */ guarded(function convert(
  bytes: BytesLike,
  options: ConvertOptions = {},
): OwnedBytes {
  const source = toBytes(bytes);
  const inspection: Inspection = { ...basics(options), extent: checked(options).sequence ? "sequence" : "one" };
  const { name } = inspection.pipeline.profile;
  const charges = new Charges();
  let hopeless: Finding | undefined;
  let hasReferences = false;
  const [fatal] = inspect(source, {
    ...inspection,
    onFinding(finding) {
      if (isHopeless(finding) && finding.offset < (hopeless?.offset ?? source.length)) hopeless = finding;
      charges.add(finding);
    },
    onTag(tag) {
      hasReferences ||= isReference(tag);
    },
  });
  const first = fatal && !(hopeless && hopeless.offset <= fatal.offset) ? fatal : hopeless;
  if (first) throw new CborError(locate(source, 0, fatal ? [first, fatal] : [first], 1)[0], name);
  if (charges.isEmpty) return source.slice();

  const output = withinLimits(name, () => new Rewriter(charges, inspection).rewrite(itemsOf(source)));
  const left = firstViolation(output, inspection);
  if (left)
    throw new CborError(placedAt(new Rewriter(charges, inspection).originOf(itemsOf(source), left.offset), left), name);
  if (hasReferences) requireSameTargets(source, output, inspection);
  return output;
});

/** References count what stands before them, so sorting a map or joining a string can turn one to something else. */
function requireSameTargets(source: Uint8Array, output: Uint8Array, { pipeline }: Inspection): void {
  const [moved] = sideBySide(source, output, { pipeline, most: 0, hasReferences: true }).misled;
  if (moved === undefined) return;
  const { name } = pipeline.profile;
  const message = `under ${name}, this reference would come to mean something else; write the references out with expand first`;
  throw new CborError(placedAt(moved, fault("unsupported-value", message)), name);
}

/** Rewriting an invalid item could make it valid by accident, as when two halves of a character are joined. */
function isHopeless({ rule }: Finding): boolean {
  return validity.some(({ id }) => id === rule);
}
