import { type BytesLike, CborNode, guarded, requireConforming, toBytes } from "@cbor-profiles/core";
import type { Options } from "./options/options.js";
import { basics } from "./options/require-options.js";

/**
 * A lossless tree of exactly one item. Each node knows its original bytes, so a part can be hashed as it was received.
 * @throws CborError at the first violation of the profile.
 */
export const parse = /* @__PURE__ */ guarded(function parse(bytes: BytesLike, options: Options = {}): CborNode {
  const source = toBytes(bytes);
  const limits = basics(options);
  requireConforming(source, limits);
  const root = new CborNode(source, 0, source.length);
  root.pipeline = limits.pipeline;
  return root;
});
