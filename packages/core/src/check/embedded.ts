/** CBOR inside byte strings: the one place that decides whether a string holds any. */

import { type Embedding, Pipeline } from "../rules/pipeline.js";
import { assembleProfile } from "../rules/profile.js";
import { ARRAY, headLengthOf, INDEFINITE, type Integer, isBignumTag, TAG } from "../wire/head.js";
import { ItemScanner } from "../wire/item-scanner.js";
import { inspect } from "./inspect.js";
import type { RawItem } from "./raw-item.js";

/** The tags whose byte string holds CBOR (RFC 8949 §3.4.5.1, RFC 8742). */
export const EMBEDDED_ITEM = 24;
export const EMBEDDED_SEQUENCE = 63;

/** What a byte string holds: one item or a sequence, as its tag says, or one item, by its looks. */
export type EmbeddingKind = "one" | "sequence" | "guess";

/** What the tag right around a byte string says that it holds. */
export function declaredEmbeddingKind(tag: Integer | undefined): EmbeddingKind | undefined {
  return tag === EMBEDDED_ITEM ? "one" : tag === EMBEDDED_SEQUENCE ? "sequence" : undefined;
}

/** What there is to open in a byte string, given the tag right around it. */
export function embeddingKindOf(
  string: RawItem,
  tag: Integer | undefined,
  embedded: Embedding = false,
): EmbeddingKind | undefined {
  if (!embedded) return undefined;
  return (
    declaredEmbeddingKind(tag) ??
    (embedded === "all" && !isBignumTag(tag) && looksLikeCbor(string) ? "guess" : undefined)
  );
}

const VALID_TEXT = /* @__PURE__ */ assembleProfile({ name: "", rules: [{ id: "", invalidText: () => "" }] });
/** Its one hook is given no item, so it needs no values. */
const TEXT_PIPELINE = /* @__PURE__ */ new Pipeline(VALID_TEXT, () => undefined);

const beginsContainer = (first: number): boolean => first >> 5 >= ARRAY && first >> 5 <= TAG;

/** Whether a byte string is exactly one array, map or tag, whose texts are UTF-8. Hashes and keys seldom are. */
function looksLikeCbor(string: RawItem): boolean {
  const { source, start, first } = string;
  if ((first & 31) !== INDEFINITE && !beginsContainer(source[start + headLengthOf(first)])) return false;
  const bytes = string.payload as Uint8Array;
  if (!beginsContainer(bytes[0]) || scannedEnd(bytes) !== bytes.length) return false;
  const inspection = { pipeline: TEXT_PIPELINE, maxDepth: Infinity, maxViolations: 0 };
  return inspect(bytes, inspection).length === 0;
}

/** Where an item would end, by its heads alone. It is the quick way to turn down bytes that are no CBOR. */
export function scannedEnd(bytes: Uint8Array, start = 0): number | undefined {
  const scanner = new ItemScanner(start);
  return scanner.advance(bytes) === "complete" ? scanner.position : undefined;
}
