import {
  DEFAULT_MAX_DEPTH,
  type Integer,
  type Pipeline,
  type Profile,
  pipelineOf,
  requireOneOf,
  wrongArgument,
} from "@cbor-profiles/core";
import { type ProfileName, profiles } from "@cbor-profiles/profiles";

/** Maps one tag to and from a JavaScript type. */
export interface TagCodec<Value = unknown, Content = unknown> {
  /** The tag number. */
  readonly tag: Integer;
  /** Instances of this class are written with this tag. Leave it out, with `encode`, to decode only. */
  readonly type?: abstract new (
    ...parameters: never[]
  ) => Value;
  /** Gives the tag's content. */
  encode?(value: Value): unknown;
  /** Takes the decoded content. Leave it out to encode only. */
  decode?(content: Content): unknown;
}

/** What every call takes. */
export interface Options<Id extends string = string> {
  /** A name or a profile object. The default is `general`. */
  readonly profile?: ProfileName | Profile<Id>;
  /** How deeply arrays, maps and tags may nest. The default is 1,024. */
  readonly maxDepth?: number;
}

/** Options for reading values. */
export interface DecodeOptions extends Options {
  /** Loses nothing: maps are `Map`s, tags but bignums stay `Tag`s, and whole floats and unusual NaNs are `Float`s. */
  readonly exact?: boolean;
  /** `"map"` gives a `Map` even where all keys are text. */
  readonly maps?: "auto" | "map";
  /** `false` gives byte strings as views of the input. */
  readonly copy?: boolean;
  /** Adds or overrides tag codecs. Of two for one tag or type, the first counts. */
  readonly tags?: readonly TagCodec[];
}

/** Options for writing values. */
export interface EncodeOptions extends Options {
  /** Drops an object's properties whose value is `undefined`. */
  readonly omitUndefined?: boolean;
  /** Adds or overrides tag codecs. Of two for one tag or type, the first counts. */
  readonly tags?: readonly TagCodec[];
}

/** Options for reading a stream. */
export interface StreamOptions extends DecodeOptions {
  /** The most bytes in one item. The default is 256 MiB. */
  readonly maxItemBytes?: number;
}

/** Options for `convert`. */
export interface ConvertOptions<Id extends string = string> extends Options<Id> {
  /** Takes any number of items (RFC 8742) in place of exactly one. */
  readonly sequence?: boolean;
}

/** Options for `check`. */
export interface CheckOptions<Id extends string = string> extends ConvertOptions<Id> {
  /** Also checks the CBOR inside the byte strings of tags 24 and 63. */
  readonly embedded?: boolean;
  /** The most violations to report. The default is 1,000. */
  readonly maxViolations?: number;
}

/** Options for `compare`. */
export interface CompareOptions extends CheckOptions {
  /** The profiles to compare. The default is every built-in one. */
  readonly profiles?: readonly (ProfileName | Profile)[];
}

/** Every option of the main entry. Each call uses those that concern it. */
export interface CodecOptions extends StreamOptions, EncodeOptions, CompareOptions {}

type Kind = "flag" | "count" | "positive" | "array" | "maps" | "any";

const KINDS = new Map<string, Kind>(
  Object.entries({
    profile: "any",
    maxDepth: "count",
    exact: "flag",
    maps: "maps",
    copy: "flag",
    tags: "array",
    omitUndefined: "flag",
    maxItemBytes: "positive",
    sequence: "flag",
    embedded: "flag",
    maxViolations: "positive",
    profiles: "array",
  } satisfies Record<keyof CodecOptions, Kind>),
);

/** Refuses what no call knows, since a misspelt `profile` would silently switch the checks off. */
export function requireOptions(options: unknown, extra: readonly string[] = []): void {
  if (typeof options !== "object" || options === null || Array.isArray(options))
    wrongArgument("options", "an object", options);
  for (const name in options) {
    if (name === "profile") continue;
    const kind = KINDS.get(name);
    const value = (options as Record<string, unknown>)[name];
    if (kind === undefined) requireOneOf("an option", [...KINDS.keys(), ...extra], name);
    else if (value !== undefined) requireKind(name, kind, value);
  }
}

function requireKind(name: string, kind: Kind, value: unknown): void {
  if (kind === "flag" && typeof value !== "boolean") wrongArgument(name, "true or false", value);
  if (kind === "array" && !Array.isArray(value)) wrongArgument(name, "an array", value);
  if (kind === "maps") requireOneOf(name, ["auto", "map"], value);
  if (kind !== "count" && kind !== "positive") return;
  const least = kind === "count" ? 0 : 1;
  if (typeof value !== "number" || Math.floor(value) !== value || value < least)
    wrongArgument(name, `an integer of ${least} or more`, value);
}

const namedPipelines = new Map<unknown, Pipeline>();

export function toProfile(profile: unknown = "general"): Profile {
  if (typeof profile === "string")
    return profiles[requireOneOf("a profile name", Object.keys(profiles), profile) as ProfileName];
  const { rules, encoding } = (profile ?? {}) as Partial<Profile>;
  if (Array.isArray(rules) && encoding && Object.isFrozen(profile)) return profile as Profile;
  return wrongArgument("a profile", "a name or a result of defineProfile", profile);
}

export function toPipeline(profile: unknown): Pipeline {
  let pipeline = namedPipelines.get(profile);
  if (pipeline === undefined) {
    pipeline = pipelineOf(toProfile(profile));
    if (typeof profile !== "object") namedPipelines.set(profile, pipeline);
  }
  return pipeline;
}

/** Checks the options, and gives the two that every call needs. */
export function basics(options: Options): { pipeline: Pipeline; maxDepth: number } {
  requireOptions(options);
  return { pipeline: toPipeline(options.profile), maxDepth: options.maxDepth ?? DEFAULT_MAX_DEPTH };
}
