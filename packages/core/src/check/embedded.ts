/** CBOR inside byte strings: the one place that decides whether a string holds any, and where that lies in the input. */

import type { Violation } from "../model/violation.js";
import { type Embedding, Pipeline } from "../rules/pipeline.js";
import { assembleProfile } from "../rules/profile.js";
import { ARRAY, argumentAt, headLengthOf, INDEFINITE, type Integer, isBignumTag, TAG } from "../wire/head.js";
import { ItemScanner } from "../wire/item-scanner.js";
import { inspect } from "./inspect.js";
import type { RawItem } from "./raw-item.js";

/** The tags whose byte string holds CBOR (RFC 8949 §3.4.5.1, RFC 8742). */
export const EMBEDDED_ITEM = 24;
export const EMBEDDED_SEQUENCE = 63;

/** Strings in chunks must be joined to be opened. Nested, that would copy the input once for each level. */
export const MOST_JOINED_LEVELS = 16;
export const TOO_MANY_JOINS = "embedded CBOR in chunked strings is nested deeper than the limit of 16";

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
  const inspection = { pipeline: TEXT_PIPELINE, maxDepth: Number.POSITIVE_INFINITY, maxViolations: 0 };
  return inspect(bytes, inspection).length === 0;
}

/** Where an item would end, by its heads alone. It is the quick way to turn down bytes that are no CBOR. */
export function scannedEnd(bytes: Uint8Array, start = 0): number | undefined {
  const scanner = new ItemScanner(start);
  return scanner.advance(bytes) === "complete" ? scanner.position : undefined;
}

type Range = Pick<Violation, "offset" | "length">;

/** Where some bytes lie in the outermost input. */
export class Origin {
  constructor(
    private readonly shift = 0,
    /** Set where the bytes lie in a string whose chunks had to be joined. */
    private readonly fromJoined?: (offset: number) => number,
    private readonly joins = 0,
  ) {}

  outerOffset(offset: number): number {
    return this.fromJoined ? this.fromJoined(this.shift + offset) : this.shift + offset;
  }

  /** Where a range of these bytes lies in the outermost input. */
  outerRange({ offset, length }: Range): Range {
    const start = this.outerOffset(offset);
    return { offset: start, length: length && this.outerOffset(offset + length - 1) + 1 - start };
  }

  /** The same violation, as seen from the outermost input. */
  moved<Moved extends Range>(violation: Moved): Moved {
    return { ...violation, ...this.outerRange(violation) };
  }

  /** The origin of the bytes that begin at an offset in these. */
  from(offset: number): Origin {
    return new Origin(this.shift + offset, this.fromJoined, this.joins);
  }

  /** The origin of a byte string's content, unless too many strings have been joined on the way. Empty content lies at its string. */
  inside(string: RawItem): Origin | undefined {
    const { source, start, first, end } = string;
    const from = start + headLengthOf(first);
    if ((first & 31) !== INDEFINITE) return this.from(from === end ? start : from);
    if (this.joins === MOST_JOINED_LEVELS) return undefined;
    const chunks: [inner: number, outer: number][] = [[0, start]];
    for (let at = from, length = 0; at < end - 1; ) {
      const size = argumentAt(source, at);
      at += headLengthOf(source[at]);
      if (size > 0) chunks.push([length, at]);
      at += size;
      length += size;
    }
    const fromJoined = (offset: number): number => {
      let low = 0;
      for (let high = chunks.length - 1; low < high; ) {
        const middle = (low + high + 1) >> 1;
        if (chunks[middle][0] <= offset) low = middle;
        else high = middle - 1;
      }
      return this.outerOffset(chunks[low][1] + offset - chunks[low][0]);
    };
    return new Origin(0, fromJoined, this.joins + 1);
  }
}
