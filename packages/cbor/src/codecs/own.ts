import { requireObject, toTagNumber, wrongArgument } from "@cbor-profiles/core";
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
