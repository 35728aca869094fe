import { Tag } from "@cbor-profiles/core";
import type { TagCodec } from "../codecs/tag-codec.js";

const EXPLICIT_MAP = 259;

/** Tag 259 as a `Map`, even where all its keys are text. Every `Map` is written with it, and no object is. */
export const jsMap: TagCodec<Map<unknown, unknown>> = Object.freeze({
  tag: EXPLICIT_MAP,
  type: Map,
  wantsMap: true,
  encode: (map: Map<unknown, unknown>) => map,
  decode: (content: unknown) => (content instanceof Map ? content : new Tag(EXPLICIT_MAP, content)),
});
