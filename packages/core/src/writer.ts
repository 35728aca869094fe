import { nameOf } from "./arguments.js";
import { CborError, type FaultId, fault, type Violation } from "./errors.js";
import { type FloatWidth, isReducible, QUIET_NAN, shortestWidth } from "./float-bits.js";
import {
  ARRAY,
  FALSE,
  type Integer,
  MAX_ARGUMENT,
  NEGATIVE,
  NULL,
  SIMPLE_OR_FLOAT,
  TAG,
  TRUE,
  UNDEFINED,
  UNSIGNED,
} from "./head.js";
import { placesAt } from "./locate.js";
import { CborNode } from "./node.js";
import { toNfc } from "./normalization.js";
import { type Pipeline, refuses } from "./pipeline.js";
import { isWellFormed } from "./platform.js";
import { isUsualDouble } from "./read-float.js";
import { tooDeep } from "./reader.js";
import { Sink } from "./sink.js";
import type { Tag } from "./values.js";
import { writeInstance } from "./write-instance.js";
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

/**
 * Writes values by a profile's encoding choices. It does not judge: usual values are written in forms that raise no
 * event, and anything else marks the output as `doubtful`, which has the reader go over it with the same rules.
 */
export class Writer extends Sink {
  pipeline!: Pipeline;
  settings!: WriteSettings;
  doubtful = false;
  /** Where in a sequence this item starts, for offsets in errors. */
  base = 0;
  /** From this depth on, open objects are tracked. Shallow values pay nothing, and a cycle soon gets there. */
  trackingDepth = 0;
  readonly open = new Set<object>();
  /** The start of the map or set whose keys are being written out of place for sorting, or -1. */
  sortingAt = -1;
  /** Where such keys wait for their turn. */
  readonly waiting = new Sink();

  begin(settings: WriteSettings, trackingDepth: number): void {
    this.position = 0;
    this.settings = settings;
    this.pipeline = settings.pipeline;
    this.doubtful = settings.pipeline.watchesOutput;
    this.trackingDepth = trackingDepth;
  }

  value(value: unknown, depth: number): void {
    if (typeof value === "string") this.string(value);
    else if (typeof value === "number") this.number(value);
    else if (typeof value === "object") {
      if (value === null) this.simple(NULL);
      else if (depth < this.trackingDepth) this.object(value, depth);
      else this.tracked(value, () => this.object(value, depth));
    } else if (typeof value === "boolean") this.simple(value ? TRUE : FALSE);
    else if (typeof value === "undefined") this.simple(UNDEFINED);
    else if (typeof value === "bigint") this.bigint(value, depth);
    else this.fail("unsupported-value", `${nameOf(value)} has no CBOR form`);
  }

  private object(value: object, depth: number): void {
    const type = value.constructor;
    if (this.settings.ownTags !== undefined || (value as { toCBOR?: unknown }).toCBOR !== undefined) {
      writeInstance(this, value, depth);
    } else if (type === Array && Array.isArray(value)) this.array(value, depth);
    else if (type === Object) writeProperties(this, value, depth);
    else writeInstance(this, value, depth);
  }

  tracked(value: object, write: () => void): void {
    if (this.open.has(value)) this.fail("circular", "this value contains itself");
    this.open.add(value);
    write();
    this.open.delete(value);
  }

  array(items: readonly unknown[], depth: number): void {
    const inner = this.deeper(depth);
    const count = items.length;
    this.head(ARRAY, count);
    for (let index = 0; index < count; index++) this.value(items[index], inner);
  }

  string(text: string): void {
    const start = this.position;
    if (!this.text(text)) this.nonAsciiText(text, start);
  }

  private nonAsciiText(text: string, start: number): void {
    const { encoding, on } = this.pipeline;
    const normal = encoding.text === "nfc" ? toNfc(text) : text;
    if (normal !== text) {
      this.position = start;
      if (typeof normal !== "string") this.fail("limit", normal.limit);
      this.text(normal);
      // As a key, it may now equal another.
      this.doubtful = true;
    } else if (!isWellFormed(text) || refuses(on.nonAsciiText, text)) {
      this.doubtful = true;
    }
  }

  private number(value: number): void {
    if (Number.isSafeInteger(value) && (value !== 0 || 1 / value > 0)) {
      if (value >= 0) this.head(UNSIGNED, value);
      else this.head(NEGATIVE, -1 - value);
    } else if (isUsualDouble(value)) {
      this.float(value, 64);
    } else {
      this.chosenFloat(value, QUIET_NAN);
    }
  }

  /** Writes a float as the encoding choices have it, at `width` if that is given and the value stays a float. */
  chosenFloat(value: number, nan: bigint, width?: FloatWidth): void {
    const { encoding } = this.pipeline;
    if (Number.isInteger(value) || Number.isNaN(value)) this.doubtful = true;
    if (encoding.numbers === "reduce" && isReducible(value)) {
      this.bigInteger(BigInt(value));
    } else {
      const bits = encoding.nan === "keep" ? nan : QUIET_NAN;
      this.float(value, width ?? (encoding.floats === "float64" ? 64 : shortestWidth(value, bits)), bits);
    }
  }

  private bigint(value: bigint, depth: number): void {
    if (value > MAX_ARGUMENT || value < -1n - MAX_ARGUMENT) {
      this.deeper(depth);
      this.doubtful = true;
    } else if (!Number.isSafeInteger(Number(value)) && refuses(this.pipeline.on.largeInteger, value)) {
      this.doubtful = true;
    }
    this.bigInteger(value);
  }

  simple(value: number): void {
    const { simple } = this.pipeline.on;
    if (simple !== undefined && refuses(simple, value)) this.doubtful = true;
    this.head(SIMPLE_OR_FLOAT, value);
  }

  tag(tag: Integer, content: unknown, depth: number): void {
    const inner = this.deeper(depth);
    const { pipeline } = this;
    this.sizedHead(TAG, tag);
    const start = this.position;
    this.pipeline = pipeline.inside(tag);
    if (this.pipeline.watchesOutput) this.doubtful = true;
    this.value(content, inner);
    this.pipeline = pipeline;
    this.doubtful ||= refuses(pipeline.on.tag, tag, new CborNode(this.bytes, start, this.position));
  }

  deeper(depth: number): number {
    if (depth >= this.settings.maxDepth) this.fail("limit", tooDeep(this.settings.maxDepth));
    return depth + 1;
  }

  fail(rule: FaultId, message: string): never {
    throw this.errorHere(fault(rule, message));
  }

  /** An error for a violation within the item that is due next. Its path is read off the output so far. */
  errorHere(violation: Violation): CborError {
    const isInKey = this.sortingAt >= 0;
    const at = isInKey ? this.sortingAt : this.position;
    const around = placesAt(this.bytes.subarray(0, at), 0, [at]).get(at)?.path ?? [];
    const place = isInKey
      ? { offset: at, path: around }
      : { offset: at + violation.offset, path: [...around, ...violation.path] };
    return new CborError({ ...violation, ...place, offset: this.base + place.offset }, this.pipeline.profile.name);
  }
}
