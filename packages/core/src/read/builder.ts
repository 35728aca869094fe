/**
 * Turns bytes into values. A usual item raises no event, so it is built without a question. On any other form the
 * builder asks the rules or the checker, and goes on if that is accepted. It never says what is wrong: it throws
 * `STOPPED`, and the checker explains.
 */
import type { TagDecoder } from "../model/default-tags.js";
import { Float } from "../model/float.js";
import { Simple } from "../model/simple.js";
import type { Limits, Pipeline } from "../rules/pipeline.js";
import { copyOfRange } from "../wire/bytes.js";
import { joinChunks } from "../wire/chunks.js";
import { type FloatWidth, isUsualDouble, QUIET_NAN, resizeNan } from "../wire/float-bits.js";
import {
  ARRAY,
  BYTES,
  EIGHT_BYTES,
  exactArgumentAt,
  FALSE,
  FOUR_BYTES,
  headLengthOf,
  INDEFINITE,
  type Integer,
  integerAt,
  MAP,
  NEGATIVE,
  NULL,
  ONE_BYTE,
  SIMPLE_OR_FLOAT,
  TEXT,
  TRUE,
  TWO_BYTES,
  UNDEFINED,
  UNSIGNED,
} from "../wire/head.js";
import { Input } from "../wire/input.js";
import { asciiSlice, decodeText, LONGEST_ASCII_TEST, utf8Slice } from "../wire/text.js";
import { buildArray, buildUncountedArray } from "./build-array.js";
import { buildMap } from "./build-map.js";
import { buildTag } from "./build-tag.js";
import { Checker, UNCOUNTED } from "./checker.js";
import { raiseFloat, raiseInteger, raiseLongHead, raiseUnnormalized } from "./events.js";
import { Findings, STOPPED, STRICT } from "./findings.js";
import { OpenMaps } from "./open-maps.js";

/** The rules that hold, and how items become values. */
export interface ReadSettings extends Limits {
  readonly exact: boolean;
  /** Whether a map with text keys becomes a plain object. */
  readonly objects: boolean;
  readonly copy: boolean;
  readonly bigints: boolean;
  /** These come before the default decoders. */
  readonly decoders: readonly TagDecoder[] | undefined;
}

let readings = 0;

export class Builder extends Input {
  /** The rules in force, which a tag may add to. */
  pipeline: Pipeline;
  readonly maps: OpenMaps;
  /** The keys of the open maps by their slots, from the first on that is an object. */
  keys: unknown[] | undefined = undefined;
  /** Tells this reading from all others. */
  readonly reading: number = ++readings;
  /** Inside a map key, values that would merge or change in a `Map` keep their wrappers. */
  inKey = false;
  /** Array slots that the input can still back, at a byte each. */
  unclaimed: number;
  /** The offset of a map that must become a `Map`. */
  mapAt = -1;
  /** A stretch of the input as Latin-1, from which ASCII strings are cut. */
  window = "";
  windowStart = 0;

  constructor(
    bytes: Uint8Array,
    readonly settings: ReadSettings,
  ) {
    super(bytes);
    this.pipeline = settings.pipeline;
    this.maps = new OpenMaps(bytes, STRICT);
    this.unclaimed = bytes.length;
  }

  /** Builds the item at `position`, which has `depth` items around it. */
  item(depth: number): unknown {
    const { bytes, position: start, end } = this;
    if (start >= end) throw STOPPED;
    const first = bytes[start];
    let position = start + 1;
    if (first < ONE_BYTE && this.settings.bigints === false) {
      this.position = position;
      return first;
    }
    const major = first >> 5;
    let argument = first & 31;
    if (major === SIMPLE_OR_FLOAT) return this.simpleOrFloat(start, argument);
    if (argument >= ONE_BYTE) {
      if (argument > FOUR_BYTES) return this.itemWithRareHead(start, depth);
      position += 1 << (argument - ONE_BYTE);
      if (position > end) throw STOPPED;
      let least: number;
      if (argument === ONE_BYTE) {
        argument = bytes[start + 1];
        least = ONE_BYTE;
      } else if (argument === TWO_BYTES) {
        argument = (bytes[start + 1] << 8) | bytes[start + 2];
        least = 0x100;
      } else {
        argument = wordAt(bytes, start + 1);
        least = 0x1_0000;
      }
      if (argument < least) raiseLongHead(STRICT, this.pipeline.on, first, start, argument);
    }
    this.position = position;
    return this.content(start, major, argument, depth);
  }

  /** What follows a head of definite length. */
  private content(start: number, major: number, argument: number, depth: number): unknown {
    if (major === TEXT) return this.text(start, argument);
    if (major <= NEGATIVE) {
      const value = major === UNSIGNED ? argument : -1 - argument;
      return this.settings.bigints === false ? value : BigInt(value);
    }
    if (major === BYTES) return this.byteString(argument);
    if (depth >= this.settings.maxDepth) throw STOPPED;
    if (major === MAP) return buildMap(this, start, argument, depth + 1);
    return major === ARRAY ? buildArray(this, argument, depth + 1) : buildTag(this, start, argument, depth + 1);
  }

  /** An argument of eight bytes, an indefinite length, or no head at all. */
  private itemWithRareHead(start: number, depth: number): unknown {
    const { bytes } = this;
    const { on } = this.pipeline;
    const first = bytes[start];
    const major = first >> 5;
    if ((first & 31) === EIGHT_BYTES && start + 9 <= this.end) {
      const argument = wordAt(bytes, start + 1) * 0x1_0000_0000 + wordAt(bytes, start + 5);
      if (argument < 0x1_0000_0000) raiseLongHead(STRICT, on, first, start, argument);
      this.position = start + 9;
      const isLarge = major <= NEGATIVE && argument >= Number.MAX_SAFE_INTEGER;
      return isLarge ? this.largeInteger(start) : this.content(start, major, argument, depth);
    }
    if ((first & 31) !== INDEFINITE) throw STOPPED;
    if (major === BYTES || major === TEXT) {
      this.position = this.requireAccepted(start, depth);
      const joined = joinChunks(bytes, start, this.position);
      return major === BYTES ? joined : utf8Slice(joined);
    }
    if ((major !== ARRAY && major !== MAP) || depth >= this.settings.maxDepth) throw STOPPED;
    STRICT.raise(on.indefinite, start, major === MAP ? "map" : "array");
    this.position = start + 1;
    return major === MAP ? buildMap(this, start, UNCOUNTED, depth + 1) : buildUncountedArray(this, depth + 1);
  }

  /** Has the checker read the item at `start`, and gives its end. */
  requireAccepted(start: number, depth: number): number {
    const limits = { pipeline: this.pipeline, maxDepth: this.settings.maxDepth };
    const checker = new Checker(this.bytes, limits, new Findings(0), {});
    checker.position = start;
    checker.item(depth);
    return checker.position;
  }

  private largeInteger(start: number): Integer {
    const value = integerAt(this.bytes, start);
    raiseInteger(STRICT, this.pipeline.on, start, value);
    return this.settings.bigints ? BigInt(value) : value;
  }

  private byteString(length: number): Uint8Array {
    const from = this.position;
    const to = from + length;
    if (to > this.end) throw STOPPED;
    this.position = to;
    return this.settings.copy === true ? copyOfRange(this.bytes, from, to) : this.viewOf(from, to);
  }

  private text(start: number, length: number): string {
    const from = this.position;
    const to = from + length;
    if (to > this.end) throw STOPPED;
    this.position = to;
    return length <= LONGEST_ASCII_TEST && this.isAscii(from, to)
      ? asciiSlice(this, from, to)
      : this.otherText(start, from);
  }

  private otherText(start: number, from: number): string {
    const to = this.position;
    const text = decodeText(this, from, to);
    if (text === undefined) this.requireAccepted(start, 0);
    else if (!this.isPlain) raiseUnnormalized(STRICT, this.pipeline.on, start, to, text);
    return text ?? utf8Slice(this.bytes, from, to);
  }

  private simpleOrFloat(start: number, info: number): unknown {
    if (info >= ONE_BYTE) return this.longSimpleOrFloat(start, info);
    this.position = start + 1;
    const { simple } = this.pipeline.on;
    if (simple !== undefined) STRICT.raise(simple, start, info);
    if (info === NULL) return null;
    if (info === FALSE || info === TRUE) return info === TRUE;
    return info === UNDEFINED ? undefined : new Simple(info);
  }

  private longSimpleOrFloat(start: number, info: number): number | Float | Simple {
    if (info === ONE_BYTE) {
      this.position = this.requireAccepted(start, 0);
      return new Simple(this.bytes[start + 1]);
    }
    this.position = start + headLengthOf(info);
    if (info > EIGHT_BYTES || this.position > this.end) throw STOPPED;
    const value = this.floatAt(start);
    const { on } = this.pipeline;
    if (on.float === undefined && isUsualDouble(value)) return value;
    raiseFloat(STRICT, on, this.bytes, start, value);
    return this.settings.exact || this.inKey ? this.exactFloat(start, value) : value;
  }

  /** A `Float` where a number would pass for an integer, or lose a NaN's bits. */
  private exactFloat(start: number, value: number): number | Float {
    if (!Number.isNaN(value)) {
      const passesForInteger = this.settings.exact ? Number.isInteger(value) : Number.isSafeInteger(value);
      return passesForInteger ? new Float(value) : value;
    }
    const bits = BigInt(exactArgumentAt(this.bytes, start));
    const width = (8 * (this.position - start - 1)) as FloatWidth;
    return resizeNan(bits, width, 64) === QUIET_NAN ? Number.NaN : Float.fromBits(bits, width);
  }
}

function wordAt(bytes: Uint8Array, at: number): number {
  return ((bytes[at] << 24) | (bytes[at + 1] << 16) | (bytes[at + 2] << 8) | bytes[at + 3]) >>> 0;
}
