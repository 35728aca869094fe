import { type CheckResult, check, type Options, type Violation } from "@cbor-profiles/cbor";
import { basics, VALID } from "@cbor-profiles/cbor/internal";
import { CborNode, engineLimit, fault } from "@cbor-profiles/core";
import type { Remark } from "@cbor-profiles/edn/internal";
import { LimitReached, Matcher } from "./matching/matcher.js";
import { violationsFor } from "./matching/mismatch.js";
import { eachNote, type Notes } from "./matching/notes.js";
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
}

export function validateItem(
  { definitions, root, isJson, remarks }: Task,
  bytes: Uint8Array,
  options: Options,
): ValidateResult {
  const { maxDepth, pipeline } = basics(options);
  const result: CheckResult = check(bytes, options);
  // A schema speaks of valid items only.
  const valid = result.ok && typeof options.profile !== "object" ? result : check(bytes, { profile: VALID, maxDepth });
  if (!valid.ok) return withFeatures(result.ok ? valid : result, undefined, definitions);
  const matcher = new Matcher(
    definitions,
    maxDepth,
    SPARE_STEPS + STEPS_A_TYPE_AND_BYTE * definitions.size * bytes.length,
    bytes.length,
  );
  matcher.guesses = remarks;
  const numbers = isJson ? "json" : pipeline.encoding.numbers === "reduce" ? "reduced" : "apart";
  let own: Violation[];
  try {
    const mismatch = matcher.match(
      root,
      new CborNode(bytes, 0, bytes.length),
      { bytes, numbers, base: 0, joins: 0 },
      0,
    );
    own = mismatch ? violationsFor(mismatch, definitions) : [];
  } catch (error) {
    own = [fault("limit", error instanceof LimitReached ? error.message : engineLimit(error), 0, bytes.length)];
  }
  const notes = own.length === 0 ? matcher.notes : undefined;
  if (own.length === 0) remarks?.clear();
  for (const note of remarks ? eachNote(notes) : []) if ("remark" in note) remarks?.set(note.offset, note.remark);
  // The outer profile and `.serial` can find the same fault.
  const isNew = ({ rule, offset }: Violation): boolean =>
    !result.violations.some((known) => known.rule === rule && known.offset === offset);
  const violations = [...result.violations, ...own.filter(isNew)].sort((a, b) => a.offset - b.offset);
  return withFeatures({ ...result, ok: violations.length === 0, violations }, notes, definitions);
}

/** A program that prints or compares whole results meets the list only if its schema has features. */
export function withFeatures(result: CheckResult, notes: Notes, { hasFeatures }: Definitions): ValidateResult {
  const features = new Set<string>();
  for (const note of hasFeatures ? eachNote(notes) : []) if ("feature" in note) features.add(note.feature);
  return Object.defineProperty(result, "features", { value: [...features], enumerable: hasFeatures }) as ValidateResult;
}
