import { STOPPED, STRICT } from "../check/findings.js";
import { RawItem } from "../check/raw-item.js";
import { defaultDecoders } from "../model/default-tags.js";
import { Tag, toTagNumber } from "../model/tag.js";
import type { TagDecoder } from "../model/tag-codec.js";
import { BYTES, exactArgumentAt, type Integer, isBignumTag, narrow } from "../wire/head.js";
import { bignumAt } from "../wire/payload.js";
import type { Decoder, DecodeSettings } from "./decoder.js";

export function decodeTag(decoder: Decoder, start: number, argument: number, depth: number): unknown {
  const { bytes, pipeline, settings, position: contentStart } = decoder;
  const tag = argument <= Number.MAX_SAFE_INTEGER ? argument : exactArgumentAt(bytes, start);
  const codec = settings.exact ? undefined : codecFor(tag, settings);
  if (codec?.wantsMap) decoder.mapAt = contentStart;
  decoder.pipeline = pipeline.inside(tag);
  if (decoder.pipeline.watchesEveryItem && !pipeline.watchesEveryItem) decoder.requireAccepted(contentStart, depth);
  const content = decoder.item(depth);
  decoder.pipeline = pipeline;
  if (argument <= pipeline.lastCheckedTag)
    STRICT.raise(pipeline.on.tag, start, tag, new RawItem(bytes, contentStart, decoder.position, pipeline.valueAt));

  const isBignum = isBignumTag(tag) && bytes[contentStart] >> 5 === BYTES;
  if (isBignum && pipeline.encoding.bignums === "tags" && (settings.exact || decoder.inKey))
    return new Tag(tag, content);
  if (codec === undefined || codec.takes?.(bytes, contentStart) === false)
    return isBignum ? decodeBignum(decoder, tag, contentStart) : new Tag(tag, content);
  const value = codec.decode?.(content);
  // As a primitive, a tagged key could overwrite another key of its map.
  return decoder.inKey && (typeof value !== "object" || value === null) ? new Tag(tag, content) : value;
}

function codecFor(tag: Integer, { decoders }: DecodeSettings): TagDecoder | undefined {
  if (decoders !== undefined)
    for (const codec of decoders) if (toTagNumber(codec.tag) === tag && codec.decode) return codec;
  return defaultDecoders.get(tag);
}

function decodeBignum({ bytes, settings }: Decoder, tag: Integer, contentStart: number): Integer {
  const value = bignumAt(bytes, tag, contentStart);
  if (value === undefined) throw STOPPED;
  return settings.bigints ? value : narrow(value);
}
