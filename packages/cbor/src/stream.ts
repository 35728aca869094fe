import {
  type BytesLike,
  Decoder,
  type DecodeSettings,
  decodeNext,
  type EncodeSettings,
  encodeValue,
  guarded,
  type OwnedBytes,
} from "@cbor-profiles/core";
import type { CodecValues, WithCodecs } from "./codecs/tag-codec.js";
import type { EncodeOptions, StreamOptions } from "./options/options.js";
import { decodeSettings, encodeSettings } from "./options/settings.js";
import type { Frame } from "./streams/framer.js";
import { framesFrom, readerOfChunks } from "./streams/frames.js";
import { closeOnExit, type Source, SourceReader } from "./streams/source-reader.js";

/**
 * The values of a CBOR sequence that arrives in chunks. It reads only as far as values are asked for, and closes the
 * source when it stops. Offsets in errors count from the start of the stream.
 * @param source The chunks of the input.
 * @param options The profile and other options. Each has a default.
 * @example
 * for await (const value of decodeStream(response.body)) console.log(value);
 */
export const decodeStream: <Value = unknown>(
  source: Source<BytesLike>,
  options?: StreamOptions,
) => AsyncGenerator<Value, void, undefined> = /* @__PURE__ */ guarded(function decodeStream<Value = unknown>(
  source: Source<BytesLike>,
  options: StreamOptions = {},
): AsyncGenerator<Value, void, undefined> {
  const settings = decodeSettings(options);
  const sourceReader = readerOfChunks(source);
  return closeOnExit(sourceReader, readFrames(framesFrom(sourceReader, options), settings)) as AsyncGenerator<
    Value,
    void,
    undefined
  >;
});

async function* readFrames(
  frames: AsyncIterable<Frame>,
  settings: DecodeSettings,
): AsyncGenerator<unknown, void, undefined> {
  for await (const { bytes, offset } of frames) {
    const decoder = new Decoder(bytes, settings);
    const around = { offset, depth: 0, path: () => [] };
    while (decoder.position < decoder.end) yield decodeNext(decoder, around);
  }
}

/**
 * A CBOR sequence, one chunk an item. A value is taken only when a chunk is asked for.
 * @param values The values to write, in order.
 * @param options The profile and other options. Each has a default.
 * @example
 * for await (const chunk of encodeStream(values)) file.write(chunk);
 */
export const encodeStream: {
  <Values extends CodecValues>(
    values: Source<unknown>,
    options: WithCodecs<EncodeOptions, Values>,
  ): AsyncGenerator<OwnedBytes, void, undefined>;
  (values: Source<unknown>, options?: EncodeOptions): AsyncGenerator<OwnedBytes, void, undefined>;
} = /* @__PURE__ */ guarded(function encodeStream(
  values: Source<unknown>,
  options: EncodeOptions = {},
): AsyncGenerator<OwnedBytes, void, undefined> {
  const settings = encodeSettings(options);
  const sourceReader = new SourceReader(values);
  return closeOnExit(sourceReader, writeEach(sourceReader, settings));
});

async function* writeEach(
  sourceReader: SourceReader<unknown>,
  settings: EncodeSettings,
): AsyncGenerator<OwnedBytes, void, undefined> {
  let offset = 0;
  try {
    for (let next = await sourceReader.next(); !next.done; next = await sourceReader.next()) {
      const chunk = encodeValue(next.value, settings, offset);
      offset += chunk.length;
      yield chunk;
    }
  } finally {
    await sourceReader.close();
  }
}
