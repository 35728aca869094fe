import { bitsToNumber, type FloatWidth, QUIET_NAN, resizeNan, shortestWidth } from "../wire/float-bits.js";
import { requireOneOf, wrongArgument } from "./arguments.js";
import { brand } from "./brand.js";

const WIDTHS: readonly FloatWidth[] = [16, 32, 64];

/** A number that is written as a float even where it is whole, unless the profile reduces numbers. */
export class Float {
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
brand(Float, "Float");

/** A NaN's sign and payload, at 64 bits. */
export function nanBitsOf({ bits, width }: Float): bigint {
  return bits === undefined ? QUIET_NAN : resizeNan(bits, width as FloatWidth, 64);
}
