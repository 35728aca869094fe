import { type BytesLike, CborNode, requireConforming, toBytes } from "@cbor-profiles/core";
import { basics, type Options } from "./options.js";

/**
 * A lossless tree of exactly one item. Each node knows its original bytes, so a part can be hashed as it was received.
 * @throws CborError at the first violation of the profile.
 */
export function parse(bytes: BytesLike, options: Options = {}): CborNode {
  const source = toBytes(bytes);
  requireConforming(source, basics(options));
  return new CborNode(source, 0, source.length);
}

/** The items of a well-formed sequence. */
export function itemsOf(bytes: Uint8Array, from = 0): CborNode[] {
  const items: CborNode[] = [];
  for (let start = from; start < bytes.length; start = items[items.length - 1].end)
    items.push(new CborNode(bytes, start));
  return items;
}
