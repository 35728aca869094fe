import {
  type CborItem,
  CborNode,
  defineRule,
  formatKey,
  type Integer,
  isBignumTag,
  MAX_ARGUMENT,
  type Rule,
  Tag,
} from "@cbor-profiles/core";
import { preferredBignum } from "./preferred-bignum.js";

const DECIMAL_FRACTION = 4;
const BIGFLOAT = 5;

type Scaled = [exponent: bigint, mantissa: bigint];

function fitsWithoutBignum(integer: bigint): boolean {
  return integer <= MAX_ARGUMENT && integer >= -1n - MAX_ARGUMENT;
}

function trailingZeros(digits: string): number {
  let end = digits.length;
  while (digits[end - 1] === "0") end--;
  return digits.length - end;
}

function normalize(tag: Integer, [exponent, mantissa]: Scaled): Scaled {
  if (mantissa === 0n) return [exponent, mantissa];
  if (tag === DECIMAL_FRACTION) {
    const zeros = mantissa % 10n === 0n ? BigInt(trailingZeros(mantissa.toString())) : 0n;
    return [exponent + zeros, mantissa / 10n ** zeros];
  }
  // A bignum drops only whole zero bytes. Single zero bits are dropped once the mantissa fits a plain integer.
  const bits = BigInt((mantissa & -mantissa).toString(2).length - 1);
  const shift = fitsWithoutBignum(mantissa >> (bits & ~7n)) ? bits : bits & ~7n;
  return [exponent + shift, mantissa >> shift];
}

/** Returns the normalized content of tag 4 or 5, if the content is a pair of integers that is not yet normalized. */
function correction(tag: Integer, item: CborItem): Scaled | undefined {
  if ((tag !== DECIMAL_FRACTION && tag !== BIGFLOAT) || item.type !== "array") return undefined;
  const content = new CborNode(item.bytes, 0);
  if (content.argument !== 2 && !content.indefinite) return undefined;
  const [exponent, mantissa, extra] = content.children;
  if (exponent?.type !== "integer" || mantissa === undefined || extra !== undefined) return undefined;
  const isBignum = isBignumTag(mantissa.tag);
  const value = isBignum || mantissa.type === "integer" ? mantissa.value : undefined;
  if (value === undefined || value instanceof Tag) return undefined;
  const given: Scaled = [BigInt(exponent.value as Integer), BigInt(value as Integer)];
  const right = normalize(tag, given);
  const isPadded = isBignum && preferredBignum.tag?.(mantissa.tag as Integer, mantissa.children[0]) !== undefined;
  return isPadded || right[0] !== given[0] ? right : undefined;
}

/** The mantissa of a decimal fraction or a bigfloat is in preferred form and has no trailing zeros. */
export const normalizedMantissa: Rule<"normalized-mantissa"> = /* @__PURE__ */ defineRule({
  id: "normalized-mantissa",
  spec: "CBOR Serialization (2025) appendix C.4",
  tag(tag, content) {
    const right = correction(tag, content);
    return (
      right &&
      `the mantissa has needless zeros or a needless bignum; it must be ${tag}([${right.map(formatKey).join(", ")}])`
    );
  },
  mendTag(tag, content) {
    const right = correction(tag, content);
    return right && fitsWithoutBignum(right[0]) ? right : undefined;
  },
});
