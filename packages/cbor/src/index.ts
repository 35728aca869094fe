export type {
  BytesLike,
  CborItem,
  CborNode,
  EncodingChoices,
  FaultId,
  FloatWidth,
  Hooks,
  IndefiniteType,
  Integer,
  ItemType,
  KeyComparison,
  OwnedBytes,
  Path,
  Profile,
  Rule,
  Verdict,
  Violation,
} from "@cbor-profiles/core";
export { CborError, Embedded, Encoded, Float, Indefinite, Simple, Tag } from "@cbor-profiles/core";
export { type ProfileName, profiles, type RuleId, rules } from "@cbor-profiles/profiles";
export { type CheckResult, check } from "./check.js";
export type { CborValue } from "./codecs/cbor-value.js";
export type { TagCodec } from "./codecs/tag-codec.js";
export { type Comparison, compare } from "./compare.js";
export { convert } from "./convert.js";
export { type Codec, createCodec } from "./create-codec.js";
export { decode, decodeFirst, decodeSequence } from "./decode.js";
export { defineProfile, type ProfileDefinition } from "./define-profile.js";
export { type DiffOptions, type DiffResult, diff } from "./diff.js";
export type { Difference, DifferenceCause } from "./differences/difference.js";
export { encode, encodeInto, encodeSequence } from "./encode.js";
export { expand } from "./expand.js";
export { decodeMembers, encodeMembers, type MembersOptions } from "./members.js";
export type {
  CheckOptions,
  CodecOptions,
  CompareOptions,
  ConvertOptions,
  DecodeOptions,
  EncodeOptions,
  ExpandOptions,
  Options,
  ParseOptions,
  ReplaceOptions,
  StreamOptions,
} from "./options/options.js";
export { parse } from "./parse.js";
export { replace } from "./replace.js";
export { decodeStream, encodeStream } from "./stream.js";
export type { Source, WebStream } from "./streams/source-reader.js";
