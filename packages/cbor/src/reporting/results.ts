/** How violations reach the caller: in a result, or as an error. */

import {
  CborError,
  engineLimit,
  fault,
  firstViolation,
  type Inspection,
  toPath,
  type Violation,
} from "@cbor-profiles/core";

export function requireConforming(bytes: Uint8Array, inspection: Inspection): void {
  const violation = firstViolation(bytes, inspection);
  if (violation) throw new CborError(violation, inspection.pipeline.profile.name);
}

/** The result of a check, with at most so many violations. */
export function checkResultOf<Found extends Violation>(
  violations: Found[],
  most: number,
): { ok: boolean; violations: Found[]; cutShort?: true } {
  if (violations.length === 0) return { ok: true, violations };
  for (const { path } of violations) toPath(path);
  if (violations.length <= most) return { ok: false, violations };
  return { ok: false, violations: violations.slice(0, most), cutShort: true };
}

/** The violation in an error, with the message that it had before the place was added. */
export function violationOf(error: CborError): Violation {
  const { rule, offset, length, path, spec, guessed, bareMessage } = error;
  return { rule, offset, length, path, message: bareMessage, spec, ...(guessed && { guessed }) };
}

/** Runs work that recurses or grows with its input, and reports the engine's limits as ours. */
export function withinLimits<Result>(profile: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw new CborError(fault("limit", engineLimit(error)), profile);
  }
}
