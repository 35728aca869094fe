/** Facts about the JavaScript values that a type decodes to, which its TypeScript type does not show. */

import { ARRAY, BYTES, isBignumTag, MAP, SELF_DESCRIBED, SIMPLE_OR_FLOAT } from "@cbor-profiles/core";
import { alternativesOf } from "../schema/alternatives.js";
import { constantsOf } from "../schema/constants.js";
import type { Definitions } from "../schema/definitions.js";
import { boundsOf } from "../schema/operands.js";
import type { Type, TypeOf } from "../schema/syntax.js";

const FLOAT_WIDTHS: readonly unknown[] = [25n, 26n, 27n];

/** The types of the values in a group, with those of the groups in it. */
function valuesIn(group: TypeOf<"group">, definitions: Definitions): Type[] {
  const types = new Set<Type>([group]);
  for (const type of types)
    for (const { value } of type.kind === "group" ? type.choices.flat() : []) types.add(definitions.resolve(value));
  return [...types].filter(({ kind }) => kind !== "group");
}

/**
 * Tag 258 stays a `Tag` if a `Set` would merge two members. A `Set` never merges objects, so a set of objects is always
 * a `Set`.
 */
export function alwaysMakesSet(content: Type, definitions: Definitions): boolean {
  return alternativesOf(content, definitions).every(
    (array) =>
      array.kind === "array" &&
      valuesIn(array.inner as TypeOf<"group">, definitions)
        .flatMap((member) => alternativesOf(member, definitions))
        .every((member) => isObject(member, definitions)),
  );
}

function isObject(type: Type, definitions: Definitions): boolean {
  if (type.kind === "constant") return typeof type.value === "object";
  if (type.kind === "major") return [BYTES, ARRAY, MAP].includes(type.major);
  if (type.kind !== "tag") return type.kind === "array" || type.kind === "map";
  return tagsOf(type, definitions)?.every((tag) => !isBignumTag(tag) && tag !== SELF_DESCRIBED) === true;
}

function tagsOf({ argument }: TypeOf<"tag">, definitions: Definitions): number[] | undefined {
  return argument && constantsOf(argument, definitions)?.map(Number);
}

/**
 * Whether a type decodes differently as a key: there a whole float is a `Float`, tag 55799 may stay a `Tag`, and a map
 * gets no names.
 */
export function differsAsKey(key: Type, isNamed: boolean, definitions: Definitions): boolean {
  const types = new Set(alternativesOf(key, definitions));
  for (const type of types) {
    if (isFloat(type, definitions) || (type.kind === "map" && isNamed)) return true;
    if (type.kind === "tag" && tagsOf(type, definitions)?.includes(SELF_DESCRIBED)) return true;
    const parts =
      type.kind === "group"
        ? type.choices.flat().flatMap(({ key: inner, value }) => (inner ? [inner, value] : [value]))
        : type.kind === "array" || type.kind === "map"
          ? [type.inner]
          : type.kind === "tag" && type.content
            ? [type.content]
            : [];
    for (const part of parts) for (const inner of alternativesOf(part, definitions)) types.add(inner);
  }
  return false;
}

function isFloat(type: Type, definitions: Definitions): boolean {
  if (type.kind === "constant") return typeof type.value === "number";
  if (type.kind === "range") return typeof boundsOf(type, definitions)[0] === "number";
  if (type.kind !== "major" || type.major !== SIMPLE_OR_FLOAT) return false;
  return (type.argument && constantsOf(type.argument, definitions))?.some((one) => FLOAT_WIDTHS.includes(one)) ?? true;
}
