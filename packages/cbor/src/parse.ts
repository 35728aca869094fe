import { type BytesLike, type CborNode, guarded, toBytes, treeOf } from "@cbor-profiles/core";
import type { Options, ParseOptions } from "./options/options.js";
import { resolveLimits } from "./options/settings.js";
import { refuseEmbeddedAll, requireOneItem } from "./options/validate-options.js";
import { requireConforming } from "./reporting/results.js";

/**
 * A lossless tree of exactly one item. Each node knows its original bytes, so a part can be hashed as it was received.
 * @param bytes The encoded CBOR.
 * @param options The profile and other options. Each has a default.
 * @throws CborError at the first violation of the profile.
 * @example
 * parse(bytes).get("payload")?.bytes;
 */
export const parse: (bytes: BytesLike, options?: Options | ParseOptions) => CborNode = /* @__PURE__ */ guarded(
  function parse(bytes: BytesLike, options: Options | ParseOptions = {}): CborNode {
    const source = toBytes(bytes);
    const limits = resolveLimits(options);
    refuseEmbeddedAll(limits.embedded);
    requireOneItem(source, options, "parse");
    requireConforming(source, limits);
    return treeOf(source, limits.pipeline);
  },
);
