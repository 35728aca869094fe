import {
  type BytesLike,
  CborError,
  copyOut,
  fault,
  type OwnedBytes,
  Sink,
  toBytes,
  type WriteSettings,
  withinLimits,
  writeValue,
  wrongArgument,
} from "@cbor-profiles/core";
import { defaultTagOf } from "./codecs/defaults.js";
import { finderFor } from "./codecs/own.js";
import type { CodecValues, WithCodecs } from "./codecs/tag-codec.js";
import type { EncodeOptions } from "./options/options.js";
import { basics } from "./options/require-options.js";

/**
 * The bytes of a value, in a plain `Uint8Array` that owns its whole buffer. They pass `check` under the same profile.
 * @throws CborError where the value has no form under the profile.
 */
export function encode<Values extends CodecValues>(
  value: unknown,
  options: WithCodecs<EncodeOptions, Values>,
): OwnedBytes;
/**
 * The bytes of a value, in a plain `Uint8Array` that owns its whole buffer. They pass `check` under the same profile.
 * @throws CborError where the value has no form under the profile.
 */
export function encode(value: unknown, options?: EncodeOptions): OwnedBytes;
export function encode(value: unknown, options: EncodeOptions = {}): OwnedBytes {
  return writeValue(value, writeSettings(options), copyOut);
}

/**
 * Writes a value at the start of `target`, and gives the number of bytes written. On failure `target` is unchanged.
 * @throws CborError as `encode` does, or with the rule `limit` where `target` is too small.
 */
export function encodeInto<Values extends CodecValues>(
  value: unknown,
  target: BytesLike,
  options: WithCodecs<EncodeOptions, Values>,
): number;
/**
 * Writes a value at the start of `target`, and gives the number of bytes written. On failure `target` is unchanged.
 * @throws CborError as `encode` does, or with the rule `limit` where `target` is too small.
 */
export function encodeInto(value: unknown, target: BytesLike, options?: EncodeOptions): number;
export function encodeInto(value: unknown, target: BytesLike, options: EncodeOptions = {}): number {
  const room = toBytes(target, "the target");
  const settings = writeSettings(options);
  return writeValue(value, settings, (writer) => {
    if (writer.position > room.length) {
      const message = `the value takes ${writer.position} bytes, but the target has room for ${room.length}`;
      throw new CborError(fault("limit", message, 0, writer.position), settings.pipeline.profile.name);
    }
    room.set(writer.output());
    return writer.position;
  });
}

/** The bytes of a CBOR sequence (RFC 8742). Offsets in errors count from its start. */
export function encodeSequence<Values extends CodecValues>(
  values: Iterable<unknown>,
  options: WithCodecs<EncodeOptions, Values>,
): OwnedBytes;
/** The bytes of a CBOR sequence (RFC 8742). Offsets in errors count from its start. */
export function encodeSequence(values: Iterable<unknown>, options?: EncodeOptions): OwnedBytes;
export function encodeSequence(values: Iterable<unknown>, options: EncodeOptions = {}): OwnedBytes {
  if (typeof values === "string" || typeof values?.[Symbol.iterator] !== "function")
    wrongArgument("values", "an iterable", values);
  const settings = writeSettings(options);
  const sink = new Sink();
  for (const value of values) {
    writeValue(
      value,
      settings,
      (writer) => withinLimits(settings.pipeline.profile.name, () => sink.raw(writer.output())),
      sink.position,
    );
  }
  return sink.output().slice();
}

export function writeSettings(options: EncodeOptions): WriteSettings {
  const { pipeline, maxDepth } = basics(options);
  return {
    pipeline,
    maxDepth,
    omitUndefined: options.omitUndefined === true,
    ownTags: finderFor(options.tags),
    defaultTags: defaultTagOf,
  };
}
