import { DEFAULT_MAX_DEPTH, inspect } from "../read/inspect.js";
import { pipelineOf } from "../rules/pipeline.js";
import { wellFormed } from "../rules/profile.js";
import { ARRAY, argumentAt, BYTES, headLengthOf, INDEFINITE, TAG, TEXT } from "../wire/head.js";
import { Outline } from "../wire/outline.js";
import { isUtf8 } from "../wire/utf8.js";
import type { CborNode } from "./node.js";
/** The tags whose byte string holds CBOR (RFC 8949 §3.4.5.1, RFC 8742). */
export const EMBEDDED_ITEM = 24;
export const EMBEDDED_SEQUENCE = 63;

/** Strings in chunks must be joined to be opened. Nested, that would copy the input once for each level. */
export const MOST_JOINED_LEVELS = 16;
export const TOO_MANY_JOINS = "embedded CBOR in chunked strings is nested deeper than the limit of 16";

/** Where an item would end, by its heads alone. It is the quick way to turn down bytes that are no CBOR. */
export function outlinedEnd(bytes: Uint8Array, start = 0): number | undefined {
  const outline = new Outline(start);
  return outline.advance(bytes) === "complete" ? outline.position : undefined;
}

export function isOneItem(bytes: Uint8Array): boolean {
  if (outlinedEnd(bytes) !== bytes.length) return false;
  return inspect(bytes, { pipeline: pipelineOf(wellFormed), maxDepth: DEFAULT_MAX_DEPTH }).length === 0;
}

const beginsContainer = (first: number): boolean => first >> 5 >= ARRAY && first >> 5 <= TAG;

/** Whether a byte string has the outline of one array, map or tag, whose texts are UTF-8. Hashes and keys seldom do. */
export function holdsPlausibleCbor(string: CborNode): boolean {
  if (!string.indefinite && !beginsContainer(string.source[string.start + string.headLength])) return false;
  const bytes = string.payload as Uint8Array;
  if (!beginsContainer(bytes[0]) || outlinedEnd(bytes) !== bytes.length) return false;
  for (let at = 0; at < bytes.length; ) {
    const first = bytes[at];
    const from = at + headLengthOf(first);
    const isString = (first >> 5 === BYTES || first >> 5 === TEXT) && (first & 31) !== INDEFINITE;
    at = isString ? from + argumentAt(bytes, at) : from;
    if (first >> 5 === TEXT && !isUtf8(bytes.subarray(from, at))) return false;
  }
  return true;
}
