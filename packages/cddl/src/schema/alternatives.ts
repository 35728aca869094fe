import { ARRAY, BYTES, MAP, NEGATIVE, SIMPLE_OR_FLOAT, TAG, TEXT, UNSIGNED } from "@cbor-profiles/core";
import type { Definitions } from "./definitions.js";
import type { Type, TypeOf } from "./syntax.js";

/** A type and all that it leads to through names, choices and the targets of operators. */
function typesBehind(written: Type, definitions: Definitions): Type[] {
  const types = new Set([definitions.resolve(written)]);
  for (const type of types) {
    if (type.kind === "choice") for (const option of type.options) types.add(definitions.resolve(option));
    if (type.kind === "control") types.add(definitions.resolve(type.target));
  }
  return [...types];
}

/** The types that a type can be, looking through names and choices and ignoring control operators. */
export function alternativesOf(written: Type, definitions: Definitions): Type[] {
  return typesBehind(written, definitions).filter(({ kind }) => kind !== "choice" && kind !== "control");
}

/** The control operators that `alternativesOf` ignores. */
export function operatorsOn(written: Type, definitions: Definitions): string[] {
  return typesBehind(written, definitions).flatMap((type) => (type.kind === "control" ? [type.operator] : []));
}

/** The operators that an item of this type may have to meet, with those behind `.and` and `.within`. */
export function controlsOn(written: Type, definitions: Definitions): TypeOf<"control">[] {
  const types = new Set(typesBehind(written, definitions));
  for (const type of types)
    if (type.kind === "control" && isIntersection(type.operator))
      for (const behind of typesBehind(type.controller, definitions)) types.add(behind);
  return [...types].filter((type) => type.kind === "control");
}

export function isIntersection(operator: string): boolean {
  return operator === "and" || operator === "within";
}

/** The options of a choice in their order, with nested choices flattened. */
export function flatOptionsOf(choice: TypeOf<"choice">, definitions: Definitions): Type[] {
  const types = new Set<Type>();
  for (const pending: Type[] = [choice]; pending.length > 0; ) {
    const type = definitions.resolve(pending.pop() as Type);
    if (type.kind === "choice" && !types.has(type))
      for (const option of [...type.options].reverse()) pending.push(option);
    types.add(type);
  }
  return [...types].filter(({ kind }) => kind !== "choice");
}

/** A bignum is a number too, and in JSON and dCBOR an integer can stand for a float or the other way round. */
const NUMBERS = [UNSIGNED, NEGATIVE, TAG, SIMPLE_OR_FLOAT];

/** A conservative test: if it is false, no item of that major type can match. */
export function mayAccept(written: Type, major: number, definitions: Definitions): boolean {
  return alternativesOf(written, definitions).some((type) => {
    switch (type.kind) {
      case "array":
        return major === ARRAY;
      case "map":
        return major === MAP;
      case "tag":
        return major === TAG;
      case "range":
        return NUMBERS.includes(major);
      case "constant":
        if (typeof type.value === "string") return major === TEXT;
        return typeof type.value === "object" ? major === BYTES : NUMBERS.includes(major);
      case "major":
        if (type.major === SIMPLE_OR_FLOAT) return NUMBERS.includes(major);
        return major === type.major || (type.major <= NEGATIVE && major === SIMPLE_OR_FLOAT);
      default:
        return true;
    }
  });
}
