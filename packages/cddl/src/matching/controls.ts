import type { CborNode } from "@cbor-profiles/cbor";
import { ALPHABETS, fromDigits } from "@cbor-profiles/cbor/internal";
import { fromHex, isHex, UNSIGNED } from "@cbor-profiles/core";
import { BASE32, BASE32_HEX, fromBase45 } from "@cbor-profiles/edn/internal";
import { constantsWithin, numberIn } from "../schema/constants.js";
import { boundOf, boundsOf } from "../schema/operands.js";
import { schemaError, sourceTextOf, type Type, type TypeOf } from "../schema/syntax.js";
import { patternOf } from "../schema/xsd-regexp.js";
import { joinCaptures } from "./captures.js";
import { editedItem } from "./edits.js";
import { EMBEDDING_OPERATORS, embedded, serial } from "./embedded.js";
import { join, printf } from "./join-printf.js";
import type { Control, ControlContext, Matcher } from "./matcher.js";
import type { Mismatch } from "./mismatch.js";
import { integerOf, majorTypeOf, numberOf } from "./scalars.js";
import { type Scope, SequenceNode } from "./scope.js";
import { fromBase10, fromClassicBase64, json, textEncoding } from "./text-encodings.js";

/**
 * `.and` and `.within`. If names stand in place of keys, perhaps only the target knows them, so the controller is tried
 * again on the item with its keys put back.
 */
const intersection: Control = ({ matcher, type, node, scope, depth }) => {
  const mismatch = matcher.match(type.controller, node, scope, depth);
  if (!mismatch || matcher.purposeIn(scope).names !== "given" || node instanceof SequenceNode) return mismatch;
  const { captures } = matcher;
  const isAccepted = matcher.accepts(type.controller, editedItem(node, captures), depth);
  matcher.captures = captures;
  return isAccepted ? undefined : mismatch;
};

const CONTROLS = new Map<string, Control>(
  Object.entries({
    size,
    bits,
    // This goes through RE2JS's `matcher`, because its shorthand gives wrong answers on Hermes 0.12.
    regexp: ({ matcher, type, node }) =>
      node.type === "text" &&
      patternOf(type.controller, matcher.definitions)
        .matcher(node.value as string)
        .matches(),
    and: intersection,
    within: intersection,
    lt: ordering((value, bound) => value < bound),
    le: ordering((value, bound) => value <= bound),
    gt: ordering((value, bound) => value > bound),
    ge: ordering((value, bound) => value >= bound),
    eq: isEqual,
    ne: (context) => !isEqual(context),
    // `.default` and `.feature` only annotate a type, so they accept all that it does.
    default: () => true,
    feature,
    ...Object.fromEntries(
      Object.entries(EMBEDDING_OPERATORS).map(([name, { profile, extent }]) => [name, embedded(profile, extent)]),
    ),
    serial,
    b64u: textEncoding((text) => fromDigits(text, ALPHABETS.base64url)),
    "b64u-sloppy": textEncoding((text) => fromDigits(text, ALPHABETS.base64url, true)),
    b64c: textEncoding((text) => fromClassicBase64(text, false)),
    "b64c-sloppy": textEncoding((text) => fromClassicBase64(text, true)),
    b32: textEncoding((text) => fromDigits(text, BASE32)),
    h32: textEncoding((text) => fromDigits(text, BASE32_HEX)),
    hex: textEncoding((text) => (text.length % 2 === 0 && isHex(text) ? fromHex(text) : undefined)),
    hexlc: textEncoding((text) => fromDigits(text, "0123456789abcdef")),
    hexuc: textEncoding((text) => fromDigits(text, "0123456789ABCDEF")),
    b45: textEncoding(fromBase45),
    base10: textEncoding(fromBase10),
    json,
    join,
    printf,
  } satisfies Record<string, Control>),
);

export function isSupported(operator: string): boolean {
  return CONTROLS.has(operator);
}

export function matchControl(
  matcher: Matcher,
  type: TypeOf<"control">,
  node: CborNode,
  scope: Scope,
  depth: number,
): Mismatch | boolean | undefined {
  const control = CONTROLS.get(type.operator);
  const matchesTwice = control === intersection || type.operator === "eq" || type.operator === "ne";
  if (matchesTwice) matcher.beginMemoizing();
  const mismatch = matcher.match(type.target, node, scope, depth);
  if (!mismatch && !control) throw schemaError(type.span, `the control operator .${type.operator} is not supported`);
  const result = mismatch ? mismatch.depth > depth && mismatch : control?.({ matcher, type, node, scope, depth });
  if (matchesTwice) matcher.endMemoizing();
  return result;
}

/** RFC 9165 §4: the controller is the feature's name, or an array that begins with it. */
function feature({ matcher, type }: ControlContext): boolean {
  const { definitions, wantsFeatures } = matcher;
  if (!wantsFeatures) return true;
  const controller = definitions.resolve(type.controller);
  const first = controller.kind === "array" ? (controller.inner as TypeOf<"group">).choices[0][0]?.value : undefined;
  const name = first ? definitions.resolve(first) : controller;
  matcher.captures = joinCaptures(matcher.captures, {
    feature: name.kind === "constant" && typeof name.value === "string" ? name.value : sourceTextOf(name),
  });
  return true;
}

/** A string must have exactly one of the sizes. An unsigned integer only has to fit in that many bytes. */
function size({ matcher, type, node, scope }: ControlContext): boolean {
  if (node.type === "bytes" || node.type === "text")
    return matcher.acceptsInteger(type.controller, node.argument ?? (node.payload as Uint8Array).length);
  const value = unsignedOf(node, scope);
  if (value < 0n) return false;
  const needed = value === 0n ? 0 : Math.ceil(value.toString(16).length / 2);
  const reaches = (written: Type): boolean => {
    matcher.step();
    const sizes = matcher.definitions.resolve(written);
    if (sizes.kind === "choice") return sizes.options.some(reaches);
    if (sizes.kind === "range")
      return Number(boundsOf(sizes, matcher.definitions)[1]) - Number(!sizes.isInclusive) >= needed;
    if (sizes.kind === "constant") return (numberIn(sizes) ?? -1) >= needed;
    // If an operator allows a large enough size, one lies just above the needed size or a constant that it names.
    const boundaries = [
      BigInt(needed),
      ...constantsWithin(sizes, matcher.definitions).filter((boundary) => typeof boundary === "bigint"),
    ];
    const near = boundaries.flatMap((boundary) => Array.from({ length: 9 }, (_, more) => boundary + BigInt(more)));
    return near.some((bytes) => bytes >= needed && matcher.acceptsInteger(sizes, bytes));
  };
  return reaches(type.controller);
}

/** Returns a negative number if the item is not an unsigned integer. */
function unsignedOf(node: CborNode, { numbers }: Scope): bigint {
  return majorTypeOf(node, numbers) === UNSIGNED ? (integerOf(node, numbers) as bigint) : -1n;
}

function bits({ matcher, type, node, scope }: ControlContext): boolean {
  const value = unsignedOf(node, scope);
  if (node.type !== "bytes" && value < 0n) return false;
  const bytes =
    node.payload ?? Uint8Array.from({ length: 8 }, (_, index) => Number((value >> BigInt(8 * index)) & 255n));
  for (let bit = 0; bit < 8 * bytes.length; bit++) {
    if (bytes[Math.floor(bit / 8)] & (1 << (bit % 8)) && !matcher.acceptsInteger(type.controller, bit)) return false;
  }
  return true;
}

/** The value of an integer, a float, or any bignum. */
function magnitudeOf(node: CborNode): bigint | number | undefined {
  return node.tag === 2 || node.tag === 3 ? (node.value as bigint | number) : numberOf(node);
}

function ordering(holds: (value: bigint | number, bound: bigint | number) => boolean): Control {
  return ({ matcher, type, node }) => {
    const bound = boundOf(type, matcher.definitions);
    const value = magnitudeOf(node);
    return value !== undefined && holds(value, bound);
  };
}

/** RFC 8610 §3.8.6: an integer can equal a float, except inside a container. */
function isEqual(context: ControlContext): boolean {
  const bound = numberIn(context.matcher.definitions.resolve(context.type.controller));
  const value = magnitudeOf(context.node);
  return bound === undefined
    ? intersection(context) === undefined
    : value !== undefined && value >= bound && value <= bound;
}
