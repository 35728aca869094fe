import {
  CborError,
  type CheckResult,
  type ConvertOptions,
  check,
  type Profile,
  type ProfileName,
  profiles,
  type Violation,
} from "@cbor-profiles/cbor";
import { resolveLimits, VALID } from "@cbor-profiles/cbor/internal";
import { CborNode, engineLimit, fault, type Limits } from "@cbor-profiles/core";
import type { Annotation } from "@cbor-profiles/edn/internal";
import type { Definitions } from "../schema/definitions.js";
import type { Type } from "../schema/syntax.js";
import { type Captures, eachCapture } from "./captures.js";
import { LimitReached, Matcher, type Purpose } from "./matcher.js";
import { SequenceNode } from "./scope.js";
import { violationsFor } from "./violations.js";
/** The result of `validate`. */
export interface ValidateResult extends CheckResult {
  /** The names of the `.feature`s that a matching instance used, each once. */
  readonly features: string[];
}

export interface Task {
  readonly definitions: Definitions;
  readonly root: Type;
  /** Whether the bytes were made from JSON. */
  readonly isJson?: boolean;
  /** Filled with the schema's names for a printer, by offset. */
  readonly annotations?: Map<number, Annotation>;
  readonly purpose?: Purpose;
  readonly wantsFeatures?: boolean;
}

/** The rules of a compiled schema. */
export interface CompiledRules {
  readonly rules: readonly string[];
  taskFor(rule: string, purpose?: Purpose): Task;
}

export interface ValidationReport {
  readonly result: CheckResult;
  /** What the matcher captured, if the instance matched. */
  readonly captures?: Captures;
  /** Whether the instance meets the profile, and only the schema refuses it. */
  readonly isMismatch?: boolean;
  /** The profile of the operator that found the first violation, if one did. */
  readonly operatorProfile?: string;
}

export function rootOf(bytes: Uint8Array, isSequence: boolean | undefined): CborNode {
  return isSequence ? new SequenceNode(bytes) : new CborNode(bytes, 0, bytes.length);
}

export function validateItem(task: Task, bytes: Uint8Array, options: ConvertOptions): ValidationReport {
  const limits = resolveLimits(options);
  const result: CheckResult = check(bytes, options);
  // A schema applies only to valid CBOR, and not every profile ensures validity.
  const isKnownValid = result.ok && ensuresValidity(limits.pipeline.profile);
  const { maxDepth, sequence } = options;
  const valid = isKnownValid ? result : check(bytes, { profile: VALID, maxDepth, sequence });
  if (!valid.ok) return { result: result.ok ? valid : result };
  const matched = matchItem(task, bytes, limits, sequence);
  if (matched.result.ok) return { result, captures: matched.captures };
  const own = matched.result.violations;
  // The outer profile and `.serial` can find the same fault.
  const isNew = ({ rule, offset }: Violation): boolean =>
    !result.violations.some((known) => known.rule === rule && known.offset === offset);
  const violations = [...result.violations, ...own.filter(isNew)].sort((a, b) => a.offset - b.offset);
  return {
    result: { ...result, ok: false, violations },
    isMismatch: result.ok && matched.isMismatch,
    operatorProfile: own.includes(violations[0]) ? matched.operatorProfile : undefined,
  };
}

/**
 * The error for the first violation. It names what was not met: the rule, an operator's profile, or the caller's
 * profile.
 */
export function errorFor({ result, operatorProfile }: ValidationReport, rule: string, profile: Profile): CborError {
  const [violation] = result.violations;
  return new CborError(violation, violation.rule === "cddl" ? rule : (operatorProfile ?? profile.name));
}

function ensuresValidity(profile: Profile): boolean {
  return profile !== profiles["well-formed"] && profile === profiles[profile.name as ProfileName];
}

/** Matches bytes that are known to be valid. */
export function matchItem(
  { definitions, root, isJson, annotations, purpose, wantsFeatures = false }: Task,
  bytes: Uint8Array,
  { maxDepth, pipeline }: Limits,
  isSequence: boolean | undefined,
): ValidationReport {
  const matcher = new Matcher(definitions, maxDepth, bytes, wantsFeatures, purpose);
  matcher.tentativeAnnotations = annotations;
  const numbers = isJson ? "json" : pipeline.encoding.numbers === "reduce" ? "reduced" : "distinct";
  try {
    const mismatch = matcher.match(
      root,
      rootOf(bytes, isSequence),
      { bytes, numbers, base: 0, joins: 0, isSequence, pipeline, numeralKeys: matcher.numeralKeys },
      0,
    );
    if (mismatch) {
      const result = { ok: false, violations: violationsFor(mismatch, definitions) };
      return {
        result,
        isMismatch: true,
        operatorProfile: "profile" in mismatch.cause ? mismatch.cause.profile : undefined,
      };
    }
  } catch (error) {
    const reason = error instanceof LimitReached ? error.message : engineLimit(error);
    return { result: { ok: false, violations: [fault("limit", reason, 0, bytes.length)] } };
  }
  const { captures } = matcher;
  annotations?.clear();
  for (const capture of annotations ? eachCapture(captures) : [])
    if ("annotation" in capture) annotations?.set(capture.offset, capture.annotation);
  return { result: { ok: true, violations: [] }, captures };
}

/** Adds `features`. It is enumerable only if the schema has any, so it does not clutter printed or compared results. */
export function withFeatures({ result, captures }: ValidationReport, { hasFeatures }: Definitions): ValidateResult {
  const features = new Set<string>();
  for (const capture of hasFeatures ? eachCapture(captures) : [])
    if ("feature" in capture) features.add(capture.feature);
  return Object.defineProperty(result, "features", { value: [...features], enumerable: hasFeatures }) as ValidateResult;
}
