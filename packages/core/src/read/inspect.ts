import { CborError } from "../model/cbor-error.js";
import { engineLimit } from "../model/engine-limit.js";
import { counted } from "../model/quote.js";
import { fault, type Violation } from "../model/violation.js";
import { type Pipeline, pipelineOf } from "../rules/pipeline.js";
import { wellFormed } from "../rules/profile.js";
import { locate } from "./locate.js";
import { type Finding, Reader, STOPPED, type TagListener, type ValueMapping } from "./reader.js";

export const DEFAULT_MAX_DEPTH = 1024;
export const DEFAULT_MAX_VIOLATIONS = 1000;

/** Exactly one item, the first item whatever follows it, or any number of items. */
export type Extent = "one" | "first" | "sequence";

export interface Inspection {
  readonly pipeline: Pipeline;
  readonly maxDepth: number;
  readonly maxViolations?: number;
  readonly extent?: Extent;
  readonly start?: number;
  /** How many items stand around these bytes. */
  readonly depth?: number;
  readonly onTag?: TagListener;
}

/** What is wrong with some bytes, in offset order. There is one finding more than `maxViolations` if it was cut short. */
export function inspect(bytes: Uint8Array, inspection: Inspection): Finding[] {
  const { extent = "one", start = 0, depth = 0 } = inspection;
  const reader = new Reader(bytes, inspection.pipeline, inspection.maxDepth, undefined);
  reader.position = start;
  reader.tolerance = inspection.maxViolations ?? DEFAULT_MAX_VIOLATIONS;
  reader.onTag = inspection.onTag;
  try {
    if (extent === "sequence") while (reader.position < reader.end) reader.item(depth, reader.position);
    else reader.item(depth, start);
    if (extent === "one") requireEnd(reader);
  } catch (error) {
    recordStop(reader, error);
  }
  const rank = ({ subscriber }: Finding): number => subscriber?.rank ?? Number.MAX_SAFE_INTEGER;
  return reader.findings.sort((a, b) => a.offset - b.offset || rank(a) - rank(b));
}

export function violationsOf(bytes: Uint8Array, inspection: Inspection): Violation[] {
  const findings = inspect(bytes, inspection);
  return findings.length === 0 ? [] : locate(bytes, 0, findings);
}

/** The violation that `inspect` puts first, if there is any. */
export function firstViolation(bytes: Uint8Array, inspection: Inspection): Violation | undefined {
  const findings = inspect(bytes, inspection);
  return findings.length === 0 ? undefined : locate(bytes, inspection.start ?? 0, findings, 1)[0];
}

export function requireConforming(bytes: Uint8Array, inspection: Inspection, base = 0): void {
  const violation = firstViolation(bytes, inspection);
  if (violation)
    throw new CborError({ ...violation, offset: base + violation.offset }, inspection.pipeline.profile.name);
}

/** The value of the item at the reader's position. Offsets in errors are moved on by `base`. */
export function readValue(reader: Reader, extent: "one" | "first", base = 0): unknown {
  const { bytes, position: start, pipeline, maxDepth } = reader;
  try {
    const value = reader.item(0, start);
    if (extent === "one") requireEnd(reader);
    return value;
  } catch (error) {
    recordStop(reader, error);
    // A fault in an outer item can come to light after one inside it, so ask again to agree with `check`.
    const violation =
      firstViolation(bytes, { pipeline, maxDepth, extent, start }) ?? locate(bytes, start, reader.findings)[0];
    throw new CborError({ ...violation, offset: base + violation.offset }, pipeline.profile.name);
  }
}

function requireEnd(reader: Reader): void {
  const extra = reader.end - reader.position;
  if (extra === 0) return;
  reader.stop(
    "trailing-bytes",
    reader.position,
    extra,
    `the input must end with its one item, but goes on for ${counted(extra, "byte")}`,
  );
}

function recordStop(reader: Reader, error: unknown): void {
  if (error === STOPPED) return;
  const message = engineLimit(error);
  const offset = Math.max(0, Math.min(reader.position, reader.end) - 1);
  reader.findings.push(fault("limit", message, offset, 1));
}

const EXACT: ValueMapping = { exact: true, objects: false, copy: true, decoders: undefined };

/** The exact value of a well-formed item. */
export function exactValueAt(bytes: Uint8Array, start: number): unknown {
  const reader = new Reader(bytes, pipelineOf(wellFormed), Number.POSITIVE_INFINITY, EXACT);
  reader.position = start;
  return readValue(reader, "first");
}
