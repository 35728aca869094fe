import { CborError, fault } from "./errors.js";
import { pipelineOf } from "./pipeline.js";
import { engineLimit } from "./platform.js";
import { wellFormed } from "./profile.js";
import { DEFAULT_MAX_DEPTH, requireConforming } from "./read.js";
import { Writer, type WriteSettings } from "./writer.js";

const USUAL_DEPTH = 24;
/** The idle writer's buffer. */
const KEPT_BYTES = 16 * 1024;
/** A grown buffer up to this size is held weakly, to serve the next call unless memory is collected first. */
const WEAKLY_KEPT_BYTES = 4 * 1024 * 1024;

/** A call takes the writer away, so one made from a getter or `toCBOR` gets its own, and a failed one leaves no state. */
let idle: Writer | undefined;

/** Writes a value and hands the writer to `take`, which copies out what it wants. */
export function writeValue<Result>(
  value: unknown,
  settings: WriteSettings,
  take: (writer: Writer) => Result,
  base = 0,
): Result {
  const writer = idle ?? new Writer(KEPT_BYTES);
  idle = undefined;
  const { bytes, view } = writer;
  try {
    writeChecked(writer, value, settings, USUAL_DEPTH, base);
  } catch (error) {
    // A cycle is noticed some turns in. Going again with full tracking finds where it first closes.
    const mayBeCycle = error instanceof CborError && (error.rule === "circular" || error.rule === "limit");
    if (mayBeCycle && writer.position < WEAKLY_KEPT_BYTES * USUAL_DEPTH)
      writeChecked(new Writer(), value, settings, 0, base);
    throw error;
  }
  const result = take(writer);
  writer.bytes = bytes;
  writer.view = view;
  if (writer.waiting.bytes.length <= KEPT_BYTES) idle = writer;
  return result;
}

function writeChecked(
  writer: Writer,
  value: unknown,
  settings: WriteSettings,
  trackingDepth: number,
  base: number,
): void {
  writer.begin(settings, trackingDepth);
  writer.base = base;
  try {
    writer.value(value, 0);
  } catch (error) {
    throw writer.errorHere(fault("limit", engineLimit(error)));
  }
  if (writer.doubtful) requireConforming(writer.written(), settings, base);
}

export function copyOut(writer: Writer): Uint8Array {
  return writer.bytes.slice(0, writer.position);
}

/** A value in its preferred form, under no rule. */
export function writeAnyValue(value: unknown): Uint8Array {
  return writeValue(value, { pipeline: pipelineOf(wellFormed), maxDepth: DEFAULT_MAX_DEPTH }, copyOut);
}
