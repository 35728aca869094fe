import {
  DEFAULT_MAX_DEPTH,
  type Integer,
  type Pipeline,
  type Profile,
  pipelineOf,
  requireObject,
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

const FLAG = "true or false";
const LIST = "an array";

/** What each option is; for a count, its least value. */
const KINDS: Record<string, string | number> = {
  profile: "",
  maxDepth: 0,
  exact: FLAG,
  maps: "",
  copy: FLAG,
  tags: LIST,
  omitUndefined: FLAG,
  maxItemBytes: 1,
  sequence: FLAG,
  embedded: FLAG,
  maxViolations: 1,
  profiles: LIST,
} satisfies Record<keyof CodecOptions, unknown>;
const NAMES = Object.keys(KINDS);

/** Refuses what no call knows, since a misspelt `profile` would silently switch the checks off. */
export function requireOptions(options: unknown): void {
  requireObject("options", options);
  for (const name in options) {
    if (name === "profile") continue;
    const value: unknown = options[name as never];
    const kind = KINDS[requireOneOf("an option", NAMES, name)];
    if (value === undefined) continue;
    if (name === "maps") requireOneOf(name, ["auto", "map"], value);
    else if (kind === FLAG ? value !== Boolean(value) : kind === LIST && !Array.isArray(value))
      wrongArgument(name, kind as string, value);
    else if (typeof kind === "number" && !(typeof value === "number" && Math.floor(value) === value && value >= kind)) {
      wrongArgument(name, `an integer of ${kind} or more`, value);
    }
  }
}

export function toProfile(profile: unknown = "general"): Profile {
  const found = (typeof profile === "string" ? profiles[profile as ProfileName] : profile) as
    | Partial<Profile>
    | undefined;
  return found?.rules && found.encoding
    ? (found as Profile)
    : wrongArgument("a profile", `a result of defineProfile or one of ${Object.keys(profiles).join(", ")}`, profile);
}

/** Checks the options, and gives the two that every call needs. */
export function basics(options: Options): { pipeline: Pipeline; maxDepth: number } {
  requireOptions(options);
  return { pipeline: pipelineOf(toProfile(options.profile)), maxDepth: options.maxDepth ?? DEFAULT_MAX_DEPTH };
}
