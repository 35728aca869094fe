import type { Integer } from "../wire/head.js";
import { type EncodingChoices, isSameProfile, type Profile, sumOf } from "./profile.js";
import { EVENTS, type Hooks, type Rule, type RuleEvent, type Verdict } from "./rule.js";

/** One rule's hook for one event, linked to the next rule's. */
export interface Subscriber<Event extends RuleEvent = RuleEvent> {
  readonly event: Event;
  readonly hook: (a: unknown, b?: unknown, c?: unknown, d?: unknown) => Verdict;
  readonly rule: Rule;
  /** The rule's place in its profile. */
  readonly rank: number;
  readonly next: Subscriber<Event> | undefined;
}

export type Subscribers = { readonly [Event in RuleEvent]: Subscriber<Event> | undefined };

/** A profile's rules sorted by event. */
export class Pipeline {
  readonly on: Subscribers;
  readonly encoding: EncodingChoices;
  /** Whether a rule wants events that the writer does not track, so that all output must be read back. */
  readonly watchesOutput: boolean;
  /** Whether a rule wants every key, and not only those that repeat or descend. */
  readonly watchesKeys: boolean;
  /** Whether no rule minds keys that are equal only by value. */
  readonly comparesKeyBytes: boolean;
  /** No rule refuses a tag above this one. */
  readonly lastJudgedTag: number;
  readonly tagFinders: readonly Rule[];
  private readonly enclosing: readonly Rule[];
  private readonly enclosed = new WeakMap<Profile, Pipeline>();

  /** Inside a tag that encloses another profile, `outer` is the pipeline around it. */
  constructor(
    readonly profile: Profile,
    private readonly outer?: Pipeline,
  ) {
    const { rules } = profile;
    const subscribers = (event: RuleEvent): Subscriber | undefined =>
      rules.reduceRight<Subscriber | undefined>((next, rule) => {
        const hook = rule[event]?.bind(rule) as Subscriber["hook"] | undefined;
        return hook ? { event, hook, rule, rank: rules.findIndex(({ id }) => id === rule.id), next } : next;
      }, undefined);
    const on = Object.fromEntries(EVENTS.map((event) => [event, subscribers(event)])) as Subscribers;
    this.on = on;
    this.encoding = profile.encoding;
    this.enclosing = rules.filter((rule) => rule.encloses);
    this.tagFinders = rules.filter((rule) => rule.tagFor);
    this.comparesKeyBytes = rules.every((rule) => !rule.duplicateKey || rule.comparesBytes);
    this.lastJudgedTag = Math.max(
      -1,
      ...rules.map((rule) => (rule.tag ? (rule.lastTag ?? Number.POSITIVE_INFINITY) : -1)),
    );
    this.watchesKeys = Boolean(on.key || on.adjacentKeys);
    this.watchesOutput = Boolean(
      on.integer || on.text || on.bytes || (on.wideFloat && this.encoding.floats !== "shortest"),
    );
  }

  /** The pipeline for the content of a tag. */
  inside(tag: Integer): Pipeline {
    let pipeline: Pipeline = this;
    for (const rule of this.enclosing) {
      const inner = rule.encloses?.(tag);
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
      pipeline ??= new Pipeline(sum, this);
      this.enclosed.set(inner, pipeline);
    }
    return pipeline;
  }
}

const pipelines = new WeakMap<Profile, Pipeline>();

/** The pipeline of a profile, put together on first use. */
export function pipelineOf(profile: Profile): Pipeline {
  let pipeline = pipelines.get(profile);
  if (!pipeline) {
    pipeline = new Pipeline(profile);
    pipelines.set(profile, pipeline);
  }
  return pipeline;
}

export type Arguments<Event extends RuleEvent> = Parameters<Hooks[Event]>;

/** Raises an event and tells whether any rule refuses it, without recording why. */
export function refuses<Event extends RuleEvent>(
  first: Subscriber<Event> | undefined,
  a: Arguments<Event>[0],
  b?: Arguments<Event>[1],
): boolean {
  for (let subscriber = first; subscriber; subscriber = subscriber.next) {
    if (subscriber.hook(a, b) !== undefined) return true;
  }
  return false;
}
