import { CborError } from "../model/cbor-error.js";
import type { Limits } from "../rules/pipeline.js";
import type { OwnedBytes } from "../wire/bytes.js";
import type { Sink } from "../wire/sink.js";
import { violationIn } from "./encode-wrappers.js";
import { Encoder, type EncodeSettings } from "./encoder.js";

/** The bytes of a value, in a buffer of their own unless the settings say otherwise. Offsets in errors are moved on by `base`. */
export function encodeValue(value: unknown, settings: EncodeSettings, base = 0): OwnedBytes {
  const encoder = new Encoder(settings, settings.pooled, base);
  try {
    write(encoder, value);
    return encoder.result();
  } finally {
    encoder.release();
  }
}

/** Writes a value and hands its bytes to `take`, which must copy what it wants to keep. */
export function encodeBorrowed<Result>(
  value: unknown,
  settings: EncodeSettings,
  take: (output: Uint8Array) => Result,
  base = 0,
): Result {
  const encoder = new Encoder(settings, false, base);
  try {
    write(encoder, value);
    return take(encoder.output());
  } finally {
    encoder.release();
  }
}

function write(encoder: Encoder, value: unknown): void {
  encoder.write(value);
  if (!encoder.needsValidation && !encoder.hasLoneSurrogate) return;
  const violation = violationIn(encoder.output(), encoder.settings);
  if (violation)
    throw new CborError({ ...violation, offset: encoder.base + violation.offset }, encoder.pipeline.profile.name);
}

/** Adds a value to a sink by the encoding choices. The verdict on it is left to the caller. */
export function encodeUnvalidated(sink: Sink, value: unknown, limits: Limits): void {
  const encoder = new Encoder(plainSettings(limits), false, 0);
  try {
    encoder.write(value);
    sink.range(encoder.bytes, encoder.origin, encoder.position);
  } finally {
    encoder.release();
  }
}

/** The defaults, under some rules. */
export function plainSettings({ pipeline, maxDepth }: Limits): EncodeSettings {
  return {
    pipeline,
    maxDepth,
    omitUndefined: false,
    pooled: false,
    instances: "properties",
    encoders: undefined,
    encodesUsualForms: false,
  };
}
