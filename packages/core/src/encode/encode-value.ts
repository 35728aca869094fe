import type { Limits } from "../rules/pipeline.js";
import type { OwnedBytes } from "../wire/bytes.js";
import type { Sink } from "../wire/sink.js";
import { Encoder, type EncodeSettings } from "./encoder.js";

/** The bytes of a value, in a buffer of their own unless the settings say otherwise. Offsets in errors are moved on by `base`. */
export function encodeValue(value: unknown, settings: EncodeSettings, base = 0): OwnedBytes {
  const encoder = new Encoder(settings, settings.pooled, base);
  try {
    encoder.write(value);
    encoder.validate();
    return encoder.sink.result();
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
    encoder.write(value);
    encoder.validate();
    return take(encoder.sink.output());
  } finally {
    encoder.release();
  }
}

/** Adds a value to a sink by the encoding choices. The verdict on it is left to the caller. */
export function encodeUnvalidated(sink: Sink, value: unknown, limits: Limits): void {
  const encoder = new Encoder(plainSettings(limits), false, 0);
  try {
    encoder.write(value);
    sink.range(encoder.sink.bytes, encoder.sink.origin, encoder.sink.position);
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
    codecs: undefined,
    interceptsCommon: false,
  };
}
