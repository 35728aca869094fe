import { placesAt } from "../check/locate.js";
import { RawItem } from "../check/raw-item.js";
import { nameOf } from "../model/arguments.js";
import { brandOf } from "../model/brand.js";
import { isGone, isPlainBytes } from "../model/bytes-like.js";
import { CborError } from "../model/cbor-error.js";
import { engineLimit } from "../model/engine-limit.js";
import { Tag, toTagNumber } from "../model/tag.js";
import type { TagEncoder } from "../model/tag-codec.js";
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
  INDEFINITE,
  type IndefiniteType,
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
import { TOO_MANY_MARKS, toNfc } from "../wire/normalization.js";
import { BorrowingSink } from "./buffers.js";
import { writeMap, writeProperties } from "./encode-map.js";
import { writeForm } from "./encode-object.js";
import { violationIn } from "./encode-wrappers.js";
import { codecByRule, codecFor, formOf, type Instances, type Replaceable } from "./forms.js";
import { areAccepted, type SortedKeys } from "./sorted-keys.js";

export interface EncodeSettings extends Limits {
  readonly instances: Instances;
  readonly codecs: readonly TagEncoder[] | undefined;
  /** Whether a codec or `substitute` must be asked about plain objects, arrays, `Map`s, `Tag`s and bytes too. */
  readonly interceptsCommon: boolean;
  /** May give another object to write in the place of one that no codec has chosen. */
  readonly substitute?: (value: object) => object | undefined;
  readonly omitUndefined: boolean;
  readonly pooled: boolean;
}

/** Open objects are tracked from this depth on. Shallow values pay nothing for that, and a cycle soon gets this deep. */
const TRACKING_DEPTH = 24;

/**
 * Writes one value by a profile's encoding choices. It writes common values in forms that raise no event. After any other
 * form it has the checker validate the output, so that no rule is written a second time here.
 */
export class Encoder extends BorrowingSink {
  /** The rules in force, which a tag may add to. */
  pipeline: Pipeline;
  /** Whether something was written that a rule may refuse. */
  private needsValidation: boolean;
  /** The start of the map or set whose keys are being written out of place for sorting, or -1. */
  private sortingAt = -1;
  /** The depth of the array or map that is being written with an indefinite length, or -1. Its break is left to the caller. */
  indefiniteDepth = -1;
  private trackingDepth = TRACKING_DEPTH;
  /** Objects that lie less deep than this are neither tracked nor intercepted. */
  private directDepth: number;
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
    super(isPooled);
    this.pipeline = settings.pipeline;
    this.needsValidation = settings.pipeline.watchesOutput || settings.embedded === true;
    this.directDepth = settings.interceptsCommon ? 0 : TRACKING_DEPTH;
  }

  override release(): void {
    this.scratch?.release();
    super.release();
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
      this.directDepth = 0;
      this.open = undefined;
      this.position = this.origin;
      this.sortingAt = -1;
      this.indefiniteDepth = -1;
      this.pipeline = this.settings.pipeline;
      this.write(value);
    }
    throw failure;
  }

  /** @throws CborError where the output breaks a rule. */
  validate(): void {
    const violation = (this.needsValidation || this.hasLoneSurrogate) && violationIn(this.output(), this.settings);
    if (violation)
      throw new CborError({ ...violation, offset: this.base + violation.offset }, this.pipeline.profile.name);
  }

  /** Writes a part, and tells whether it needs validation. That is left to the caller, and not done with the whole output. */
  isolated(write: () => void): boolean {
    const before = this.needsValidation;
    this.needsValidation = false;
    write();
    const own = this.needsValidation || this.hasLoneSurrogate;
    this.needsValidation = before;
    return own;
  }

  value(value: unknown, depth: number): void {
    this.position = this.writeAt(this.position, value, depth);
  }

  /** The common values, and then the rest. With `isResolved`, the codecs have been asked about this one. */
  writeAt(at: number, value: unknown, depth: number, isResolved?: boolean): number {
    this.reserve(9, at);
    if (typeof value === "string") return this.stringAt(at, value);
    if (typeof value === "number")
      return (value | 0) === value && value > 0 ? this.headAt(at, UNSIGNED, value | 0) : this.numberAt(at, value);
    if (typeof value !== "object" || value === null) return this.otherPrimitiveAt(at, value);
    if (depth >= this.directDepth && !isResolved) return this.intercept(at, value, depth);
    // Each kind reads `constructor` and `toCBOR` by itself, since an engine is faster where it sees few kinds of object.
    const object = value as Replaceable;
    if (Array.isArray(value)) {
      if (value.constructor === Array && object.toCBOR === undefined) return this.arrayAt(at, value, depth);
    } else if (ArrayBuffer.isView(value)) {
      const length = isPlainBytes(value) && object.toCBOR === undefined ? value.length : -1;
      if (length > 0 || (length === 0 && !isGone(value))) return this.bytesAt(at, value as Uint8Array, length);
    } else {
      const type = value.constructor;
      if (this.settings.instances === "properties" || Object.getPrototypeOf(value) === type?.prototype) {
        if (type === Object && object.toCBOR === undefined && !codecByRule(value, this.pipeline))
          return writeProperties(this, at, value, depth);
        if (type === Map && object.toCBOR === undefined && value instanceof Map)
          return writeMap(this, at, value, depth);
        if (type === Tag && object.toCBOR === undefined && brandOf(value) === "Tag")
          return this.tagAt(at, toTagNumber((value as Tag).tag), (value as Tag).value, depth, false);
      }
    }
    this.position = at;
    const { codecs, instances } = this.settings;
    const form = (!isResolved && codecFor(value, codecs)) || formOf(value, instances, this.pipeline);
    return writeForm(this, value, form, depth);
  }

  private intercept(at: number, value: object, depth: number): number {
    const { codecs, instances, interceptsCommon, substitute } = this.settings;
    const isTracked = depth >= this.trackingDepth;
    this.position = at;
    if (isTracked) this.enter(value);
    // Where only the depth has led here, the general way is taken, since it needs less stack.
    const form = codecFor(value, codecs) ?? (interceptsCommon || formOf(value, instances, this.pipeline));
    const end =
      form === true ? this.writeAt(at, substitute?.(value) ?? value, depth, true) : writeForm(this, value, form, depth);
    if (isTracked) this.open?.delete(value);
    return end;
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

  private otherPrimitiveAt(at: number, value: unknown): number {
    this.position = at;
    if (value === null) this.simple(NULL);
    else if (typeof value === "boolean") this.simple(value ? TRUE : FALSE);
    else if (typeof value === "undefined") this.simple(UNDEFINED);
    else if (typeof value === "bigint") this.bigint(value);
    else this.fail("unsupported-value", `${nameOf(value)} has no CBOR form`);
    return this.position;
  }

  arrayAt(start: number, items: readonly unknown[], depth: number): number {
    const count = items.length;
    let at = this.openAt(start, ARRAY, count, depth);
    for (let index = 0; index < count; index++) {
      const item: unknown = items[index];
      // Passing a double on would box it.
      if (typeof item === "number" && isCommonDouble(item) && this.pipeline.on.float === undefined)
        at = this.floatAt(at, item, 64);
      else at = this.writeAt(at, item, depth + 1);
    }
    return at;
  }

  /** The head of an array or a map, which has `depth` items around it. */
  openAt(at: number, major: number, argument: number, depth: number): number {
    this.requireDepth(at, depth);
    this.reserve(9, at);
    if (depth !== this.indefiniteDepth) return this.headAt(at, major, argument);
    this.bytes[at] = (major << 5) | INDEFINITE;
    return at + 1;
  }

  stringAt(at: number, text: string): number {
    const end = this.textAt(at, text);
    return this.isKnownNfc === true ? end : this.normalized(at, end, text);
  }

  /** Returns the end of a text that has been written, once it has the form that the profile chooses. */
  private normalized(start: number, end: number, text: string): number {
    const { encoding, on } = this.pipeline;
    const normal = encoding.text === "nfc" || on.unnormalizedText ? toNfc(text) : text;
    // A rule may refuse this text, or as a key it may now equal another.
    if (normal !== text) this.needsValidation = true;
    if (normal === text || encoding.text !== "nfc") return end;
    return this.textAt(start, normal ?? this.fail("limit", TOO_MANY_MARKS, start));
  }

  private numberAt(at: number, value: number): number {
    if (Number.isSafeInteger(value) && !Object.is(value, -0))
      return this.headAt(at, value < 0 ? NEGATIVE : UNSIGNED, value < 0 ? -1 - value : value);
    if (isCommonDouble(value) && this.pipeline.on.float === undefined) return this.floatAt(at, value, 64);
    this.position = at;
    this.chosenFloat(value, QUIET_NAN);
    return this.position;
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
    if (Number.isNaN(value)) this.bits(0xf9 + (chosen >> 5), resizeNan(bits, 64, chosen), chosen);
    else this.position = this.floatAt(this.position, value, chosen);
    this.needsValidation ||=
      Number.isNaN(value) ||
      (Number.isInteger(value) && refuses(on.wholeFloat, value)) ||
      refuses(on.float, value, chosen);
  }

  private bigint(value: bigint): void {
    const start = this.position;
    this.bigInteger(value);
    const isBignum = this.bytes[start] >> 5 === TAG;
    this.needsValidation ||= isBignum || (!isSafe(value) && refuses(this.pipeline.on.largeInteger, value));
  }

  simple(value: number): void {
    const { simple } = this.pipeline.on;
    if (simple !== undefined && refuses(simple, value)) this.needsValidation = true;
    this.head(SIMPLE_OR_FLOAT, value);
  }

  /** With `isFinal`, no codec is asked about the content itself, though they are about what it holds. */
  tagAt(at: number, tag: Integer, content: unknown, depth: number, isFinal: boolean): number {
    const { pipeline } = this;
    this.requireDepth(at, depth);
    this.position = at;
    this.wideHead(TAG, tag);
    const start = this.position;
    this.pipeline = pipeline.inside(tag);
    if (this.pipeline !== pipeline) this.needsValidation ||= this.pipeline.watchesOutput;
    const end = this.writeAt(start, content, depth + 1, isFinal);
    this.pipeline = pipeline;
    if (tag <= pipeline.lastCheckedTag)
      this.needsValidation ||= refuses(pipeline.on.tag, tag, new RawItem(this.bytes, start, end, pipeline.valueAt));
    return end;
  }

  /** Whether the profile allows an indefinite length. The chunks of a string may break other rules, so the output is validated. */
  allowsIndefinite(type: IndefiniteType): boolean {
    this.needsValidation = true;
    return !refuses(this.pipeline.on.indefinite, type);
  }

  /** Encodes keys or the members of a set into the scratch buffer and sorts them, so that no value ever has to be moved. */
  sorted(start: number, keys: readonly unknown[], depth: number): SortedKeys {
    const { sortingAt } = this;
    this.requireDepth(start, depth);
    if (sortingAt < 0) this.sortingAt = start;
    const bounds = new Array<number>(keys.length + 1);
    bounds[0] = start;
    for (let index = 0; index < keys.length; index++)
      bounds[index + 1] = this.writeAt(bounds[index], keys[index], depth + 1);
    this.position = bounds[keys.length];
    this.scratch ??= new BorrowingSink(false);
    this.moveTo(this.scratch, bounds);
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

  /** For a container that is to start at an offset. */
  requireDepth(at: number, depth: number): void {
    if (depth >= this.settings.maxDepth) this.fail("limit", tooDeep(this.settings.maxDepth), at);
  }

  fail(rule: FaultId, message: string, at: number = this.position): never {
    this.position = at;
    this.failure = this.placed(fault(rule, message));
    throw this.failure;
  }

  /** The error for a violation in the item that is due next. For a key, its place is that of its map. */
  placed(violation: Violation): CborError {
    const isInKey = this.sortingAt >= 0;
    const at = (isInKey ? this.sortingAt : this.position) - this.origin;
    const path = placesAt(this.output().subarray(0, at), 0, [at], this).get(at)?.path ?? [];
    const place = isInKey
      ? { offset: this.base + at, path }
      : { offset: this.base + at + violation.offset, path: [...path, ...violation.path] };
    return new CborError({ ...violation, ...place }, this.pipeline.profile.name);
  }
}
