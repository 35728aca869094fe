/**
 * Turns bytes into values. A common item raises no event, so no rule is asked about it. On any other form the
 * decoder asks the rules or the checker, and goes on if that is accepted. It never says what is wrong: it throws
 * `STOPPED`, and the checker explains.
 */

import { Checker, UNCOUNTED } from "../check/checker.js";
import { raiseFloat, raiseInteger, raiseLongHead, raiseUnnormalized } from "../check/events.js";
import { FindingCollector, STOPPED, STRICT } from "../check/findings.js";
import { OpenMaps } from "../check/open-maps.js";
import { Float } from "../model/float.js";
import { Simple } from "../model/simple.js";
import type { TagDecoder } from "../model/tag-codec.js";
import type { Limits, Pipeline } from "../rules/pipeline.js";
import { type FloatWidth, isCommonDouble, QUIET_NAN, resizeNan } from "../wire/float-bits.js";
import {
  ARRAY,
  argumentAt,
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
  TAG,
  TEXT,
  TRUE,
  TWO_BYTES,
  UNDEFINED,
  UNSIGNED,
  wordAt,
} from "../wire/head.js";
import { Input } from "../wire/input.js";
import { joinChunks } from "../wire/payload.js";
import { asciiSlice, decodeText, isWorthAsciiTest, utf8Slice } from "../wire/text.js";
import { decodeArray, decodeGrowingArray } from "./decode-array.js";
import { decodeMap } from "./decode-map.js";
import { decodeTag } from "./decode-tag.js";

/** The rules that hold, and how items become values. */
export interface DecodeSettings extends Limits {
  readonly exact: boolean;
  /** Whether a map with text keys becomes a plain object. */
  readonly objects: boolean;
  readonly copy: boolean;
  /** Makes a byte string of a range, where it is not to be a plain `Uint8Array`. */
  readonly makeBytes: ((bytes: Uint8Array, from: number, to: number) => Uint8Array) | undefined;
  readonly bigints: boolean;
  /** These come before the default decoders. */
  readonly decoders: readonly TagDecoder[] | undefined;
}

let calls = 0;

export class Decoder extends Input {
  /** The rules in force, which a tag may add to. */
  pipeline: Pipeline;
  readonly maps: OpenMaps;
  /** By offset, the keys that are objects, where a later one may equal them. */
  objectKeys: Map<number, object> | undefined = undefined;
  /** A number that no other call has. */
  readonly callId: number = ++calls;
  /** Inside a map key, values that would merge or change in a `Map` keep their wrappers. */
  inKey = false;
  /** How many more array members the input has room for, at a byte each. It bounds what a false count can allocate. */
  unclaimed: number;
  /** The offset of a map that must become a `Map`. */
  mapAt = -1;
  /** A part of the input as Latin-1, from which ASCII strings are cut. */
  window = "";
  windowStart = 0;

  constructor(
    bytes: Uint8Array,
    readonly settings: DecodeSettings,
  ) {
    super(bytes);
    this.pipeline = settings.pipeline;
    this.maps = new OpenMaps(bytes, STRICT);
    this.unclaimed = this.end;
  }

  /** Decodes the item at `position`, which has `depth` items around it. */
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
    if (major === SIMPLE_OR_FLOAT) return decodeSimpleOrFloat(this, start, argument);
    if (argument >= ONE_BYTE) {
      if (argument > EIGHT_BYTES) return this.indefinite(start, depth);
      position += 1 << (argument - ONE_BYTE);
      if (position > end) throw STOPPED;
      let least: number;
      if (argument === ONE_BYTE) {
        argument = bytes[start + 1];
        least = ONE_BYTE;
      } else if (argument === TWO_BYTES) {
        argument = (bytes[start + 1] << 8) | bytes[start + 2];
        least = 0x100;
      } else if (argument === FOUR_BYTES && bytes[start + 1] < 0x80) {
        argument = wordAt(bytes, start + 1) | 0;
        least = 0x1_0000;
      } else {
        least = argument === FOUR_BYTES ? 0x1_0000 : 0x1_0000_0000;
        this.position = position;
        if (major <= NEGATIVE) return decodeWideInteger(this, start, least);
        argument = argumentAt(bytes, start);
      }
      if (argument < least) raiseLongHead(STRICT, this.pipeline.on, first, start, argument);
    }
    if (major <= NEGATIVE) {
      this.position = position;
      const value = major === UNSIGNED ? argument : -1 - argument;
      return this.settings.bigints === false ? value : BigInt(value);
    }
    // A length counts bytes or members, and each of those takes at least one byte of the input.
    if (major !== TAG && argument > end - position) throw STOPPED;
    if (major <= TEXT) {
      this.position = position + argument;
      if (major === TEXT) return decodeString(this, start, position, position + argument);
      const { makeBytes, copy } = this.settings;
      if (makeBytes !== undefined) return makeBytes(bytes, position, position + argument);
      return copy === true ? this.copyOf(position, position + argument) : this.viewOf(position, position + argument);
    }
    if (depth >= this.settings.maxDepth) throw STOPPED;
    this.position = position;
    if (major === ARRAY) return decodeArray(this, argument, depth + 1);
    return major === MAP ? decodeMap(this, start, argument, depth + 1) : decodeTag(this, start, argument, depth + 1);
  }

  /** An item of indefinite length, or a first byte that is reserved. */
  private indefinite(start: number, depth: number): unknown {
    const { bytes } = this;
    const { on } = this.pipeline;
    const first = bytes[start];
    const major = first >> 5;
    if ((first & 31) !== INDEFINITE) throw STOPPED;
    if (major === BYTES || major === TEXT) {
      this.position = this.requireAccepted(start, depth);
      const joined = joinChunks(bytes, start, this.position);
      return major === TEXT ? utf8Slice(joined) : (this.settings.makeBytes?.(joined, 0, joined.length) ?? joined);
    }
    if (major !== ARRAY && major !== MAP) throw STOPPED;
    STRICT.raise(on.indefinite, start, major === MAP ? "map" : "array");
    if (depth >= this.settings.maxDepth) throw STOPPED;
    this.position = start + 1;
    return major === MAP
      ? decodeMap(this, start, UNCOUNTED, depth + 1)
      : decodeGrowingArray(this, UNCOUNTED, depth + 1);
  }

  /** Has the checker read the item at `start`, and gives its end. */
  requireAccepted(start: number, depth: number): number {
    const limits = { pipeline: this.pipeline, maxDepth: this.settings.maxDepth };
    const checker = new Checker(this.bytes, limits, new FindingCollector(0));
    checker.position = start;
    checker.item(depth);
    return checker.position;
  }
}

/** An integer whose argument takes more than 31 bits. Handling it apart lets the engine keep all other arguments unboxed. */
function decodeWideInteger(decoder: Decoder, start: number, least: number): Integer {
  const { bytes } = decoder;
  const { on } = decoder.pipeline;
  const argument = argumentAt(bytes, start);
  if (argument < least) raiseLongHead(STRICT, on, bytes[start], start, argument);
  const isSafeUnsigned = bytes[start] >> 5 === UNSIGNED && argument <= Number.MAX_SAFE_INTEGER;
  const value = isSafeUnsigned ? argument : integerAt(bytes, start);
  if (!isSafeUnsigned) raiseInteger(STRICT, on, start, value);
  return decoder.settings.bigints ? BigInt(value) : value;
}

function decodeString(decoder: Decoder, start: number, from: number, to: number): string {
  const isAscii = isWorthAsciiTest(to - from) && decoder.isAscii(from, to);
  return isAscii ? asciiSlice(decoder, from, to) : decodeOtherString(decoder, start, from);
}

function decodeOtherString(decoder: Decoder, start: number, from: number): string {
  const to = decoder.position;
  const text = decodeText(decoder, from, to);
  if (text === undefined) decoder.requireAccepted(start, 0);
  else if (!decoder.isKnownNfc) raiseUnnormalized(STRICT, decoder.pipeline.on, start, to, text);
  return text ?? utf8Slice(decoder.bytes, from, to);
}

function decodeSimpleOrFloat(decoder: Decoder, start: number, info: number): unknown {
  if (info >= ONE_BYTE) return decodeLongSimpleOrFloat(decoder, start, info);
  decoder.position = start + 1;
  const { simple } = decoder.pipeline.on;
  if (simple !== undefined) STRICT.raise(simple, start, info);
  if (info === NULL) return null;
  if (info === FALSE || info === TRUE) return info === TRUE;
  return info === UNDEFINED ? undefined : new Simple(info);
}

function decodeLongSimpleOrFloat(decoder: Decoder, start: number, info: number): number | Float | Simple {
  if (info === ONE_BYTE) {
    decoder.position = decoder.requireAccepted(start, 0);
    return new Simple(decoder.bytes[start + 1]);
  }
  decoder.position = start + headLengthOf(info);
  if (info > EIGHT_BYTES || decoder.position > decoder.end) throw STOPPED;
  const value = decoder.floatAt(start);
  const { on } = decoder.pipeline;
  if (on.float === undefined && isCommonDouble(value)) return value;
  raiseFloat(STRICT, on, decoder.bytes, start, value);
  return decoder.settings.exact || decoder.inKey ? exactFloat(decoder, start, value) : value;
}

/** A `Float` where a number would pass for an integer, or lose a NaN's bits. */
function exactFloat(decoder: Decoder, start: number, value: number): number | Float {
  if (!Number.isNaN(value)) {
    const passesForInteger = decoder.settings.exact ? Number.isInteger(value) : Number.isSafeInteger(value);
    return passesForInteger ? new Float(value) : value;
  }
  const bits = BigInt(exactArgumentAt(decoder.bytes, start));
  const width = (8 * (decoder.position - start - 1)) as FloatWidth;
  return resizeNan(bits, width, 64) === QUIET_NAN ? Number.NaN : Float.fromBits(bits, width);
}
