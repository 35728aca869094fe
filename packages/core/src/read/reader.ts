import type { TagDecoder } from "../model/default-tags.js";
import { counted } from "../model/quote.js";
import { Simple } from "../model/simple.js";
import { type FaultId, fault, tooDeep } from "../model/violation.js";
import { type Arguments, type Pipeline, pipelineOf, type Subscriber, type Subscribers } from "../rules/pipeline.js";
import { wellFormed } from "../rules/profile.js";
import type { RuleEvent } from "../rules/rule.js";
import type { Shapes } from "../rules/shapes.js";
import { dataViewOf } from "../wire/bytes.js";
import {
  ARRAY,
  BREAK,
  BYTES,
  EIGHT_BYTES,
  FALSE,
  FOUR_BYTES,
  INDEFINITE,
  type IndefiniteType,
  type Integer,
  integerAt,
  MAP,
  NEGATIVE,
  NULL,
  ONE_BYTE,
  SIMPLE_OR_FLOAT,
  shortestHeadLength,
  TAG,
  TEXT,
  TRUE,
  TWO_BYTES,
  typeOf,
  UNDEFINED,
  UNSIGNED,
} from "../wire/head.js";
import { toHex } from "../wire/hex.js";
import { type ReadShape, readShapesOf } from "./key-cache.js";
import type { KeyIdentities } from "./key-identity.js";
import { readArray } from "./read-array.js";
import { readFloat } from "./read-float.js";
import { readMap } from "./read-map.js";
import { readBytes, readChunks, readText } from "./read-string.js";
import { readTag } from "./read-tag.js";

/** A violation before its path is known. Only a fault that ends the reading has a `length` yet. */
export interface Finding {
  readonly rule: string;
  readonly offset: number;
  readonly message: string;
  readonly spec: string;
  readonly length?: number;
  readonly subscriber?: Subscriber;
}

/** The rules and the depth that hold for a call. */
export interface Limits {
  readonly pipeline: Pipeline;
  readonly maxDepth: number;
}

/** How items become values. */
export interface ValueMapping {
  readonly exact: boolean;
  /** Whether a map with text keys becomes a plain object. */
  readonly objects: boolean;
  readonly copy: boolean;
  readonly bigints: boolean;
  /** These come before the default decoders. */
  readonly decoders: readonly TagDecoder[] | undefined;
}

/** Told of each tag's content, with the depth and the pipeline that hold there. */
export type TagListener = (tag: Integer, contentStart: number, depth: number, pipeline: Pipeline) => void;

/** Thrown to unwind the reader. The reason is in `findings`. */
export const STOPPED = Symbol();

/** In place of a count, for an indefinite length. */
export const UNCOUNTED = -1;

const NO_BYTES = /* @__PURE__ */ new Uint8Array();
/** A longer stack of keys is not kept for the next call. */
const KEPT_KEYS = 1024;

let readings = 0;

/**
 * Reads general serialization, raises events for the rules, and builds values where it has a mapping. It serves one
 * input after another, so that a call has next to nothing to set up.
 */
export class Reader {
  /** This may be a `Buffer`, so parts of it are taken with `viewOfRange` and `copyOfRange`. */
  bytes: Uint8Array = NO_BYTES;
  position = 0;
  end = 0;
  maxDepth = 0;
  mapping: ValueMapping | undefined = undefined;
  pipeline: Pipeline = pipelineOf(wellFormed);
  on: Subscribers = this.pipeline.on;
  shapes: Shapes<ReadShape> = readShapesOf(this.pipeline);
  /** Tells this input from all others. */
  reading = 0;
  findings: Finding[] = [];
  /** How many findings are wanted. With 0, the first ends the reading. */
  tolerance = 0;
  /** Once there are enough findings, only the items that are open around them can still add one that comes earlier. */
  cutoff = Number.POSITIVE_INFINITY;
  /** Inside a map key, values that would merge or change in a `Map` keep their wrappers. */
  inKey = false;
  /** Array slots that the input can still back, at a byte each. */
  unclaimed = 0;
  /** A stack of the offsets of the keys of all open maps. */
  keyStarts: number[] = [];
  keyCount = 0;
  /** Whether a long head or an indefinite length has come. Until then, each integer and string has its one form. */
  metOtherForm = false;
  /** The offset of a map that must become a `Map`. */
  mapAt = -1;
  /** A stretch of the input as Latin-1, from which ASCII strings are cut. */
  window = "";
  windowStart = 0;
  isPlain = false;
  identities: KeyIdentities | undefined = undefined;
  onTag: TagListener | undefined = undefined;
  onFinding: ((finding: Finding) => void) | undefined = undefined;
  /** Counts the findings, wherever they go. */
  found = 0;
  private knownView: DataView | undefined = undefined;
  private knownBuffer: ArrayBuffer | undefined = undefined;
  private byteOffset = 0;

  open(bytes: Uint8Array, { pipeline, maxDepth }: Limits, mapping: ValueMapping | undefined): this {
    this.bytes = bytes;
    this.position = 0;
    this.end = bytes.length;
    this.unclaimed = bytes.length;
    this.maxDepth = maxDepth;
    this.mapping = mapping;
    this.follow(pipeline);
    this.reading = ++readings;
    return this;
  }

  /** Lets go of the input, after a reading that came to its end. */
  close(): void {
    this.bytes = NO_BYTES;
    this.mapping = undefined;
    this.knownView = undefined;
    this.knownBuffer = undefined;
    this.window = "";
    this.windowStart = 0;
    this.mapAt = -1;
    this.metOtherForm = false;
    this.identities = undefined;
    this.onTag = undefined;
    this.onFinding = undefined;
    this.tolerance = 0;
    if (this.keyStarts.length > KEPT_KEYS) this.keyStarts = [];
  }

  /** Made when it is first needed, since small binary messages do without. */
  get view(): DataView {
    this.knownView ??= dataViewOf(this.bytes);
    return this.knownView;
  }

  /** As `viewOfRange` gives it, but the input is asked for its buffer only once. */
  viewOf(from: number, to: number): Uint8Array {
    if (this.knownBuffer === undefined) {
      this.knownBuffer = this.bytes.buffer as ArrayBuffer;
      this.byteOffset = this.bytes.byteOffset;
    }
    return new Uint8Array(this.knownBuffer, this.byteOffset + from, to - from);
  }

  /** Goes on under other rules, as inside a tag. */
  follow(pipeline: Pipeline): void {
    if (pipeline === this.pipeline) return;
    this.shapes = readShapesOf(pipeline);
    this.pipeline = pipeline;
    this.on = pipeline.on;
  }

  /** Reads the item at `position`, which has `depth` items around it, the nearest at `parent`. */
  item(depth: number, parent: number): unknown {
    const start = this.position;
    if (start >= this.end) this.truncated(parent);
    const first = this.bytes[start];
    const major = first >> 5;
    let argument = first & 31;
    this.position = start + 1;
    if (major === SIMPLE_OR_FLOAT) return this.simpleOrFloat(start, argument);
    if (argument >= ONE_BYTE) {
      if (argument === INDEFINITE) return this.readIndefinite(start, major, depth);
      argument = this.readArgument(start, argument);
    }
    switch (major) {
      case UNSIGNED: // 00..1b
        return this.readInteger(start, argument);
      case NEGATIVE: // 20..3b
        return this.readInteger(start, -1 - argument);
      case BYTES: // 40..5b
        return readBytes(this, start, argument);
      case TEXT: // 60..7b
        return readText(this, start, argument);
      case ARRAY: // 80..9b
        return readArray(this, start, argument, this.deeper(start, depth));
      case MAP: // a0..bb
        return readMap(this, start, argument, this.deeper(start, depth));
      default: // c0..db
        return readTag(this, start, argument, this.deeper(start, depth));
    }
  }

  /** Reads the argument that follows a first byte. */
  readArgument(start: number, info: number): number {
    const from = this.skipArgument(start, info);
    const { bytes } = this;
    let argument = bytes[from];
    let least = ONE_BYTE;
    if (info === TWO_BYTES) {
      argument = (argument << 8) | bytes[from + 1];
      least = 0x100;
    } else if (info > TWO_BYTES) {
      argument =
        info === FOUR_BYTES ? wordAt(bytes, from) : wordAt(bytes, from) * 0x1_0000_0000 + wordAt(bytes, from + 4);
      least = info === FOUR_BYTES ? 0x1_0000 : 0x1_0000_0000;
    }
    if (argument < least) this.raiseLongHead(start, argument);
    return argument;
  }

  private raiseLongHead(start: number, argument: number): void {
    this.metOtherForm = true;
    const type = typeOf(this.bytes[start]);
    this.raise(this.on.longHead, start, argument, type, this.position - start, shortestHeadLength(argument));
  }

  /** Moves past an argument of 1 to 8 bytes, and gives its offset. */
  private skipArgument(start: number, info: number): number {
    if (info > EIGHT_BYTES) this.malformed(start, `has the reserved additional information ${info}`);
    this.position = start + 1 + (1 << (info - ONE_BYTE));
    if (this.position > this.end) this.truncated(start);
    return start + 1;
  }

  private readInteger(start: number, rounded: number): Integer {
    const isUsual = this.on.integer === undefined && Math.abs(rounded) <= Number.MAX_SAFE_INTEGER;
    return isUsual && this.mapping?.bigints !== true ? rounded : this.judgeInteger(start);
  }

  private judgeInteger(start: number): Integer {
    const value = integerAt(this.bytes, start);
    if (typeof value === "bigint") this.raise(this.on.largeInteger, start, value);
    this.raise(this.on.integer, start, value);
    return this.mapping?.bigints ? BigInt(value) : value;
  }

  private simpleOrFloat(start: number, info: number): unknown {
    let value = info; // e0..f7
    if (info >= ONE_BYTE) {
      if (info === INDEFINITE) this.malformed(start, "is a break, where an item must stand"); // ff
      const from = this.skipArgument(start, info);
      if (info > ONE_BYTE) return readFloat(this, start, info); // f9..fb
      value = this.bytes[from]; // f8
      if (value < 32) this.malformed(start, `must be followed by 32 or more, not ${value}`);
    }
    if (this.on.simple) this.raise(this.on.simple, start, value);
    if (value === NULL) return null;
    if (value === FALSE || value === TRUE) return value === TRUE;
    return value === UNDEFINED ? undefined : new Simple(value);
  }

  private readIndefinite(start: number, major: number, depth: number): unknown {
    if (major < BYTES || major === TAG) this.malformed(start, "gives an integer or a tag an indefinite length"); // 1f, 3f, df
    this.metOtherForm = true;
    this.raise(this.on.indefinite, start, typeOf(this.bytes[start]) as IndefiniteType);
    if (major <= TEXT) return readChunks(this, start, major); // 5f, 7f
    return (major === ARRAY ? readArray : readMap)(this, start, UNCOUNTED, this.deeper(start, depth)); // 9f, bf
  }

  /** Whether a container that has given `index` of `count` members has another. Consumes the break. */
  hasMore(index: number, count: number): boolean {
    if (count !== UNCOUNTED) return index < count;
    if (this.position >= this.end || this.bytes[this.position] !== BREAK) return true;
    this.position++;
    return false;
  }

  private deeper(start: number, depth: number): number {
    if (depth >= this.maxDepth) this.stop("limit", start, 1, tooDeep(this.maxDepth));
    return depth + 1;
  }

  /** Asks each subscriber about the item at `offset`, and tells whether one refused it. */
  raise<Event extends RuleEvent>(
    first: Subscriber<Event> | undefined,
    offset: number,
    a: Arguments<Event>[0],
    b?: Arguments<Event>[1],
    c?: Arguments<Event>[2],
    d?: Arguments<Event>[3],
  ): boolean {
    let refused = false;
    for (let subscriber = first; subscriber !== undefined && offset <= this.cutoff; subscriber = subscriber.next) {
      const message = subscriber.hook(a, b, c, d);
      if (message === undefined) continue;
      refused = true;
      this.record(subscriber, offset, message);
    }
    return refused;
  }

  private record(subscriber: Subscriber, offset: number, message: string): void {
    const { findings } = this;
    const { id: rule, spec = `profile ${this.pipeline.profile.name}` } = subscriber.rule;
    // Inside a tag, two profiles may each have a rule with this id.
    for (let index = findings.length - 1; index >= 0 && findings[index].offset === offset; index--) {
      if (findings[index].rule === rule) return;
    }
    this.found++;
    const finding = { rule, offset, message, spec, subscriber };
    if (this.onFinding) this.onFinding(finding);
    else findings.push(finding);
    if (this.tolerance === 0) throw STOPPED;
    if (findings.length === this.tolerance + 1) this.cutoff = this.position - 1;
  }

  /** Records a fault that nothing can be read past. */
  stop(rule: FaultId, offset: number, length: number, message: string): never {
    this.findings.push(fault(rule, message, offset, length));
    throw STOPPED;
  }

  malformed(start: number, problem: string): never {
    this.stop("malformed", start, 1, `the byte ${toHex(this.viewOf(start, start + 1))} ${problem}`);
  }

  /** The input ends inside the item at `start`. */
  truncated(start: number): never {
    const present = this.end - start;
    const place =
      present > 0 ? `${counted(present, "byte")} into this ${typeOf(this.bytes[start])} item` : "before any item";
    this.stop("truncated", start, present, `the input ends ${place}; more must follow`);
  }
}

function wordAt(bytes: Uint8Array, at: number): number {
  return ((bytes[at] << 24) | (bytes[at + 1] << 16) | (bytes[at + 2] << 8) | bytes[at + 3]) >>> 0;
}
