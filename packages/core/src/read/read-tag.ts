import { PAST_THE_ENGINE } from "../model/engine-limit.js";
import { Tag } from "../model/tag.js";
import { BYTES, exactArgumentAt, type Integer, isBignumTag, narrow, POSITIVE_BIGNUM } from "../wire/head.js";
import { toHex } from "../wire/hex.js";
import { RawItem } from "./raw-item.js";
import type { Reader } from "./reader.js";

export function readTag(reader: Reader, start: number, depth: number): unknown {
  const { bytes, pipeline, on, mapping, position: contentStart } = reader;
  const tag = exactArgumentAt(bytes, start);
  const inner = pipeline.inside(tag);
  reader.follow(inner);
  const content = reader.item(depth, start);
  reader.follow(pipeline);

  if (on.tag) reader.raise(on.tag, start, tag, new RawItem(bytes, contentStart, reader.position));
  reader.onTag?.(tag, contentStart, depth, inner);

  let bignum: Integer | undefined;
  if (isBignumTag(tag) && bytes[contentStart] >> 5 === BYTES && (mapping || on.integer)) {
    bignum = readBignum(reader, start, tag, new RawItem(bytes, contentStart).payload as Uint8Array);
    reader.raise(on.integer, start, bignum);
  }
  if (!mapping) return undefined;

  const decoder = mapping.decoders?.get(tag);
  if (!decoder) return bignum ?? new Tag(tag, content);
  const value = decoder(content);
  // As a primitive, a tagged key could overwrite another key of its map.
  return reader.inKey && (typeof value !== "object" || value === null) ? new Tag(tag, content) : value;
}

function readBignum(reader: Reader, start: number, tag: Integer, magnitude: Uint8Array): Integer {
  try {
    const value = BigInt(`0x0${toHex(magnitude)}`);
    return narrow(tag === POSITIVE_BIGNUM ? value : -1n - value);
  } catch {
    return reader.stop("limit", start, 1, PAST_THE_ENGINE);
  }
}
