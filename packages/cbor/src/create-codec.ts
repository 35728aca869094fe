import type { BytesLike, CborNode } from "@cbor-profiles/core";
import { type CheckResult, check } from "./check.js";
import { requireCodecs } from "./codecs/own.js";
import type { CodecValues, WithCodecs } from "./codecs/tag-codec.js";
import { compare } from "./compare.js";
import { convert } from "./convert.js";
import { decode, decodeFirst, decodeSequence } from "./decode.js";
import { diff } from "./diff.js";
import { encode, encodeInto, encodeSequence } from "./encode.js";
import type { CheckOptions, CodecOptions, EncodeOptions, Options } from "./options/options.js";
import { basics, requireOptions } from "./options/require-options.js";
import { parse } from "./parse.js";
import { decodeStream, encodeStream, type Source } from "./stream.js";

/** The calls of the main entry with options bound. Options given to a call go over the bound ones. */
export interface Codec {
  /** See {@link encode}. */
  readonly encode: typeof encode;
  /** See {@link encodeInto}. */
  readonly encodeInto: typeof encodeInto;
  /** See {@link encodeSequence}. */
  readonly encodeSequence: typeof encodeSequence;
  /** See {@link encodeStream}. */
  readonly encodeStream: typeof encodeStream;
  /** See {@link decode}. */
  readonly decode: typeof decode;
  /** See {@link decodeFirst}. */
  readonly decodeFirst: typeof decodeFirst;
  /** See {@link decodeSequence}. */
  readonly decodeSequence: typeof decodeSequence;
  /** See {@link decodeStream}. */
  readonly decodeStream: typeof decodeStream;
  /** See {@link check}. */
  readonly check: (bytes: BytesLike, options?: CheckOptions) => CheckResult;
  /** See {@link parse}. */
  readonly parse: (bytes: BytesLike, options?: Options) => CborNode;
  /** See {@link convert}. */
  readonly convert: typeof convert;
  /** See {@link compare}. */
  readonly compare: typeof compare;
  /** See {@link diff}. */
  readonly diff: typeof diff;
}

/** Binds options to every call. Tag codecs given to a call come before the bound ones; nothing is shared between codecs. */
export function createCodec<Values extends CodecValues>(options: WithCodecs<CodecOptions, Values>): Codec;
/** Binds options to every call. Tag codecs given to a call come before the bound ones; nothing is shared between codecs. */
export function createCodec(options?: CodecOptions): Codec;
export function createCodec(options: CodecOptions = {}): Codec {
  basics(options);
  requireCodecs(options.tags ?? []);
  const bound: CodecOptions = { ...options, tags: options.tags?.slice() };
  const merge = (own: CodecOptions | undefined): CodecOptions => {
    if (own === undefined) return bound;
    requireOptions(own);
    // An option that is left undefined must not switch the bound profile off.
    const given = Object.fromEntries(Object.entries(own).filter(([, value]) => value !== undefined));
    return { ...bound, ...given, tags: own.tags ? [...own.tags, ...(bound.tags ?? [])] : bound.tags };
  };
  return Object.freeze<Codec>({
    encode: (value: unknown, own?: EncodeOptions) => encode(value, merge(own)),
    encodeInto: (value: unknown, target: BytesLike, own?: EncodeOptions) => encodeInto(value, target, merge(own)),
    encodeSequence: (values: Iterable<unknown>, own?: EncodeOptions) => encodeSequence(values, merge(own)),
    encodeStream: (values: Source<unknown>, own?: EncodeOptions) => encodeStream(values, merge(own)),
    decode: (bytes, own) => decode(bytes, merge(own)),
    decodeFirst: (bytes, own) => decodeFirst(bytes, merge(own)),
    decodeSequence: (bytes, own) => decodeSequence(bytes, merge(own)),
    decodeStream: (source, own) => decodeStream(source, merge(own)),
    check: (bytes, own) => check(bytes, merge(own)),
    parse: (bytes, own) => parse(bytes, merge(own)),
    convert: (bytes, own) => convert(bytes, merge(own)),
    compare: (bytes, own) => compare(bytes, merge(own)),
    diff: (a, b, own) => diff(a, b, merge(own)),
  });
}
