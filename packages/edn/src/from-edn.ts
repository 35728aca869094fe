import { convert, type Options, type OwnedBytes } from "@cbor-profiles/cbor";
import { copyOfOptions, requireConforming, resolveLimits } from "@cbor-profiles/cbor/internal";
import { guarded, pipelineOf, wellFormed, wrongArgument } from "@cbor-profiles/core";
import { Parser } from "./parser.js";

/** Options for `fromEdn`. With a `profile`, the bytes are converted to it; without, they are as the text spells them. */
export interface FromEdnOptions extends Options {
  /** `true` takes any number of items, and `false` exactly one. By default there must be at least one. */
  readonly sequence?: boolean;
  /** Also checks the CBOR inside byte strings, as for `check`. */
  readonly embedded?: boolean | "all";
  /** The most bytes in one item. By default there is no limit. */
  readonly maxItemBytes?: number;
}

/**
 * The bytes that diagnostic notation spells. JSON is notation too. Several items give a CBOR sequence.
 * @param text The text to read.
 * @param options How to read or print it. Each option has a default.
 * @throws TextError with line and column, where the text is not notation.
 * @example
 * fromEdn("{1: h'00'}");
 */
export const fromEdn: (text: string, options?: FromEdnOptions) => OwnedBytes = /* @__PURE__ */ guarded(function fromEdn(
  text: string,
  options: FromEdnOptions = {},
): OwnedBytes {
  if (typeof text !== "string") wrongArgument("the notation", "a string", text);
  const given = copyOfOptions(options);
  const limits = resolveLimits(given);
  const parser = new Parser(text, limits.maxDepth);
  parser.take("\ufeff");
  const bytes = parser.document(given.sequence ? 0 : 1, given.sequence === false ? 1 : Number.POSITIVE_INFINITY);
  if (given.profile !== undefined) return convert(bytes, { ...given, sequence: true });
  if (limits.embedded || limits.maxItemBytes)
    requireConforming(bytes, { ...limits, pipeline: pipelineOf(wellFormed), extent: "sequence" });
  return bytes;
});
