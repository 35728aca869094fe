/** What the other workspace packages use. The published entries do not offer it. */

export { EMBEDDED_ITEM, EMBEDDED_SEQUENCE, type EmbeddingKind, embeddingKindOf, scannedEnd } from "./check/embedded.js";
export { type Finding, FindingCollector } from "./check/findings.js";
export {
  DEFAULT_MAX_DEPTH,
  DEFAULT_MAX_VIOLATIONS,
  type Inspection,
  inspect,
} from "./check/inspect.js";
export { KeyNames, lookupEquality } from "./check/key-equality.js";
export { locate, type Place, pathWithin, placesAt, stepAt } from "./check/locate.js";
export { MOST_JOINED_LEVELS, OffsetMap, TOO_MANY_JOINS } from "./check/offset-map.js";
export { OpenMaps } from "./check/open-maps.js";
export { RawItem } from "./check/raw-item.js";
export { firstViolation, violationsOf } from "./check/violations.js";
export { decodeNext, decodeValue, decodeWhole } from "./decode/decode-value.js";
export { Decoder, type DecodeSettings } from "./decode/decoder.js";
export { pipelineOf } from "./decode/exact-value.js";
export { encodeBorrowed, encodeUnvalidated, encodeValue } from "./encode/encode-value.js";
export type { EncodeSettings } from "./encode/encoder.js";
export { refusesPair } from "./encode/sorted-keys.js";
export { kindOf, requireObject, requireOneOf, wrongArgument } from "./model/arguments.js";
export { brand, brandOf, giveOwnEncoder } from "./model/brand.js";
export { type BytesLike, toBytes, toReadable, viewOf } from "./model/bytes-like.js";
export { CborError } from "./model/cbor-error.js";
export { DATE_STRING, decodeDateString, EPOCH_DATE } from "./model/dates.js";
export { SELF_DESCRIBED } from "./model/default-tags.js";
export { Embedded } from "./model/embedded.js";
export { Encoded } from "./model/encoded.js";
export { engineLimit, isEngineLimit } from "./model/engine-limit.js";
export { Float, nanBitsOf } from "./model/float.js";
export { formatFloat, formatKey, formatPath, formatViolation, plainPath, toPath } from "./model/format.js";
export { guarded } from "./model/guarded.js";
export { Indefinite } from "./model/indefinite.js";
export { prototypesOf } from "./model/instances.js";
export { counted, escaped, quote, quotedText } from "./model/quote.js";
export { Simple } from "./model/simple.js";
export { Tag, toTagNumber } from "./model/tag.js";
export type { TagDecoder, TagEncoder } from "./model/tag-codec.js";
export { Unwritable } from "./model/unwritable.js";
export { type FaultId, fault, type Path, tooDeep, tooLarge, type Violation } from "./model/violation.js";
export { type Embedding, type KeyEquality, type Limits, Pipeline } from "./rules/pipeline.js";
export { assembleProfile, wellFormed } from "./rules/profile.js";
export {
  type CborItem,
  defineRule,
  type EncodingChoices,
  EVENTS,
  type Hooks,
  type Profile,
  type Rule,
  type Verdict,
} from "./rules/rule.js";
export { CborNode, describeItem, encodeAnyValue, isOneItem, itemsInside, itemsOf, treeOf } from "./tree/node.js";
export {
  compareBytes,
  compareItems,
  compareLengthFirst,
  concat,
  copyRange,
  lastOf,
  type OwnedBytes,
} from "./wire/bytes.js";
export { type FloatWidth, isReducible, QUIET_NAN, resizeNan, shortestWidth } from "./wire/float-bits.js";
export {
  ARRAY,
  argumentAt,
  BREAK,
  BYTES,
  EIGHT_BYTES,
  FALSE,
  hasOneForm,
  headLengthOf,
  INDEFINITE,
  type IndefiniteType,
  type Integer,
  type ItemType,
  isBignumTag,
  MAP,
  MAX_ARGUMENT,
  NEGATIVE,
  NEGATIVE_BIGNUM,
  NULL,
  narrow,
  ONE_BYTE,
  SIMPLE_OR_FLOAT,
  shortestHeadLength,
  TAG,
  TEXT,
  typeOf,
  UNDEFINED,
  UNSIGNED,
} from "./wire/head.js";
export { fromHex, isHex, toHex } from "./wire/hex.js";
export { endOfItem, ItemScanner, UNTIL_BREAK } from "./wire/item-scanner.js";
export { comparisonFor, type KeyComparison, sortKeys } from "./wire/key-order.js";
export { toNfc } from "./wire/normalization.js";
export { toUtf8 } from "./wire/single-texts.js";
export { indefiniteHead, Sink, sizedHead } from "./wire/sink.js";
export { requireStackReserve } from "./wire/stack-reserve.js";
export { utf8Slice } from "./wire/text.js";
export { isUtf8 } from "./wire/utf8.js";
