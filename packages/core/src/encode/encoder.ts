import { placesAt } from "../check/locate.js";
import { RawItem } from "../check/raw-item.js";
import { nameOf } from "../model/arguments.js";
import { goneMessage, isGone } from "../model/bytes-like.js";
import { CborError } from "../model/cbor-error.js";
import { engineLimit } from "../model/engine-limit.js";
import { toTagNumber } from "../model/tag.js";
import { type FaultId, fault, tooDeep, type Violation } from "../model/violation.js";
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
import { sortKeys } from "../wire/key-order.js";
import { toNfc, tooManyMarks } from "../wire/normalization.js";
import { indefiniteHead } from "../wire/sink.js";
import { type BorrowingSink, borrowSink } from "./buffers.js";
import { isCommonArray, isCommonBytes, isCommonMap, isCommonRecord, isCommonTag } from "./common-kinds.js";
import { writeMap } from "./encode-map.js";
import { writeInForm } from "./encode-object.js";
import { writeProperties } from "./encode-properties.js";
import { violationIn } from "./encode-wrappers.js";
import { codecFor, type FormOptions, formOf, overridingFormOf } from "./forms.js";
import { areAccepted, type SortedKeys } from "./sorted-keys.js";

export interface EncodeSettings extends Limits, FormOptions {
  /** Whether a codec or `substitute` must be asked about plain objects, arrays, `Map`s, `Tag`s and bytes too. */
  readonly interceptsCommon: boolean;
  readonly omitUndefined: boolean;
  readonly pooled: boolean;
}

/** Open objects are tracked from this depth on. Shallow values pay nothing for that, and a cycle soon gets this deep. */
const TRACKING_DEPTH = 24;

/**
 * Writes one value by a profile's encoding choices. It writes common values in forms that raise no event. After any other
 * form it has the checker validate the output, so that no rule is written a second time here.
 */
export class Encoder {
  readonly sink: BorrowingSink;
  /** The rules in force, which a tag may add to. */
  pipeline!: Pipeline;
  /** Whether something was written that a rule may refuse. */
  private needsValidation: boolean;
  /** The start of the map or set whose keys are being written out of place for sorting, or -1. */
  private sortingAt = -1;
  private trackingDepth = TRACKING_DEPTH;
  /** Whether the caller or a rule must be asked about each object, and not only about those of no common kind. */
  asksFirst: boolean;
  private open: Set<object> | undefined = undefined;
  private scratch: BorrowingSink | undefined = undefined;
  /** The last error that this encoder made. Any other has come through from a nested call. */
  private failure: CborError | undefined = undefined;

  constructor(
    readonly settings: EncodeSettings,
    isPooled: boolean,
    /** Where in a sequence this item starts, for offsets in errors. */
    private readonly base: number,
  ) {
    this.sink = borrowSink(isPooled);
    this.needsValidation = settings.embedded === true;
    this.asksFirst = settings.interceptsCommon === true || settings.instances !== "properties";
    this.follow(settings.pipeline);
  }

  /** Puts rules in force. Some want to see all of the output, and some give a plain object a tag. */
  private follow(pipeline: Pipeline): void {
    this.pipeline = pipeline;
    if (pipeline.watchesOutput === true) this.needsValidation = true;
    if (pipeline.tagFinders.length > 0) this.asksFirst = true;
  }

  release(): void {
    this.scratch?.release();
    this.sink.release();
  }

  /** Writes the outermost value. */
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
    const failure = isOurs ? (error as CborError) : this.placed(fault("limit", engineLimit(error)));
    if (this.trackingDepth > 0 && failure.rule !== "unsupported-value") {
      this.trackingDepth = 0;
      this.open = undefined;
      this.sink.position = this.sink.origin;
      this.sortingAt = -1;
      this.pipeline = this.settings.pipeline;
      this.write(value);
    }
    throw failure;
  }

  /** @throws CborError where the output breaks a rule. */
  validate(): void {
    const violation =
      (this.needsValidation || this.sink.hasLoneSurrogate) && violationIn(this, this.sink.output(), this.settings);
    if (violation)
      throw new CborError({ ...violation, offset: this.base + violation.offset }, this.pipeline.profile.name);
  }

  /** Has the checker go over the output. */
  requireValidation(): void {
    this.needsValidation = true;
  }

  /** Starts a part whose validation is left to the caller, who passes what this returns to `endPart`. */
  beginPart(): boolean {
    const outer = this.needsValidation;
    this.needsValidation = false;
    return outer;
  }

  /** Tells whether the part needs validation. */
  endPart(outer: boolean): boolean {
    const own = this.needsValidation || this.sink.hasLoneSurrogate;
    this.needsValidation = outer;
    return own;
  }

  /**
   * With `isFinal`, no codec is asked about the value itself, though they are about what it holds.
   * If this were split, V8 would copy it into every loop, and have no budget left for inlining what it calls.
   */
  value(value: unknown, depth: number, isFinal?: boolean): void {
    if (typeof value === "number") this.number(value);
    else if (typeof value === "string") this.string(value);
    else if (typeof value !== "object" || value === null) {
      if (value === null) this.simple(NULL);
      else if (typeof value === "boolean") this.simple(value ? TRUE : FALSE);
      else if (value === undefined) this.simple(UNDEFINED);
      else if (typeof value === "bigint") this.bigint(value);
      else this.fail("unsupported-value", `${nameOf(value)} has no CBOR form`);
    } else {
      const isTracked = depth >= this.trackingDepth && isFinal !== true;
      if (isTracked) this.enter(value);
      const form = this.asksFirst === true ? overridingFormOf(value, this.settings, this.pipeline, isFinal) : undefined;
      if (form !== undefined) writeInForm(this, value, form, depth);
      else if (isCommonArray(value)) this.array(value, depth);
      else if (isCommonBytes(value)) this.bytes(value);
      else if (isCommonMap(value)) writeMap(this, value, depth);
      else if (isCommonRecord(value)) writeProperties(this, value, depth);
      else if (isCommonTag(value)) this.tag(value.tag, value.value, depth, false);
      else {
        const codec = isFinal || this.asksFirst ? undefined : codecFor(value, this.settings.codecs);
        writeInForm(this, value, codec ?? formOf(value, this.settings.instances, this.pipeline), depth);
      }
      if (isTracked) this.open?.delete(value);
    }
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

  private bytes(bytes: Uint8Array): void {
    if (bytes.length === 0 && isGone(bytes)) this.fail("unsupported-value", goneMessage());
    this.sink.byteString(bytes);
  }

  /** With `isIndefinite`, the caller writes the break. */
  array(items: readonly unknown[], depth: number, isIndefinite?: boolean): void {
    const inner = this.deeper(depth);
    const count = items.length;
    if (isIndefinite === true) indefiniteHead(this.sink, ARRAY);
    else this.sink.head(ARRAY, count);
    for (let index = 0; index < count; index++) {
      const item: unknown = items[index];
      // Passing a double on would box it.
      if (typeof item === "number" && isCommonDouble(item) && this.pipeline.on.float === undefined)
        this.sink.float(item, 64);
      else this.value(item, inner);
    }
  }

  string(text: string): void {
    const start = this.sink.position;
    this.sink.text(text);
    if (this.sink.isKnownNfc !== true) this.normalize(text, start);
  }

  private normalize(text: string, start: number): void {
    const { encoding, on } = this.pipeline;
    const normal = encoding.text === "nfc" || on.unnormalizedText ? toNfc(text) : text;
    if (normal === text) return;
    // A rule may refuse this text, or as a key it may now equal another.
    this.needsValidation = true;
    if (encoding.text !== "nfc") return;
    this.sink.position = start;
    this.sink.text(normal ?? this.fail("limit", tooManyMarks()));
  }

  /** Most numbers fit 32 bits. The others are apart, so that this is small enough to be inlined. */
  number(value: number): void {
    const int32 = value | 0;
    if (int32 !== value || Object.is(value, -0)) this.otherNumber(value);
    else this.sink.head(int32 < 0 ? NEGATIVE : UNSIGNED, int32 < 0 ? -1 - int32 : int32);
  }

  private otherNumber(value: number): void {
    if (Number.isSafeInteger(value) && value !== 0)
      this.sink.head(value < 0 ? NEGATIVE : UNSIGNED, value < 0 ? -1 - value : value);
    else if (isCommonDouble(value) && this.pipeline.on.float === undefined) this.sink.float(value, 64);
    else this.chosenFloat(value, QUIET_NAN);
  }

  /** Writes a float as the encoding choices have it, at `width` if that is given and the value stays a float. */
  chosenFloat(value: number, nan: bigint, width?: FloatWidth): void {
    const { encoding, on } = this.pipeline;
    if (encoding.numbers === "reduce" && isReducible(value)) {
      this.bigint(BigInt(value));
      return;
    }
    const bits = encoding.nan === "keep" ? nan : QUIET_NAN;
    const chosen = width ?? (encoding.floats === "float64" ? 64 : shortestWidth(value, bits));
    if (Number.isNaN(value)) this.sink.bits(0xf9 + (chosen >> 5), resizeNan(bits, 64, chosen), chosen);
    else this.sink.float(value, chosen);
    this.needsValidation ||=
      Number.isNaN(value) ||
      (Number.isInteger(value) && refuses(on.wholeFloat, value)) ||
      refuses(on.float, value, chosen);
  }

  private bigint(value: bigint): void {
    const start = this.sink.position;
    this.sink.bigInteger(value);
    const isBignum = this.sink.bytes[start] >> 5 === TAG;
    this.needsValidation ||= isBignum || (!isSafe(value) && refuses(this.pipeline.on.largeInteger, value));
  }

  simple(value: number): void {
    const { simple } = this.pipeline.on;
    if (simple !== undefined && refuses(simple, value)) this.needsValidation = true;
    this.sink.head(SIMPLE_OR_FLOAT, value);
  }

  tag(given: Integer, content: unknown, depth: number, isFinal: boolean): void {
    const tag = toTagNumber(given);
    const inner = this.deeper(depth);
    const { pipeline, sink } = this;
    sink.wideHead(TAG, tag);
    const start = sink.position;
    const inside = pipeline.inside(tag);
    if (inside !== pipeline) this.follow(inside);
    this.value(content, inner, isFinal);
    if (inside !== pipeline) this.pipeline = pipeline;
    if (tag <= pipeline.lastCheckedTag)
      this.needsValidation ||= refuses(
        pipeline.on.tag,
        tag,
        new RawItem(sink.bytes, start, sink.position, pipeline.valueAt),
      );
  }

  /** Encodes keys or the members of a set into the scratch buffer and sorts them, so that no value ever has to be moved. */
  sorted(keys: readonly unknown[], depth: number): SortedKeys {
    const { sortingAt } = this;
    const start = this.sink.position;
    if (sortingAt < 0) this.sortingAt = start;
    const bounds = new Array<number>(keys.length + 1);
    bounds[0] = start;
    for (let index = 0; index < keys.length; index++) {
      this.value(keys[index], depth);
      bounds[index + 1] = this.sink.position;
    }
    this.scratch ??= borrowSink(false);
    this.sink.moveTo(this.scratch, bounds);
    this.sortingAt = sortingAt;
    const { bytes } = this.scratch;
    return { bytes, bounds, order: sortKeys(bytes, bounds, this.pipeline.encoding.keys) };
  }

  /** For the keys of a map, which may repeat or break a rule. */
  checkKeys(keys: readonly unknown[], sorted: SortedKeys): void {
    this.needsValidation ||= !areAccepted(keys, sorted, this.pipeline);
  }

  /** The scratch buffer is a stack, so this is for what was sorted last. */
  discard({ bounds }: SortedKeys): void {
    (this.scratch as BorrowingSink).position = bounds[0];
  }

  deeper(depth: number): number {
    if (depth >= this.settings.maxDepth) this.fail("limit", tooDeep(this.settings.maxDepth));
    return depth + 1;
  }

  fail(rule: FaultId, message: string): never {
    this.failure = this.placed(fault(rule, message));
    throw this.failure;
  }

  /** The error for a violation in the item that is due next. For a key, its place is that of its map. */
  placed(violation: Violation): CborError {
    const isInKey = this.sortingAt >= 0;
    const at = (isInKey ? this.sortingAt : this.sink.position) - this.sink.origin;
    const path = placesAt(this.sink.output().subarray(0, at), 0, [at], this).get(at)?.path ?? [];
    const place = isInKey
      ? { offset: this.base + at, path }
      : { offset: this.base + at + violation.offset, path: [...path, ...violation.path] };
    return new CborError({ ...violation, ...place }, this.pipeline.profile.name);
  }
}
