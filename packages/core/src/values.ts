import { requireOneOf, wrongArgument } from "./arguments.js";
import { brand } from "./brand.js";
import { bitsToNumber, type FloatWidth, QUIET_NAN, resizeNan, shortestWidth } from "./float-bits.js";
import { type Integer, MAX_ARGUMENT, narrow } from "./head.js";

const WIDTHS: readonly FloatWidth[] = [16, 32, 64];

export function toTagNumber(tag: Integer): Integer {
  if (
    (typeof tag !== "bigint" && !Number.isSafeInteger(tag)) ||
    tag < 0 ||
    (typeof tag === "bigint" && tag > MAX_ARGUMENT)
  ) {
    wrongArgument("a tag number", "a safe integer or bigint from 0 to 2^64-1", tag);
  }
  return typeof tag === "bigint" ? narrow(tag) : tag;
}

/** A tagged item that has no JavaScript type of its own. */
export class Tag<Content = unknown> {
  static {
    brand(Tag, "Tag");
  }

  /** The tag number: a `number` while safe, else a `bigint`. */
  readonly tag: Integer;
  /** The tag's content. */
  readonly value: Content;

  constructor(tag: Integer, value: Content) {
    this.tag = toTagNumber(tag);
    this.value = value;
  }
}

/** A simple value (major type 7): 0 to 23, or 32 to 255. */
export class Simple {
  static {
    brand(Simple, "Simple");
  }

  /** The simple value's number. */
  readonly value: number;

  constructor(value: number) {
    if (!Number.isInteger(value) || value < 0 || value > 255 || (value >= 24 && value < 32)) {
      wrongArgument("a simple value", "an integer from 0 to 23 or from 32 to 255", value);
    }
    this.value = value;
  }
}

/** A number that is written as a float even where it is whole, unless the profile reduces numbers. */
export class Float {
  static {
    brand(Float, "Float");
  }

  /** The number. */
  readonly value: number;
  /** The width to write where the profile allows it; otherwise the profile chooses. */
  readonly width: FloatWidth | undefined;
  /** For a NaN from `fromBits`, its bits at `width`. */
  readonly bits: bigint | undefined;

  /** @throws TypeError where `width` cannot hold the value exactly. */
  constructor(value: number, width?: FloatWidth) {
    if (typeof value !== "number") wrongArgument("a Float's value", "a number", value);
    if (width !== undefined && requireOneOf("a Float's width", WIDTHS, width) < shortestWidth(value)) {
      wrongArgument(`a ${width}-bit Float`, "a value that this width holds exactly", value);
    }
    this.value = value;
    this.width = width;
    this.bits = undefined;
  }

  /** The float with these IEEE 754 bits. This is the way to a NaN with a sign or a payload. */
  static fromBits(bits: bigint, width: FloatWidth): Float {
    requireOneOf("a Float's width", WIDTHS, width);
    if (typeof bits !== "bigint" || bits >> BigInt(width) !== 0n) wrongArgument("bits", `a ${width}-bit bigint`, bits);
    const value = bitsToNumber(bits, width);
    return Number.isNaN(value) ? Object.assign(new Float(Number.NaN, width), { bits }) : new Float(value, width);
  }

  /** The number, so that a `Float` works in arithmetic. */
  valueOf(): number {
    return this.value;
  }
}

/** A NaN's sign and payload, at 64 bits. */
export function nanBitsOf({ bits, width }: Float): bigint {
  return bits === undefined ? QUIET_NAN : resizeNan(bits, width as FloatWidth, 64);
}
