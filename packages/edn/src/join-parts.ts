import { type CborNode, encode, Tag } from "@cbor-profiles/cbor";
import { BREAK, BYTES, concat, INDEFINITE, isUtf8, lastOf, TEXT, utf8Slice } from "@cbor-profiles/core";
import type { Part, Refuse } from "./literals.js";

export type JoinedPart = Extract<Part, { bytes: Uint8Array }>;

/** The tag that stands for elided content, which notation writes as "...". */
const ELIDED = 888;

/** Concatenates the literals between "+" signs. The first string decides between text and bytes. */
export function joinParts(parts: readonly Part[], refuse: Refuse): JoinedPart {
  const [first] = parts;
  if (parts.length === 1 && first.kind !== "elision") return first;
  if (parts.some(({ kind }) => kind === "item")) refuse('only strings can be joined with "+"');
  const kind = parts.find((part) => part.kind !== "elision")?.kind as "text" | "bytes" | undefined;
  if (kind === "bytes" && parts.some((part) => part.kind === "text"))
    refuse("text cannot be joined onto a byte string");

  const runs: Uint8Array[][] = [[]];
  for (const part of parts) {
    if (part.kind === "elision") runs.push([]);
    else runs[runs.length - 1].push(part.bytes);
  }
  const strings = runs.map(concat);
  if (kind === "text" && !strings.every(isUtf8)) refuse("the joined text is not valid UTF-8");
  if (kind && strings.length === 1) return { kind, bytes: strings[0] };

  const gap = new Tag(ELIDED, null);
  const pieces: unknown[] = [];
  strings.forEach((bytes, index) => {
    if (index > 0 && lastOf(pieces) !== gap) pieces.push(gap);
    if (bytes.length > 0) pieces.push(kind === "text" ? utf8Slice(bytes) : bytes);
  });
  return { kind: "item", bytes: encode(kind ? new Tag(ELIDED, pieces) : gap) };
}

type Joiner = (items: readonly CborNode[], refuse: Refuse) => Part[];

/**
 * The literals that combine several strings into one, either by concatenating them or as the chunks of an
 * indefinite-length string.
 */
export const JOINERS: ReadonlyMap<string, Joiner> = new Map([
  ["t1", joining("text")],
  ["b1", joining("bytes")],
  ["ilts", chunking("text")],
  ["ilbs", chunking("bytes")],
]);

function joining(kind: "text" | "bytes"): Joiner {
  return (items, refuse) => {
    const partsOf = (item: CborNode): Part[] => {
      const [content] = item.tag === ELIDED ? item.children : [];
      if (content) return content.type === "array" ? content.children.flatMap(partsOf) : [{ kind: "elision" }];
      return [{ kind, bytes: item.payload ?? refuse("only strings can be joined") }];
    };
    return [{ kind, bytes: new Uint8Array() }, ...items.flatMap(partsOf)];
  };
}

/** Each chunk keeps the head of its item, with the major type of the whole. */
function chunking(kind: "text" | "bytes"): Joiner {
  const major = (kind === "text" ? TEXT : BYTES) << 5;
  return (items, refuse) => {
    const chunks = items.map(({ payload: content, indefinite, bytes }) => {
      const payload = (!indefinite && content) || refuse("chunks must be definite strings");
      if (kind === "text" && !isUtf8(payload)) refuse("a chunk of text is not valid UTF-8");
      return concat([Uint8Array.of(major | (bytes[0] & 31)), bytes.subarray(1)]);
    });
    return [{ kind: "item", bytes: concat([Uint8Array.of(major | INDEFINITE), ...chunks, Uint8Array.of(BREAK)]) }];
  };
}
