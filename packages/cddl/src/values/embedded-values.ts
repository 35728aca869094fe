/**
 * Lets the schema choose how each `Embedded` is written. Only a match can tell which type applies to one, so the value
 * is first written with a placeholder for each, and the matcher calls back here when it meets one.
 */

import {
  CborError,
  type CborNode,
  decode,
  Embedded,
  encode,
  type OwnedBytes,
  type Profile,
  profiles,
} from "@cbor-profiles/cbor";
import { compareBytes, concat, type EncodeSettings, pipelineOf, toHex, toUtf8, wellFormed } from "@cbor-profiles/core";
import { eachCapture } from "../matching/captures.js";
import { EMBEDDING_OPERATORS } from "../matching/embedded.js";
import type { Placeholders } from "../matching/matcher.js";
import { matchItem } from "../matching/validate.js";
import { controlsOn } from "../schema/alternatives.js";
import type { Definitions } from "../schema/definitions.js";
import { serializationOf } from "../schema/operands.js";
import type { Type, TypeOf } from "../schema/syntax.js";
import {
  catchCborError,
  type Draft,
  type EncodeJob,
  encodeDefault,
  encodeToMatch,
  withSubstitute,
} from "./encode-to-match.js";

/**
 * The prefix of a placeholder. A caller's byte string with this prefix can at worst cause a mismatch, since the result
 * is validated.
 */
const MARKER = /* @__PURE__ */ toUtf8("\0cbor-profiles.Embedded\0");

/**
 * The bytes written for each value under each operator. Without it, nested choices would encode a value exponentially
 * often.
 */
type ContentCache = Map<string, Map<Type, OwnedBytes[]>>;

/** As `encodeToMatch`, but if that fails, the schema also chooses the bytes inside each `Embedded`. */
export function encodeToMatchDeep(job: EncodeJob, cache: ContentCache = new Map()): Draft {
  const first = catchCborError(() => encodeToMatch(job));
  if (!(first instanceof CborError) && first.result.ok) return first;
  const choices = new EmbeddedChoices(job, cache);
  if (choices.choose()) return encodeToMatch(choices.applied());
  if (first instanceof CborError) throw first;
  return first;
}

class EmbeddedChoices implements Placeholders {
  /** One for each placeholder, since the same object can stand in two places. */
  private readonly slots: {
    readonly embedded: Embedded;
    readonly contentKey: string | undefined;
    content?: Uint8Array;
  }[] = [];

  constructor(
    private readonly job: EncodeJob,
    private readonly cache: ContentCache,
  ) {}

  /**
   * Returns whether there was anything to choose. After a mismatch the closest choices stay, so the error shows the
   * real fault.
   */
  choose(): boolean {
    const { task, settings, isSequence } = this.job;
    const withPlaceholders = this.substituting({ ...settings, embedded: false }, (embedded) =>
      concat([MARKER, encode(this.slots.push({ embedded, contentKey: this.contentKeyOf(embedded) }) - 1)]),
    );
    const bytes = catchCborError(() => encodeDefault(withPlaceholders));
    if (bytes instanceof CborError || this.slots.length === 0) return false;
    const purpose = { ...task.purpose, changesForms: true, placeholders: this };
    for (const capture of eachCapture(matchItem({ ...task, purpose }, bytes, settings, isSequence).captures))
      if ("placeholder" in capture) this.slots[capture.placeholder].content = capture.content;
    return true;
  }

  applied(): EncodeJob {
    const waiting = new Map<string | undefined, (Uint8Array | undefined)[]>();
    for (const { contentKey, content } of [...this.slots].reverse())
      if (!waiting.get(contentKey)?.push(content)) waiting.set(contentKey, [content]);
    return this.substituting(this.job.settings, (embedded) => waiting.get(this.contentKeyOf(embedded))?.pop());
  }

  /**
   * Identifies an `Embedded` by its content, since a codec makes a new object each time. One that cannot be encoded has
   * no key, and gets no content.
   */
  private contentKeyOf({ value }: Embedded): string | undefined {
    const settings = { ...this.job.settings, pipeline: pipelineOf(wellFormed), embedded: false };
    const bytes = catchCborError(() => encodeDefault({ ...this.job, value, settings, isSequence: false }));
    return bytes instanceof CborError ? undefined : toHex(bytes);
  }

  indexOf({ type, payload }: CborNode): number | undefined {
    if (type !== "bytes" || payload === undefined || compareBytes(payload.subarray(0, MARKER.length), MARKER) !== 0)
      return undefined;
    const index = catchCborError(() => decode(payload.subarray(MARKER.length)));
    return typeof index === "number" && index in this.slots ? index : undefined;
  }

  /** The default encoding comes first, so that a value which already matches is always written the same way. */
  *contentsFor(index: number, type: Type): Generator<Uint8Array> {
    const slot = this.slots[index];
    if (slot.contentKey === undefined) return;
    const { task, settings } = this.job;
    const defaultBytes = catchCborError(() =>
      encodeDefault({ ...this.job, value: slot.embedded.value, isSequence: false }),
    );
    if (!(defaultBytes instanceof CborError)) yield defaultBytes;
    const byOperator = this.cache.get(slot.contentKey) ?? new Map<Type, OwnedBytes[]>();
    this.cache.set(slot.contentKey, byOperator);
    for (const control of embeddingControlsOn(type, task.definitions)) {
      const contents = byOperator.get(control) ?? this.contentsUnder(control, slot.embedded.value, settings);
      byOperator.set(control, contents);
      slot.content ??= contents[0];
      yield* contents;
    }
  }

  private contentsUnder(control: TypeOf<"control">, value: unknown, outer: EncodeSettings): OwnedBytes[] {
    const { definitions } = this.job.task;
    const { extent } = EMBEDDING_OPERATORS[control.operator];
    const under = (profile: Profile, items: unknown): EncodeJob => ({
      value: items,
      task: { definitions, root: control.controller },
      settings: { ...outer, pipeline: pipelineOf(profile), pooled: false },
      isSequence: extent === "sequence",
    });
    const profile = profileOf(control, definitions) ?? outer.pipeline.profile;
    // Under a sequence operator, the value is the one item, or else the array of the items.
    const interpretations = extent === "one" ? [value] : Array.isArray(value) ? [[value], value] : [[value]];
    const drafts = interpretations.map((items) =>
      catchCborError(() => encodeToMatchDeep(under(profile, items), this.cache)),
    );
    const fitting = drafts.flatMap((draft) => (draft instanceof CborError || !draft.result.ok ? [] : [draft.bytes]));
    if (fitting.length > 0) return fitting;
    const progressOf = (draft: Draft | CborError): number =>
      draft instanceof CborError ? -1 : draft.result.violations[0].offset;
    const [closest] = drafts.sort((a, b) => progressOf(b) - progressOf(a));
    if (!(closest instanceof CborError)) return [closest.bytes];
    // A value that the operator's profile cannot encode is written as CDE, so that validation can say what and where
    // the fault is.
    const fallback =
      profile === outer.pipeline.profile
        ? closest
        : catchCborError(() => encodeDefault(under(profiles.cde, interpretations[0])));
    return fallback instanceof CborError ? [] : [fallback];
  }

  private substituting(settings: EncodeSettings, bytesFor: (embedded: Embedded) => Uint8Array | undefined): EncodeJob {
    return {
      ...this.job,
      settings: withSubstitute(settings, (value) => (value instanceof Embedded ? bytesFor(value) : undefined)),
    };
  }
}

function embeddingControlsOn(type: Type, definitions: Definitions): TypeOf<"control">[] {
  return controlsOn(type, definitions).filter(({ operator }) => operator in EMBEDDING_OPERATORS);
}

/** `.cbor` and `.cborseq` require no profile, unless their whole content is under `.serial`. */
function profileOf({ operator, controller }: TypeOf<"control">, definitions: Definitions): Profile | undefined {
  const { profile } = EMBEDDING_OPERATORS[operator];
  if (profile !== "general") return profiles[profile];
  const content = definitions.resolve(controller);
  return content.kind === "control" && content.operator === "serial"
    ? profiles[serializationOf(content, definitions)]
    : undefined;
}
