import { brandOf, requireObject, toTagNumber, wrongArgument } from "@cbor-profiles/core";
import type { TagCodec } from "./tag-codec.js";
export function requireCodecs(codecs: readonly TagCodec[]): void {
  for (const codec of codecs) {
    requireObject("a tag codec", codec);
    toTagNumber(codec.tag);
    const { type, matches, encode, decode } = codec;
    if (matches !== undefined) requirePart(codec, "matches", matches);
    else if (type || encode) requirePart(codec, "type", type);
    if (type || matches) requirePart(codec, "encode", encode);
    else requirePart(codec, "decode", decode);
  }
}

function requirePart({ tag }: TagCodec, name: string, part: unknown): void {
  if (typeof part !== "function") wrongArgument(`${name} in the codec for tag ${tag}`, "a function", part);
}

/** Whether a codec could choose a plain object, an array, a `Map`, a `Uint8Array` or a `Tag`. */
export function mayChooseUsualForm({ type, matches }: TagCodec): boolean {
  if (matches !== undefined) return true;
  if (type === undefined || type === null) return false;
  let answer = answers.get(type);
  if (answer === undefined) {
    answer = mayCoverUsualForm(type);
    answers.set(type, answer);
  }
  return answer;
}

/** By class, since the same codecs come with call after call. */
const answers = /* @__PURE__ */ new WeakMap<object, boolean>();

function mayCoverUsualForm(type: NonNullable<TagCodec["type"]>): boolean {
  const { prototype } = type as { prototype?: object };
  // An old-style class passes for `Object`, and `Symbol.hasInstance` can answer anything.
  if (prototype?.constructor !== type) return true;
  if (type[Symbol.hasInstance] !== Function[Symbol.hasInstance])
    return brandOf(prototype) === undefined || brandOf(prototype) === "Tag";
  const usualTypes: unknown[] = [Object, Array, Map, Uint8Array, Object.getPrototypeOf(Uint8Array)];
  return usualTypes.includes(type) || [Array, Uint8Array].some((base) => prototype instanceof base);
}
