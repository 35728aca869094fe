import type { Profile } from "@cbor-profiles/core";
import type { ProfileName } from "@cbor-profiles/profiles";
import type { AnyTagCodec } from "../codecs/tag-codec.js";

/** What every call takes. */
export interface Options<Id extends string = string> {
  /** A name or a profile object. The default is `general`. */
  readonly profile?: ProfileName | Profile<Id>;
  /** How deeply arrays, maps and tags may nest. The default is 1,024. */
  readonly maxDepth?: number;
}

/** Options for `parse`. */
export interface ParseOptions extends Options {
  /** `true` also checks the CBOR inside the byte strings of tags 24 and 63, and gives the same result. `"all"` is a `TypeError`. */
  readonly embedded?: boolean | "all";
  /** The most bytes in one item. By default there is no limit. */
  readonly maxItemBytes?: number;
}

/** Options for reading values. */
export interface DecodeOptions extends ParseOptions {
  /** Loses nothing: maps are `Map`s, tags but bignums stay `Tag`s, and whole floats and unusual NaNs are `Float`s. */
  readonly exact?: boolean;
  /** `"map"` gives a `Map` even where all keys are text. */
  readonly maps?: "auto" | "map";
  /** `"bigint"` gives every integer as a `bigint`, keys included. */
  readonly integers?: "auto" | "bigint";
  /** `false` gives byte strings as views of the input. */
  readonly copy?: boolean;
  /** `"buffer"` gives byte strings as Node's `Buffer`s, which may share Node's pool. By default they are plain `Uint8Array`s. */
  readonly bytes?: "auto" | "buffer";
  /** Adds or overrides tag codecs. Of two for one tag or type, the first counts. */
  readonly tags?: readonly AnyTagCodec[];
}

/** Options for writing values. */
export interface EncodeOptions extends Options {
  /** `true` also checks the CBOR inside the byte strings of tags 24 and 63. `"all"` is a `TypeError`. */
  readonly embedded?: boolean | "all";
  /** Drops an object's properties whose value is `undefined`. */
  readonly omitUndefined?: boolean;
  /**
   * For a class instance with no form of its own: write its `"properties"` (the default), `"refuse"` it, or write what
   * a function gives in its place. The function may give the instance back to have its properties written.
   */
  // biome-ignore lint/suspicious/noExplicitAny: the function tells instances apart by their members.
  readonly instances?: "properties" | "refuse" | ((instance: any) => unknown);
  /** Gives a view of a larger buffer that holds other results too. Never pass its `.buffer` on. */
  readonly pooled?: boolean;
  /** Adds or overrides tag codecs. Of two for one tag or type, the first counts. */
  readonly tags?: readonly AnyTagCodec[];
}

/** Options for `replace`. */
export interface ReplaceOptions extends EncodeOptions {
  /** The most bytes in the input. By default there is no limit. */
  readonly maxItemBytes?: number;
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
  /** Also checks the CBOR inside byte strings, as for `check`. Those are never rewritten, so a violation there is an error. */
  readonly embedded?: boolean | "all";
  /** The most bytes in one item of the input. By default there is no limit. */
  readonly maxItemBytes?: number;
}

/** Options for `expand`. */
export interface ExpandOptions extends ConvertOptions {
  /** The most bytes in the result. The default is 256 MiB. */
  readonly maxItemBytes?: number;
}

/** Options for `check`. */
export interface CheckOptions<Id extends string = string> extends ConvertOptions<Id> {
  /**
   * `true` also checks the CBOR inside the byte strings of tags 24 and 63. `"all"` also checks every other byte string
   * that is exactly one array, map or tag. That is a guess, so a violation in such a string has `guessed`.
   */
  readonly embedded?: boolean | "all";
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
