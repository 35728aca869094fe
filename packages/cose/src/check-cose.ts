import type { BytesLike, Options } from "@cbor-profiles/cbor";
import { basics, copyOfOptions } from "@cbor-profiles/cbor/internal";
import {
  DEFAULT_MAX_VIOLATIONS,
  engineLimit,
  fault,
  guarded,
  requireOneOf,
  toBytes,
  verdictOf,
} from "@cbor-profiles/core";
import { examineClaims } from "./claims.js";
import { withoutSelfDescription } from "./identify.js";
import { examineStructure } from "./message.js";
import { Examination, Region, type Remark } from "./region.js";
import { COSE_TYPES, type CoseResult, type CoseType, type CoseViolation, type NotExamined } from "./result.js";

/** Marks a claims set that is sent without COSE around it. */
const UNPROTECTED_CLAIMS_TAG = 601;

/** Options for `checkCwt`. The default profile is `cde`. */
export interface CwtOptions extends Options {
  /** What the outer structure is. It is needed where there is no tag and the shape fits two types. */
  readonly type?: CoseType;
  /** The most violations to report. The default is 1,000. */
  readonly maxViolations?: number;
}

/** Options for `checkCose`. The default profile is `cde`. */
export interface CoseOptions extends CwtOptions {
  /** `true` or `"cbor"` opens the payload, and `false` leaves it shut. By default the content type decides. */
  readonly payload?: boolean | "cbor";
}

/** Checks a COSE message, key or key set, inside its protected headers too. Never throws for bad bytes. */
export const checkCose = /* @__PURE__ */ guarded(function checkCose(
  bytes: BytesLike,
  options: CoseOptions = {},
): CoseResult {
  return examine(toBytes(bytes), options, false).result;
});

/** Checks a CWT, nested or not, or a bare claims set: all that `checkCose` does, and the claims. Never throws for bad bytes. */
export const checkCwt = /* @__PURE__ */ guarded(function checkCwt(
  bytes: BytesLike,
  options: CwtOptions = {},
): CoseResult {
  return examine(toBytes(bytes), options, true).result;
});

export function examine(
  bytes: Uint8Array,
  options: CoseOptions,
  isCwt: boolean,
): { result: CoseResult; remarks: Map<number, Remark> } {
  const { type: given, payload, ...common } = copyOfOptions(options, ["type", "payload"]);
  if (given !== undefined) requireOneOf("type", COSE_TYPES, given);
  if (payload !== undefined) requireOneOf("payload", [true, false, "cbor"], payload);
  const { pipeline, maxDepth } = basics({
    ...common,
    profile: common.profile === undefined ? "cde" : common.profile,
  });
  const most = common.maxViolations ?? DEFAULT_MAX_VIOLATIONS;
  const examination = new Examination(
    pipeline.profile,
    maxDepth,
    most,
    isCwt,
    payload === undefined ? undefined : payload !== false,
  );

  let type: CoseType | undefined;
  const violations: CoseViolation[] = [];
  const notExamined: NotExamined[] = [];
  try {
    const region = new Region(examination, bytes);
    const root = region.root && withoutSelfDescription(region.root);
    const claims = root?.tag === UNPROTECTED_CLAIMS_TAG ? root.children[0] : root;
    if (isCwt && given === undefined && claims?.type === "map") examineClaims(region, claims);
    else if (root) ({ type } = examineStructure(region, root, given));
    region.collect([], violations, notExamined);
  } catch (error) {
    violations.push({ ...fault("limit", engineLimit(error)), layer: "envelope" });
    examination.valid = false;
  }
  violations.sort((a, b) => a.offset - b.offset);
  const { ok, ...listed } = verdictOf(violations, most);
  return { result: { ok, valid: examination.valid, type, ...listed, notExamined }, remarks: examination.remarks };
}
