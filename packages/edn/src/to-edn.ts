import { type BytesLike, CborError, check, type Options } from "@cbor-profiles/cbor";
import { basics, copyOfOptions } from "@cbor-profiles/cbor/internal";
import {
  guarded,
  itemsOf,
  pipelineOf,
  requireConforming,
  toBytes,
  wellFormed,
  withinLimits,
  wrongArgument,
} from "@cbor-profiles/core";
import { forChecking } from "./embedded.js";
import { Printer } from "./printer.js";

/** Options for `toEdn`. With a `profile`, the bytes must meet it; without, they need only be well-formed. */
export interface ToEdnOptions extends Options {
  /** Spaces for each level, up to 10. The default, 0, prints one line. */
  readonly indent?: number;
  /** Takes any number of items, and parts them with commas. */
  readonly sequence?: boolean;
  /** Prints the CBOR inside tags 24 and 63 as `<<…>>`; with `"all"`, in any byte string that is plausibly CBOR, too. */
  readonly embedded?: boolean | "all";
}

/**
 * Diagnostic notation, with encoding indicators wherever the form is not the preferred one, so that `fromEdn` gives
 * the same bytes back. Control characters are escaped.
 * @throws CborError where the bytes are not well-formed.
 */
export const toEdn = /* @__PURE__ */ guarded(function toEdn(bytes: BytesLike, options: ToEdnOptions = {}): string {
  const source = toBytes(bytes);
  const { indent = 0, ...given } = copyOfOptions(options, ["indent"]);
  const common = forChecking(given);
  if (!Number.isInteger(indent) || indent < 0 || indent > 10)
    wrongArgument("indent", "an integer from 0 to 10", indent);
  const { pipeline, maxDepth } = basics(common);
  const extent = common.sequence ? "sequence" : "one";
  requireConforming(source, { pipeline: common.profile ? pipeline : pipelineOf(wellFormed), maxDepth, extent });
  if (common.embedded) {
    // Bytes that are no CBOR are printed as they are, but a limit holds inside them too.
    const { violations } = check(source, { ...common, profile: wellFormed });
    const limit = violations.find(({ rule }) => rule === "limit");
    if (limit) throw new CborError(limit, pipeline.profile.name);
  }
  return withinLimits(pipeline.profile.name, () =>
    new Printer({ indent, maxDepth, embedded: given.embedded }).print(itemsOf(source)),
  );
});
