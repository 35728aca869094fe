import { encode, type FloatWidth, type Integer, type OwnedBytes } from "@cbor-profiles/cbor";
import {
  ARRAY,
  BREAK,
  BYTES,
  CborNode,
  compareBytes,
  engineLimit,
  FALSE,
  Float,
  indefiniteHead,
  itemsOf,
  MAP,
  MAX_ARGUMENT,
  NEGATIVE,
  nanBitsOf,
  QUIET_NAN,
  quote,
  requireStackReserve,
  resizeNan,
  SIMPLE_OR_FLOAT,
  Sink,
  shortestHeadLength,
  shortestWidth,
  sizedHead,
  TAG,
  TEXT,
  tooDeep,
  toUtf8,
  UNSIGNED,
  utf8Slice,
} from "@cbor-profiles/core";
import { spaceEnd } from "./comments.js";
import { JOINERS, type JoinedPart, joinParts } from "./join-parts.js";
import { floatFrom, LITERALS, type Part, type Refuse } from "./literals.js";
import { readNumber } from "./numbers.js";
import { readQuoted, readRaw } from "./quoted.js";
import { Scanner } from "./scanner.js";

const NAMED_SIMPLE = ["false", "true", "null", "undefined"];
const HEAD_LENGTHS = new Map(Object.entries({ _i: 1, _0: 2, _1: 3, _2: 5, _3: 9 }));
/** The stack is checked once in this many levels, which use only part of what `requireStackReserve` guarantees. */
const LEVELS_PER_STACK_CHECK = 8;
const HALF_FLOAT = 0xf9;

/** Turns notation into bytes as it goes, following the grammar of the literals draft §5.1. */
export class Parser extends Scanner {
  private readonly out = new Sink();
  private readonly spareHead = new Sink();
  /** Where the first "..." stood. */
  elisionAt: number | undefined;

  constructor(
    text: string,
    private readonly maxDepth: number,
  ) {
    super(text, "RFC 8949 §8");
  }

  /** Reads the whole text as `least` to `most` items. */
  document(least: number, most: number): OwnedBytes {
    try {
      requireStackReserve();
      let count = 0;
      this.list("", () => {
        if (++count > most) this.expected("the end of the text");
        this.item(0);
      });
      if (count < least) this.expected("an item");
      return this.out.output().slice();
    } catch (error) {
      return this.error(engineLimit(error), this.at, "limit");
    }
  }

  /** Skips blank space and comments, and returns whether there were any. */
  private space(): boolean {
    const from = this.at;
    this.at = spaceEnd(this.text, from);
    if (this.sees("/")) this.error("this comment is never closed");
    return this.at > from;
  }

  /** Reads members separated by commas or space, up to `closer` or to the end of the text. Returns their count. */
  private list(closer: string, member: () => void): number {
    const closes = (): boolean => (closer === "" ? this.isAtEnd : this.take(closer));
    let count = 0;
    let isSeparated = true;
    for (this.space(); !closes(); count++) {
      if (!isSeparated || this.isAtEnd)
        this.expected(closer === "" ? "the end of the item" : `"," or ${quote(closer)}`);
      member();
      isSeparated = this.space();
      if (this.take(",")) {
        isSeparated = true;
        this.space();
      }
    }
    return count;
  }

  private indicator(): string {
    return this.sees("_") ? (this.match(/\w+/y) as RegExpExecArray)[0] : "";
  }

  private head(sink: Sink, major: number, argument: Integer, indicator: string, start: number): void {
    const length = indicator === "" ? shortestHeadLength(argument) : HEAD_LENGTHS.get(indicator);
    if (length === undefined) this.error(`the encoding indicator ${quote(indicator)} does not apply here`, start);
    if (argument > MAX_ARGUMENT || length < shortestHeadLength(argument))
      this.error(`this does not fit ${indicator || "a head"}`, start);
    sizedHead(sink, major, argument, length);
  }

  private deeper(depth: number, start: number): number {
    if (depth % LEVELS_PER_STACK_CHECK === LEVELS_PER_STACK_CHECK - 1) requireStackReserve();
    return depth < this.maxDepth ? depth + 1 : this.error(tooDeep(this.maxDepth), start, "limit");
  }

  private item(depth: number): void {
    const start = this.at;
    if (this.take("[")) this.container(ARRAY, this.deeper(depth, start), start);
    else if (this.take("{")) this.container(MAP, this.deeper(depth, start), start);
    else if (this.take("(_")) this.chunks(depth, start);
    else if (!this.number(depth) && !this.simple()) this.string(depth);
  }

  private container(major: number, depth: number, start: number): void {
    const { out, spareHead } = this;
    const indicator = this.indicator();
    const headAt = out.position;
    indefiniteHead(out, major);
    const count = this.list(major === MAP ? "}" : "]", () => {
      this.item(depth);
      if (major !== MAP) return;
      this.space();
      this.expect(":");
      this.space();
      this.item(depth);
    });
    if (indicator === "_") {
      out.byte(BREAK);
      return;
    }
    // One byte was reserved for the head. If the head is longer, the members are moved to make room.
    spareHead.position = 0;
    this.head(spareHead, major, count, indicator, start);
    const end = out.reserve(spareHead.position);
    if (spareHead.position > 1) out.bytes.copyWithin(headAt + spareHead.position, headAt + 1, end);
    out.bytes.set(spareHead.output(), headAt);
    out.position = end + spareHead.position - 1;
  }

  /** Reads a number, or the tag that starts with one. */
  private number(depth: number): boolean {
    const start = this.at;
    const special = this.match(/(-?Infinity|NaN)(?![a-zA-Z\d])/y);
    const value = special ? Number(special[0]) : readNumber(this);
    if (value === undefined) return false;
    const literal = this.text.slice(start, this.at);
    const indicator = this.indicator();
    if (typeof value === "number") this.float(value, indicator, start);
    else if (this.take("(")) {
      if (!/^(0|[1-9]\d*)$/.test(literal)) this.error("a tag number is a plain decimal number", start);
      this.head(this.out, TAG, value, indicator, start);
      this.space();
      this.item(this.deeper(depth, start));
      this.space();
      this.expect(")");
    } else if (indicator === "") this.out.bigInteger(value);
    else this.head(this.out, value < 0n ? NEGATIVE : UNSIGNED, value < 0n ? -1n - value : value, indicator, start);
    return true;
  }

  private float(value: number, indicator: string, start: number, nan = QUIET_NAN): void {
    if (!/^(_[123])?$/.test(indicator))
      this.error(`a float takes the indicator _1, _2 or _3, not ${quote(indicator)}`, start);
    const width = (indicator === "" ? shortestWidth(value) : 8 << Number(indicator[1])) as FloatWidth;
    if (width < shortestWidth(value, nan)) this.error(`${value} does not fit ${width} bits exactly`, start);
    if (Number.isNaN(value)) this.out.bits(HALF_FLOAT + Math.log2(width / 16), resizeNan(nan, 64, width), width);
    else this.out.float(value, width);
  }

  private simple(): boolean {
    const [name] = this.match(/(false|true|null|undefined)(?![\w'`<-])|simple\(/y) ?? [];
    if (name === undefined) return false;
    let value = FALSE + NAMED_SIMPLE.indexOf(name);
    if (name === "simple(") {
      this.space();
      const start = this.at;
      const number = readNumber(this);
      value = typeof number === "bigint" ? Number(number) : -1;
      if (value < 0 || value > 255 || (value > 23 && value < 32))
        this.error("a simple value is 0 to 23, or 32 to 255", start);
      this.space();
      this.expect(")");
    }
    this.out.head(SIMPLE_OR_FLOAT, value);
    return true;
  }

  private chunks(depth: number, start: number): void {
    const { out } = this;
    const headAt = out.position;
    let kind: JoinedPart["kind"] | undefined;
    out.byte(0);
    this.list(")", () => {
      const { at } = this;
      const chunkAt = out.position;
      const found = this.string(depth);
      kind ??= found;
      if (found === "item" || found !== kind || (out.bytes[chunkAt] & 31) === 31)
        this.error("chunks must be definite strings of one type", at);
    });
    if (kind === undefined) this.error(`a string without chunks is written ''_ or ""_`, start);
    out.bytes[headAt] = kind === "text" ? 0x7f : 0x5f;
    out.byte(BREAK);
  }

  private string(depth: number): JoinedPart["kind"] {
    const start = this.at;
    const refuse: Refuse = (reason) => this.error(reason, start);
    const parts: Part[] = [];
    let indicator = "";
    do {
      if (indicator !== "") refuse("only the last of joined strings takes an encoding indicator");
      // A plain <<…>> bypasses `literal`, whose stack frame is too large to recurse as deep as `maxDepth`.
      if (this.sees("<<")) parts.push({ kind: "bytes", bytes: this.embedded(this.deeper(depth, this.at)) });
      else for (const part of this.literal(depth)) parts.push(part);
      indicator = this.indicator();
    } while (this.takePlus());
    if (parts.some((part) => part.kind === "elision")) this.elisionAt ??= start;

    const { kind, bytes } = joinParts(parts, refuse);
    const major = kind === "text" ? TEXT : BYTES;
    if (kind === "item") this.literalItem(bytes, indicator, start);
    else if (indicator === "_" && bytes.length === 0) this.out.raw(Uint8Array.of((major << 5) | 31, BREAK));
    else {
      this.head(this.out, major, bytes.length, indicator, start);
      this.out.raw(bytes);
    }
    return kind;
  }

  /** Consumes the "+" that joins two strings. A "+" before a digit is left, since it is the sign of the next item. */
  private takePlus(): boolean {
    const before = this.at;
    this.space();
    if (this.match(/\+(?!\.?\d)/y)) {
      this.space();
      return true;
    }
    this.at = before;
    return false;
  }

  /** Writes the item that a literal such as dt'…' stands for. An encoding indicator sets the width of its head. */
  private literalItem(bytes: Uint8Array, indicator: string, start: number): void {
    const node = new CborNode(bytes, 0);
    if (indicator === "" || HEAD_LENGTHS.get(indicator) === node.headLength) this.out.raw(bytes);
    else if (node.type !== "float") {
      this.head(this.out, bytes[0] >> 5, node.argument as Integer, indicator, start);
      this.out.raw(bytes.subarray(node.headLength));
    } else
      this.float(Number(node.value), indicator, start, node.value instanceof Float ? nanBitsOf(node.value) : undefined);
  }

  private literal(depth: number): Part[] {
    const start = this.at;
    const refuse: Refuse = (reason) => this.error(reason, start);
    if (this.sees('"')) return [{ kind: "text", bytes: toUtf8(readQuoted(this)) }];
    if (this.match(/\.{3,}/y)) return [{ kind: "elision" }];
    const [, prefix, opener] = this.match(/([a-z][a-z\d-]*|[A-Z][A-Z\d-]*|)(?=(['`]|<<))/y) ?? this.expected("an item");
    const joiner = JOINERS.get(prefix);
    if (joiner) {
      const text = opener === "<<" ? undefined : opener === "'" ? readQuoted(this) : readRaw(this);
      const items = text === undefined ? this.embedded(this.deeper(depth, start)) : encode(text);
      return joiner(itemsOf(items), refuse);
    }
    const literal = LITERALS.get(prefix);
    if (prefix !== "" && literal === undefined && !(prefix === "same" && opener === "<<")) {
      refuse(
        `the literal ${quote(prefix)} is not supported; those that are: ${[...LITERALS.keys(), ...JOINERS.keys()].join(", ")}`,
      );
    }
    if (opener !== "<<") {
      const content = opener === "'" ? readQuoted(this) : readRaw(this);
      return literal?.(content, refuse) ?? [{ kind: opener === "'" ? "bytes" : "text", bytes: toUtf8(content) }];
    }
    const bytes = this.embedded(this.deeper(depth, start));
    const [first, ...others] = itemsOf(bytes);
    if (literal === undefined) {
      if (!first || others.some((other) => compareBytes(other.bytes, first.bytes) !== 0))
        refuse("same<<…>> takes items that are all alike");
      return [{ kind: "item", bytes: first.bytes }];
    }
    const payload = (others.length === 0 && first?.payload) || refuse(`${prefix}<<…>> takes one string`);
    return prefix === "float" && first.type === "bytes"
      ? floatFrom(payload, refuse)
      : literal(utf8Slice(payload), refuse);
  }

  private embedded(depth: number): Uint8Array {
    const { out } = this;
    const from = out.position;
    this.expect("<<");
    this.list(">>", () => this.item(depth));
    const bytes = out.bytes.slice(from, out.position);
    out.position = from;
    return bytes;
  }
}
