import {
  type BytesLike,
  copyOut,
  type OwnedBytes,
  readValue,
  toBytes,
  viewOf,
  type WriteSettings,
  writeValue,
  wrongArgument,
} from "@cbor-profiles/core";
import type { CodecValues, WithCodecs } from "./codecs/tag-codec.js";
import { readerFor } from "./decode.js";
import { writeSettings } from "./encode.js";
import type { EncodeOptions, StreamOptions } from "./options/options.js";
import { basics } from "./options/require-options.js";
import { DEFAULT_MAX_ITEM_BYTES, type Frame, Framer } from "./streams/framer.js";

/** The part of a web `ReadableStream` that is needed where it cannot be iterated. */
export interface WebStream<Chunk> {
  /** Locks the stream to a reader. */
  getReader(): {
    read(): Promise<{ done: boolean; value?: Chunk }>;
    cancel(): Promise<void>;
    releaseLock(): void;
  };
}

/** An iterable, an async iterable such as a Node stream, or a web stream. */
export type Source<Chunk> = AsyncIterable<Chunk> | Iterable<Chunk> | WebStream<Chunk>;

/**
 * The values of a CBOR sequence that arrives in chunks. It reads only as far as values are asked for, and closes the
 * source when it stops. Offsets in errors count from the start of the stream.
 */
export function decodeStream<Value = unknown>(
  source: Source<BytesLike>,
  options: StreamOptions = {},
): AsyncGenerator<Value, void, undefined> {
  readerFor(new Uint8Array(), options);
  return readFrames(framesOf(source, options), { ...options }) as AsyncGenerator<Value, void, undefined>;
}

async function* readFrames(
  frames: AsyncIterable<Frame>,
  options: StreamOptions,
): AsyncGenerator<unknown, void, undefined> {
  for await (const { bytes, offset } of frames) {
    const reader = readerFor(bytes, options);
    while (reader.position < reader.end) yield readValue(reader, "first", offset);
  }
}

/** A stream's bytes in runs of whole items. The last run may be broken or cut off. */
export function framesOf(source: Source<BytesLike>, options: StreamOptions): AsyncGenerator<Frame> {
  const { pipeline, maxDepth } = basics(options);
  const framer = new Framer(pipeline.profile.name, maxDepth, options.maxItemBytes ?? DEFAULT_MAX_ITEM_BYTES);
  if (viewOf(source)) wrongArgument("the source", "a stream of chunks (decodeSequence takes bytes)", source);
  return cut(iterate(source), framer);
}

async function* cut(chunks: AsyncIterable<BytesLike> | Iterable<BytesLike>, framer: Framer): AsyncGenerator<Frame> {
  for await (const chunk of chunks) for (const frame of framer.push(toBytes(chunk, "a chunk"))) yield frame;
  yield* framer.end();
}

/** A CBOR sequence, one chunk an item. A value is taken only when a chunk is asked for. */
export function encodeStream<Values extends CodecValues>(
  values: Source<unknown>,
  options: WithCodecs<EncodeOptions, Values>,
): AsyncGenerator<OwnedBytes, void, undefined>;
/** A CBOR sequence, one chunk an item. A value is taken only when a chunk is asked for. */
export function encodeStream(
  values: Source<unknown>,
  options?: EncodeOptions,
): AsyncGenerator<OwnedBytes, void, undefined>;
export function encodeStream(
  values: Source<unknown>,
  options: EncodeOptions = {},
): AsyncGenerator<OwnedBytes, void, undefined> {
  return writeEach(iterate(values), writeSettings(options));
}

async function* writeEach(
  values: AsyncIterable<unknown> | Iterable<unknown>,
  settings: WriteSettings,
): AsyncGenerator<OwnedBytes, void, undefined> {
  let offset = 0;
  for await (const value of values) {
    const chunk = writeValue(value, settings, copyOut, offset);
    offset += chunk.length;
    yield chunk;
  }
}

function iterate<Chunk>(source: Source<Chunk>): AsyncIterable<Chunk> | Iterable<Chunk> {
  if (typeof source === "object" && source !== null) {
    // Where the symbol is missing, as in Hermes, compiled async generators go by this name.
    if ((Symbol.asyncIterator ?? "@@asyncIterator") in source || Symbol.iterator in source)
      return source as Iterable<Chunk>;
    if ("getReader" in source && typeof source.getReader === "function") return readWebStream(source);
  }
  return wrongArgument("the source", "an iterable, an async iterable or a web stream", source);
}

async function* readWebStream<Chunk>(stream: WebStream<Chunk>): AsyncGenerator<Chunk> {
  const reader = stream.getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value as Chunk;
  } finally {
    // Cancelling a stream that has failed repeats its error, which is already on its way.
    await reader.cancel().catch(() => undefined);
    reader.releaseLock();
  }
}
