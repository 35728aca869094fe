import { CborError } from "../model/cbor-error.js";
import { engineLimit } from "../model/engine-limit.js";
import type { Tag } from "../model/tag.js";
import { type FaultId, fault, type Path, tooDeep } from "../model/violation.js";
import { placesAt } from "../read/locate.js";
import { RawItem } from "../read/raw-item.js";
import { type Pipeline, refuses } from "../rules/pipeline.js";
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
import { type WrittenShape, writtenShapesOf } from "./key-cache.js";
import { refuseValue, writeInstance } from "./write-instance.js";
import { writeProperties } from "./write-map.js";

/** Gives the tag that stands for an object, if it knows its type. */
export type TagFinder = (value: object) => Tag | undefined;

export interface WriteSettings {
  readonly pipeline: Pipeline;
  readonly maxDepth: number;
  readonly omitUndefined?: boolean;
  /** Asked first, about every object. */
  readonly ownTags?: TagFinder;
  /** Asked about objects that have no other form. */
  readonly defaultTags?: TagFinder;
}

/** With `items[index]`, V8 would box every double in the caller's array, to make all the arrays that it meets alike. */
const itemAt: (this: readonly unknown[], index: number) => unknown =
  Array.prototype.at ??
  function (this: readonly unknown[], index: number): unknown {
    return this[index];
  };

/**
 * Writes values by a profile's encoding choices. It does not judge: usual values are written in forms that raise no
 * event, and anything else marks the output as `doubtful`, which has the reader go over it with the same rules.
 */
export class Writer extends Sink {
  pipeline!: Pipeline;
  shapes!: Shapes<WrittenShape>;
  settings!: WriteSettings;
  /** Where in a sequence this item starts, for offsets in errors. */
  base = 0;
  /** From this depth on, open objects are tracked. Shallow values pay nothing, and a cycle soon gets there. */
  trackingDepth = 0;
  readonly open = new Set<object>();
  /** The start of the map or set whose keys are being written out of place for sorting, or -1. */
  sortingAt = -1;

  /** Starts afresh, so that a failed call leaves no state, and writes one value. */
  write(value: unknown, settings: WriteSettings, trackingDepth: number): void {
    this.position = 0;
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
    this.pipeline = pipeline;
    this.shapes = writtenShapesOf(pipeline);
  }

  value(value: unknown, depth: number): void {
    if (typeof value === "string") this.writeString(value);
    else if (typeof value === "number") this.writeNumber(value);
    else if (typeof value === "object") {
      if (value === null) this.writeSimple(NULL);
      else if (depth < this.trackingDepth) this.writeObject(value, depth);
      else this.tracked(value, this.writeObject, depth);
    } else if (typeof value === "boolean") this.writeSimple(value ? TRUE : FALSE);
    else if (typeof value === "undefined") this.writeSimple(UNDEFINED);
    else if (typeof value === "bigint") this.writeBigint(value);
    else refuseValue(this, value);
  }

  private writeObject(value: object, depth: number): void {
    // Arrays have a test of their own, where the engine sees few kinds of object and so answers faster.
    if (this.settings.ownTags !== undefined) writeInstance(this, value, depth);
    else if (Array.isArray(value) && (value as { toCBOR?: unknown }).toCBOR === undefined)
      this.writeArray(value, depth);
    else if (value.constructor === Object && (value as { toCBOR?: unknown }).toCBOR === undefined)
      writeProperties(this, value, depth);
    else writeInstance(this, value, depth);
  }

  tracked(value: object, write: (this: Writer, value: object, depth: number) => void, depth: number): void {
    if (this.open.has(value)) this.fail("circular", "this value contains itself");
    this.open.add(value);
    write.call(this, value, depth);
    this.open.delete(value);
  }

  writeArray(items: readonly unknown[], depth: number): void {
    const inner = this.deeper(depth);
    const count = items.length;
    this.head(ARRAY, count);
    for (let index = 0; index < count; index++) {
      const item: unknown = itemAt.call(items, index);
      // Passing a double on would box it.
      if (typeof item === "number" && isUsualDouble(item)) this.float(item, 64);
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
    if (Number.isSafeInteger(value) && !Object.is(value, -0)) {
      this.head(value < 0 ? NEGATIVE : UNSIGNED, value < 0 ? -1 - value : value);
    } else if (isUsualDouble(value)) {
      this.float(value, 64);
    } else {
      this.chosenFloat(value, QUIET_NAN);
    }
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
    this.doubtful ||= Number.isNaN(value) || (Number.isInteger(value) && refuses(on.wholeFloat, value));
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

  tag(tag: Integer, content: unknown, depth: number): void {
    const inner = this.deeper(depth);
    const { pipeline } = this;
    this.wideHead(TAG, tag);
    const start = this.position;
    this.follow(pipeline.inside(tag));
    if (this.pipeline.watchesOutput) this.doubtful = true;
    this.value(content, inner);
    this.follow(pipeline);
    this.doubtful ||= refuses(pipeline.on.tag, tag, new RawItem(this.bytes, start, this.position));
  }

  deeper(depth: number): number {
    if (depth >= this.settings.maxDepth) this.fail("limit", tooDeep(this.settings.maxDepth));
    return depth + 1;
  }

  fail(rule: FaultId, message: string): never {
    const { offset, path } = this.place();
    throw new CborError(fault(rule, message, offset, 0, path), this.pipeline.profile.name);
  }

  /** The place of the item that is due next, or of its map if it is a key. The path is read off the output so far. */
  place(): { offset: number; path: Path } {
    const at = this.sortingAt < 0 ? this.position : this.sortingAt;
    return { offset: this.base + at, path: placesAt(this.bytes.subarray(0, at), 0, [at]).get(at)?.path ?? [] };
  }
}
