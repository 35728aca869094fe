import { type CborNode, Float, type FloatWidth, type Integer } from "@cbor-profiles/cbor";
import {
  escaped,
  isUtf8,
  nanBitsOf,
  QUIET_NAN,
  shortestHeadLength,
  shortestWidth,
  toHex,
  utf8Slice,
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
  return Object.is(value, -0) ? "-0.0" : `${value}`.replace(/^-?\d+(?=e|$)/, "$&.0");
}

export function quotedText(text: string): string {
  return escaped(JSON.stringify(text));
}

/** An integer, a float, a simple value, or a definite string. */
export function scalarNotation(node: CborNode): string {
  const { type } = node;
  if (type === "integer") return `${node.value}${indicatorOf(node)}`;
  if (type === "simple") return NAMED_SIMPLE[Number(node.argument)] ?? `simple(${node.argument})`;
  if (type === "float") return floatNotation(node);
  const payload = node.payload as Uint8Array;
  if (type === "bytes") return `h'${toHex(payload)}'${indicatorOf(node)}`;
  const text = utf8Slice(payload);
  const isValid = !text.includes("\ufffd") || isUtf8(payload);
  return isValid ? quotedText(text) + indicatorOf(node) : `"" + h'${toHex(payload)}'${indicatorOf(node)} /not UTF-8/`;
}

function floatNotation(node: CborNode): string {
  const { value } = node;
  if (value instanceof Float && nanBitsOf(value) !== QUIET_NAN) return `float'${toHex(node.bytes.subarray(1))}'`;
  const width = (8 * (node.headLength - 1)) as FloatWidth;
  return floatText(Number(value)) + (width > shortestWidth(Number(value)) ? `_${Math.log2(width / 8)}` : "");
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
