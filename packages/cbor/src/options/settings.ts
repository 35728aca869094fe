/** From the options of a call to what the builder or the writer needs. */

import { DEFAULT_MAX_DEPTH, mayChooseUsualForm, type ReadSettings, type WriteSettings } from "@cbor-profiles/core";
import { requireCodecs } from "../codecs/own.js";
import type { DecodeOptions, EncodeOptions } from "./options.js";
import { checked, pipelineFor } from "./require-options.js";

export function readSettings(options: DecodeOptions = {}): ReadSettings {
  const { profile, maxDepth = DEFAULT_MAX_DEPTH, exact, maps, integers, copy, tags } = checked(options);
  if (tags !== undefined) requireCodecs(tags);
  return {
    pipeline: pipelineFor(profile),
    maxDepth,
    exact: exact === true,
    objects: exact !== true && maps !== "map",
    copy: copy !== false,
    bigints: integers === "bigint",
    decoders: tags,
  };
}

export function writeSettings(options: EncodeOptions = {}): WriteSettings {
  const {
    profile,
    maxDepth = DEFAULT_MAX_DEPTH,
    omitUndefined,
    pooled,
    instances = "properties",
    tags,
  } = checked(options);
  if (tags !== undefined) requireCodecs(tags);
  return {
    pipeline: pipelineFor(profile),
    maxDepth,
    omitUndefined: omitUndefined === true,
    pooled: pooled === true,
    instances,
    encoders: tags,
    encodesUsualForms: tags?.some(mayChooseUsualForm) === true,
  };
}
