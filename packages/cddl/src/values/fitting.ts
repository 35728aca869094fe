/** Writes a value as `encode` does, and edits the bytes where the schema asks for keys in place of names, or for another form. */

import { CborError, type ConvertOptions, check, convert, type OwnedBytes } from "@cbor-profiles/cbor";
import { sequenceOf } from "@cbor-profiles/cbor/internal";
import { type EncodeSettings, encodeValue } from "@cbor-profiles/core";
import { edited } from "../matching/edits.js";
import { matchItem, type Outcome, type Task, validateItem } from "../matching/validate.js";

/** One value to be written as one type of a schema. */
export interface Encoding {
  readonly value: unknown;
  readonly task: Task;
  readonly settings: EncodeSettings;
  readonly isSequence: boolean;
}

/** The bytes that came closest, and the verdict on them. */
export interface Draft extends Outcome {
  readonly bytes: OwnedBytes;
}

/** @throws CborError where the value has no form under the profile. */
export function usualBytes({ value, settings, isSequence }: Encoding): OwnedBytes {
  return isSequence ? sequenceOf(value as unknown[], settings) : encodeValue(value, settings);
}

/** @throws CborError where the value has no form under the profile. */
export function fitted(encoding: Encoding, usual: OwnedBytes = usualBytes(encoding)): Draft {
  const { task, settings, isSequence: sequence } = encoding;
  const { pipeline, maxDepth, embedded } = settings;
  const options: ConvertOptions = { profile: pipeline.profile, maxDepth, embedded, sequence };
  const hasNames = task.purpose?.names === "given";
  let outcome = validateItem(task, usual, options);
  // With names, the only notes are edits.
  if (outcome.result.ok && !(hasNames && outcome.captures)) return { ...outcome, bytes: usual };
  if (outcome.isMismatch)
    outcome = matchItem({ ...task, purpose: { ...task.purpose, changesForms: true } }, usual, settings, sequence);
  if (!outcome.result.ok) return { ...outcome, bytes: usual };
  const draft = edited(usual, outcome.captures);
  const asWritten = { ...task, purpose: hasNames ? undefined : task.purpose };
  outcome = validateItem(asWritten, draft, options);
  if (outcome.result.ok || check(draft, options).ok) return { ...outcome, bytes: draft };
  // Keys that have changed may have to be sorted again.
  const bytes = convert(draft, options);
  return { ...validateItem(asWritten, bytes, options), bytes };
}

/** Gives the error of a value that has no form, where another way to write it is still to be tried. */
export function attempt<Result>(write: () => Result): Result | CborError {
  try {
    return write();
  } catch (error) {
    if (error instanceof CborError && error.rule !== "limit" && error.rule !== "circular") return error;
    throw error;
  }
}
