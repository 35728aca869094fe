import { type CborNode, Float, type FloatWidth, type Integer } from "@cbor-profiles/cbor";
import {
  formatFloat,
  isUtf8,
  nanBitsOf,
  QUIET_NAN,
  quotedText,
  shortestHeadLength,
  shortestWidth,
  toHex,
} from "@cbor-profiles/core";

const NAMED_SIMPLE: Record<number, string> = { 20: "false", 21: "true", 22: "null", 23: "undefined" };

/** Past this many bytes, a bignum stays a tag: its digits would be slow to make, and nobody reads them. */
const LONGEST_DECIMAL_BIGNUM = 1024;

/** "_" for an indefinite length, "_0" to "_3" for a head that is longer than needed, or nothing. */
export function indicatorOf(node: CborNode): string {
  if (node.indefinite) return "_";
  return node.headLength > shortestHeadLength(node.argument as Integer) ? `_${Math.log2(node.headLength - 1)}` : "";
}

/** A finite float always shows a point, so that it reads back as a float. */
export function floatText(value: number): string {
  const text = formatFloat(value);
  return text.includes("e") && !text.includes(".") ? text.replace("e", ".0e") : text;
}

/** An integer, a float, a simple value, or a definite string. */
export function scalarNotation(node: CborNode): string {
  const { type } = node;
  if (type === "integer") return `${node.value}${indicatorOf(node)}`;
  if (type === "simple") return NAMED_SIMPLE[Number(node.argument)] ?? `simple(${node.argument})`;
  if (type === "float") return floatNotation(node);
  if (type === "text") {
    const text = node.value as string;
    if (!text.includes("\ufffd") || isUtf8(node.payload as Uint8Array)) return quotedText(text) + indicatorOf(node);
  }
  const hex = `h'${toHex(node.payload as Uint8Array)}'${indicatorOf(node)}`;
  return type === "bytes" ? hex : `"" + ${hex} /not UTF-8/`;
}

function floatNotation(node: CborNode): string {
  const { value } = node;
  const nan = value instanceof Float ? nanBitsOf(value) : QUIET_NAN;
  const width = (8 * (node.headLength - 1)) as FloatWidth;
  const indicator = width > shortestWidth(Number(value), nan) ? `_${Math.log2(width / 8)}` : "";
  return (nan === QUIET_NAN ? floatText(Number(value)) : `float'${toHex(node.bytes.subarray(1))}'`) + indicator;
}

/** The digits of a bignum, where they read back as the same bytes. */
export function bignumNotation(node: CborNode): string | undefined {
  const [content] = node.children;
  if ((node.tag !== 2 && node.tag !== 3) || content.type !== "bytes" || indicatorOf(node) || indicatorOf(content))
    return undefined;
  const magnitude = content.payload as Uint8Array;
  return magnitude.length > 8 && magnitude.length <= LONGEST_DECIMAL_BIGNUM && magnitude[0] !== 0
    ? `${node.value}`
    : undefined;
}
