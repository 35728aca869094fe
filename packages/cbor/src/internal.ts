/** What the other workspace packages build on. None of it is published. */
export * from "@cbor-profiles/core";
export { validity } from "@cbor-profiles/profiles";
export {
  EMBEDDED_ITEM,
  EMBEDDED_SEQUENCE,
  MOST_JOINED_LEVELS,
  TOO_MANY_JOINS,
  verdictOf,
  violationsOf,
} from "./check.js";
export { describeItem } from "./describe-item.js";
export { basics, requireOptions, toProfile } from "./options.js";
export { itemsOf } from "./parse.js";
export { movedOut, type OffsetMap, payloadOffsets } from "./payload-offsets.js";
export { framesOf } from "./stream.js";
export { isRealTime } from "./tags/dates.js";
