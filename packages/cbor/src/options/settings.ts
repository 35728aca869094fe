/** From the options of a call to what the decoder or the encoder needs. */

import { DEFAULT_MAX_DEPTH, type DecodeSettings, type EncodeSettings, type Limits } from "@cbor-profiles/core";
import { mayChooseCommon } from "../codecs/common-objects.js";
import { validateCodecs } from "../codecs/tag-codec.js";
import { bufferMaker } from "./node-buffers.js";
import type { CodecOptions, DecodeOptions, EncodeOptions, Options } from "./options.js";
import { pipelineFor } from "./profile-lookup.js";
import { refuseEmbeddedAll, validateOptions } from "./validate-options.js";

/** Checks the options, and gives those that every call which reads bytes must obey. */
export function resolveLimits(options: Options): Limits {
  const { profile, maxDepth = DEFAULT_MAX_DEPTH, embedded, maxItemBytes } = validateOptions(options as CodecOptions);
  return { pipeline: pipelineFor(profile), maxDepth, embedded, maxItemBytes };
}

/** `more` names options that the main entry does not have, which the caller checks. */
export function decodeSettings(options: DecodeOptions, more?: readonly string[]): DecodeSettings {
  const {
    profile,
    maxDepth = DEFAULT_MAX_DEPTH,
    exact,
    maps,
    integers,
    copy,
    bytes,
    tags,
    embedded,
    maxItemBytes,
  } = validateOptions(options as CodecOptions, more);
  if (tags !== undefined) validateCodecs(tags);
  return {
    pipeline: pipelineFor(profile),
    maxDepth,
    // The test spares a call that would use up some of V8's budget for inlining, which slows small messages by 3%.
    embedded: embedded !== undefined && refuseEmbeddedAll(embedded),
    maxItemBytes,
    exact: exact === true,
    objects: exact !== true && maps !== "map",
    copy: copy !== false,
    makeBytes: bytes === "buffer" ? bufferMaker(copy !== false) : undefined,
    bigints: integers === "bigint",
    decoders: tags,
  };
}

export function encodeSettings(options: EncodeOptions): EncodeSettings {
  const {
    profile,
    maxDepth = DEFAULT_MAX_DEPTH,
    omitUndefined,
    pooled,
    instances = "properties",
    tags,
    embedded,
  } = validateOptions(options as CodecOptions);
  if (tags !== undefined) validateCodecs(tags);
  return {
    pipeline: pipelineFor(profile),
    maxDepth,
    embedded: embedded !== undefined && refuseEmbeddedAll(embedded),
    omitUndefined: omitUndefined === true,
    pooled: pooled === true,
    instances,
    codecs: tags,
    interceptsCommon: tags?.some(mayChooseCommon) === true,
  };
}
