import {
  type BytesLike,
  CborError,
  type EncodeSettings,
  encodeBorrowed,
  encodeValue,
  fault,
  guarded,
  type OwnedBytes,
  Sink,
  toBytes,
  wrongArgument,
} from "@cbor-profiles/core";
import type { CodecValues, WithCodecs } from "./codecs/tag-codec.js";
import type { EncodeOptions } from "./options/options.js";
import { encodeSettings } from "./options/settings.js";
import { withinLimits } from "./reporting/results.js";

/**
 * The bytes of a value, in a plain `Uint8Array` that owns its whole buffer unless it is `pooled`. They pass `check`
 * under the same profile.
 * @param value The value to write.
 * @param options The profile and other options. Each has a default.
 * @throws CborError where the value has no form under the profile.
 * @example
 * encode({ b: 2, a: 1 }, { profile: "cde" });
 */
export const encode: {
  <Values extends CodecValues>(value: unknown, options: WithCodecs<EncodeOptions, Values>): OwnedBytes;
  (value: unknown, options?: EncodeOptions): OwnedBytes;
} = /* @__PURE__ */ guarded(function encode(value: unknown, options: EncodeOptions = {}): OwnedBytes {
  return encodeValue(value, encodeSettings(options));
});

/**
 * Writes a value at the start of `target`, and gives the number of bytes written. On failure `target` is unchanged.
 * @param value The value to write.
 * @param target The buffer to write into.
 * @param options The profile and other options. Each has a default.
 * @throws CborError as `encode` does, or with the rule `limit` where `target` is too small.
 * @example
 * const length = encodeInto([1, 2], new Uint8Array(64));
 */
export const encodeInto: {
  <Values extends CodecValues>(value: unknown, target: BytesLike, options: WithCodecs<EncodeOptions, Values>): number;
  (value: unknown, target: BytesLike, options?: EncodeOptions): number;
} = /* @__PURE__ */ guarded(function encodeInto(
  value: unknown,
  target: BytesLike,
  options: EncodeOptions = {},
): number {
  const room = toBytes(target, "the target");
  const settings = encodeSettings(options);
  return encodeBorrowed(value, settings, (output) => {
    if (output.length > room.length) {
      const message = `the value takes ${output.length} bytes, but the target has room for ${room.length}`;
      throw new CborError(fault("limit", message, 0, output.length), settings.pipeline.profile.name);
    }
    room.set(output);
    return output.length;
  });
});

/**
 * The bytes of a CBOR sequence (RFC 8742). Offsets in errors count from its start.
 * @param values The values to write, in order.
 * @param options The profile and other options. Each has a default.
 * @example
 * encodeSequence([1, "two"]);
 */
export const encodeSequence: {
  <Values extends CodecValues>(values: Iterable<unknown>, options: WithCodecs<EncodeOptions, Values>): OwnedBytes;
  (values: Iterable<unknown>, options?: EncodeOptions): OwnedBytes;
} = /* @__PURE__ */ guarded(function encodeSequence(
  values: Iterable<unknown>,
  options: EncodeOptions = {},
): OwnedBytes {
  return sequenceOf(values, encodeSettings(options));
});

export function sequenceOf(values: Iterable<unknown>, settings: EncodeSettings): OwnedBytes {
  if (typeof values === "string" || typeof values?.[Symbol.iterator] !== "function")
    wrongArgument("values", "an iterable", values);
  const sink = new Sink();
  for (const value of values) {
    encodeBorrowed(
      value,
      settings,
      (output) => withinLimits(settings.pipeline.profile.name, () => sink.raw(output)),
      sink.position,
    );
  }
  return sink.output().slice();
}
