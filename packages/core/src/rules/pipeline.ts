import { BYTES, type Integer, NEGATIVE, TEXT, typeOf, UNSIGNED } from "../wire/head.js";
import { isSameProfile, sumOf } from "./profile.js";
import {
  type EncodingChoices,
  EVENTS,
  type Hooks,
  type Profile,
  type Rule,
  type RuleEvent,
  type Verdict,
} from "./rule.js";
import { KeyCache, Plans, Shape } from "./shapes.js";

/** How deep to look into byte strings: not at all, into those of tags 24 and 63, or also into all that look like CBOR. */
export type Embedding = boolean | "all";

/** The rules that hold for a call, and how far they reach. */
export interface Limits {
  readonly pipeline: Pipeline;
  readonly maxDepth: number;
  readonly embedded?: Embedding;
  /** The most bytes in one outermost item. */
  readonly maxItemBytes?: number;
  /** Whether the bytes are the content of a string, to which no more can be added. */
  readonly isEnclosed?: boolean;
}

/**
 * What makes two keys equal: their value (RFC 8949 §5.6.1), where a bignum is an integer; their value, where a bignum is
 * a tag like any other; the same, where the two zeros differ too; or their bytes.
 */
export type KeyEquality = "value" | "value-with-bignum-tags" | "content" | "bytes";

/** One rule's hook for one event, linked to the next rule's. */
export interface Subscriber<Event extends RuleEvent = RuleEvent> {
  readonly event: Event;
  readonly hook: (a: unknown, b?: unknown, c?: unknown, d?: unknown) => Verdict;
  readonly rule: Rule;
  readonly spec: string;
  /** The rule's place in its profile. */
  readonly rank: number;
  readonly next: Subscriber<Event> | undefined;
}

export type Subscribers = { readonly [Event in RuleEvent]: Subscriber<Event> | undefined };

/** Decodes a well-formed item for a hook or a path. It is handed to the pipeline, so that the checker need not import the decoder. */
export type ValueReader = (bytes: Uint8Array, start: number, keepsBignumTags?: boolean) => unknown;

/** A profile's rules sorted by event. */
export class Pipeline {
  readonly on: Subscribers;
  readonly encoding: EncodingChoices;
  /** Whether a rule wants every integer or every string, which the decoder leaves to the checker. */
  readonly watchesEveryItem: boolean;
  /** Whether a rule wants events that the encoder does not track, so that all output must be read back. */
  readonly watchesOutput: boolean;
  /** Whether a rule wants every key, and not only those that repeat or descend. */
  readonly watchesEveryKey: boolean;
  /** By major type, whether all those rules accept a run of such keys that ascend in their shortest forms. */
  readonly acceptsAscending: readonly boolean[];
  /** Whether any rule has a hook for keys. */
  readonly hasKeyHooks: boolean;
  /** Whether a rule could refuse distinct keys in the order that the encoder gives them. */
  readonly mayRefuseOwnOrder: boolean;
  readonly keyEquality: KeyEquality;
  /** Whether a key that equals an earlier one is sure to be refused. */
  readonly refusesRepeats: boolean;
  /** No rule refuses a tag above this one. */
  readonly lastCheckedTag: number;
  readonly tagFinders: readonly Rule[];
  readonly shapes: KeyCache<Shape> = new KeyCache(Shape);
  readonly plans: KeyCache<Plans> = new KeyCache(Plans);
  private readonly enclosing: readonly Rule[];
  private readonly enclosed = new WeakMap<Profile, Pipeline>();

  /** Inside a tag that encloses another profile, `outer` is the pipeline around it. */
  constructor(
    readonly profile: Profile,
    readonly valueAt: ValueReader,
    private readonly outer?: Pipeline | undefined,
  ) {
    const { rules } = profile;
    const subscribers = (event: RuleEvent): Subscriber | undefined =>
      rules.reduceRight<Subscriber | undefined>((next, rule) => {
        const hook = rule[event]?.bind(rule) as Subscriber["hook"] | undefined;
        const { spec = `profile ${profile.name}` } = rule;
        return hook ? { event, hook, rule, spec, rank: rules.findIndex(({ id }) => id === rule.id), next } : next;
      }, undefined);
    const on = Object.fromEntries(EVENTS.map((event) => [event, subscribers(event)])) as Subscribers;
    this.on = on;
    this.encoding = profile.encoding;
    this.enclosing = rules.filter((rule) => rule.encloses);
    this.tagFinders = rules.filter((rule) => rule.tagFor);
    this.refusesRepeats = rules.some((rule) => rule.duplicateKey && rule.refusesRepeats);
    this.keyEquality = keyEqualityOf(profile);
    this.lastCheckedTag = Math.max(-1, ...rules.map((rule) => (rule.tag ? (rule.lastTag ?? Infinity) : -1)));
    this.watchesEveryKey = Boolean(on.key || on.adjacentKeys);
    const watchers = rules.filter((rule) => rule.key || rule.adjacentKeys);
    this.acceptsAscending = [UNSIGNED, NEGATIVE, BYTES, TEXT].map((major) =>
      watchers.every((rule) => rule.acceptsAscending?.includes(typeOf(major << 5))),
    );
    this.hasKeyHooks = this.watchesEveryKey || Boolean(on.duplicateKey || on.descendingKey);
    this.mayRefuseOwnOrder =
      this.watchesEveryKey || (on.descendingKey !== undefined && this.encoding.keys !== "bytewise");
    this.watchesEveryItem = Boolean(on.integer || on.text || on.bytes);
    this.watchesOutput = this.watchesEveryItem || (on.wideFloat !== undefined && this.encoding.floats !== "shortest");
  }

  /** The pipeline for the content of a tag. */
  inside(tag: Integer): Pipeline {
    let pipeline: Pipeline = this;
    for (let index = 0; index < this.enclosing.length; index++) {
      const inner = this.enclosing[index].encloses?.(tag);
      if (inner) pipeline = pipeline.with(inner);
    }
    return pipeline;
  }

  private with(inner: Profile): Pipeline {
    let pipeline = this.enclosed.get(inner);
    if (pipeline === undefined) {
      const sum = sumOf(this.profile, inner);
      // Going back to a pipeline that is the same keeps their number finite, however the tags nest.
      for (pipeline = this; pipeline && !isSameProfile(pipeline.profile, sum); ) pipeline = pipeline.outer;
      pipeline ??= new Pipeline(sum, this.valueAt, this);
      this.enclosed.set(inner, pipeline);
    }
    return pipeline;
  }
}

function keyEqualityOf({ rules, encoding }: Profile): KeyEquality {
  const comparing = rules.filter((rule) => rule.duplicateKey);
  if (comparing.length > 0 && comparing.every((rule) => rule.comparesBytes)) return "bytes";
  return encoding.bignums === "tags" ? "value-with-bignum-tags" : "value";
}

export type Arguments<Event extends RuleEvent> = Parameters<Hooks[Event]>;

/** Raises an event and tells whether any rule refuses it, without recording why. */
export function refuses<Event extends RuleEvent>(
  first: Subscriber<Event> | undefined,
  a: Arguments<Event>[0],
  b?: Arguments<Event>[1],
  c?: Arguments<Event>[2],
  d?: Arguments<Event>[3],
): boolean {
  for (let subscriber = first; subscriber; subscriber = subscriber.next) {
    if (subscriber.hook(a, b, c, d) !== undefined) return true;
  }
  return false;
}
