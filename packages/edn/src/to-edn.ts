import { type BytesLike, CborError, check, type Options } from "@cbor-profiles/cbor";
import { copyOfOptions, requireConforming, resolveLimits, withinLimits } from "@cbor-profiles/cbor/internal";
import { guarded, itemsOf, pipelineOf, toBytes, wellFormed } from "@cbor-profiles/core";
import { Printer, requireIndent } from "./printer.js";

/** Options for `toEdn`. With a `profile`, the bytes must meet it as deep as they are opened; without, they need only be well-formed. */
export interface ToEdnOptions extends Options {
  /** Spaces for each level, up to 10. The default, 0, prints one line. */
  readonly indent?: number;
  /** Takes any number of items, and parts them with commas. */
  readonly sequence?: boolean;
  /** The most bytes in one item. By default there is no limit. */
  readonly maxItemBytes?: number;
  /** Prints the CBOR inside tags 24 and 63 as `<<…>>`; with `"all"`, in any byte string that is plausibly CBOR, too. */
  readonly embedded?: boolean | "all";
}

/**
 * Diagnostic notation, with encoding indicators wherever the form is not the preferred one, so that `fromEdn` gives
 * the same bytes back. Control characters are escaped.
 * @param bytes The encoded CBOR.
 * @param options How to read or print it. Each option has a default.
 * @throws CborError where the bytes are not well-formed.
 * @example
 * toEdn(bytes, { indent: 2 });
 */
export const toEdn: (bytes: BytesLike, options?: ToEdnOptions) => string = /* @__PURE__ */ guarded(function toEdn(
  bytes: BytesLike,
  options: ToEdnOptions = {},
): string {
  const source = toBytes(bytes);
  const { indent = 0, ...common } = copyOfOptions(options, ["indent"]);
  requireIndent(indent);
  const limits = resolveLimits(common);
  const { pipeline, maxDepth, embedded } = limits;
  const extent = common.sequence ? "sequence" : "one";
  requireConforming(source, {
    ...limits,
    extent,
    ...(!common.profile && { pipeline: pipelineOf(wellFormed), embedded: false }),
  });
  if (embedded) {
    // Bytes that are no CBOR are printed as they are, but a limit holds inside them too.
    const { violations } = check(source, { ...common, profile: wellFormed, embedded: true });
    const limit = violations.find(({ rule }) => rule === "limit");
    if (limit) throw new CborError(limit, pipeline.profile.name);
  }
  return withinLimits(pipeline.profile.name, () => new Printer({ indent, maxDepth, embedded }).print(itemsOf(source)));
});
