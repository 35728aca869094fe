/**
 * Writes a value as `encode` does, then edits the bytes where the schema needs keys in place of names, or another form.
 */

import { CborError, type ConvertOptions, check, convert, type OwnedBytes } from "@cbor-profiles/cbor";
import { sequenceOf } from "@cbor-profiles/cbor/internal";
import { type EncodeSettings, encodeValue } from "@cbor-profiles/core";
import { edited } from "../matching/edits.js";
import { matchItem, type Task, type ValidationReport, validateItem } from "../matching/validate.js";

/** One value to be written as one type of a schema. */
export interface EncodeJob {
  readonly value: unknown;
  readonly task: Task;
  readonly settings: EncodeSettings;
  readonly isSequence: boolean;
}

/** The bytes that came closest to matching, and the result of validating them. */
export interface Draft extends ValidationReport {
  readonly bytes: OwnedBytes;
}

/** @throws CborError where the value has no form under the profile. */
export function encodeDefault({ value, settings, isSequence }: EncodeJob): OwnedBytes {
  return isSequence ? sequenceOf(value as unknown[], settings) : encodeValue(value, settings);
}

/** @throws CborError where the value has no form under the profile. */
export function encodeToMatch(job: EncodeJob, defaultBytes: OwnedBytes = encodeDefault(job)): Draft {
  const { task, settings, isSequence: sequence } = job;
  const { pipeline, maxDepth, embedded } = settings;
  const options: ConvertOptions = { profile: pipeline.profile, maxDepth, embedded, sequence };
  const hasNames = task.purpose?.names === "given";
  let report = validateItem(task, defaultBytes, options);
  // When names are given, every capture is an edit.
  if (report.result.ok && !(hasNames && report.captures)) return { ...report, bytes: defaultBytes };
  if (report.isMismatch)
    report = matchItem({ ...task, purpose: { ...task.purpose, changesForms: true } }, defaultBytes, settings, sequence);
  if (!report.result.ok) return { ...report, bytes: defaultBytes };
  const draft = edited(defaultBytes, report.captures);
  const asWritten = { ...task, purpose: hasNames ? undefined : task.purpose };
  report = validateItem(asWritten, draft, options);
  if (report.result.ok || check(draft, options).ok) return { ...report, bytes: draft };
  // Keys that have changed may have to be sorted again.
  const bytes = convert(draft, options);
  return { ...validateItem(asWritten, bytes, options), bytes };
}

/**
 * Returns a `CborError` instead of throwing it, so that another way can be tried. Limits and circular values still
 * throw.
 */
export function catchCborError<Result>(write: () => Result): Result | CborError {
  try {
    return write();
  } catch (error) {
    if (error instanceof CborError && error.rule !== "limit" && error.rule !== "circular") return error;
    throw error;
  }
}

/** Settings under which a function is asked about each object that no codec has chosen. */
export function withSubstitute(
  settings: EncodeSettings,
  substitute: (value: object) => object | undefined,
): EncodeSettings {
  return {
    ...settings,
    interceptsCommon: true,
    substitute: (value) => substitute(value) ?? settings.substitute?.(value),
  };
}
