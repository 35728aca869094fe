import { encode, Tag } from "@cbor-profiles/cbor";
import { concat, isUtf8, lastOf, utf8Slice } from "@cbor-profiles/core";
import type { Part, Refuse } from "./literals.js";

export type Whole = Extract<Part, { bytes: Uint8Array }>;

/** The stand-in for what was left out. */
const ELIDED = 888;

/** Concatenates the literals between "+" signs. The first string decides between text and bytes. */
export function joinParts(parts: readonly Part[], refuse: Refuse): Whole {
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
