import {
  type CheckResult,
  type ConvertOptions,
  check,
  type Profile,
  type ProfileName,
  profiles,
  type Violation,
} from "@cbor-profiles/cbor";
import { basics, VALID } from "@cbor-profiles/cbor/internal";
import { CborNode, engineLimit, fault, type Limits } from "@cbor-profiles/core";
import type { Remark } from "@cbor-profiles/edn/internal";
import { LimitReached, Matcher, type Purpose } from "./matching/matcher.js";
import { violationsFor } from "./matching/mismatch.js";
import { eachNote, type Notes } from "./matching/notes.js";
import { SequenceNode } from "./matching/scope.js";
import type { Definitions } from "./schema/definitions.js";
import type { Type } from "./schema/syntax.js";
/** The verdict of `validate`. */
export interface ValidateResult extends CheckResult {
  /** The names of the `.feature`s that a matching instance used, each once. */
  readonly features: string[];
}

/** An ordinary validation tries each type of the schema at most a few times on each item. */
const STEPS_A_TYPE_AND_BYTE = 4;
const SPARE_STEPS = 1_000_000;

export interface Task {
  readonly definitions: Definitions;
  readonly root: Type;
  /** Whether the bytes were made from JSON. */
  readonly isJson?: boolean;
  /** Filled with the schema's names for a printer, by offset. */
  readonly remarks?: Map<number, Remark>;
  readonly purpose?: Purpose;
  readonly wantsFeatures?: boolean;
}

export interface Outcome {
  readonly result: CheckResult;
  /** What the matcher learnt, if the instance matched. */
  readonly notes?: Notes;
}

export function rootOf(bytes: Uint8Array, isSequence: boolean | undefined): CborNode {
  return isSequence ? new SequenceNode(bytes) : new CborNode(bytes, 0, bytes.length);
}

export function validateItem(task: Task, bytes: Uint8Array, options: ConvertOptions): Outcome {
  const limits = basics(options);
  const result: CheckResult = check(bytes, options);
  // A schema speaks of valid items only, and not every profile ensures that.
  const isKnownValid = result.ok && ensuresValidity(limits.pipeline.profile);
  const { maxDepth, sequence } = options;
  const valid = isKnownValid ? result : check(bytes, { profile: VALID, maxDepth, sequence });
  if (!valid.ok) return { result: result.ok ? valid : result };
  const { violations: own, notes } = matchItem(task, bytes, limits, sequence);
  if (own.length === 0) return { result, notes };
  // The outer profile and `.serial` can find the same fault.
  const isNew = ({ rule, offset }: Violation): boolean =>
    !result.violations.some((known) => known.rule === rule && known.offset === offset);
  const violations = [...result.violations, ...own.filter(isNew)].sort((a, b) => a.offset - b.offset);
  return { result: { ...result, ok: false, violations } };
}

function ensuresValidity(profile: Profile): boolean {
  return profile !== profiles["well-formed"] && profile === profiles[profile.name as ProfileName];
}

/** Matches bytes that are known to be valid. */
export function matchItem(
  { definitions, root, isJson, remarks, purpose, wantsFeatures = false }: Task,
  bytes: Uint8Array,
  { maxDepth, pipeline }: Limits,
  isSequence: boolean | undefined,
): { violations: Violation[]; notes?: Notes } {
  const mostSteps = SPARE_STEPS + STEPS_A_TYPE_AND_BYTE * definitions.size * bytes.length;
  const matcher = new Matcher(definitions, maxDepth, mostSteps, bytes, wantsFeatures, purpose);
  matcher.guesses = remarks;
  const numbers = isJson ? "json" : pipeline.encoding.numbers === "reduce" ? "reduced" : "apart";
  try {
    const mismatch = matcher.match(
      root,
      rootOf(bytes, isSequence),
      { bytes, numbers, base: 0, joins: 0, isSequence, pipeline },
      0,
    );
    if (mismatch) return { violations: violationsFor(mismatch, definitions) };
  } catch (error) {
    const reason = error instanceof LimitReached ? error.message : engineLimit(error);
    return { violations: [fault("limit", reason, 0, bytes.length)] };
  }
  const { notes } = matcher;
  remarks?.clear();
  for (const note of remarks ? eachNote(notes) : []) if ("remark" in note) remarks?.set(note.offset, note.remark);
  return { violations: [], notes };
}

/** A program that prints or compares whole results meets the list only if its schema has features. */
export function withFeatures({ result, notes }: Outcome, { hasFeatures }: Definitions): ValidateResult {
  const features = new Set<string>();
  for (const note of hasFeatures ? eachNote(notes) : []) if ("feature" in note) features.add(note.feature);
  return Object.defineProperty(result, "features", { value: [...features], enumerable: hasFeatures }) as ValidateResult;
}
