import { CborError } from "../model/cbor-error.js";
import type { Limits } from "../rules/pipeline.js";
import type { OwnedBytes } from "../wire/bytes.js";
import type { Sink } from "../wire/sink.js";
import { violationIn } from "./encode-wrappers.js";
import { Writer, type WriteSettings } from "./encoder.js";

/** The bytes of a value, in a buffer of their own unless the settings say otherwise. Offsets in errors are moved on by `base`. */
export function bytesOf(value: unknown, settings: WriteSettings, base = 0): OwnedBytes {
  const writer = new Writer(settings, settings.pooled, base);
  try {
    write(writer, value);
    return writer.result();
  } finally {
    writer.giveBack();
  }
}

/** Writes a value and hands its bytes to `take`, which must copy what it wants to keep. */
export function writeValue<Result>(
  value: unknown,
  settings: WriteSettings,
  take: (output: Uint8Array) => Result,
  base = 0,
): Result {
  const writer = new Writer(settings, false, base);
  try {
    write(writer, value);
    return take(writer.output());
  } finally {
    writer.giveBack();
  }
}

function write(writer: Writer, value: unknown): void {
  writer.write(value);
  if (!writer.doubtful && !writer.hasLoneSurrogate) return;
  const violation = violationIn(writer.output(), writer.settings);
  if (violation)
    throw new CborError({ ...violation, offset: writer.base + violation.offset }, writer.pipeline.profile.name);
}

/** Adds a value to a sink by the encoding choices. The verdict on it is left to the caller. */
export function writeUnchecked(sink: Sink, value: unknown, limits: Limits): void {
  const writer = new Writer(plainSettings(limits), false, 0);
  try {
    writer.write(value);
    sink.range(writer.bytes, writer.origin, writer.position);
  } finally {
    writer.giveBack();
  }
}

/** The defaults, under some rules. */
export function plainSettings({ pipeline, maxDepth }: Limits): WriteSettings {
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
