/**
 * Lets the schema choose how each `Embedded` is written. Only a match tells which type one stands under, so the value
 * is first written with a placeholder for each, and the matcher asks here when it meets one.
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
import {
  compareBytes,
  concat,
  type EncodeSettings,
  pipelineOf,
  toHex,
  toUtf8,
  wellFormed,
  withSubstitute,
} from "@cbor-profiles/core";
import { eachCapture } from "../matching/captures.js";
import { EMBEDDING_OPERATORS } from "../matching/embedded.js";
import type { Placeholders } from "../matching/matcher.js";
import { matchItem } from "../matching/validate.js";
import { controlsOn } from "../schema/alternatives.js";
import type { Definitions } from "../schema/definitions.js";
import { serializationOf } from "../schema/linker.js";
import type { Type, TypeOf } from "../schema/syntax.js";
import { attempt, type Draft, type Encoding, fitted, usualBytes } from "./fitting.js";

/** A byte string of the caller's that began like this could only cause a mismatch, since the result is validated. */
const MARKER = /* @__PURE__ */ toUtf8("\0cbor-profiles.Embedded\0");

/** What has been written under each operator. Nested choices would otherwise write the same exponentially often. */
type Written = Map<string, Map<Type, OwnedBytes[]>>;

/** As `fitted`. Where that fails, the schema chooses inside each `Embedded` too. */
export function fittedThroughout(encoding: Encoding, written: Written = new Map()): Draft {
  const first = attempt(() => fitted(encoding));
  if (!(first instanceof CborError) && first.result.ok) return first;
  const choices = new EmbeddedChoices(encoding, written);
  if (choices.choose()) return fitted(choices.applied());
  if (first instanceof CborError) throw first;
  return first;
}

class EmbeddedChoices implements Placeholders {
  /** One for each placeholder, since the same object can stand in two places. */
  private readonly places: { readonly embedded: Embedded; readonly name: string | undefined; content?: Uint8Array }[] =
    [];

  constructor(
    private readonly encoding: Encoding,
    private readonly written: Written,
  ) {}

  /** Tells whether there was anything to choose. After a mismatch, the closest choices stay, so that the error shows the real fault. */
  choose(): boolean {
    const { task, settings, isSequence } = this.encoding;
    const withPlaceholders = this.substituting({ ...settings, embedded: false }, (embedded) =>
      concat([MARKER, encode(this.places.push({ embedded, name: this.nameOf(embedded) }) - 1)]),
    );
    const bytes = attempt(() => usualBytes(withPlaceholders));
    if (bytes instanceof CborError || this.places.length === 0) return false;
    const purpose = { ...task.purpose, changesForms: true, placeholders: this };
    for (const capture of eachCapture(matchItem({ ...task, purpose }, bytes, settings, isSequence).captures))
      if ("placeholder" in capture) this.places[capture.placeholder].content = capture.content;
    return true;
  }

  applied(): Encoding {
    const waiting = new Map<string | undefined, (Uint8Array | undefined)[]>();
    for (const { name, content } of [...this.places].reverse())
      if (!waiting.get(name)?.push(content)) waiting.set(name, [content]);
    return this.substituting(this.encoding.settings, (embedded) => waiting.get(this.nameOf(embedded))?.pop());
  }

  /** By its content, since a codec makes a new `Embedded` each time. What has no form at all has no name, and gets no content. */
  private nameOf({ value }: Embedded): string | undefined {
    const settings = { ...this.encoding.settings, pipeline: pipelineOf(wellFormed), embedded: false };
    const bytes = attempt(() => usualBytes({ ...this.encoding, value, settings, isSequence: false }));
    return bytes instanceof CborError ? undefined : toHex(bytes);
  }

  indexOf({ type, payload }: CborNode): number | undefined {
    if (type !== "bytes" || payload === undefined || compareBytes(payload.subarray(0, MARKER.length), MARKER) !== 0)
      return undefined;
    const index = attempt(() => decode(payload.subarray(MARKER.length)));
    return typeof index === "number" && index in this.places ? index : undefined;
  }

  /** The usual content comes first, so that what matches without any choice is always written alike. */
  *contentsFor(index: number, type: Type): Generator<Uint8Array> {
    const place = this.places[index];
    if (place.name === undefined) return;
    const { task, settings } = this.encoding;
    const usual = attempt(() => usualBytes({ ...this.encoding, value: place.embedded.value, isSequence: false }));
    if (!(usual instanceof CborError)) yield usual;
    const byOperator = this.written.get(place.name) ?? new Map<Type, OwnedBytes[]>();
    this.written.set(place.name, byOperator);
    for (const control of embeddingControlsOn(type, task.definitions)) {
      const contents = byOperator.get(control) ?? this.contentsUnder(control, place.embedded.value, settings);
      byOperator.set(control, contents);
      place.content ??= contents[0];
      yield* contents;
    }
  }

  private contentsUnder(control: TypeOf<"control">, value: unknown, outer: EncodeSettings): OwnedBytes[] {
    const { definitions } = this.encoding.task;
    const { extent } = EMBEDDING_OPERATORS[control.operator];
    const under = (profile: Profile, items: unknown): Encoding => ({
      value: items,
      task: { definitions, root: control.controller },
      settings: { ...outer, pipeline: pipelineOf(profile), pooled: false },
      isSequence: extent === "sequence",
    });
    const profile = profileOf(control, definitions) ?? outer.pipeline.profile;
    // Under a sequence operator, the value is the one item, or else the array of the items.
    const readings = extent === "one" ? [value] : Array.isArray(value) ? [[value], value] : [[value]];
    const drafts = readings.map((items) => attempt(() => fittedThroughout(under(profile, items), this.written)));
    const fitting = drafts.flatMap((draft) => (draft instanceof CborError || !draft.result.ok ? [] : [draft.bytes]));
    if (fitting.length > 0) return fitting;
    const progressOf = (draft: Draft | CborError): number =>
      draft instanceof CborError ? -1 : draft.result.violations[0].offset;
    const [closest] = drafts.sort((a, b) => progressOf(b) - progressOf(a));
    if (!(closest instanceof CborError)) return [closest.bytes];
    // What the operator's profile has no form for is written all the same, so that validation says what and where it is.
    const anyhow =
      profile === outer.pipeline.profile ? closest : attempt(() => usualBytes(under(profiles.cde, readings[0])));
    return anyhow instanceof CborError ? [] : [anyhow];
  }

  private substituting(settings: EncodeSettings, bytesFor: (embedded: Embedded) => Uint8Array | undefined): Encoding {
    return {
      ...this.encoding,
      settings: withSubstitute(settings, (value) => (value instanceof Embedded ? bytesFor(value) : undefined)),
    };
  }
}

function embeddingControlsOn(type: Type, definitions: Definitions): TypeOf<"control">[] {
  return controlsOn(type, definitions).filter(({ operator }) => operator in EMBEDDING_OPERATORS);
}

/** `.cbor` and `.cborseq` ask for no profile, unless all that they hold stands under `.serial`. */
function profileOf({ operator, controller }: TypeOf<"control">, definitions: Definitions): Profile | undefined {
  const { profile } = EMBEDDING_OPERATORS[operator];
  if (profile !== "general") return profiles[profile];
  const content = definitions.resolve(controller);
  return content.kind === "control" && content.operator === "serial"
    ? profiles[serializationOf(content, definitions)]
    : undefined;
}
