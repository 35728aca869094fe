import { DEFAULT_MAX_DEPTH, requireConforming } from "../read/inspect.js";
import type { Limits } from "../read/reader.js";
import { pipelineOf } from "../rules/pipeline.js";
import { wellFormed } from "../rules/profile.js";
import { copyOfRange, type OwnedBytes } from "../wire/bytes.js";
import { Writer, type WriteSettings } from "./writer.js";

const USUAL_DEPTH = 24;
/** The buffer that stays held between calls. */
const KEPT_BYTES = 16 * 1024;
/** Pooled results are cut from buffers of this size. One with less room left than this is given up. */
const SLAB_BYTES = 64 * 1024;
const LEAST_ROOM = 1024;
/** Larger output goes to a buffer of this size, which is held weakly. A new one for each call would cost more than the writing. */
const SPARE_BYTES = 4 * 1024 * 1024;

/** A writer that serves one call after another. */
class ReusedWriter extends Writer {
  private spare: WeakRef<Uint8Array> | undefined = undefined;
  /** The buffer in which each call starts. */
  home: Uint8Array = this.bytes;
  /** The memory of `home` when that is a slab. Asking `home` for it each time is slow. */
  private slab: ArrayBuffer | undefined = undefined;

  protected override allocate(length: number): Uint8Array {
    if (length <= KEPT_BYTES) {
      this.home = new Uint8Array(KEPT_BYTES);
      return this.home;
    }
    if (length > SPARE_BYTES || typeof WeakRef === "undefined") return new Uint8Array(length);
    const bytes = this.spare?.deref() ?? new Uint8Array(SPARE_BYTES);
    this.spare = new WeakRef(bytes);
    return bytes;
  }

  startSlab(): void {
    this.slab = new ArrayBuffer(SLAB_BYTES);
    this.home = new Uint8Array(this.slab);
    this.origin = 0;
    this.use(this.home);
  }

  /** The output as a view of the slab, which is written only further on from now. */
  cutFromSlab(): OwnedBytes {
    if (this.bytes !== this.home) {
      const output = this.output();
      if (output.length > SLAB_BYTES / 2) return copyOut(this);
      this.startSlab();
      this.position = 0;
      this.raw(output);
    }
    const result = new Uint8Array(this.slab as ArrayBuffer, this.origin, this.position - this.origin);
    this.origin = this.position;
    return result;
  }
}

/** A call from a getter or `toCBOR` finds none and makes its own. One that has failed is not given back, so no state is left. */
let idle: ReusedWriter | undefined;
/** Apart from the other, so that no result which was not asked to be pooled ever lies in a shared buffer. */
let idlePooled: ReusedWriter | undefined;

function write(writer: Writer, value: unknown, settings: WriteSettings, base: number): void {
  writer.base = base;
  try {
    writer.write(value, settings, USUAL_DEPTH);
  } catch (error) {
    // A cycle is noticed some turns in. Going again with full tracking finds where it first closes.
    const { failure } = writer;
    if (failure !== undefined && error === failure && failure.rule !== "unsupported-value")
      writer.write(value, settings, 0);
    throw error;
  }
  if (writer.doubtful) requireConforming(writer.output(), settings, base);
}

/** Writes a value and hands the writer to `take`, which copies out what it wants. Offsets in errors are moved on by `base`. */
export function writeValue<Result>(
  value: unknown,
  settings: WriteSettings,
  take: (writer: Writer) => Result,
  base = 0,
): Result {
  const writer = idle ?? new ReusedWriter();
  idle = undefined;
  write(writer, value, settings, base);
  const result = take(writer);
  if (writer.bytes !== writer.home) writer.use(writer.home);
  idle = writer;
  return result;
}

export function copyOut({ bytes, origin, position }: Writer): OwnedBytes {
  return copyOfRange(bytes, origin, position);
}

/** The bytes of a value, in a buffer of their own unless the settings say otherwise. */
export function bytesOf(value: unknown, settings: WriteSettings, base = 0): OwnedBytes {
  if (!settings.pooled) return writeValue(value, settings, copyOut, base);
  const writer = idlePooled ?? new ReusedWriter();
  idlePooled = undefined;
  // A slab that the caller has transferred elsewhere has no length.
  if (writer.home.length - writer.origin < LEAST_ROOM) writer.startSlab();
  write(writer, value, settings, base);
  const result = writer.cutFromSlab();
  if (writer.bytes !== writer.home) writer.use(writer.home);
  idlePooled = writer;
  return result;
}

/** The defaults, under some rules. */
export function plainSettings({ pipeline, maxDepth }: Limits): WriteSettings {
  return {
    pipeline,
    maxDepth,
    omitUndefined: false,
    pooled: false,
    instances: "properties",
    encoders: undefined,
    keepsUsualForms: true,
  };
}

/** A value in its preferred form, under no rule. */
export function writeAnyValue(value: unknown): Uint8Array {
  return bytesOf(value, plainSettings({ pipeline: pipelineOf(wellFormed), maxDepth: DEFAULT_MAX_DEPTH }));
}
