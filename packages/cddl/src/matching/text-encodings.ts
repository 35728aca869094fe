/** The operators of RFC 9741 for text that encodes another value, such as `.b64u`, `.base10` and `.json`. */

import { encode } from "@cbor-profiles/cbor";
import { ALPHABETS, fromDigits, unpadded, VALID } from "@cbor-profiles/cbor/internal";
import { CborNode, inspect, pipelineOf, tooDeep } from "@cbor-profiles/core";
import { cborOfJson } from "./json-text.js";
import type { Control, ControlContext } from "./matcher.js";
import { LimitReached, type Matcher, type MatchResult } from "./matcher.js";
import type { Mismatch } from "./mismatch.js";
import type { NumberModel, Scope } from "./scope.js";

/** Parsing a decimal numeral takes quadratic time. */
const STEPS_PER_SQUARED_DIGIT = 1e-4;

/** Makes an operator from `read`, which decodes a text or returns `undefined`. */
export function textEncoding(read: (text: string, matcher: Matcher) => Uint8Array | bigint | undefined): Control {
  return (context) => {
    const value = context.node.type === "text" ? read(context.node.value as string, context.matcher) : undefined;
    return value !== undefined && matchDerived(context, encode(value), "distinct");
  };
}

export function fromClassicBase64(text: string, isSloppy: boolean): Uint8Array | undefined {
  return text.length % 4 === 0 ? fromDigits(unpadded(text, 4), ALPHABETS.base64, isSloppy) : undefined;
}

export function fromBase10(text: string, matcher: Matcher): bigint | undefined {
  const digits = text.startsWith("-") ? text.slice(1) : text;
  if (digits === "" || (digits[0] === "0" && text !== "0") || [...digits].some((digit) => digit < "0" || digit > "9"))
    return undefined;
  matcher.step(Math.floor(STEPS_PER_SQUARED_DIGIT * digits.length ** 2));
  return BigInt(text);
}

export function json(context: ControlContext): MatchResult | undefined {
  const { matcher, node, depth } = context;
  const bytes = node.type === "text" ? cborOfJson(node.value as string, matcher.maxDepth - depth - 1) : undefined;
  if (bytes && "rule" in bytes && bytes.rule === "limit") throw new LimitReached(tooDeep(matcher.maxDepth));
  if (bytes === undefined || "rule" in bytes) return false;
  return (
    inspect(bytes, { pipeline: pipelineOf(VALID), maxDepth: matcher.maxDepth }).length === 0 &&
    matchDerived(context, bytes, "json")
  );
}

function matchDerived(
  { matcher, type, node, scope, depth }: ControlContext,
  bytes: Uint8Array,
  numbers: NumberModel,
): Mismatch | undefined {
  if (depth >= matcher.maxDepth) throw new LimitReached(tooDeep(matcher.maxDepth));
  // Nested text is copied at each level, so its length counts toward the step limit.
  matcher.step(bytes.length);
  const base = matcher.baseFor(node, scope, type.operator, bytes.length);
  const inner: Scope = { bytes, numbers, base, holder: { string: node, scope, areDerived: true }, joins: scope.joins };
  return matcher.match(type.controller, new CborNode(bytes, 0, bytes.length), inner, depth + 1);
}
