import { requireOneOf, wrongArgument } from "./arguments.js";
import type { FloatWidth } from "./float-bits.js";
import type { Integer, ItemType } from "./head.js";
import type { CborNode } from "./node.js";
import type { Profile } from "./profile.js";
import type { IndefiniteType } from "./values.js";

/** A hook's answer where judging the item would cost too much. It is reported under the rule id `limit`. */
export interface LimitReached {
  /** Which limit, and its size. */
  readonly limit: string;
}

/** A message that says what was found and what would be right, or `undefined` to accept. */
export type Verdict = string | LimitReached | undefined;

/**
 * The events that a rule can subscribe to. They are raised for keys as for values, in both directions.
 * A hook must depend on its arguments alone, since it may be asked twice or its answer remembered,
 * and must not keep or change the bytes and nodes that it is given.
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
  tag(tag: Integer, content: CborNode): Verdict;
  /** A map key that has not been accepted before. */
  key(key: CborNode): Verdict;
  /** A key and the one before it, in a pairing that has not been accepted before. */
  adjacentKeys(key: CborNode, previous: CborNode): Verdict;
  /** A key whose encoding sorts bytewise before that of the one before it. */
  descendingKey(key: CborNode, previous: CborNode): Verdict;
  /** A key equal to an earlier one of its map, by RFC 8949 §5.6.1. Once refused, it raises no event about order. */
  duplicateKey(key: CborNode): Verdict;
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
  /** A valid text string with a character past U+007F. */
  nonAsciiText(value: string): Verdict;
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
  "nonAsciiText",
  "invalidText",
];

/** One requirement on CBOR items: an id, and hooks for the events that it needs. */
export interface Rule<Id extends string = string> extends Readonly<Partial<Hooks>> {
  /** Names the rule in violations and in `without`. */
  readonly id: Id;
  /** The document and section that it comes from. */
  readonly spec?: string;
  /** A profile whose rules and encoding choices apply inside this tag, over those in force outside. */
  readonly encloses?: (tag: Integer) => Profile | undefined;
  /** For `convert`: a value to write in place of the content of a tag that `tag` refused, if there is one. */
  readonly mendTag?: (tag: Integer, content: CborNode) => unknown;
}

const METHODS = [...EVENTS, "encloses", "mendTag"] as const;

/** A checked and frozen copy of a rule, so that no later change reaches a profile. */
export function defineRule<Id extends string>(rule: Rule<Id>): Rule<Id> {
  if (typeof rule?.id !== "string" || rule.id === "") wrongArgument("a rule", "an object with an id", rule);
  for (const [name, member] of Object.entries(rule)) {
    if (typeof member === "function") requireOneOf(`a hook of rule ${rule.id}`, METHODS, name);
  }
  const copy: Record<string, unknown> = { id: rule.id, spec: rule.spec };
  for (const name of METHODS) {
    const hook = rule[name];
    if (typeof hook === "function") copy[name] = hook.bind(rule);
    else if (hook !== undefined) wrongArgument(`hook ${name} of rule ${rule.id}`, "a function", hook);
  }
  return Object.isFrozen(rule) ? rule : (Object.freeze(copy) as unknown as Rule<Id>);
}
