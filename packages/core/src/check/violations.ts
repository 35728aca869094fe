import type { Violation } from "../model/violation.js";
import { declaredEmbeddingKind, embeddingKindOf } from "./embedded.js";
import { violationsWithin } from "./embedded-violations.js";
import { type Inspection, inspect } from "./inspect.js";
import { locate } from "./locate.js";

/** The violations, in offset order. There are more than `maxViolations` if the list was cut short. */
export function violationsOf(bytes: Uint8Array, inspection: Inspection): Violation[] {
  const { embedded, onUnopened } = inspection;
  if (!embedded && !onUnopened) return outerViolations(bytes, inspection);
  return violationsWithin(bytes, inspection, (tag, string) => {
    const embeddingKind = embeddingKindOf(string, tag, embedded);
    if (!embeddingKind && embedded !== "all" && onUnopened && embeddingKindOf(string, tag, "all")) onUnopened();
    return embeddingKind;
  });
}

function outerViolations(bytes: Uint8Array, inspection: Inspection): Violation[] {
  return locate(bytes, inspection.start ?? 0, inspect(bytes, inspection), inspection);
}

export function firstViolation(bytes: Uint8Array, inspection: Inspection): Violation | undefined {
  return violationsOf(bytes, { ...inspection, maxViolations: 1 })[0];
}

/** The same for decoding and encoding. They never guess what a byte string holds, so their bundle does without that code. */
export function firstUnguessedViolation(bytes: Uint8Array, inspection: Inspection): Violation | undefined {
  const first = { ...inspection, maxViolations: 1 };
  return (
    inspection.embedded ? violationsWithin(bytes, first, declaredEmbeddingKind) : outerViolations(bytes, first)
  )[0];
}
