import { type CborNode, Float, type Integer, toNfc } from "@cbor-profiles/core";
import { isBignum } from "../formats/bignum.js";

/** The value of an item without members, once its text is normalized and a whole float is an integer. */
export function reduced(leaf: CborNode): unknown {
  const number = numberOf(leaf);
  if (number instanceof Float) return Number.isInteger(number.value) ? BigInt(number.value) : number.value;
  return leaf.type === "text" ? (toNfc(leaf.value as string) ?? leaf.value) : leaf.value;
}

/** The value of an integer or a bignum, or any float as a `Float`. */
export function numberOf(node: CborNode): Integer | Float | undefined {
  if (node.type === "float") return node.value instanceof Float ? node.value : new Float(node.value as number);
  return isBignum(node) || node.type === "integer" ? (node.value as Integer) : undefined;
}
