import type { BytesLike, Options, StreamOptions } from "@cbor-profiles/cbor";
import { pipelineFor, requireOneItem, validateOptions } from "@cbor-profiles/cbor/internal";
import {
  DEFAULT_MAX_DEPTH,
  DEFAULT_MAX_VIOLATIONS,
  guarded,
  requireOneOf,
  toBytes,
  wrongArgument,
} from "@cbor-profiles/core";
import { CheckContext, type CheckSettings } from "./checking/check-context.js";
import { checkItem, resultOf } from "./checking/check-item.js";
import { COSE_TYPES, type CoseResult, type CoseType } from "./checking/result.js";

/** Options for `checkCwt`. The default profile is `cde`. */
export interface CwtOptions extends Options {
  /** What the outer structure is, where neither a tag nor an algorithm tells. */
  readonly type?: CoseType;
  /** The most violations to report. The default is 1,000. */
  readonly maxViolations?: number;
  /** The most bytes in one item. By default there is no limit. */
  readonly maxItemBytes?: number;
  /**
   * `"all"` also checks each byte string that looks like CBOR, unless COSE defines it as opaque. That is a guess, which
   * never changes `valid`. Tags 24 and 63 are always opened.
   */
  readonly embedded?: boolean | "all";
}

/** Options for `checkCose`. The default profile is `cde`. */
export interface CoseOptions extends CwtOptions {
  /** `true` or `"cbor"` opens the payload, and `false` leaves it shut. By default it is opened if it is said to be CBOR, or reads as one array, map or tag. */
  readonly payload?: boolean | "cbor";
}

/**
 * Checks a COSE message, key or key set, inside its protected headers too. Never throws for bad bytes.
 * @param bytes The encoded COSE structure.
 * @param options The profile and other options. Each has a default.
 * @example
 * const { valid, ok, violations } = checkCose(message);
 */
export const checkCose: (bytes: BytesLike, options?: CoseOptions) => CoseResult = /* @__PURE__ */ guarded(
  function checkCose(bytes: BytesLike, options: CoseOptions = {}): CoseResult {
    return checkWithOptions(toBytes(bytes), options, false);
  },
);

/**
 * Checks a CWT, nested or not, or a bare claims set: all that `checkCose` does, and the claims. Never throws for bad bytes.
 * @param bytes The encoded COSE structure.
 * @param options The profile and other options. Each has a default.
 * @example
 * const { valid, ok, violations } = checkCwt(token);
 */
export const checkCwt: (bytes: BytesLike, options?: CwtOptions) => CoseResult = /* @__PURE__ */ guarded(
  function checkCwt(bytes: BytesLike, options: CwtOptions = {}): CoseResult {
    return checkWithOptions(toBytes(bytes), options, true);
  },
);

function checkWithOptions(bytes: Uint8Array, options: CoseOptions, isCwt: boolean): CoseResult {
  const { settings, type, opensPayload } = resolveCheckOptions(options);
  if (isCwt && opensPayload === false)
    wrongArgument("payload", "left out, since a CWT's payload is always checked", false);
  requireOneItem(bytes, options, isCwt ? "checkCwt" : "checkCose");
  const context = new CheckContext(settings);
  const expected = { type, isCwt, opensPayload: isCwt ? undefined : opensPayload };
  return resultOf(context, checkItem(context, bytes, expected));
}

const OWN_OPTIONS = ["type", "payload"];

export function resolveCheckOptions(options: CoseOptions): {
  settings: CheckSettings;
  type?: CoseType;
  opensPayload?: boolean;
} {
  const {
    type,
    payload,
    profile = "cde",
    maxDepth = DEFAULT_MAX_DEPTH,
    maxViolations = DEFAULT_MAX_VIOLATIONS,
    embedded,
    maxItemBytes,
  } = validateOptions(options as CoseOptions & StreamOptions, OWN_OPTIONS);
  if (type !== undefined) requireOneOf("type", COSE_TYPES, type);
  if (payload !== undefined) requireOneOf("payload", [true, false, "cbor"], payload);
  return {
    settings: {
      pipeline: pipelineFor(profile),
      maxDepth,
      maxItemBytes,
      maxViolations,
      opensNested: true,
      guesses: embedded === "all" ? embedded : "payloads",
    },
    type,
    opensPayload: payload === undefined ? undefined : payload !== false,
  };
}
