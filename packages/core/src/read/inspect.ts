import { CborError } from "../model/cbor-error.js";
import { engineLimit } from "../model/engine-limit.js";
import { guarded } from "../model/guarded.js";
import { counted } from "../model/quote.js";
import { fault, type Path, type Violation } from "../model/violation.js";
import { pipelineOf } from "../rules/pipeline.js";
import { wellFormed } from "../rules/profile.js";
import { argumentAt, headLengthOf, INDEFINITE, integerAt, NEGATIVE, TEXT } from "../wire/head.js";
import { textOfRange } from "../wire/single-texts.js";
import { locate } from "./locate.js";
import { type Finding, type Limits, Reader, STOPPED, type TagListener, type ValueMapping } from "./reader.js";
import { textHint } from "./text-hint.js";

export const DEFAULT_MAX_DEPTH = 1024;
export const DEFAULT_MAX_VIOLATIONS = 1000;

/** Exactly one item, the first item whatever follows it, or any number of items. */
export type Extent = "one" | "first" | "sequence";

/** A call from inside a codec finds none and makes its own. One that has found a fault is not given back, so no state is left. */
let idle: Reader | undefined;

function takeReader(): Reader {
  const reader = idle ?? new Reader();
  idle = undefined;
  return reader;
}

function giveBack(reader: Reader): void {
  reader.close();
  idle = reader;
}

export interface Inspection extends Limits {
  readonly maxViolations?: number;
  readonly extent?: Extent;
  readonly start?: number;
  /** How many items stand around these bytes. */
  readonly depth?: number;
  readonly onTag?: TagListener;
  /** Takes what the rules find, as they find it, in place of the result. */
  readonly onFinding?: (finding: Finding) => void;
}

/** What is wrong with some bytes, in offset order. There are more findings than `maxViolations` if it was cut short. */
export function inspect(bytes: Uint8Array, inspection: Inspection): Finding[] {
  const { extent = "one", start = 0, depth = 0 } = inspection;
  const reader = takeReader().open(bytes, inspection, undefined);
  reader.position = start;
  reader.tolerance = inspection.maxViolations ?? DEFAULT_MAX_VIOLATIONS;
  reader.onTag = inspection.onTag;
  reader.onFinding = inspection.onFinding;
  try {
    if (extent !== "sequence") reader.item(depth, start);
    else while (reader.position < reader.end && reader.position <= reader.cutoff) reader.item(depth, reader.position);
    if (extent === "one") requireEnd(reader);
  } catch (error) {
    recordStop(reader, error);
    const stop = reader.findings.pop() as Finding;
    const hint = extent === "one" && start === 0 && !stop.subscriber && stop.rule !== "limit" ? textHint(bytes) : "";
    reader.findings.push({ ...stop, message: stop.message + hint });
  }
  const { findings } = reader;
  if (findings.length === 0) {
    giveBack(reader);
    return [];
  }
  const rank = ({ subscriber }: Finding): number => subscriber?.rank ?? Number.MAX_SAFE_INTEGER;
  return findings.sort((a, b) => a.offset - b.offset || rank(a) - rank(b));
}

export function violationsOf(bytes: Uint8Array, inspection: Inspection): Violation[] {
  const findings = inspect(bytes, inspection);
  return findings.length === 0 ? [] : locate(bytes, 0, findings);
}

/** The violation that `inspect` puts first, if there is any. */
export function firstViolation(bytes: Uint8Array, inspection: Inspection): Violation | undefined {
  const findings = inspect(bytes, { ...inspection, maxViolations: 1 });
  return findings.length === 0 ? undefined : locate(bytes, inspection.start ?? 0, findings, 1)[0];
}

export function requireConforming(bytes: Uint8Array, inspection: Inspection, base = 0): void {
  const violation = firstViolation(bytes, inspection);
  if (violation)
    throw new CborError({ ...violation, offset: base + violation.offset }, inspection.pipeline.profile.name);
}

export type ReadSettings = Limits & ValueMapping;

/** The value of exactly one item. */
export function readWhole(bytes: Uint8Array, settings: ReadSettings): unknown {
  const reader = takeReader().open(bytes, settings, settings);
  const value = readValue(reader, "one");
  giveBack(reader);
  return value;
}

/**
 * The value of the item at the reader's position. Offsets in errors are moved on by `base`. `around` tells of the
 * containers that hold the item, where those are not in these bytes.
 */
export function readValue(
  reader: Reader,
  extent: "one" | "first",
  base = 0,
  around?: { depth: number; path(): Path },
): unknown {
  const { bytes, position: start, pipeline, maxDepth } = reader;
  const depth = around?.depth ?? 0;
  try {
    const value = reader.item(depth, start);
    if (extent === "one") requireEnd(reader);
    return value;
  } catch (error) {
    recordStop(reader, error);
    // A fault in an outer item can come to light after one inside it, so ask again to agree with `check`.
    const violation =
      firstViolation(bytes, { pipeline, maxDepth, extent, start, depth }) ?? locate(bytes, start, reader.findings)[0];
    const path = [...(around?.path() ?? []), ...violation.path];
    throw new CborError({ ...violation, offset: base + violation.offset, path }, pipeline.profile.name);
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

const EXACT: ReadSettings = {
  pipeline: /* @__PURE__ */ pipelineOf(wellFormed),
  maxDepth: 2 ** 30 - 1,
  exact: true,
  objects: false,
  copy: true,
  bigints: false,
  decoders: undefined,
};

/** The exact value of a well-formed item. */
export function exactValueAt(bytes: Uint8Array, start: number): unknown {
  const first = bytes[start];
  if (first >> 5 <= NEGATIVE) return integerAt(bytes, start);
  if (first >> 5 === TEXT && (first & 31) !== INDEFINITE) {
    const from = start + headLengthOf(first);
    return textOfRange(bytes, from, from + argumentAt(bytes, start));
  }
  return readExact(bytes, start);
}

const readExact = /* @__PURE__ */ guarded((bytes: Uint8Array, start: number): unknown => {
  const reader = takeReader().open(bytes, EXACT, EXACT);
  reader.position = start;
  const value = readValue(reader, "first");
  giveBack(reader);
  return value;
});
