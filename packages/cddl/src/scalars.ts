import { type CborNode, Float } from "@cbor-profiles/cbor";
import { compareBytes, isBignumTag, MAX_ARGUMENT, nanBitsOf, shortestWidth } from "@cbor-profiles/core";
import type { Constant } from "./syntax.js";

/** A `bigint` for an integer and a `number` for a float, as in a schema. A bignum counts where no plain integer reaches. */
export function numberOf(node: CborNode): bigint | number | undefined {
  if (node.type === "float") return Number(node.value);
  if (node.type === "integer") return BigInt(node.value as number);
  if (!isBignumTag(node.tag)) return undefined;
  const value = BigInt(node.value as bigint);
  return value > MAX_ARGUMENT || value < -1n - MAX_ARGUMENT ? value : undefined;
}

export function isConstant(node: CborNode, constant: Constant): boolean {
  if (typeof constant === "string") return node.type === "text" && node.value === constant;
  if (constant instanceof Uint8Array)
    return node.type === "bytes" && compareBytes(node.payload as Uint8Array, constant) === 0;
  return numberOf(node) === constant;
}

export function majorTypeOf({ type, source, start }: CborNode): number {
  return type === "array" ? 4 : source[start] >> 5;
}

/** The numbers after `#7.` that take this item. Types are about values, so these are the encodings that it could have. */
export function numbersOfMajorSeven(node: CborNode): number[] {
  if (node.type === "simple") return Number(node.argument) < 24 ? [Number(node.argument)] : [Number(node.argument), 24];
  const { value } = node;
  const width = shortestWidth(Number(value), value instanceof Float ? nanBitsOf(value) : undefined);
  return [27, 26, 25].slice(0, 7 - Math.log2(width));
}

/** The same for major types 0 to 5: the additional information with which it could be written. */
export function couldHaveInfo(node: CborNode, info: number): boolean {
  const { type, children, payload } = node;
  const argument =
    type === "integer" ? (node.argument as number) : (payload?.length ?? children.length / (type === "map" ? 2 : 1));
  if (info < 24) return argument === info;
  return info < 28 ? argument < 2n ** BigInt(8 << (info - 24)) : info === 31 && type !== "integer";
}
