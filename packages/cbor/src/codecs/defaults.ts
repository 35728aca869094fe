import { type Integer, kindOf, Tag, Unordered } from "@cbor-profiles/core";
import { DATE_STRING, decodeDateString, decodeEpochDate, EPOCH_DATE } from "./dates.js";
import { typedArrayDecoders, typedArrayTag } from "./typed-arrays.js";

const SET = 258;
const SELF_DESCRIBED = 55799;

export type Decoders = ReadonlyMap<Integer, (content: unknown) => unknown>;

export const defaultDecoders: Decoders = new Map<Integer, (content: unknown) => unknown>([
  [DATE_STRING, decodeDateString],
  [EPOCH_DATE, decodeEpochDate],
  [SET, decodeSet],
  [SELF_DESCRIBED, (content) => content],
  ...typedArrayDecoders(),
]);

/** A `Set` would drop a repeated member, and turn -0 into 0. */
function decodeSet(content: unknown): Set<unknown> | Tag {
  const set = Array.isArray(content) && !content.some((member) => Object.is(member, -0)) && new Set(content);
  return set && set.size === content.length ? set : new Tag(SET, content);
}

export function defaultTagOf(value: object): Tag | undefined {
  const kind = kindOf(value);
  if (kind === "Set") return new Tag(SET, new Unordered([...(value as Set<unknown>)]));
  if (kind !== "Date") return ArrayBuffer.isView(value) ? typedArrayTag(value, kind) : undefined;
  const milliseconds = +value;
  return Number.isNaN(milliseconds) ? undefined : new Tag(EPOCH_DATE, milliseconds / 1000);
}
