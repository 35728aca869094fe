/** The tags whose meaning depends on what stands before them. */
import type { Integer } from "@cbor-profiles/core";

/** String references: cbor.schmorp.de/stringref. */
export const STRING_NAMESPACE = 256;
export const STRING_REFERENCE = 25;

/** Shared values: cbor.schmorp.de/value-sharing. */
export const SHAREABLE = 28;
export const SHARED_REFERENCE = 29;
/** Shared values are numbered afresh inside this tag. */
export const SHARED_NAMESPACE = 296;

/** Records: github.com/kriszyp/cbor-records. Early versions of cbor-x wrote the inline record as tag 105. */
export const RECORD_DEFINITIONS = 57342;
const INLINE_RECORD = 57343;
const EARLY_INLINE_RECORD = 105;
const FIRST_RECORD = 57344;
const LAST_RECORD = 57599;

export function isInlineRecord(tag: Integer | undefined): boolean {
  return tag === INLINE_RECORD || tag === EARLY_INLINE_RECORD;
}

export function isRecordReference(tag: unknown): boolean {
  return typeof tag === "number" && tag >= FIRST_RECORD && tag <= LAST_RECORD;
}

export function isReference(tag: Integer): boolean {
  return tag === STRING_REFERENCE || tag === SHARED_REFERENCE || isRecordReference(tag);
}

/** Whether `expand` would change an item with this tag. */
export function isPositional(tag: Integer): boolean {
  return (
    isReference(tag) ||
    isInlineRecord(tag) ||
    tag === STRING_NAMESPACE ||
    tag === SHARED_NAMESPACE ||
    tag === SHAREABLE ||
    tag === RECORD_DEFINITIONS
  );
}
