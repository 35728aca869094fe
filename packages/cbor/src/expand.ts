import {
  type BytesLike,
  CborError,
  firstViolation,
  guarded,
  type Inspection,
  itemsOf,
  type OwnedBytes,
  pipelineOf,
  toBytes,
  wellFormed,
} from "@cbor-profiles/core";
import { converted } from "./convert.js";
import type { ExpandOptions } from "./options/options.js";
import { resolveLimits } from "./options/settings.js";
import { validateOptions } from "./options/validate-options.js";
import { expanded } from "./references/expansion.js";
import { requireConforming, violationOf, withinLimits } from "./reporting/results.js";
import { DEFAULT_MAX_ITEM_BYTES } from "./streams/framer.js";
/**
 * The same data as plain CBOR: string references (tags 256 and 25), shared values (28, 29 and 296) and the records of cbor-x
 * (105, and 57342 to 57599) are written out. All else keeps its bytes. The input need only be well-formed.
 * If it meets the profile, so does the result, which is converted where it must be: the keys of a record are sorted under `cde`.
 * @param bytes The encoded CBOR.
 * @param options The profile and other options. Each has a default.
 * @throws CborError with `circular` for a cycle, `limit` past `maxItemBytes`, or `malformed` for a reference to nothing.
 * @example
 * decode(expand(bytes));
 */
export const expand: (bytes: BytesLike, options?: ExpandOptions) => OwnedBytes = /* @__PURE__ */ guarded(
  function expand(bytes: BytesLike, options: ExpandOptions = {}): OwnedBytes {
    const source = toBytes(bytes);
    const { pipeline, maxDepth, embedded } = resolveLimits(options);
    const { sequence, maxItemBytes = DEFAULT_MAX_ITEM_BYTES } = validateOptions(options);
    const inspection: Inspection = { pipeline, maxDepth, embedded, extent: sequence ? "sequence" : "one" };
    requireConforming(source, { ...inspection, pipeline: pipelineOf(wellFormed) });
    const output = withinLimits(pipeline.profile.name, () =>
      expanded(itemsOf(source), { pipeline, maxDepth, maxItemBytes }),
    );
    if (firstViolation(source, inspection) || !firstViolation(output, inspection)) return output;
    try {
      return converted(output, inspection);
    } catch (error) {
      if (!(error instanceof CborError)) throw error;
      throw new CborError(
        { ...violationOf(error), message: `once expanded, ${violationOf(error).message}` },
        error.profile,
      );
    }
  },
);
