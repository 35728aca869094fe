import { requireObject, Tag, type TagFinder, toTagNumber, wrongArgument } from "@cbor-profiles/core";
import { type Decoders, defaultDecoders } from "./defaults.js";
import type { TagCodec } from "./tag-codec.js";

export function requireCodecs(codecs: readonly TagCodec[]): void {
  for (const codec of codecs) {
    requireObject("a tag codec", codec);
    toTagNumber(codec.tag);
    const writes = Boolean(codec.type || codec.encode);
    for (const part of writes ? (["type", "encode"] as const) : (["decode"] as const)) {
      if (typeof codec[part] !== "function")
        wrongArgument(`${part} in the codec for tag ${codec.tag}`, "a function", codec[part]);
    }
  }
}

export function decodersWith(codecs: readonly TagCodec[] | undefined): Decoders {
  if (!codecs) return defaultDecoders;
  requireCodecs(codecs);
  const decoders = new Map(defaultDecoders);
  for (const codec of [...codecs].reverse())
    if (codec.decode) decoders.set(toTagNumber(codec.tag), codec.decode.bind(codec));
  return decoders;
}

export function finderFor(codecs: readonly TagCodec[] | undefined): TagFinder | undefined {
  if (!codecs) return undefined;
  requireCodecs(codecs);
  return (value) => {
    const codec = codecs.find(({ type }) => type && value instanceof type);
    return codec && new Tag(codec.tag, codec.encode?.(value));
  };
}
