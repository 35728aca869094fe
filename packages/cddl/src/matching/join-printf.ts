/** `.join` and `.printf` (RFC 9741), which split a string into pieces. */

import { encode, Float } from "@cbor-profiles/cbor";
import { compareBytes, isUtf8, tooDeep, toUtf8, utf8Slice } from "@cbor-profiles/core";
import { constantsWithin, numberIn } from "../schema/constants.js";
import { schemaError, type Type } from "../schema/syntax.js";
import type { ControlContext } from "./matcher.js";
import { LimitReached, type Matcher } from "./matcher.js";
import { partsOfFormat, printed, readingsOf } from "./printf-format.js";

/** A piece of the string: either its exact bytes, or a test for them. */
type Piece = Uint8Array | ((bytes: Uint8Array) => boolean);

/**
 * Whether the bytes can be split into these pieces. Each piece is tried once at each offset, and tries count as steps.
 */
function canSplit(matcher: Matcher, bytes: Uint8Array, pieces: readonly Piece[]): boolean {
  const standsAt = (known: Uint8Array, at: number): boolean =>
    compareBytes(bytes.subarray(at, at + known.length), known) === 0;
  const failed = new Set<number>();
  const from = (index: number, start: number): boolean => {
    const [piece, next] = [pieces[index], pieces[index + 1]];
    if (piece === undefined) return start === bytes.length;
    if (typeof piece !== "function") return standsAt(piece, start) && from(index + 1, start + piece.length);
    if (failed.has(start * pieces.length + index)) return false;
    const { captures } = matcher;
    for (let end = next === undefined ? bytes.length : start; end <= bytes.length; end++) {
      matcher.step();
      if (next instanceof Uint8Array && !standsAt(next, end)) continue;
      matcher.step((end - start) >> 4);
      if (piece(bytes.subarray(start, end)) && from(index + 1, end)) return true;
      matcher.captures = captures;
    }
    failed.add(start * pieces.length + index);
    return false;
  };
  return from(0, 0);
}

/** The types in the controller's array, which must list them one by one. */
function elementsOf({ matcher: { definitions }, type }: ControlContext): Type[] {
  const refuse = (): never => {
    throw schemaError(
      type.controller.span,
      `.${type.operator} with anything but an array of a fixed length is not supported`,
    );
  };
  const listedIn = (group: Type): Type[] =>
    group.kind === "group" && group.choices.length === 1
      ? group.choices[0].flatMap(({ min, max, value }) => {
          const inner = definitions.resolve(value);
          const once = inner.kind === "group" ? listedIn(inner) : [value];
          return min === max && max <= MAX_REPEATS ? new Array<Type[]>(max).fill(once).flat() : refuse();
        })
      : refuse();
  const array = definitions.resolve(type.controller);
  return array.kind === "array" ? listedIn(array.inner) : refuse();
}

const MAX_REPEATS = 256;

const asText = (bytes: Uint8Array): string | undefined =>
  isUtf8(bytes) ? utf8Slice(bytes, 0, bytes.length) : undefined;

/** The first element must be the same kind of string (text or bytes) as the whole. The others may be either. */
export function join(context: ControlContext): boolean {
  const { matcher, node, depth } = context;
  const { payload } = node;
  if (payload === undefined) return false;
  if (depth >= matcher.maxDepth) throw new LimitReached(tooDeep(matcher.maxDepth));
  const pieces = elementsOf(context).map((element, index): Piece => {
    const type = matcher.definitions.resolve(element);
    const constant = type.kind === "constant" && index > 0 ? type.value : undefined;
    if (typeof constant === "string" || constant instanceof Uint8Array)
      return typeof constant === "string" ? toUtf8(constant) : constant;
    return (bytes) => {
      const values = [
        index > 0 || node.type === "text" ? asText(bytes) : undefined,
        index > 0 || node.type === "bytes" ? bytes : undefined,
      ];
      return values.some((value) => value !== undefined && matcher.accepts(element, encode(value), depth + 1));
    };
  });
  return canSplit(matcher, payload, pieces);
}

/**
 * A piece matches if a value of its type prints as that piece. The values tried are the piece parsed and the type's
 * constants.
 */
export function printf(context: ControlContext): boolean {
  const { matcher, type, node, depth } = context;
  const { definitions } = matcher;
  if (depth >= matcher.maxDepth) throw new LimitReached(tooDeep(matcher.maxDepth));
  const refuse = (reason: string): never => {
    throw schemaError(type.controller.span, `.printf ${reason}`);
  };
  const items = elementsOf(context);
  const take = (): Type => items.shift() ?? refuse("has fewer items than its format needs");
  const format = definitions.resolve(take());
  const star = (): number => Number(numberIn(definitions.resolve(take())) ?? refuse("takes a constant for each *"));
  const source =
    format.kind === "constant" && typeof format.value === "string"
      ? format.value
      : refuse("takes a text as its format");
  const pieces = Array.from(partsOfFormat(source, star, refuse), (part): Piece => {
    if (typeof part === "string") return toUtf8(part);
    const item = take();
    const named = constantsWithin(item, definitions);
    return (bytes) => {
      const text = asText(bytes);
      const values = text === undefined ? [] : [...readingsOf(text, part), ...named];
      return values.some(
        (value) =>
          printed(value, part) === text &&
          matcher.accepts(item, encode(typeof value === "number" ? new Float(value) : value), depth + 1),
      );
    };
  });
  return node.type === "text" && canSplit(matcher, node.payload as Uint8Array, pieces);
}
