import { type BytesLike, type OwnedBytes, Reader, readValue, toBytes } from "@cbor-profiles/core";
import { decodersWith } from "./codecs/own.js";
import type { DecodeOptions } from "./options/options.js";
import { basics } from "./options/require-options.js";

/**
 * The value of exactly one item.
 * @throws CborError at the first violation of the profile.
 */
export function decode<Value = unknown>(bytes: BytesLike, options: DecodeOptions = {}): Value {
  return readValue(readerFor(toBytes(bytes), options), "one") as Value;
}

/**
 * The value of the first item, and a view of the bytes after it.
 * @throws CborError at the first violation in that item.
 */
export function decodeFirst<Value = unknown>(
  bytes: BytesLike,
  options: DecodeOptions = {},
): [value: Value, rest: OwnedBytes] {
  const reader = readerFor(toBytes(bytes), options);
  return [readValue(reader, "first") as Value, reader.bytes.subarray(reader.position) as OwnedBytes];
}

/** The values of a CBOR sequence (RFC 8742), each decoded when it is asked for. A bad item throws in its turn. */
export function decodeSequence<Value = unknown>(
  bytes: BytesLike,
  options: DecodeOptions = {},
): Generator<Value, void, undefined> {
  return readAll(readerFor(toBytes(bytes), options)) as Generator<Value, void, undefined>;
}

function* readAll(reader: Reader): Generator<unknown, void, undefined> {
  while (reader.position < reader.end) yield readValue(reader, "first");
}

export function readerFor(bytes: Uint8Array, options: DecodeOptions): Reader {
  const { pipeline, maxDepth } = basics(options);
  const exact = options.exact === true;
  const decoders = decodersWith(options.tags);
  return new Reader(bytes, pipeline, maxDepth, {
    exact,
    objects: !exact && options.maps !== "map",
    copy: options.copy !== false,
    decoders: exact ? undefined : decoders,
  });
}
