import {
  type BytesLike,
  Decoder,
  decodeNext,
  decodeValue,
  decodeWhole,
  guarded,
  type OwnedBytes,
  toBytes,
  toReadable,
} from "@cbor-profiles/core";
import type { DecodeOptions } from "./options/options.js";
import { decodeSettings } from "./options/settings.js";
import { requireOneItem } from "./options/validate-options.js";

/**
 * The value of exactly one item.
 * @param bytes The encoded CBOR.
 * @param options The profile and other options. Each has a default.
 * @throws CborError at the first violation of the profile.
 * @example
 * decode(bytes, { profile: "cde" });
 */
export const decode: <Value = unknown>(bytes: BytesLike, options?: DecodeOptions) => Value = /* @__PURE__ */ guarded(
  function decode<Value = unknown>(bytes: BytesLike, options: DecodeOptions = {}): Value {
    const source = toReadable(bytes);
    const settings = decodeSettings(options);
    requireOneItem(source, options, "decode");
    return decodeWhole(source, settings) as Value;
  },
);

/**
 * The value of the first item, and a view of the bytes after it.
 * @param bytes The encoded CBOR.
 * @param options The profile and other options. Each has a default.
 * @throws CborError at the first violation in that item.
 * @example
 * const [value, rest] = decodeFirst(bytes);
 */
export const decodeFirst: <Value = unknown>(
  bytes: BytesLike,
  options?: DecodeOptions,
) => [value: Value, rest: OwnedBytes] = /* @__PURE__ */ guarded(function decodeFirst<Value = unknown>(
  bytes: BytesLike,
  options: DecodeOptions = {},
): [value: Value, rest: OwnedBytes] {
  const decoder = new Decoder(toBytes(bytes), decodeSettings(options));
  return [decodeValue(decoder, "first") as Value, decoder.bytes.subarray(decoder.position) as OwnedBytes];
});

/**
 * The values of a CBOR sequence (RFC 8742), each decoded when it is asked for. A bad item throws in its turn.
 * @param bytes The encoded CBOR.
 * @param options The profile and other options. Each has a default.
 * @example
 * for (const value of decodeSequence(bytes)) console.log(value);
 */
export const decodeSequence: <Value = unknown>(
  bytes: BytesLike,
  options?: DecodeOptions,
) => Generator<Value, void, undefined> = /* @__PURE__ */ guarded(function decodeSequence<Value = unknown>(
  bytes: BytesLike,
  options: DecodeOptions = {},
): Generator<Value, void, undefined> {
  return decodeAll(new Decoder(toBytes(bytes), decodeSettings(options))) as Generator<Value, void, undefined>;
});

export function* decodeAll(decoder: Decoder): Generator<unknown, void, undefined> {
  while (decoder.position < decoder.end) yield decodeNext(decoder, undefined);
}
