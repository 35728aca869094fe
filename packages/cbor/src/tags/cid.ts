import { Tag, wrongArgument } from "@cbor-profiles/core";
import { isCid, isLink, LINK, linkTo } from "@cbor-profiles/profiles";
import type { TagCodec } from "../codecs/tag-codec.js";
/** What `cid` needs of the `CID` class of multiformats. */
export interface CidClass<Cid> {
  /** Reads a binary CID. */
  decode(bytes: Uint8Array): Cid;
}

/**
 * Tag 42 as an instance of your own `CID` class. It writes the CIDs of any copy and version of multiformats.
 * @param CID The `CID` class of your copy of multiformats.
 * @example
 * decode(bytes, { tags: [cid(CID)] });
 */
export function cid<Cid extends object>(CID: CidClass<Cid>): TagCodec<Cid> {
  if (typeof CID?.decode !== "function") wrongArgument("cid's argument", "the CID class of multiformats", CID);
  return Object.freeze({
    tag: LINK,
    matches: isCid,
    encode: linkTo,
    isContentFinal: true,
    decode: (content: unknown) =>
      content instanceof Uint8Array && isLink(content) ? CID.decode(content.subarray(1)) : new Tag(LINK, content),
  });
}
