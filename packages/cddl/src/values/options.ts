import type { Options } from "@cbor-profiles/cbor";

/** Options for `validate`. The `profile` holds for the outer item; the default is `general`. */
export interface ValidateOptions extends Options {
  /** The rule to match. The default is the schema's first. */
  readonly rule?: string;
  /** Matches the items of a CBOR sequence as the array that the rule describes (RFC 8742 §4.1). */
  readonly sequence?: boolean;
  /** Also checks the CBOR inside byte strings against the profile, as for `check`. */
  readonly embedded?: boolean | "all";
  /** The most bytes in one item. By default there is no limit. */
  readonly maxItemBytes?: number;
  /** The most violations of the profile to report. The default is 1,000. */
  readonly maxViolations?: number;
}

/** The option that `decode`, `encode` and `toTypeScript` share. */
export interface NamedOptions {
  /** A map with fixed keys is a plain object, with the schema's names for its keys and any other members under `$rest`. */
  readonly named?: boolean;
}
