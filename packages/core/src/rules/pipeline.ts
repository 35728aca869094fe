import type { Integer } from "../wire/head.js";
import { assembleProfile, type EncodingChoices, type Profile } from "./profile.js";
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
  private readonly enclosing: Rule[];

  /** Inside a tag that encloses another profile, `outermost` is the one that the call was given. */
  constructor(
    readonly profile: Profile,
    private readonly outermost = profile,
    private readonly enclosed = new WeakMap<Profile, Pipeline>(),
  ) {
    const subscribers = (event: RuleEvent): Subscriber | undefined =>
      profile.rules.reduceRight<Subscriber | undefined>((next, rule, rank) => {
        const hook = rule[event]?.bind(rule) as Subscriber["hook"] | undefined;
        return hook ? { event, hook, rule, rank, next } : next;
      }, undefined);
    const on = Object.fromEntries(EVENTS.map((event) => [event, subscribers(event)])) as Subscribers;
    this.on = on;
    this.encoding = profile.encoding;
    this.enclosing = profile.rules.filter((rule) => rule.encloses);
    this.watchesOutput = Boolean(
      on.integer ||
        on.float ||
        on.text ||
        on.bytes ||
        on.key ||
        on.adjacentKeys ||
        (on.descendingKey && this.encoding.keys !== "bytewise") ||
        (on.wideFloat && this.encoding.floats !== "shortest"),
    );
  }

  /** The pipeline for the content of a tag. */
  inside(tag: Integer): Pipeline {
    for (const rule of this.enclosing) {
      const inner = rule.encloses?.(tag);
      if (!inner) continue;
      const { outermost, enclosed } = this;
      if (!enclosed.has(inner)) {
        enclosed.set(
          inner,
          new Pipeline(assembleProfile({ ...inner, name: outermost.name, extends: outermost }), outermost, enclosed),
        );
      }
      return enclosed.get(inner) as Pipeline;
    }
    return this;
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
