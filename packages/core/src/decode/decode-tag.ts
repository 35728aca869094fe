import { STOPPED, STRICT } from "../check/findings.js";
import { RawItem } from "../check/raw-item.js";
import { defaultDecoders } from "../model/default-tags.js";
import { Tag, toTagNumber } from "../model/tag.js";
import type { TagDecoder } from "../model/tag-codec.js";
import { BYTES, exactArgumentAt, type Integer, isBignumTag, narrow } from "../wire/head.js";
import { bignumAt } from "../wire/payload.js";
import type { Builder, ReadSettings } from "./decoder.js";

export function buildTag(builder: Builder, start: number, argument: number, depth: number): unknown {
  const { bytes, pipeline, settings, position: contentStart } = builder;
  const tag = argument <= Number.MAX_SAFE_INTEGER ? argument : exactArgumentAt(bytes, start);
  const decoder = settings.exact ? undefined : decoderFor(tag, settings);
  if (decoder?.wantsMap) builder.mapAt = contentStart;
  builder.pipeline = pipeline.inside(tag);
  if (builder.pipeline.watchesEveryItem && !pipeline.watchesEveryItem) builder.requireAccepted(contentStart, depth);
  const content = builder.item(depth);
  builder.pipeline = pipeline;
  if (argument <= pipeline.lastJudgedTag)
    STRICT.raise(pipeline.on.tag, start, tag, new RawItem(bytes, contentStart, builder.position, pipeline.valueAt));

  const isBignum = isBignumTag(tag) && bytes[contentStart] >> 5 === BYTES;
  if (isBignum && pipeline.encoding.bignums === "tags" && (settings.exact || builder.inKey))
    return new Tag(tag, content);
  if (decoder === undefined || decoder.takes?.(bytes, contentStart) === false)
    return isBignum ? buildBignum(builder, tag, contentStart) : new Tag(tag, content);
  const value = decoder.decode?.(content);
  // As a primitive, a tagged key could overwrite another key of its map.
  return builder.inKey && (typeof value !== "object" || value === null) ? new Tag(tag, content) : value;
}

function decoderFor(tag: Integer, { decoders }: ReadSettings): TagDecoder | undefined {
  const own = decoders?.find((decoder) => toTagNumber(decoder.tag) === tag && decoder.decode);
  return own ?? defaultDecoders.get(tag);
}

function buildBignum({ bytes, settings }: Builder, tag: Integer, contentStart: number): Integer {
  const value = bignumAt(bytes, tag, contentStart);
  if (value === undefined) throw STOPPED;
  return settings.bigints ? value : narrow(value);
}
