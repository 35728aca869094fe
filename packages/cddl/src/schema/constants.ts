import { BYTES, concat, isUtf8, TEXT, toUtf8, UNSIGNED, utf8Slice } from "@cbor-profiles/core";
import { alternativesOf } from "./alternatives.js";
import type { Definitions } from "./definitions.js";
import { type Constant, schemaError, type Type, type TypeOf } from "./syntax.js";

/** A few rules that each double a string would otherwise fill the memory. */
const MAX_CONSTANT_BYTES = 1 << 20;

/** The operators of RFC 9165 §2, which make one constant from two. */
export function computesConstant(type: Type): boolean {
  return type.kind === "control" && (type.operator === "plus" || type.operator === "cat" || type.operator === "det");
}

export function numberIn(type: Type): bigint | number | undefined {
  return type.kind === "constant" && (typeof type.value === "bigint" || typeof type.value === "number")
    ? type.value
    : undefined;
}

function bytesOf(value: string | Uint8Array): Uint8Array {
  return typeof value === "string" ? toUtf8(value) : value;
}

export function computeConstant({ operator, span }: TypeOf<"control">, target: Type, controller: Type): Type {
  const constant = (value: Constant): Type => ({ kind: "constant", value, span });
  const [left, right] = [numberIn(target), numberIn(controller)];
  if (operator === "plus") {
    if (left === undefined || right === undefined) throw schemaError(span, ".plus takes a number on each side");
    if (typeof left === "number") return constant(left + Number(right));
    if (typeof right === "number" && !Number.isFinite(right)) throw schemaError(span, "this sum is no integer");
    return constant(left + (typeof right === "bigint" ? right : BigInt(Math.floor(right))));
  }
  if (target.kind !== "constant" || controller.kind !== "constant" || left !== undefined || right !== undefined) {
    throw schemaError(span, `.${operator} takes a string on each side`);
  }
  const parts = [target.value, controller.value].map((value) => bytesOf(value as string | Uint8Array));
  const joined = concat(operator === "det" ? parts.map(dedent) : parts);
  if (joined.length > MAX_CONSTANT_BYTES)
    throw schemaError(span, `this string is longer than the limit of ${MAX_CONSTANT_BYTES} bytes`, "limit");
  if (typeof target.value !== "string") return constant(joined);
  if (!isUtf8(joined)) throw schemaError(span, "the joined text is not valid UTF-8");
  return constant(utf8Slice(joined));
}

/** RFC 9165 §2.3: takes from each line the indentation that all lines with content share. */
function dedent(bytes: Uint8Array): Uint8Array {
  const lines = Array.from(bytes, (byte) => String.fromCharCode(byte))
    .join("")
    .split("\n");
  const indents = lines.map((line) => line.search(/[^ ]/)).filter((indent) => indent >= 0);
  const shared = indents.reduce((min, indent) => Math.min(min, indent), Number.POSITIVE_INFINITY);
  return Uint8Array.from(lines.map((line) => line.slice(shared)).join("\n"), (character) => character.charCodeAt(0));
}

/** Every constant that a type mentions, through its names too. */
export function constantsWithin(written: Type, definitions: Definitions): Constant[] {
  const types = new Set([definitions.resolve(written)]);
  for (const type of types) {
    if (type.kind === "choice") for (const option of type.options) types.add(definitions.resolve(option));
    if (type.kind === "range") types.add(definitions.resolve(type.low)).add(definitions.resolve(type.high));
    if (type.kind === "control") types.add(definitions.resolve(type.target));
    if (type.kind === "control" && type.operator !== "serial") types.add(definitions.resolve(type.controller));
  }
  return [...types].flatMap((type) => (type.kind === "constant" ? [type.value] : []));
}

const MAX_CONSTANTS = 256;

/** All the values that a type can have, if it is a short list of constants. An operator may still rule some out. */
export function constantsOf(written: Type, definitions: Definitions): Constant[] | undefined {
  const types = new Set([definitions.resolve(written)]);
  const constants: Constant[] = [];
  for (const type of types) {
    if (type.kind === "constant") constants.push(type.value);
    else if (type.kind === "control") types.add(definitions.resolve(type.target));
    else if (type.kind !== "choice" || types.size > MAX_CONSTANTS) return undefined;
    else for (const option of type.options) types.add(definitions.resolve(option));
  }
  return constants;
}

/** Whether `.size` is defined for all that a type names: strings and unsigned integers (RFC 8610 §3.8.1). */
export function hasSize(written: Type, definitions: Definitions): boolean {
  return alternativesOf(written, definitions).every((type) => {
    if (type.kind === "major") return [UNSIGNED, BYTES, TEXT].includes(type.major);
    const lowest = numberIn(type.kind === "range" ? definitions.resolve(type.low) : type);
    if (lowest !== undefined) return typeof lowest === "bigint" && lowest >= 0n;
    return type.kind !== "array" && type.kind !== "map" && type.kind !== "tag";
  });
}
