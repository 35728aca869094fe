import { Tag, type TagFinder, toTagNumber, wrongArgument } from "@cbor-profiles/core";
import type { TagCodec } from "../options.js";
import { type Decoders, defaultDecoders } from "./defaults.js";

export function requireCodecs(codecs: readonly TagCodec[]): void {
  for (const codec of codecs) {
    if (typeof codec !== "object" || codec === null) wrongArgument("a tag codec", "an object", codec);
    toTagNumber(codec.tag);
    const needed = codec.type || codec.encode ? ["type", "encode"] : ["decode"];
    for (const part of ["type", "encode", "decode"] as const) {
      if (typeof codec[part] !== "function" && (codec[part] !== undefined || needed.includes(part))) {
        wrongArgument(`${part} in the codec for tag ${codec.tag}`, "a function", codec[part]);
      }
    }
  }
}

export function decodersWith(codecs: readonly TagCodec[] | undefined): Decoders {
  if (codecs === undefined) return defaultDecoders;
  requireCodecs(codecs);
  const decoders = new Map(defaultDecoders);
  for (const codec of [...codecs].reverse())
    if (codec.decode) decoders.set(toTagNumber(codec.tag), codec.decode.bind(codec));
  return decoders;
}

export function finderFor(codecs: readonly TagCodec[] | undefined): TagFinder | undefined {
  if (codecs === undefined) return undefined;
  requireCodecs(codecs);
  return (value) => {
    const codec = codecs.find(({ type }) => type && value instanceof type);
    return codec && new Tag(codec.tag, codec.encode?.(value));
  };
}
