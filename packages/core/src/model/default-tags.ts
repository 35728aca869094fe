import type { Integer } from "../wire/head.js";
import { DATE_STRING, decodeDateString, decodeEpochDate, EPOCH_DATE } from "./dates.js";
import { Tag } from "./tag.js";
import type { TagDecoder, TagEncoder } from "./tag-codec.js";
import { typedArrayDecoders, typedArrayEncoder } from "./typed-arrays.js";
import { Unordered } from "./unordered.js";

const SET = 258;
export const SELF_DESCRIBED = 55799;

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

const SET_ENCODER: TagEncoder = {
  tag: SET,
  encode: (set: Set<unknown>) => new Unordered([...set]),
  isContentFinal: true,
};
const DATE_ENCODER: TagEncoder = { tag: EPOCH_DATE, encode: (date: Date) => +date / 1000 };

/**
 * The codec for a built-in object of this kind, or the reason why it has no form.
 * @throws TypeError where it only passes for one.
 */
export function defaultEncoderFor(value: object, kind: string): TagEncoder | string | undefined {
  if (kind === "Set") return (value as Set<unknown>).size >= 0 ? SET_ENCODER : undefined;
  if (kind === "Date") return Number.isNaN(+value) ? "an invalid Date has no CBOR form" : DATE_ENCODER;
  return ArrayBuffer.isView(value) ? typedArrayEncoder(kind) : undefined;
}
