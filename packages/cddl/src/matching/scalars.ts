import { type CborNode, Float, type Integer } from "@cbor-profiles/cbor";
import {
  ARRAY,
  compareBytes,
  isBignumTag,
  isReducible,
  MAX_ARGUMENT,
  NEGATIVE,
  nanBitsOf,
  shortestWidth,
  UNSIGNED,
} from "@cbor-profiles/core";
import type { Constant } from "../schema/syntax.js";
import type { NumberModel } from "./scope.js";

/** A cache, because most keys are small integers and `BigInt` is slow to call. */
const SMALL_INTEGERS = /* @__PURE__ */ Array.from({ length: 512 }, (_, index) => BigInt(index));

function toBigint(value: Integer): bigint {
  return value >= 0 && value < SMALL_INTEGERS.length ? SMALL_INTEGERS[value as number] : BigInt(value);
}

/**
 * A `bigint` for an integer and a `number` for a float, as in a schema. A bignum counts only beyond the range of major
 * types 0 and 1.
 */
export function numberOf(node: CborNode): bigint | number | undefined {
  if (node.type === "float") return Number(node.value);
  if (node.type === "integer") return toBigint(node.value as Integer);
  if (!isBignumTag(node.tag)) return undefined;
  const value = BigInt(node.value as bigint);
  return value > MAX_ARGUMENT || value < -1n - MAX_ARGUMENT ? value : undefined;
}

/** In JSON, 10.0 and 1e1 are integers too (RFC 8610 appendix E). */
export function integerOf(node: CborNode, numbers: NumberModel): bigint | undefined {
  const value = numberOf(node);
  if (typeof value !== "number") return value;
  return numbers === "json" && Number.isInteger(value) ? BigInt(value) : undefined;
}

/** In JSON every number is also a float. Under dCBOR, so is every integer that a float would be reduced to. */
export function floatOf(node: CborNode, numbers: NumberModel): number | undefined {
  const value = numbers === "distinct" && node.type !== "float" ? undefined : numberOf(node);
  if (typeof value !== "bigint") return value;
  const float = Number(value);
  return numbers === "json" || (isReducible(float) && BigInt(float) === value) ? float : undefined;
}

export function isConstant(node: CborNode, constant: Constant, numbers: NumberModel): boolean {
  if (typeof constant === "string") return node.type === "text" && node.value === constant;
  if (constant instanceof Uint8Array)
    return node.type === "bytes" && compareBytes(node.payload as Uint8Array, constant) === 0;
  return (typeof constant === "bigint" ? integerOf(node, numbers) : floatOf(node, numbers)) === constant;
}

export function majorTypeOf(node: CborNode, numbers: NumberModel): number {
  const { type, source, start } = node;
  const whole = type === "float" && numbers === "json" ? integerOf(node, numbers) : undefined;
  if (whole !== undefined && whole <= MAX_ARGUMENT && whole >= -1n - MAX_ARGUMENT)
    return whole < 0n ? NEGATIVE : UNSIGNED;
  return type === "array" ? ARRAY : source[start] >> 5;
}

/**
 * Each n for which `#7.n` accepts this item. Types describe values, so every encoding that the value could have counts.
 */
export function numbersOfMajorSeven(node: CborNode): number[] {
  if (node.type === "simple") return Number(node.argument) < 24 ? [Number(node.argument)] : [Number(node.argument), 24];
  const { value } = node;
  const width = shortestWidth(Number(value), value instanceof Float ? nanBitsOf(value) : undefined);
  return [27, 26, 25].slice(0, 7 - Math.log2(width));
}

/** Whether an item of major type 0 to 5 could be written with this additional information. */
export function couldHaveInfo(node: CborNode, info: number): boolean {
  const { type, payload } = node;
  const integer = integerOf(node, "json");
  const argument =
    integer === undefined
      ? (payload?.length ?? node.members().length / (type === "map" ? 2 : 1))
      : integer < 0n
        ? -1n - integer
        : integer;
  if (info < 24) return Number(argument) === info;
  return info < 28 ? argument < 2n ** BigInt(8 << (info - 24)) : info === 31 && integer === undefined;
}
