/** The values that hooks, paths and nodes show, and the pipelines through which the checker gets them. */

import { guarded } from "../model/guarded.js";
import { Pipeline } from "../rules/pipeline.js";
import { assembleProfile, wellFormed } from "../rules/profile.js";
import type { Profile } from "../rules/rule.js";
import { argumentAt, headLengthOf, INDEFINITE, integerAt, NEGATIVE, TEXT } from "../wire/head.js";
import { textOfRange } from "../wire/single-texts.js";
import { decodeValue } from "./decode-value.js";
import { Decoder, type DecodeSettings } from "./decoder.js";

const pipelines = new WeakMap<Profile, Pipeline>();

/** The pipeline of a profile, put together on first use. */
export function pipelineOf(profile: Profile): Pipeline {
  let pipeline = pipelines.get(profile);
  if (!pipeline) {
    pipeline = new Pipeline(profile, exactValueAt);
    pipelines.set(profile, pipeline);
  }
  return pipeline;
}

const EXACT: DecodeSettings = {
  pipeline: /* @__PURE__ */ pipelineOf(wellFormed),
  maxDepth: 2 ** 30 - 1,
  exact: true,
  objects: false,
  copy: true,
  makeBytes: undefined,
  bigints: false,
  decoders: undefined,
};

const WITH_BIGNUM_TAGS: DecodeSettings = {
  ...EXACT,
  pipeline: /* @__PURE__ */ pipelineOf(/* @__PURE__ */ assembleProfile({ name: "", encoding: { bignums: "tags" } })),
};

/** The exact value of a well-formed item. */
export function exactValueAt(bytes: Uint8Array, start: number, keepsBignumTags = false): unknown {
  const first = bytes[start];
  if (first >> 5 <= NEGATIVE) return integerAt(bytes, start);
  if (first >> 5 === TEXT && (first & 31) !== INDEFINITE) {
    const from = start + headLengthOf(first);
    return textOfRange(bytes, from, from + argumentAt(bytes, start));
  }
  return decodeExact(bytes, start, keepsBignumTags ? WITH_BIGNUM_TAGS : EXACT);
}

const decodeExact = /* @__PURE__ */ guarded((bytes: Uint8Array, start: number, settings: DecodeSettings): unknown => {
  const decoder = new Decoder(bytes, settings);
  decoder.position = start;
  return decodeValue(decoder, "first");
});
