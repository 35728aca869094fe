import { SELF_DESCRIBED, SIMPLE_OR_FLOAT, UNSIGNED } from "@cbor-profiles/core";
import { TextError } from "@cbor-profiles/edn";
import { alternativesOf, isIntersection } from "../schema/alternatives.js";
import { computesConstant, constantsOf, numberIn } from "../schema/constants.js";
import type { Definitions } from "../schema/definitions.js";
import { boundsOf } from "../schema/operands.js";
import { type Constant, type Entry, mapParts, type Type, type TypeOf, visit } from "../schema/syntax.js";
import { arrayTypeFor, itemsTypeFor } from "./arrays.js";
import { alwaysMakesSet } from "./decoded-kinds.js";
import { INTEGER, textOf, UNKNOWN, type Union, unionOf } from "./layout.js";
import { mapTypeFor } from "./maps.js";
import { textLiteral } from "./names.js";

/** The most types that are expanded for one rule. Any further ones become `unknown`. */
const MAX_STEPS = 50_000;
const MAX_LISTED_RANGE = 32;
const LARGEST_SAFE = BigInt(Number.MAX_SAFE_INTEGER);

const SET_TAG = 258n;
const SELF_DESCRIBED_TAG = BigInt(SELF_DESCRIBED);
const isTypedArrayTag = (tag: bigint): boolean => tag >= 64n && tag <= 87n;
const SIMPLE_VALUES: Record<string, string> = {
  20: "false",
  21: "true",
  22: "null",
  23: "undefined",
  25: "number",
  26: "number",
  27: "number",
};
const ANY_MAP: Union = ["Map<unknown, unknown>", "{ [key: string]: unknown }"];

const isSafe = (integer: bigint | number): boolean => integer <= LARGEST_SAFE && integer >= -LARGEST_SAFE;

/** Writes the TypeScript type of what `decode` gives for a CDDL type. If no type is exact, it writes a wider one. */
export class Describer {
  /** The helper types that have been used. */
  readonly helpers: Set<"Tag" | "Simple" | "KeyedMap"> = new Set<"KeyedMap" | "Simple" | "Tag">();
  /** The stand-ins for the parameters of the generic rule that is being described. */
  parameters: Map<Type, string> = new Map<Type, string>();
  private readonly open = new Set<Type>();
  private steps = 0;
  private rule = "";

  constructor(
    readonly definitions: Definitions,
    private readonly names: ReadonlyMap<string, string>,
    /** The groups whose own types are tuples. */
    private readonly tupleGroups: ReadonlySet<string>,
    readonly isNamed: boolean,
  ) {}

  beginRule(rule: string, parameters: Map<Type, string>): void {
    this.rule = rule;
    this.parameters = parameters;
    this.steps = 0;
  }

  of(type: Type): Union {
    const parameter = this.parameters.get(type);
    if (parameter) return [parameter];
    if (this.open.has(type) || this.steps++ > MAX_STEPS) return UNKNOWN;
    return this.within(type, () => this.describe(type));
  }

  /** Whether some types name the rule that is being described, by themselves or through other rules. */
  refersToCurrentRule(types: readonly Type[]): boolean {
    const names = new Set<string>();
    const gather = (type: Type): Type => {
      if (type.kind === "name") names.add(type.name);
      return type.kind === "control" && !isIntersection(type.operator) ? gather(type.target) : mapParts(type, gather);
    };
    for (const type of types) gather(type);
    for (const name of names) for (const { body } of this.definitions.byName.get(name) ?? []) gather(body);
    return names.has(this.rule);
  }

  /** Whether a member of a union is the name of a rule, with or without arguments. */
  isAlias(member: string): boolean {
    const [, name] = /^(\w+)(<.*>)?$/s.exec(member) ?? [];
    return [...this.names.values(), ...this.parameters.values()].includes(name);
  }

  /**
   * Runs `describe` with the type marked as open. A schema error, which a lenient or generic schema may have, gives
   * `unknown`.
   */
  within(type: Type, describe: () => Union): Union {
    this.open.add(type);
    try {
      return describe();
    } catch (error) {
      if (error instanceof TextError) return UNKNOWN;
      throw error;
    } finally {
      this.open.delete(type);
    }
  }

  private describe(type: Type): Union {
    const resolved = this.definitions.resolve(type);
    if (type.kind === "name" && resolved.kind !== "group") {
      const name = this.definitions.ownRule(type) && this.names.get(type.name);
      if (name && type.args.length === 0) return [name];
      // TypeScript lets an alias hold itself in an array or an object, but not as the argument of another alias.
      if (name && mapsToGenericType(type, this.definitions) && !this.refersToCurrentRule(type.args))
        return [`${name}<${type.args.map((argument) => textOf(this.of(argument))).join(", ")}>`];
    }
    if (resolved !== type) return this.of(resolved);
    switch (type.kind) {
      case "constant":
        return [literalFor(type.value)];
      case "choice":
        return unionOf(type.options.map((option) => this.of(option)));
      case "range":
        return rangeTypeFor(type, this.definitions);
      case "control":
        return this.controlled(type);
      case "major":
        return this.major(type);
      case "tag":
        return this.tagged(type);
      case "array":
        return this.namedTuplesIn(type.inner as TypeOf<"group">) ?? arrayTypeFor(type.inner as TypeOf<"group">, this);
      case "map":
        return this.namedGroupIn(type.inner as TypeOf<"group">) ?? mapTypeFor(type.inner as TypeOf<"group">, this);
      default:
        return UNKNOWN;
    }
  }

  /** A map of nothing but a named group has that group's type. */
  private namedGroupIn({ choices }: TypeOf<"group">): Union | undefined {
    const name = choices.length === 1 ? this.onlyGroupIn(choices[0], false) : undefined;
    return name ? [name] : undefined;
  }

  /** An array that is a choice of named groups is the union of their types. */
  private namedTuplesIn({ choices }: TypeOf<"group">): Union | undefined {
    const names = choices.flatMap((entries) => this.onlyGroupIn(entries, true) ?? []);
    return choices.length > 1 && names.length === choices.length ? unionOf([names]) : undefined;
  }

  /** The name of the type of a group, if that is all that these entries hold. */
  private onlyGroupIn([only, second]: readonly Entry[], isTuple: boolean): string | undefined {
    if (only === undefined || second || only.key || only.min !== 1 || only.max !== 1) return undefined;
    const { value } = only;
    if (value.kind !== "name" || value.args.length > 0 || this.tupleGroups.has(value.name) !== isTuple)
      return undefined;
    return this.definitions.resolve(value).kind === "group" ? this.names.get(value.name) : undefined;
  }

  /**
   * An operator only narrows its target. That changes the TypeScript type if it limits an integer to the safe range.
   */
  private controlled({ operator, target, controller }: TypeOf<"control">): Union {
    const union = this.of(target);
    if (isIntersection(operator) && union === UNKNOWN) return this.of(controller);
    const resolved = this.definitions.resolve(target);
    if (resolved.kind !== "major" || resolved.major !== UNSIGNED || !["size", "le", "lt"].includes(operator))
      return union;
    const bound = numberIn(this.definitions.resolve(controller));
    return bound !== undefined && (operator === "size" ? bound <= 6 : isSafe(bound)) ? ["number"] : union;
  }

  private major({ major, argument }: TypeOf<"major">): Union {
    if (major !== SIMPLE_OR_FLOAT) return [INTEGER, INTEGER, ["Uint8Array"], ["string"], ["unknown[]"], ANY_MAP][major];
    const numbers = argument && constantsOf(argument, this.definitions);
    const members = numbers?.map((number) => SIMPLE_VALUES[`${number}`] ?? "Simple") ?? [
      ...Object.values(SIMPLE_VALUES),
      "Simple",
    ];
    if (members.includes("Simple")) this.helpers.add("Simple");
    return unionOf([members]);
  }

  private tagged({ argument, content }: TypeOf<"tag">): Union {
    const inner = content ? this.of(content) : UNKNOWN;
    const plain = (tag?: Constant): Union => {
      this.helpers.add("Tag");
      return [`Tag<${textOf(inner)}${tag === undefined ? "" : `, ${literalFor(tag)}`}>`];
    };
    const range = argument && this.definitions.resolve(argument);
    if (range?.kind === "range") {
      const [low, high] = boundsOf(range, this.definitions);
      return low > SELF_DESCRIBED || (low > SET_TAG && high < SELF_DESCRIBED) ? plain() : UNKNOWN;
    }
    const tags = argument && constantsOf(argument, this.definitions);
    // A value that the JavaScript type cannot hold stays a `Tag`.
    const decodedAs = (tag: Constant): Union => {
      if (tag === 0n || tag === 1n) return ["Date", ...plain(tag)];
      if (tag === 2n || tag === 3n) return INTEGER;
      if (tag === SET_TAG)
        return [
          `Set<${textOf(this.membersOf(content))}>`,
          ...(content && alwaysMakesSet(content, this.definitions) ? [] : plain(tag)),
        ];
      if (tag === SELF_DESCRIBED_TAG) return content && !leadsThroughTag(content, this.definitions) ? inner : UNKNOWN;
      return typeof tag === "bigint" && isTypedArrayTag(tag) ? ["ArrayBufferView", ...plain(tag)] : plain(tag);
    };
    return tags ? unionOf(tags.map(decodedAs)) : UNKNOWN;
  }

  private membersOf(content: Type | undefined): Union {
    const arrays = content ? alternativesOf(content, this.definitions) : [];
    return arrays.length > 0 && arrays.every(({ kind }) => kind === "array")
      ? unionOf(arrays.map((array) => itemsTypeFor((array as TypeOf<"array">).inner as TypeOf<"group">, this)))
      : UNKNOWN;
  }
}

function rangeTypeFor(range: TypeOf<"range">, definitions: Definitions): Union {
  const [low, high] = boundsOf(range, definitions);
  if (typeof low === "number") return ["number"];
  if (!isSafe(low) || !isSafe(high)) return INTEGER;
  const length = Number(high) - Number(low) + Number(range.isInclusive);
  return length > MAX_LISTED_RANGE ? ["number"] : Array.from({ length }, (_, index) => `${Number(low) + index}`);
}

function literalFor(constant: Constant): string {
  if (typeof constant === "string") return textLiteral(constant);
  if (typeof constant === "object") return "Uint8Array";
  if (typeof constant === "bigint") return isSafe(constant) ? `${constant}` : "bigint";
  return Number.isFinite(constant) ? `${constant}` : "number";
}

/** Tag 55799 decodes as its content, so a type could come back to itself through it, which TypeScript does not allow. */
function leadsThroughTag(content: Type, definitions: Definitions): boolean {
  return alternativesOf(content, definitions).some(
    (type) =>
      type.kind === "tag" && type.argument && constantsOf(type.argument, definitions)?.includes(SELF_DESCRIBED_TAG),
  );
}

/** Whether a generic rule uses its arguments only as the types of values, as a generic type of TypeScript does. */
function mapsToGenericType({ name, args }: TypeOf<"name">, definitions: Definitions): boolean {
  return (
    args.every((argument) => definitions.resolve(argument).kind !== "group") &&
    isParametric(name, definitions, new Set())
  );
}

function isParametric(name: string, definitions: Definitions, seen: Set<string>): boolean {
  if (seen.size === seen.add(name).size) return true;
  return (definitions.byName.get(name) ?? []).every(({ body, parameters }) => {
    let onlyAsValues = true;
    const refuse = (type: Type | undefined): void => {
      if (type === undefined) return;
      visit(type, (part) => {
        if (part.kind === "name" && parameters.includes(part.name)) onlyAsValues = false;
      });
    };
    visit(body, (part) => {
      if (part.kind === "group") for (const { key } of part.choices.flat()) refuse(key);
      // Whether a set can stay a tag depends on its members.
      else if (part.kind === "tag" && part.argument?.kind === "constant" && part.argument.value === SET_TAG)
        refuse(part);
      else if (part.kind === "tag" || part.kind === "major") refuse(part.argument);
      else if (part.kind === "range" || part.kind === "unwrap" || part.kind === "values" || computesConstant(part))
        refuse(part);
      else if (part.kind === "name" && part.args.length > 0 && !isParametric(part.name, definitions, seen))
        refuse(part);
    });
    return onlyAsValues;
  });
}
