import { nameOf } from "../model/arguments.js";
import { CborError } from "../model/cbor-error.js";
import { engineLimit } from "../model/engine-limit.js";
import { Tag } from "../model/tag.js";
import { type FaultId, fault, type Path, tooDeep } from "../model/violation.js";
import { placesAt } from "../read/locate.js";
import { RawItem } from "../read/raw-item.js";
import type { Limits } from "../read/reader.js";
import { type Pipeline, pipelineOf, refuses } from "../rules/pipeline.js";
import { wellFormed } from "../rules/profile.js";
import type { Shapes } from "../rules/shapes.js";
import {
  type FloatWidth,
  isReducible,
  isUsualDouble,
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
import { Sink } from "../wire/sink.js";
import { isPlainBytes } from "./given-order.js";
import { type WrittenShape, writtenShapesOf } from "./key-cache.js";
import { type AnyMap, entriesOfMap, hasOneEntry, writeEntries, writeOnlyEntry, writeProperties } from "./write-map.js";
import { keysOfRecord, type Replaceable, writeOther } from "./write-object.js";

/** The writing half of a tag codec. */
export interface TagEncoder {
  readonly tag: Integer;
  readonly type?: object;
  matches?(value: object): boolean;
  encode?(value: unknown): unknown;
}

/** What to do with a class instance that has no form of its own. */
export type Instances = "properties" | "refuse" | ((instance: never) => unknown);

export interface WriteSettings extends Limits {
  readonly omitUndefined: boolean;
  readonly pooled: boolean;
  readonly instances: Instances;
  /** Asked first, about every object that one of them could choose. */
  readonly encoders: readonly TagEncoder[] | undefined;
  /** Whether the two above leave plain objects, arrays, `Map`s, `Uint8Array`s and `Tag`s alone. */
  readonly keepsUsualForms: boolean;
}

/**
 * Writes values by a profile's encoding choices. It does not judge: usual values are written in forms that raise no
 * event, and anything else marks the output as `doubtful`, which has the reader go over it with the same rules.
 */
export class Writer extends Sink {
  pipeline: Pipeline = pipelineOf(wellFormed);
  shapes: Shapes<WrittenShape> = writtenShapesOf(this.pipeline);
  settings!: WriteSettings;
  /** Where in a sequence this item starts, for offsets in errors. */
  base = 0;
  /** From this depth on, open objects are tracked. Shallow values pay nothing, and a cycle soon gets there. */
  trackingDepth = 0;
  readonly open = new Set<object>();
  /** The start of the map or set whose keys are being written out of place for sorting, or -1. */
  sortingAt = -1;
  /** The last error that this writer made, as against one that came through from a nested call. */
  failure: CborError | undefined = undefined;

  /** Writes one value in place of all since `origin`. */
  write(value: unknown, settings: WriteSettings, trackingDepth: number): void {
    this.position = this.origin;
    this.sortingAt = -1;
    this.settings = settings;
    this.follow(settings.pipeline);
    this.doubtful = settings.pipeline.watchesOutput;
    this.trackingDepth = trackingDepth;
    try {
      this.value(value, 0);
    } catch (error) {
      this.open.clear();
      this.fail("limit", engineLimit(error));
    }
  }

  /** Goes on under other rules, as inside a tag. */
  private follow(pipeline: Pipeline): void {
    if (pipeline === this.pipeline) return;
    this.shapes = writtenShapesOf(pipeline);
    this.pipeline = pipeline;
  }

  value(value: unknown, depth: number): void {
    if (typeof value === "string") this.writeString(value);
    else if (typeof value === "number") this.writeNumber(value);
    else if (typeof value === "object") {
      if (value === null) this.writeSimple(NULL);
      else if (depth < this.trackingDepth) this.writeObject(value, depth);
      else {
        this.enter(value);
        this.writeObject(value, depth);
        this.open.delete(value);
      }
    } else if (typeof value === "boolean") this.writeSimple(value ? TRUE : FALSE);
    else if (typeof value === "undefined") this.writeSimple(UNDEFINED);
    else if (typeof value === "bigint") this.writeBigint(value);
    else this.fail("unsupported-value", `${nameOf(value)} has no CBOR form`);
  }

  /** The usual objects are written at once, in the forms that `writeOther` would come to. */
  private writeObject(value: object, depth: number): void {
    // Each kind asks for `toCBOR` by itself, where the engine sees few kinds of object and so answers faster.
    const object = value as Replaceable;
    if (!this.settings.keepsUsualForms) writeOther(this, value, depth);
    else if (Array.isArray(value) && object.toCBOR === undefined) this.writeArray(value, depth);
    else if (ArrayBuffer.isView(value) && isPlainBytes(value)) this.byteString(value);
    else {
      const type = value.constructor;
      const keys = type === Object && object.toCBOR === undefined ? keysOfRecord(this, value) : undefined;
      if (keys) writeProperties(this, value, keys, depth);
      else if (type === Map && object.toCBOR === undefined) {
        if (hasOneEntry(this, value as AnyMap)) writeOnlyEntry(this, value as AnyMap, depth);
        else writeEntries(this, entriesOfMap(this, value as AnyMap), depth);
      } else if (type === Tag && object.toCBOR === undefined) this.tag((value as Tag).tag, (value as Tag).value, depth);
      else writeOther(this, value, depth);
    }
  }

  /** Notes an object as open, until it is deleted from `open` again. */
  enter(value: object): void {
    if (this.open.has(value)) this.fail("circular", "this value contains itself");
    this.open.add(value);
  }

  writeArray(items: readonly unknown[], depth: number): void {
    const inner = this.deeper(depth);
    const count = items.length;
    this.head(ARRAY, count);
    for (let index = 0; index < count; index++) {
      const item: unknown = items[index];
      // Passing a double on would box it.
      if (typeof item === "number" && isUsualDouble(item) && this.pipeline.on.float === undefined) this.float(item, 64);
      else this.value(item, inner);
    }
  }

  writeString(text: string): void {
    const start = this.position;
    this.text(text);
    if (this.isPlain !== true) this.nonAsciiText(text, start);
  }

  private nonAsciiText(text: string, start: number): void {
    const { encoding, on } = this.pipeline;
    const normal = encoding.text === "nfc" || on.unnormalizedText ? toNfc(text) : text;
    if (normal === text) return;
    // Text that a rule may refuse, or a key that may now equal another.
    this.doubtful = true;
    if (encoding.text !== "nfc") return;
    this.position = start;
    this.text(normal ?? this.fail("limit", TOO_MANY_MARKS));
  }

  private writeNumber(value: number): void {
    // Zero is left to the other way, which tells it from -0.
    if (value > 0 && (value | 0) === value) this.head(UNSIGNED, value | 0);
    else if (isUsualDouble(value) && this.pipeline.on.float === undefined) this.float(value, 64);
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
    this.doubtful ||=
      Number.isNaN(value) ||
      (Number.isInteger(value) && refuses(on.wholeFloat, value)) ||
      refuses(on.float, value, chosen);
  }

  private writeBigint(value: bigint): void {
    const start = this.position;
    this.bigInteger(value);
    const isBignum = this.bytes[start] >> 5 === TAG;
    this.doubtful ||= isBignum || (!isSafe(value) && refuses(this.pipeline.on.largeInteger, value));
  }

  writeSimple(value: number): void {
    const { simple } = this.pipeline.on;
    if (simple !== undefined && refuses(simple, value)) this.doubtful = true;
    this.head(SIMPLE_OR_FLOAT, value);
  }

  /** With `isCoded`, the content is the very value that a codec has chosen. */
  tag(tag: Integer, content: unknown, depth: number, isCoded = false): void {
    const inner = this.deeper(depth);
    const { pipeline } = this;
    this.wideHead(TAG, tag);
    const start = this.position;
    this.follow(pipeline.inside(tag));
    if (this.pipeline.watchesOutput) this.doubtful = true;
    if (isCoded) writeOther(this, content as object, inner, true);
    else this.value(content, inner);
    this.follow(pipeline);
    this.doubtful ||=
      tag <= pipeline.lastJudgedTag && refuses(pipeline.on.tag, tag, new RawItem(this.bytes, start, this.position));
  }

  deeper(depth: number): number {
    if (depth >= this.settings.maxDepth) this.fail("limit", tooDeep(this.settings.maxDepth));
    return depth + 1;
  }

  fail(rule: FaultId, message: string): never {
    const { offset, path } = this.place();
    this.failure = new CborError(fault(rule, message, offset, 0, path), this.pipeline.profile.name);
    throw this.failure;
  }

  /** The place of the item that is due next, or of its map if it is a key. The path is read off the output so far. */
  place(): { offset: number; path: Path } {
    const at = (this.sortingAt < 0 ? this.position : this.sortingAt) - this.origin;
    return { offset: this.base + at, path: placesAt(this.output().subarray(0, at), 0, [at]).get(at)?.path ?? [] };
  }
}
