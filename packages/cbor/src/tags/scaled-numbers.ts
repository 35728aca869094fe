import { brand, type Integer, Tag, wrongArgument } from "@cbor-profiles/core";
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
    decode: (content: unknown) =>
      Array.isArray(content) && content.length === 2 && Number.isSafeInteger(content[0]) && isInteger(content[1])
        ? new type(content[0], content[1])
        : new Tag(tag, content),
  });
}

/** Tag 4 as a `DecimalFraction`. */
export const decimalFraction: TagCodec<DecimalFraction> = codecFor(4, DecimalFraction);

/** Tag 5 as a `Bigfloat`. */
export const bigfloat: TagCodec<Bigfloat> = codecFor(5, Bigfloat);
