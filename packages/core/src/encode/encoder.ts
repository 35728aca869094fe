import { placesAt } from "../check/locate.js";
import { RawItem } from "../check/raw-item.js";
import { nameOf } from "../model/arguments.js";
import { GONE, isGone } from "../model/bytes-like.js";
import { CborError } from "../model/cbor-error.js";
import { engineLimit } from "../model/engine-limit.js";
import { type Tag, toTagNumber } from "../model/tag.js";
import { type FaultId, fault, type Path, tooDeep } from "../model/violation.js";
import { type Limits, type Pipeline, refuses } from "../rules/pipeline.js";
import {
  type FloatWidth,
  isCommonDouble,
  isReducible,
  QUIET_NAN,
  resizeNan,
  shortestWidth,
} from "../wire/float-bits.js";
import {
  ARRAY,
  FALSE,
  type Integer,
  isSafe,
  NEGATIVE,
  NULL,
  SIMPLE_OR_FLOAT,
  TAG,
  TRUE,
  UNDEFINED,
  UNSIGNED,
} from "../wire/head.js";
import { TOO_MANY_MARKS, toNfc } from "../wire/normalization.js";
import { BorrowingSink } from "./buffers.js";
import { type AnyMap, writeMap, writeProperties } from "./encode-map.js";
import { writeOther } from "./encode-object.js";
import {
  AS_ARRAY,
  AS_BYTES,
  AS_MAP,
  AS_PROPERTIES,
  AS_TAG,
  type Form,
  type FormSettings,
  formOf,
  keepsUsualForms,
  usualFormOf,
  withoutCodecs,
} from "./forms.js";

export interface EncodeSettings extends Limits, FormSettings {
  readonly omitUndefined: boolean;
  readonly pooled: boolean;
  /** May give another object to write in the place of one. */
  readonly substitute?: (value: object, form: Form) => object | undefined;
}

/** Settings under which a function is asked about each object that no codec has chosen. */
export function withSubstitute(
  settings: EncodeSettings,
  substitute: (value: object, isMap: boolean) => object | undefined,
): EncodeSettings {
  return {
    ...settings,
    encodesUsualForms: true,
    substitute: (value, form) =>
      typeof form === "number"
        ? (substitute(value, form === AS_MAP || form === AS_PROPERTIES) ?? settings.substitute?.(value, form))
        : undefined,
  };
}

/** From this depth on, open objects are tracked. Shallow values pay nothing, and a cycle soon gets there. */
const USUAL_DEPTH = 24;

/**
 * Writes one value by a profile's encoding choices. It does not judge: usual values are written in forms that raise no
 * event, and anything else marks the output as `needsValidation`, which has the checker go over it with the same rules.
 */
export class Encoder extends BorrowingSink {
  /** The rules in force, which a tag may add to. */
  pipeline: Pipeline;
  /** Whether something was written that a rule may refuse. */
  needsValidation: boolean;
  /** The start of the map or set whose keys are being written out of place for sorting, or -1. */
  sortingAt = -1;
  private trackingDepth = USUAL_DEPTH;
  /** Up to this depth, an object in a usual form needs no further question. */
  private usualDepth: number;
  private open: Set<object> | undefined = undefined;
  private knownScratch: BorrowingSink | undefined = undefined;
  /** The last error that this writer made, as against one that came through from a nested call. */
  private failure: CborError | undefined = undefined;

  constructor(
    readonly settings: EncodeSettings,
    isPooled: boolean,
    /** Where in a sequence this item starts, for offsets in errors. */
    readonly base: number,
  ) {
    super(isPooled);
    this.pipeline = settings.pipeline;
    this.needsValidation = settings.pipeline.watchesOutput || settings.embedded === true;
    this.usualDepth = keepsUsualForms(settings, settings.pipeline) ? USUAL_DEPTH : 0;
  }

  /** Where keys wait, as on a stack, while they are sorted and their values are written. */
  get scratch(): BorrowingSink {
    this.knownScratch ??= new BorrowingSink(false);
    return this.knownScratch;
  }

  override release(): void {
    this.knownScratch?.release();
    super.release();
  }

  write(value: unknown): void {
    try {
      this.value(value, 0);
    } catch (error) {
      this.recover(value, error);
    }
  }

  /** A cycle is noticed some turns in, or only as a limit. Going again with full tracking finds where it first closes. */
  private recover(value: unknown, error: unknown): never {
    const isOurs = this.failure !== undefined && error === this.failure;
    const failure = isOurs ? (error as CborError) : this.errorFor("limit", engineLimit(error));
    if (this.trackingDepth > 0 && failure.rule !== "unsupported-value") {
      this.trackingDepth = 0;
      this.usualDepth = 0;
      this.open = undefined;
      this.position = this.origin;
      this.sortingAt = -1;
      this.pipeline = this.settings.pipeline;
      this.write(value);
    }
    throw failure;
  }

  value(value: unknown, depth: number): void {
    if (typeof value === "number") this.writeNumber(value);
    else if (typeof value === "string") this.writeString(value);
    else if (typeof value !== "object" || value === null) this.writeOtherPrimitive(value);
    else {
      const usual = depth < this.usualDepth ? usualFormOf(value) : undefined;
      if (usual !== undefined) this.writeUsual(value, usual, depth);
      else {
        const isTracked = depth >= this.trackingDepth;
        if (isTracked) this.enter(value);
        const { settings, pipeline } = this;
        const form = formOf(value, settings, pipeline);
        const other = settings.substitute?.(value, form);
        if (other) this.writeWithoutCodecs(other, depth);
        else this.writeObject(value, form, depth);
        if (isTracked) this.open?.delete(value);
      }
    }
  }

  private writeOtherPrimitive(value: unknown): void {
    if (value === null) this.writeSimple(NULL);
    else if (typeof value === "boolean") this.writeSimple(value ? TRUE : FALSE);
    else if (typeof value === "undefined") this.writeSimple(UNDEFINED);
    else if (typeof value === "bigint") this.writeBigint(value);
    else this.fail("unsupported-value", `${nameOf(value)} has no CBOR form`);
  }

  private writeUsual(value: object, form: number, depth: number): void {
    if (form === AS_BYTES) this.writeBytes(value as Uint8Array);
    else if (form === AS_ARRAY) this.writeArray(value as unknown[], depth);
    else if (form === AS_PROPERTIES) writeProperties(this, value, depth);
    else if (form === AS_MAP) writeMap(this, value as AnyMap, depth);
    else this.tag(toTagNumber((value as Tag).tag), (value as Tag).value, depth);
  }

  writeObject(value: object, form: Form, depth: number): void {
    if (typeof form === "number" && form <= AS_TAG) this.writeUsual(value, form, depth);
    else writeOther(this, value, form, depth);
  }

  private writeWithoutCodecs(value: object, depth: number): void {
    this.writeObject(value, formOf(value, withoutCodecs(this.settings), this.pipeline), depth);
  }

  /** A replacement adds no depth, so a cycle through replacements alone must be tracked from the start. */
  writeInPlaceOf(value: object, replacement: unknown, depth: number): void {
    const isUntracked = depth < this.trackingDepth;
    if (isUntracked) this.enter(value);
    this.value(replacement, depth);
    if (isUntracked) this.open?.delete(value);
  }

  /** Notes an object as open, until it is deleted from `open` again. */
  private enter(value: object): void {
    this.open ??= new Set();
    if (this.open.has(value)) this.fail("circular", "this value contains itself");
    this.open.add(value);
  }

  private writeBytes(bytes: Uint8Array): void {
    const { length } = bytes;
    if (length === 0 && isGone(bytes)) this.fail("unsupported-value", GONE);
    this.byteString(bytes, length);
  }

  private writeArray(items: readonly unknown[], depth: number): void {
    const inner = this.deeper(depth);
    const count = items.length;
    this.head(ARRAY, count);
    for (let index = 0; index < count; index++) {
      const item: unknown = items[index];
      // Passing a double on would box it.
      if (typeof item === "number" && isCommonDouble(item) && this.pipeline.on.float === undefined)
        this.float(item, 64);
      else this.value(item, inner);
    }
  }

  writeString(text: string): void {
    const start = this.position;
    this.text(text);
    if (this.isKnownNfc !== true) this.nonAsciiText(text, start);
  }

  private nonAsciiText(text: string, start: number): void {
    const { encoding, on } = this.pipeline;
    const normal = encoding.text === "nfc" || on.unnormalizedText ? toNfc(text) : text;
    if (normal === text) return;
    // Text that a rule may refuse, or a key that may now equal another.
    this.needsValidation = true;
    if (encoding.text !== "nfc") return;
    this.position = start;
    this.text(normal ?? this.fail("limit", TOO_MANY_MARKS));
  }

  private writeNumber(value: number): void {
    if ((value | 0) === value && (value > 0 || Object.is(value, 0))) this.head(UNSIGNED, value | 0);
    else if (isCommonDouble(value) && this.pipeline.on.float === undefined) this.float(value, 64);
    else this.writeOtherNumber(value);
  }

  private writeOtherNumber(value: number): void {
    if (!Number.isSafeInteger(value) || Object.is(value, -0)) this.chosenFloat(value, QUIET_NAN);
    else this.head(value < 0 ? NEGATIVE : UNSIGNED, value < 0 ? -1 - value : value);
  }

  /** Writes a float as the encoding choices have it, at `width` if that is given and the value stays a float. */
  chosenFloat(value: number, nan: bigint, width?: FloatWidth): void {
    const { encoding, on } = this.pipeline;
    if (encoding.numbers === "reduce" && isReducible(value)) {
      this.writeBigint(BigInt(value));
      return;
    }
    const bits = encoding.nan === "keep" ? nan : QUIET_NAN;
    const chosen = width ?? (encoding.floats === "float64" ? 64 : shortestWidth(value, bits));
    if (Number.isNaN(value)) this.bits(0xf9 + (chosen >> 5), resizeNan(bits, 64, chosen), chosen);
    else this.float(value, chosen);
    this.needsValidation ||=
      Number.isNaN(value) ||
      (Number.isInteger(value) && refuses(on.wholeFloat, value)) ||
      refuses(on.float, value, chosen);
  }

  private writeBigint(value: bigint): void {
    const start = this.position;
    this.bigInteger(value);
    const isBignum = this.bytes[start] >> 5 === TAG;
    this.needsValidation ||= isBignum || (!isSafe(value) && refuses(this.pipeline.on.largeInteger, value));
  }

  writeSimple(value: number): void {
    const { simple } = this.pipeline.on;
    if (simple !== undefined && refuses(simple, value)) this.needsValidation = true;
    this.head(SIMPLE_OR_FLOAT, value);
  }

  /** With `isFinal`, no codec is asked about the content itself, though they are about what it holds. */
  tag(tag: Integer, content: unknown, depth: number, isFinal = false): void {
    const inner = this.deeper(depth);
    const { pipeline } = this;
    this.wideHead(TAG, tag);
    const start = this.position;
    this.pipeline = pipeline.inside(tag);
    if (this.pipeline !== pipeline) {
      this.needsValidation ||= this.pipeline.watchesOutput;
      if (!keepsUsualForms(this.settings, this.pipeline)) this.usualDepth = 0;
    }
    if (isFinal && typeof content === "object" && content !== null) this.writeWithoutCodecs(content, inner);
    else this.value(content, inner);
    this.pipeline = pipeline;
    this.needsValidation ||=
      tag <= pipeline.lastCheckedTag &&
      refuses(pipeline.on.tag, tag, new RawItem(this.bytes, start, this.position, pipeline.valueAt));
  }

  deeper(depth: number): number {
    if (depth >= this.settings.maxDepth) this.fail("limit", tooDeep(this.settings.maxDepth));
    return depth + 1;
  }

  fail(rule: FaultId, message: string): never {
    this.failure = this.errorFor(rule, message);
    throw this.failure;
  }

  private errorFor(rule: FaultId, message: string): CborError {
    const { offset, path } = this.place();
    return new CborError(fault(rule, message, offset, 0, path), this.pipeline.profile.name);
  }

  /** The place of the item that is due next, or of its map if it is a key. The path is read off the output so far. */
  place(): { offset: number; path: Path } {
    const at = (this.sortingAt < 0 ? this.position : this.sortingAt) - this.origin;
    return { offset: this.base + at, path: placesAt(this.output().subarray(0, at), 0, [at], this).get(at)?.path ?? [] };
  }
}
