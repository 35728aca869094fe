import {
  argumentAt,
  brand,
  giveOwnEncoder,
  headLengthOf,
  type Integer,
  isBignumTag,
  narrow,
  Tag,
  typeOf,
  wrongArgument,
} from "@cbor-profiles/core";
import type { TagCodec } from "../codecs/tag-codec.js";

function isInteger(value: unknown): value is Integer {
  return typeof value === "bigint" || Number.isSafeInteger(value);
}

/** A mantissa and the exponent that scales it (RFC 8949 §3.4.4). */
abstract class ScaledNumber {
  /** The power of the base. */
  readonly exponent: number;
  /** The digits. */
  readonly mantissa: bigint;

  /** The arguments stand in the order of the encoding. */
  constructor(exponent: number, mantissa: Integer) {
    this.exponent = Number.isSafeInteger(exponent)
      ? exponent + 0
      : wrongArgument("an exponent", "a safe integer", exponent);
    this.mantissa = isInteger(mantissa)
      ? BigInt(mantissa)
      : wrongArgument("a mantissa", "a safe integer or a bigint", mantissa);
  }
}

/** `mantissa` × 10^`exponent`, exactly. */
export class DecimalFraction extends ScaledNumber {
  /** As in `27315e-2`, which `Number` and decimal libraries read. */
  override toString(): string {
    return `${this.mantissa}e${this.exponent}`;
  }
}
brand(DecimalFraction, "DecimalFraction");

/** `mantissa` × 2^`exponent`, exactly. */
export class Bigfloat extends ScaledNumber {}
brand(Bigfloat, "Bigfloat");

function codecFor<Value extends ScaledNumber>(
  tag: number,
  type: new (exponent: number, mantissa: Integer) => Value,
): TagCodec<Value> {
  return Object.freeze({
    tag,
    type,
    encode: ({ exponent, mantissa }: Value) => [exponent, mantissa],
    isContentFinal: true,
    takes: holdsIntegers,
    decode(content: unknown): Value | Tag {
      const [power, mantissa] = Array.isArray(content) && content.length === 2 ? content : [];
      const exponent = typeof power === "bigint" ? narrow(power) : power;
      return Number.isSafeInteger(exponent) && isInteger(mantissa)
        ? new type(exponent, mantissa)
        : new Tag(tag, content);
    },
  });
}

/**
 * Whether the content is an array that starts with an integer and then an integer or a bignum. It tests the bytes,
 * because 1.0 and 1 are equal once decoded.
 */
function holdsIntegers(bytes: Uint8Array, start: number): boolean {
  const exponent = start + headLengthOf(bytes[start]);
  const mantissa = exponent + headLengthOf(bytes[exponent]);
  if (typeOf(bytes[start]) !== "array" || typeOf(bytes[exponent]) !== "integer") return false;
  const type = typeOf(bytes[mantissa]);
  return type === "integer" || (type === "tag" && isBignumTag(argumentAt(bytes, mantissa)));
}

/** Tag 4 as a `DecimalFraction`. */
export const decimalFraction: TagCodec<DecimalFraction> = codecFor(4, DecimalFraction);
giveOwnEncoder(DecimalFraction, decimalFraction);

/** Tag 5 as a `Bigfloat`. */
export const bigfloat: TagCodec<Bigfloat> = codecFor(5, Bigfloat);
giveOwnEncoder(Bigfloat, bigfloat);
