import type { Tag } from "../model/tag.js";
import type { FloatWidth } from "../wire/float-bits.js";
import type { IndefiniteType, Integer, ItemType } from "../wire/head.js";
import type { KeyComparison } from "../wire/key-order.js";

/** One item as it was received. It reads from the input's memory, so leave that unchanged while it is in use. */
export interface CborItem {
  /** The offset of the item's first byte. */
  readonly start: number;
  /** What the item is. A bignum is a `tag`. */
  readonly type: ItemType;
  /** The offset after the item's last byte. */
  readonly end: number;
  /** The item's original encoding, as a view of the input. */
  readonly bytes: Uint8Array;
  /** The bytes inside a byte or text string: a view, or a copy where chunks had to be joined. */
  readonly payload: Uint8Array | undefined;
  /** The item as `decode` gives it with `exact`. */
  readonly value: unknown;
  /** A short name for the item, fit for a message. */
  toString(): string;
}

/** A message that says what was found and what would be right, or `undefined` to accept. */
export type Verdict = string | undefined;

/**
 * The events that a rule can subscribe to. They are raised for keys as for values, in both directions.
 * A hook must depend on its arguments alone, since it may be asked twice or its answer remembered,
 * and must not keep or change the bytes and items that it is given.
 */
export interface Hooks {
  /** Every integer, bignums included. */
  integer(value: Integer): Verdict;
  /** Every float. */
  float(value: number, width: FloatWidth): Verdict;
  /** Every valid text string, with its chunks joined. */
  text(value: string): Verdict;
  /** Every byte string, with its chunks joined. */
  bytes(value: Uint8Array): Verdict;
  /** Every simple value by its number: false is 20, true 21, null 22 and undefined 23. */
  simple(value: number): Verdict;
  /** Every tag, once its content has been read. */
  tag(tag: Integer, content: CborItem): Verdict;
  /** Every map key. The call may be skipped where the same key has been accepted before. */
  key(key: CborItem): Verdict;
  /** Every key with the one before it. The call may be skipped where the same pair has been accepted before. */
  adjacentKeys(key: CborItem, previous: CborItem): Verdict;
  /** A key whose encoding sorts bytewise before that of the one before it. */
  descendingKey(key: CborItem, previous: CborItem): Verdict;
  /** A key equal to an earlier one of its map, by RFC 8949 §5.6.1. Once refused, it raises no event about order. */
  duplicateKey(key: CborItem): Verdict;
  /** A head of `length` bytes whose argument would fit one of `shortest` bytes. */
  longHead(argument: number, type: ItemType, length: number, shortest: number): Verdict;
  /** An item of indefinite length. */
  indefinite(type: IndefiniteType): Verdict;
  /** An integer of major type 0 or 1 that is not a safe `number`. */
  largeInteger(value: bigint): Verdict;
  /** A float that a smaller width would hold, a NaN's sign and payload included. */
  wideFloat(value: number, width: FloatWidth, shortest: FloatWidth): Verdict;
  /** A finite float without a fraction. */
  wholeFloat(value: number): Verdict;
  /** A NaN, by its bits. */
  nan(bits: bigint, width: FloatWidth): Verdict;
  /** A valid text string that differs from its Unicode Normalization Form C. */
  unnormalizedText(value: string, normal: string): Verdict;
  /** A text string or chunk that stops being UTF-8 at `index`. */
  invalidText(bytes: Uint8Array, index: number): Verdict;
}

export type RuleEvent = keyof Hooks;

export const EVENTS: readonly RuleEvent[] = [
  "integer",
  "float",
  "text",
  "bytes",
  "simple",
  "tag",
  "key",
  "adjacentKeys",
  "descendingKey",
  "duplicateKey",
  "longHead",
  "indefinite",
  "largeInteger",
  "wideFloat",
  "wholeFloat",
  "nan",
  "unnormalizedText",
  "invalidText",
];

/** One requirement on CBOR items: an id, and hooks for the events that it needs. */
export interface Rule<Id extends string = string> extends Readonly<Partial<Hooks>> {
  /** Names the rule in violations and in `without`. */
  readonly id: Id;
  /** The document and section that it comes from. */
  readonly spec?: string;
  /** A profile whose rules and encoding choices are added inside this tag to those that hold around it. */
  readonly encloses?: (tag: Integer) => Profile | undefined;
  /** @internal Inside a tag that encloses the profile of this name, that one's rule with this id holds in its place. */
  readonly yieldsTo?: string;
  /** @internal For `duplicateKey`, keys are equal only where their bytes are. */
  readonly comparesBytes?: boolean;
  /** @internal Its `duplicateKey` hook refuses every key. */
  readonly refusesRepeats?: boolean;
  /** @internal Its `key` and `adjacentKeys` hooks accept keys of these types that ascend bytewise with one major type. */
  readonly acceptsAscending?: readonly ItemType[];
  /** @internal Its `tag` hook accepts every tag above this one, and need not be asked. */
  readonly lastTag?: number;
  /** @internal The tag that stands for an object which has no other form than its properties. */
  readonly tagFor?: (value: object) => Tag | undefined;
  /** For `convert`: a value to write in place of the content of a tag that `tag` refused, if there is one. */
  readonly mendTag?: (tag: Integer, content: CborItem) => unknown;
}

/** Freezes a rule, and keeps its id in its type. */
export const defineRule: <Id extends string>(rule: Rule<Id>) => Rule<Id> = Object.freeze;

/** What the encoder normalizes. The profile's rules refuse the rest. */
export interface EncodingChoices {
  /** `"reduce"` writes a float that equals an integer in [-2^63, 2^64-1] as that integer. */
  readonly numbers: "keep" | "reduce";
  /** `"canonical"` drops a NaN's sign and payload. */
  readonly nan: "keep" | "canonical";
  /** The order of map keys and of set members. */
  readonly keys: "insertion" | "bytewise" | "length-first" | KeyComparison;
  /** The width of a float that asks for none. */
  readonly floats: "shortest" | "float64";
  /** `"nfc"` writes text in Unicode Normalization Form C. */
  readonly text: "keep" | "nfc";
  /** `"tags"` makes tags 2 and 3 ordinary: `exact` decoding keeps them as `Tag`s, and as keys they equal no integer. */
  readonly bignums?: "integers" | "tags";
}

/** Rules, and the choices by which an encoder meets them. Made by `defineProfile`, and frozen. */
export interface Profile<Id extends string = string> {
  /** Names the profile in errors. */
  readonly name: string;
  /** Every rule in force. Violations at one offset are reported in this order. */
  readonly rules: readonly Rule<Id>[];
  /** What the encoder normalizes. */
  readonly encoding: EncodingChoices;
}
