import {
  type BytesLike,
  type CborNode,
  decodeWhole,
  encodeValue,
  guarded,
  type Path,
  toReadable,
} from "@cbor-profiles/core";
import { type CheckResult, check } from "./check.js";
import type { CodecValues, WithCodecs } from "./codecs/tag-codec.js";
import { compare } from "./compare.js";
import { convert } from "./convert.js";
import { decode, decodeFirst, decodeSequence } from "./decode.js";
import { diff } from "./diff.js";
import { encode, encodeInto, encodeSequence } from "./encode.js";
import { expand } from "./expand.js";
import { decodeMembers, encodeMembers, type MembersOptions } from "./members.js";
import type { CheckOptions, CodecOptions, EncodeOptions, Options, ParseOptions } from "./options/options.js";
import { decodeSettings, encodeSettings } from "./options/settings.js";
import { copyOfOptions, validateOptions } from "./options/validate-options.js";
import { parse } from "./parse.js";
import { replace } from "./replace.js";
import { decodeStream, encodeStream } from "./stream.js";
import type { Source } from "./streams/source-reader.js";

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
  /** See {@link encodeMembers}. */
  readonly encodeMembers: typeof encodeMembers;
  /** See {@link decode}. */
  readonly decode: typeof decode;
  /** See {@link decodeFirst}. */
  readonly decodeFirst: typeof decodeFirst;
  /** See {@link decodeSequence}. */
  readonly decodeSequence: typeof decodeSequence;
  /** See {@link decodeStream}. */
  readonly decodeStream: typeof decodeStream;
  /** See {@link decodeMembers}. */
  readonly decodeMembers: typeof decodeMembers;
  /** See {@link check}. */
  readonly check: (bytes: BytesLike, options?: CheckOptions) => CheckResult;
  /** See {@link parse}. */
  readonly parse: (bytes: BytesLike, options?: Options | ParseOptions) => CborNode;
  /** See {@link convert}. */
  readonly convert: typeof convert;
  /** See {@link compare}. */
  readonly compare: typeof compare;
  /** See {@link diff}. */
  readonly diff: typeof diff;
  /** See {@link expand}. */
  readonly expand: typeof expand;
  /** See {@link replace}. */
  readonly replace: typeof replace;
}

/**
 * Binds options to every call. Tag codecs given to a call come before the bound ones; nothing is shared between codecs.
 * @param options The profile and other options. Each has a default.
 * @example
 * const { encode, decode } = createCodec({ profile: "dcbor" });
 */
export const createCodec: {
  <Values extends CodecValues>(options: WithCodecs<CodecOptions, Values>): Codec;
  (options?: CodecOptions): Codec;
} = /* @__PURE__ */ guarded(function createCodec(options: CodecOptions = {}): Codec {
  const bound = copyOfOptions(options) as { -readonly [Name in keyof CodecOptions]: CodecOptions[Name] };
  const { profiles } = bound;
  bound.profiles = undefined;
  const tags = validateOptions(bound).tags?.slice();
  bound.tags = tags;
  const prepared = { ...bound, embedded: bound.embedded === true };
  const [reading, writing] = [decodeSettings(prepared), encodeSettings(prepared)];
  /** With these options, `encode` and `decode` have more to do than to use their settings. */
  const isPrepared = bound.embedded !== "all" && bound.sequence !== true;
  const merge = (given: CodecOptions | undefined): CodecOptions => {
    if (given === undefined) return bound;
    const own = copyOfOptions(given);
    validateOptions(own, ["profiles"]);
    // An option that is left undefined must not switch the bound profile off.
    const defined = Object.fromEntries(Object.entries(own).filter(([, value]) => value !== undefined));
    return Object.assign(Object.create(null), bound, defined, own.tags && { tags: [...own.tags, ...(tags ?? [])] });
  };
  const calls: Codec = {
    encode: (value: unknown, own?: EncodeOptions) =>
      own === undefined && isPrepared ? encodeValue(value, writing) : encode(value, merge(own)),
    encodeInto: (value: unknown, target: BytesLike, own?: EncodeOptions) => encodeInto(value, target, merge(own)),
    encodeSequence: (values: Iterable<unknown>, own?: EncodeOptions) => encodeSequence(values, merge(own)),
    encodeStream: (values: Source<unknown>, own?: EncodeOptions) => encodeStream(values, merge(own)),
    encodeMembers(values: Source<unknown>, own: MembersOptions = {}) {
      const { length, ...common } = copyOfOptions(own, ["length"]);
      return encodeMembers(values, { ...merge(common), length });
    },
    decode: (bytes, own) =>
      own === undefined && isPrepared ? (decodeWhole(toReadable(bytes), reading) as never) : decode(bytes, merge(own)),
    decodeFirst: (bytes, own) => decodeFirst(bytes, merge(own)),
    decodeSequence: (bytes, own) => decodeSequence(bytes, merge(own)),
    decodeStream: (source, own) => decodeStream(source, merge(own)),
    decodeMembers: (source, own) => decodeMembers(source, merge(own)),
    check: (bytes, own) => check(bytes, merge(own)),
    parse: (bytes, own) => parse(bytes, merge(own)),
    convert: (bytes, own) => convert(bytes, merge(own)),
    compare: (bytes, own) => compare(bytes, { ...merge(own), profiles: own?.profiles ?? profiles }),
    diff: (a, b, own) => diff(a, b, merge(own)),
    replace: (bytes: BytesLike, path: Path, value: unknown, own?: EncodeOptions) =>
      replace(bytes, path, value, merge(own)),
    expand: (bytes, own) => expand(bytes, merge(own)),
  };
  return Object.freeze(
    Object.fromEntries(Object.entries(calls).map(([name, call]) => [name, guarded(call)])),
  ) as unknown as Codec;
});
