import { CborError } from "../model/cbor-error.js";
import { DEFAULT_MAX_DEPTH, requireConforming } from "../read/inspect.js";
import { pipelineOf } from "../rules/pipeline.js";
import { wellFormed } from "../rules/profile.js";
import type { OwnedBytes } from "../wire/bytes.js";
import { allocate } from "../wire/sink.js";
import { Writer, type WriteSettings } from "./writer.js";

const USUAL_DEPTH = 24;
/** The buffer that stays held between calls. */
const KEPT_BYTES = 16 * 1024;
/** Larger output goes to a buffer of this size, which is held weakly. A new one for each call would cost more than the writing. */
const SPARE_BYTES = 4 * 1024 * 1024;

let spare: WeakRef<Uint8Array> | undefined;

function allocateSpare(length: number): Uint8Array {
  if (length > SPARE_BYTES || typeof WeakRef === "undefined") return allocate(length);
  const bytes = spare?.deref() ?? allocate(SPARE_BYTES);
  spare = new WeakRef(bytes);
  return bytes;
}

let shared: Writer | undefined;
/** A call made from a getter or `toCBOR` finds the shared writer busy, and gets its own. */
let isBusy = false;

/** Writes a value and hands the writer to `take`, which copies out what it wants. Offsets in errors are moved on by `base`. */
export function writeValue<Result>(
  value: unknown,
  settings: WriteSettings,
  take: (writer: Writer) => Result,
  base = 0,
): Result {
  shared ??= new Writer(KEPT_BYTES, allocateSpare);
  const writer = isBusy ? new Writer() : shared;
  isBusy = true;
  const { bytes } = writer;
  try {
    writer.base = base;
    try {
      writer.write(value, settings, USUAL_DEPTH);
    } catch (error) {
      // A cycle is noticed some turns in. Going again with full tracking finds where it first closes.
      if (error instanceof CborError && (error.rule === "circular" || error.rule === "limit"))
        writer.write(value, settings, 0);
      throw error;
    }
    if (writer.doubtful) requireConforming(writer.output(), settings, base);
    return take(writer);
  } finally {
    if (writer.bytes !== bytes) writer.use(bytes);
    isBusy = writer !== shared;
  }
}

export function copyOut(writer: Writer): OwnedBytes {
  // Unlike `slice`, the constructor does not fill a large buffer with zeros first.
  return writer.position > KEPT_BYTES ? new Uint8Array(writer.output()) : writer.bytes.slice(0, writer.position);
}

/** A value in its preferred form, under no rule. */
export function writeAnyValue(value: unknown): Uint8Array {
  return writeValue(value, { pipeline: pipelineOf(wellFormed), maxDepth: DEFAULT_MAX_DEPTH }, copyOut);
}
