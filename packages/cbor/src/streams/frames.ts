import { type BytesLike, toBytes, viewOf, wrongArgument } from "@cbor-profiles/core";
import type { StreamOptions } from "../options/options.js";
import { resolveLimits } from "../options/settings.js";
import { validateOptions } from "../options/validate-options.js";
import { DEFAULT_MAX_ITEM_BYTES, type Frame, Framer } from "./framer.js";
import { type Source, SourceReader } from "./source-reader.js";

/**
 * Each chunk is copied on arrival, because a source may reuse its buffer while values are still being decoded from it.
 */
export function readerOfChunks(source: Source<BytesLike>): SourceReader<Uint8Array> {
  if (viewOf(source)) wrongArgument("the source", "a stream of chunks (decodeSequence takes bytes)", source);
  return new SourceReader(source, (chunk) => toBytes(chunk, "a chunk").slice());
}

/** A stream's bytes in runs of whole items. The last run may be broken or cut off. */
export function framesOf(source: Source<BytesLike>, options: StreamOptions): AsyncGenerator<Frame> {
  return framesFrom(readerOfChunks(source), options);
}

export function framesFrom(sourceReader: SourceReader<Uint8Array>, options: StreamOptions): AsyncGenerator<Frame> {
  const { pipeline, maxDepth } = resolveLimits(options);
  return cut(
    sourceReader,
    new Framer(pipeline.profile.name, maxDepth, validateOptions(options).maxItemBytes ?? DEFAULT_MAX_ITEM_BYTES),
  );
}

async function* cut(sourceReader: SourceReader<Uint8Array>, framer: Framer): AsyncGenerator<Frame> {
  try {
    for (let next = await sourceReader.next(); !next.done; next = await sourceReader.next()) {
      for (const frame of framer.push(next.value as Uint8Array)) yield frame;
    }
    if (!sourceReader.isCancelled) yield* framer.end();
  } finally {
    await sourceReader.close();
  }
}
