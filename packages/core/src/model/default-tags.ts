import type { Integer } from "../wire/head.js";
import { DATE_STRING, decodeDateString, decodeEpochDate, EPOCH_DATE } from "./dates.js";
import { Unordered } from "./stand-ins.js";
import { Tag } from "./tag.js";
import { typedArrayDecoders, typedArrayTag } from "./typed-arrays.js";

const SET = 258;
const SELF_DESCRIBED = 55799;

/** The reading half of a tag codec. */
export interface TagDecoder {
  readonly tag: Integer;
  decode?(content: unknown): unknown;
  /** Judges the content at an offset by its encoding, where 1 and 1.0 still differ. What it refuses stays a `Tag`. */
  readonly takes?: (bytes: Uint8Array, start: number) => boolean;
  /** Whether content that is a map comes as a `Map`, whatever its keys. */
  readonly wantsMap?: boolean;
}

const DECODERS: readonly TagDecoder[] = [
  { tag: DATE_STRING, decode: decodeDateString },
  { tag: EPOCH_DATE, decode: decodeEpochDate },
  { tag: SET, decode: decodeSet },
  { tag: SELF_DESCRIBED, decode: (content) => content },
  ...typedArrayDecoders(),
];

export const defaultDecoders: ReadonlyMap<Integer, TagDecoder> = new Map(
  DECODERS.map((decoder) => [decoder.tag, decoder]),
);

/** A `Set` would drop a repeated member, and turn -0 into 0. */
function decodeSet(content: unknown): Set<unknown> | Tag {
  const set = Array.isArray(content) && !content.some((member) => Object.is(member, -0)) && new Set(content);
  return set && set.size === content.length ? set : new Tag(SET, content);
}

/** The tag for a built-in object of this kind, if it has one. */
export function defaultTagOf(value: object, kind: string): Tag | undefined {
  if (kind === "Set") return new Tag(SET, new Unordered([...(value as Set<unknown>)]));
  if (kind !== "Date") return ArrayBuffer.isView(value) ? typedArrayTag(value, kind) : undefined;
  const milliseconds = +value;
  return Number.isNaN(milliseconds) ? undefined : new Tag(EPOCH_DATE, milliseconds / 1000);
}
