import {
  type BytesLike,
  CborError,
  type CborNode,
  type Finding,
  firstViolation,
  type Inspection,
  inspect,
  itemsOf,
  locate,
  type OwnedBytes,
  placesAt,
  toBytes,
  type Violation,
  withinLimits,
} from "@cbor-profiles/core";
import { validity } from "@cbor-profiles/profiles";
import type { ConvertOptions } from "./options/options.js";
import { basics } from "./options/require-options.js";
import { Rewriter } from "./rewriting/rewriter.js";

/**
 * The same item under the profile, without passing through JavaScript values. Only what the profile forbids is
 * changed, so conforming input comes back as an equal copy.
 * @throws CborError with the input's offset and path, where the input is invalid or has no form under the profile.
 */
export function convert(bytes: BytesLike, options: ConvertOptions = {}): OwnedBytes {
  const source = toBytes(bytes);
  const inspection: Inspection = { ...basics(options), extent: options.sequence ? "sequence" : "one" };
  const { name } = inspection.pipeline.profile;
  const findings = inspect(source, { ...inspection, maxViolations: Number.POSITIVE_INFINITY });
  if (findings.length === 0) return source.slice();
  const hopeless = findings.findIndex(isHopeless);
  if (hopeless >= 0) throw new CborError(locate(source, 0, findings.slice(hopeless), 1)[0], name);

  const items = itemsOf(source);
  const rewriter = new Rewriter(findings, inspection);
  const output = withinLimits(name, () => rewriter.rewrite(items));
  const left = firstViolation(output, inspection);
  if (left === undefined) return output;
  throw new CborError(placedAt(rewriter.originOf(items, itemsOf(output), left.offset), source, left), name);
}

/** Rewriting an invalid item could make it valid by accident, as when two halves of a character are joined. */
function isHopeless({ rule, subscriber }: Finding): boolean {
  return subscriber === undefined || validity.some(({ id }) => id === rule);
}

function placedAt({ start, end }: CborNode, source: Uint8Array, violation: Violation): Violation {
  const path = placesAt(source, 0, [start]).get(start)?.path ?? [];
  return { ...violation, offset: start, length: end - start, path };
}
