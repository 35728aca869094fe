/**
 * The checker defines what is accepted. It reads general serialization as RFC 8949 appendix C does, but with a list of
 * open containers in place of recursion, and raises the events of each item. It builds no values.
 */
import { PAST_THE_ENGINE } from "../model/engine-limit.js";
import { counted } from "../model/quote.js";
import { tooDeep } from "../model/violation.js";
import type { Limits, Pipeline } from "../rules/pipeline.js";
import { isCommonDouble } from "../wire/float-bits.js";
import {
  ARRAY,
  argumentAt,
  BYTES,
  EIGHT_BYTES,
  exactArgumentAt,
  FOUR_BYTES,
  headLengthOf,
  INDEFINITE,
  type IndefiniteType,
  type Integer,
  integerAt,
  isBignumTag,
  MAP,
  NEGATIVE,
  narrow,
  ONE_BYTE,
  SIMPLE_OR_FLOAT,
  TAG,
  TEXT,
  TWO_BYTES,
  typeOf,
} from "../wire/head.js";
import { toHex } from "../wire/hex.js";
import { Input } from "../wire/input.js";
import { bignumAt, joinChunks } from "../wire/payload.js";
import { decodeText, utf8Slice } from "../wire/text.js";
import { validUtf8End } from "../wire/utf8.js";
import { raiseFloat, raiseInteger, raiseLongHead, raiseUnnormalized } from "./events.js";
import type { FindingCollector } from "./findings.js";
import { OpenMaps } from "./open-maps.js";
import { RawItem } from "./raw-item.js";

/** Told of each item of some type once it has been read, with the depth and the pipeline that hold for it. */
export interface Listeners {
  /** The depth and the pipeline are those of the tag's content. */
  readonly onTag?: (tag: Integer, contentStart: number, depth: number, pipeline: Pipeline) => void;
  /** For a byte string, with the tag right around it. */
  readonly onBytes?: (start: number, end: number, tag: Integer | undefined, depth: number, pipeline: Pipeline) => void;
}

/** In place of a count, for an indefinite length. */
export const UNCOUNTED = -1;
/** Growing an array much further aborts the process instead of throwing. */
export const MOST_ITEMS = 100_000_000;
/** This holds whatever `maxDepth` is, since each level takes memory and a step in the path of a violation. */
export const MOST_LEVELS = 50_000;

/** What is left of an indefinite length counts down from here, and so never comes to 0. */
const UNTIL_BREAK = -2;

/** An array, a map or a tag whose members are being read. */
interface Container {
  readonly start: number;
  readonly major: number;
  /** The members still to come, where a map's keys and values count each. So it is odd between a key and its value. */
  left: number;
  /** The depth of its members. */
  readonly depth: number;
  readonly parent: Container | undefined;
  /** The pipeline that holds again after it. */
  readonly pipeline: Pipeline;
}

export class Checker extends Input {
  private pipeline: Pipeline;
  private readonly maxDepth: number;
  private readonly maps: OpenMaps;
  private readonly onTag: Listeners["onTag"];
  private readonly onBytes: Listeners["onBytes"];

  constructor(
    bytes: Uint8Array,
    private readonly limits: Limits & Listeners,
    private readonly findings: FindingCollector,
  ) {
    super(bytes);
    this.pipeline = limits.pipeline;
    this.maxDepth = Math.min(limits.maxDepth, MOST_LEVELS);
    this.maps = new OpenMaps(bytes, findings);
    this.onTag = limits.onTag;
    this.onBytes = limits.onBytes;
  }

  /** Reads the item at `position`, which has `depth` items around it. */
  item(depth: number): void {
    const { bytes, end, findings, maps, position, pipeline } = this;
    // The item is read as the only member of an array that is not in the input.
    let open: Container = { start: position, major: ARRAY, left: 1, depth, parent: undefined, pipeline };
    while (true) {
      let start = this.position;
      if (start >= end) this.truncated(open.start);
      const first = bytes[start];
      const major = first >> 5;
      let argument = first & 31;
      this.position = start + 1;
      if (argument >= ONE_BYTE && major !== SIMPLE_OR_FLOAT) argument = this.argument(start, argument);

      if (major <= NEGATIVE) {
        if ((first & 31) === EIGHT_BYTES || this.pipeline.watchesEveryItem === true) this.integer(start);
      } else if (major <= TEXT) {
        if (argument === UNCOUNTED) this.chunks(start, major);
        else {
          const from = this.skipContent(start, argument);
          // ASCII is valid and normalized.
          if (this.pipeline.watchesEveryItem === true || (major === TEXT && !this.isAscii(from, from + argument)))
            this.content(start, major, from);
        }
        if (major === BYTES && this.onBytes !== undefined) this.tellOfBytes(start, open);
      } else if (major === SIMPLE_OR_FLOAT) this.simpleOrFloat(start, argument);
      else {
        if (open.depth >= this.maxDepth) this.tooDeep(start);
        let left = major === ARRAY ? argument : major === MAP ? 2 * argument : 1;
        if (argument === UNCOUNTED) left = UNTIL_BREAK;
        if (left > MOST_ITEMS && left <= end - this.position) this.tooMany(start);
        if (left > 0 || (left < 0 && this.goesOn(start, left))) {
          open = { start, major, left, depth: open.depth + 1, parent: open, pipeline: this.pipeline };
          if (major === MAP) maps.open();
          else if (major === TAG) this.openTag(start);
          continue;
        }
      }

      // The item at `start` is complete. Close each container of which it is the last member.
      while (true) {
        const left = --open.left;
        if (open.major === MAP && (left & 1) === 1) {
          if (this.pipeline.hasKeyHooks === true && findings.wants(start))
            maps.addKey(this.pipeline, start, this.position);
          break;
        }
        if (left > 0 || (left < 0 && this.goesOn(open.start, left))) break;
        if (open.parent === undefined) return;
        if (open.major === MAP) maps.close();
        else if (open.major === TAG) this.closeTag(open);
        start = open.start;
        open = open.parent;
      }
    }
  }

  private integer(start: number): void {
    const { bytes } = this;
    const { on } = this.pipeline;
    const isLarge = argumentAt(bytes, start) >= Number.MAX_SAFE_INTEGER;
    if (isLarge || on.integer !== undefined) raiseInteger(this.findings, on, start, integerAt(bytes, start));
  }

  /** Reads the argument that follows a first byte, and gives it as a length. */
  private argument(start: number, info: number): number {
    if (info > TWO_BYTES) return info === INDEFINITE ? this.indefinite(start) : this.wideArgument(start, info);
    const { bytes } = this;
    this.position = start + (info === ONE_BYTE ? 2 : 3);
    if (this.position > this.end) this.truncated(start);
    const argument = info === ONE_BYTE ? bytes[start + 1] : (bytes[start + 1] << 8) | bytes[start + 2];
    if (argument < (info === ONE_BYTE ? ONE_BYTE : 0x100)) this.longHead(start, argument);
    return argument;
  }

  /** A length is capped at that of the input, which it cannot reach anyway. Small numbers are faster to count with. */
  private wideArgument(start: number, info: number): number {
    this.skipArgument(start, info);
    const argument = argumentAt(this.bytes, start);
    if (argument < (info === FOUR_BYTES ? 0x1_0000 : 0x1_0000_0000)) this.longHead(start, argument);
    return Math.min(argument, this.end);
  }

  private longHead(start: number, argument: number): void {
    raiseLongHead(this.findings, this.pipeline.on, this.bytes[start], start, argument);
  }

  private skipArgument(start: number, info: number): void {
    if (info > EIGHT_BYTES) this.malformed(start, `has the reserved additional information ${info}`);
    this.position = start + 1 + (1 << (info - ONE_BYTE));
    if (this.position > this.end) this.truncated(start);
  }

  private indefinite(start: number): number {
    const type = typeOf(this.bytes[start]);
    if (type === "integer" || type === "tag") this.malformed(start, "gives an integer or a tag an indefinite length");
    this.findings.raise(this.pipeline.on.indefinite, start, type as IndefiniteType);
    return UNCOUNTED;
  }

  private simpleOrFloat(start: number, info: number): void {
    const { on } = this.pipeline;
    if (info === INDEFINITE) this.malformed(start, "is a break, where an item must stand"); // ff
    if (info >= ONE_BYTE) this.skipArgument(start, info);
    if (info > ONE_BYTE) {
      const value = this.floatAt(start); // f9..fb
      if (on.float !== undefined || !isCommonDouble(value)) raiseFloat(this.findings, on, this.bytes, start, value);
      return;
    }
    const value = info < ONE_BYTE ? info : this.bytes[start + 1]; // e0..f8
    if (info === ONE_BYTE && value < 32) this.malformed(start, `must be followed by 32 or more, not ${value}`);
    if (on.simple !== undefined) this.findings.raise(on.simple, start, value);
  }

  /** Moves past a string's content, and gives its offset. */
  private skipContent(start: number, length: number): number {
    const from = this.position;
    if (length > this.end - from) this.truncated(start);
    this.position = from + length;
    return from;
  }

  private content(start: number, major: number, from: number): void {
    const { bytes } = this.pipeline.on;
    if (major === TEXT) this.text(start, from);
    else if (bytes !== undefined) this.findings.raise(bytes, start, this.viewOf(from, this.position));
  }

  private tellOfBytes(start: number, parent: Container): void {
    const tag = parent.major === TAG ? exactArgumentAt(this.bytes, parent.start) : undefined;
    this.onBytes?.(start, this.position, tag, parent.depth, this.pipeline);
  }

  private text(start: number, from: number): void {
    const { on } = this.pipeline;
    const text = on.text || on.unnormalizedText ? decodeText(this, from, this.position) : undefined;
    if (text === undefined) this.isValidText(start, from);
    else this.raiseText(start, text, this.isKnownNfc);
  }

  /** Checks the content from `from` to `position`. */
  private isValidText(start: number, from: number): boolean {
    const to = this.position;
    const validEnd = validUtf8End(this.view, from, to);
    if (validEnd < to) this.findings.raise(this.pipeline.on.invalidText, start, this.viewOf(from, to), validEnd - from);
    return validEnd === to;
  }

  private raiseText(start: number, text: string, isKnownNormal: boolean): void {
    const { on } = this.pipeline;
    if (!isKnownNormal) raiseUnnormalized(this.findings, on, start, this.position, text);
    this.findings.raise(on.text, start, text);
  }

  /** A string of indefinite length (RFC 8949 §3.2.3). */
  private chunks(start: number, major: number): void {
    const { bytes } = this;
    const { on } = this.pipeline;
    let isValid = true;
    while (!this.takesBreak()) {
      const chunk = this.position++;
      if (chunk >= this.end) this.truncated(start);
      const info = bytes[chunk] & 31;
      if (bytes[chunk] >> 5 !== major || info === INDEFINITE)
        this.malformed(chunk, "must be a break, or start a definite string of the same type");
      const from = this.skipContent(chunk, info < ONE_BYTE ? info : this.argument(chunk, info));
      if (major === TEXT && !this.isValidText(chunk, from)) isValid = false;
    }
    if (major === BYTES && on.bytes) this.findings.raise(on.bytes, start, joinChunks(bytes, start, this.position));
    if (major === TEXT && isValid && (on.text || on.unnormalizedText))
      this.raiseText(start, utf8Slice(joinChunks(bytes, start, this.position)), false);
  }

  /** For a container of indefinite length: whether another member comes. If a break comes, it is taken. */
  private goesOn(start: number, left: number): boolean {
    if (UNTIL_BREAK - left > MOST_ITEMS) this.tooMany(start);
    return !this.takesBreak();
  }

  private openTag(start: number): void {
    this.pipeline = this.pipeline.inside(exactArgumentAt(this.bytes, start));
  }

  private closeTag({ start, depth, pipeline }: Container): void {
    const { bytes, findings, pipeline: inner } = this;
    const tag = exactArgumentAt(bytes, start);
    const contentStart = start + headLengthOf(bytes[start]);
    this.pipeline = pipeline;
    if (tag <= pipeline.lastCheckedTag)
      findings.raise(pipeline.on.tag, start, tag, new RawItem(bytes, contentStart, this.position, pipeline.valueAt));
    this.onTag?.(tag, contentStart, depth, inner);
    if (pipeline.on.integer !== undefined && isBignumTag(tag) && bytes[contentStart] >> 5 === BYTES) {
      const value = bignumAt(bytes, tag, contentStart) ?? findings.limit(start, 1, PAST_THE_ENGINE);
      findings.raise(pipeline.on.integer, start, narrow(value));
    }
  }

  private tooDeep(start: number): never {
    const { maxDepth } = this;
    this.findings.limit(start, 1, maxDepth < MOST_LEVELS ? tooDeep(maxDepth) : PAST_THE_ENGINE);
  }

  private tooMany(start: number): never {
    this.findings.limit(start, 1, PAST_THE_ENGINE);
  }

  private malformed(start: number, problem: string): never {
    this.findings.stop("malformed", start, 1, `the byte ${toHex(this.viewOf(start, start + 1))} ${problem}`);
  }

  /** The input ends inside the item at `start`. */
  private truncated(start: number): never {
    const present = this.end - start;
    const place =
      present > 0 ? `${counted(present, "byte")} into this ${typeOf(this.bytes[start])} item` : "before any item";
    if (this.limits.isEnclosed) this.findings.stop("malformed", start, present, `the byte string ends ${place}`);
    this.findings.stop("truncated", start, present, `the input ends ${place}; more must follow`);
  }
}
