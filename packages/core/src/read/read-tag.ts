import { defaultDecoders, type TagDecoder } from "../model/default-tags.js";
import { PAST_THE_ENGINE } from "../model/engine-limit.js";
import { Tag, toTagNumber } from "../model/tag.js";
import { BYTES, exactArgumentAt, type Integer, isBignumTag, narrow, POSITIVE_BIGNUM } from "../wire/head.js";
import { toHex } from "../wire/hex.js";
import { RawItem } from "./raw-item.js";
import type { Reader, ValueMapping } from "./reader.js";
export function readTag(reader: Reader, start: number, argument: number, depth: number): unknown {
  const { bytes, pipeline, on, mapping, position: contentStart } = reader;
  const tag = argument <= Number.MAX_SAFE_INTEGER ? argument : exactArgumentAt(bytes, start);
  const decoder = mapping === undefined || mapping.exact ? undefined : decoderFor(tag, mapping);
  if (decoder?.wantsMap) reader.mapAt = contentStart;
  const inner = pipeline.inside(tag);
  reader.follow(inner);
  const content = reader.item(depth, start);
  reader.follow(pipeline);

  if (argument <= pipeline.lastJudgedTag)
    reader.raise(on.tag, start, tag, new RawItem(bytes, contentStart, reader.position));
  reader.onTag?.(tag, contentStart, depth, inner);

  const isBignum = isBignumTag(tag) && bytes[contentStart] >> 5 === BYTES;
  const bignum = isBignum && (mapping || on.integer) ? readBignum(reader, start, tag, contentStart) : undefined;
  if (!mapping) return undefined;
  if (isBignum && pipeline.encoding.bignums === "tags" && (mapping.exact || reader.inKey)) return new Tag(tag, content);
  if (!decoder || decoder.takes?.(bytes, contentStart) === false) return bignum ?? new Tag(tag, content);
  const value = decoder.decode?.(content);
  // As a primitive, a tagged key could overwrite another key of its map.
  return reader.inKey && (typeof value !== "object" || value === null) ? new Tag(tag, content) : value;
}

function decoderFor(tag: Integer, { decoders }: ValueMapping): TagDecoder | undefined {
  const own = decoders?.find((decoder) => toTagNumber(decoder.tag) === tag && decoder.decode);
  return own ?? defaultDecoders.get(tag);
}

function readBignum(reader: Reader, start: number, tag: Integer, contentStart: number): Integer {
  let value: bigint;
  try {
    const magnitude = BigInt(`0x0${toHex(new RawItem(reader.bytes, contentStart).payload as Uint8Array)}`);
    value = tag === POSITIVE_BIGNUM ? magnitude : -1n - magnitude;
  } catch {
    reader.stop("limit", start, 1, PAST_THE_ENGINE);
  }
  reader.raise(reader.on.integer, start, narrow(value));
  return reader.mapping?.bigints ? value : narrow(value);
}
