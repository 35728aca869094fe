/** A map's group as objects and `Map`s. `decode` gives an object where all keys are text, or there is none. */

import { BYTES, NEGATIVE, TEXT, UNSIGNED } from "@cbor-profiles/core";
import { Capacities } from "../schema/capacities.js";
import { constantsOf } from "../schema/constants.js";
import { isLocked, type Satisfied } from "../schema/cuts.js";
import type { Definitions } from "../schema/definitions.js";
import { boundsOf } from "../schema/linker.js";
import { type Leaf, type Part, planOf } from "../schema/map-plan.js";
import type { Constant, Type, TypeOf } from "../schema/syntax.js";
import { commentsAround, tsDoc } from "./comments.js";
import type { Describer } from "./describer.js";
import { enclosed, textOf, UNKNOWN, type Union, unionOf } from "./layout.js";
import { propertyFor } from "./names.js";

/** Past this, the choices of a group are described together, with their members optional. */
const MOST_SHAPES = 16;

/** The leaves that one way through the group can use, and whether each must be. */
type Shape = readonly (readonly [leaf: Leaf, isRequired: boolean])[];

interface Property {
  readonly leaves: Leaf[];
  isRequired: boolean;
}

export function mapTypeFor(group: TypeOf<"group">, describer: Describer): Union {
  const plan = planOf(group, describer.definitions);
  return unionOf(shapesOf(plan.root).map((shape) => new ShapeType(shape, describer).union()));
}

function shapesOf(part: Part): Shape[] {
  if (part.kind === "leaf") return [[[part, true]]];
  if (part.kind === "recursion") return [allOptional(part)];
  if (part.kind === "repetition") return [repeated(part.parts[0], part.least, part.most)];
  const each = part.parts.map(shapesOf);
  if (part.kind === "choice") return each.flat().length <= MOST_SHAPES ? each.flat() : [allOptional(part)];
  return each.reduce<Shape[]>(
    (shapes, ways, index) => {
      const few = shapes.length * ways.length <= MOST_SHAPES ? ways : [allOptional(part.parts[index])];
      return shapes.flatMap((shape) => few.map((way) => [...shape, ...way]));
    },
    [[]],
  );
}

function repeated(body: Part, least: number, most: number): Shape {
  const shapes = least > 0 ? shapesOf(body) : [];
  return shapes.length === 1 ? shapes[0] : most === 0 ? [] : allOptional(body);
}

function allOptional(start: Part): Shape {
  const parts = new Set([start]);
  for (const part of parts)
    for (const inner of part.kind === "leaf" ? [] : part.kind === "recursion" ? [part.target] : part.parts)
      parts.add(inner);
  return [...parts]
    .flatMap((part) => (part.kind === "leaf" ? [[part, false] as const] : []))
    .sort(([a], [b]) => a.order - b.order);
}

type KeyKind = "text" | "integer" | "other";

/** The kinds of key that a type may have. */
function kindsOf(key: Type, definitions: Definitions): Set<KeyKind> {
  const kinds = new Set<KeyKind>();
  const types = new Set([definitions.resolve(key)]);
  for (const type of types) {
    const bound =
      type.kind === "range" ? boundsOf(type, definitions)[0] : type.kind === "constant" ? type.value : undefined;
    const major = type.kind === "major" ? type.major : undefined;
    if (type.kind === "choice") for (const option of type.options) types.add(definitions.resolve(option));
    else if (type.kind === "control") types.add(definitions.resolve(type.target));
    else if (type.kind === "any") kinds.add("text").add("integer").add("other");
    else if (typeof bound === "string" || major === TEXT) kinds.add("text");
    else kinds.add(typeof bound === "bigint" || major === UNSIGNED || major === NEGATIVE ? "integer" : "other");
  }
  return kinds;
}

const isProperty = (key: Constant): key is string | bigint =>
  typeof key === "string" || (typeof key === "bigint" && Number.isSafeInteger(Number(key)));

class ShapeType {
  private readonly properties = new Map<string | bigint, Property>();
  private readonly wildcards: { leaf: Leaf; kinds: Set<KeyKind> }[] = [];
  private canBeObject = true;
  /** The text keys that an object must have, since their entries are required and their other keys are no text. */
  private readonly requiredInObject = new Set<Constant>();

  constructor(
    shape: Shape,
    private readonly describer: Describer,
  ) {
    const { definitions } = describer;
    for (const [leaf, isRequired] of shape) {
      const kinds = kindsOf(leaf.key, definitions);
      const keys = constantsOf(leaf.key, definitions);
      if (isRequired && !kinds.has("text")) this.canBeObject = false;
      if (!keys?.every(isProperty)) {
        this.wildcards.push({ leaf, kinds });
        continue;
      }
      for (const key of keys) {
        const property = this.properties.get(key) ?? { leaves: [], isRequired: false };
        property.leaves.push(leaf);
        property.isRequired ||= isRequired && keys.length === 1;
        this.properties.set(key, property);
      }
      const texts = keys.filter((key) => typeof key === "string");
      if (isRequired && texts.length === 1) this.requiredInObject.add(texts[0]);
    }
  }

  union(): Union {
    const canBeMap =
      [...this.properties.keys()].some((key) => typeof key === "bigint") ||
      this.wildcards.some(({ kinds }) => kinds.has("integer") || kinds.has("other"));
    return [...(canBeMap ? [this.map()] : []), ...(this.canBeObject ? [this.object()] : [])];
  }

  /** An optional member that fits no entry of its own may still go to a wildcard, unless a cut surely stops that. */
  private valueOf(key: string | bigint, { leaves, isRequired }: Property): Union {
    const needsNone = new Capacities([], 0);
    const isSatisfied: Satisfied = (part) => needsNone.of(part) > 0 || undefined;
    const isKept = (later: Leaf): boolean =>
      leaves.some((leaf) => leaf.constant === key && isLocked(leaf, later, false, isSatisfied));
    const others = this.wildcards.filter(
      ({ leaf, kinds }) => !isRequired && kinds.has(typeof key === "string" ? "text" : "integer") && !isKept(leaf),
    );
    return unionOf([...leaves, ...others.map(({ leaf }) => leaf)].map(({ value }) => this.describer.of(value)));
  }

  private member(key: string | bigint, property: Property, isRequired: boolean): string {
    const [{ name, place }] = property.leaves;
    const comments = place ? commentsAround(place) : [];
    const lines =
      name && typeof key === "bigint"
        ? [comments.length > 0 ? `${name}: ${comments[0]}` : name, ...comments.slice(1)]
        : comments;
    return `${tsDoc(lines)}${propertyFor(key)}${isRequired ? "" : "?"}: ${textOf(this.valueOf(key, property))}`;
  }

  private object(): string {
    const texts = [...this.properties].filter(([key]) => typeof key === "string");
    const isRequired = (key: Constant): boolean => this.requiredInObject.has(key);
    const members = texts.map(([key, property]) => this.member(key, property, isRequired(key)));
    const others = this.wildcards
      .filter(({ kinds }) => kinds.has("text"))
      .map(({ leaf }) => this.describer.of(leaf.value));
    if (others.length === 0 && members.length > 0) return enclosed("{", members);
    // An index signature must hold the named members too.
    const named = texts.map(([key, property]) => [
      ...this.valueOf(key, property),
      ...(isRequired(key) ? [] : ["undefined"]),
    ]);
    return enclosed("{", [...members, `[key: string]: ${textOf(unionOf([...others, ...named]))}`]);
  }

  private map(): string {
    const { describer, properties, wildcards } = this;
    // As properties, 1 and "1" would be one.
    const clashing = [...properties].filter(
      ([key]) => typeof key === "string" && isNumeral(key) && properties.has(BigInt(key)),
    );
    const known = [...properties].filter(([key]) => !clashing.some(([other]) => other === key));
    // As a key, a float or a tag may keep a wrapper that it loses as a value.
    const keyOf = ({ leaf, kinds }: (typeof wildcards)[number]): Union =>
      kinds.has("other") && !isBytes(leaf.key, describer.definitions) ? UNKNOWN : describer.of(leaf.key);
    const keys = unionOf([
      [...properties.keys()].map((key) => (typeof key === "string" ? "string" : "number")),
      ...wildcards.map(keyOf),
    ]);
    const others = unionOf([
      ...wildcards.map(({ leaf }) => describer.of(leaf.value)),
      ...clashing.map(([key, property]) => this.valueOf(key, property)),
    ]);
    if (known.length === 0) return `Map<${textOf(keys)}, ${textOf(others)}>`;
    describer.helpers.add("KeyedMap");
    const members = enclosed(
      "{",
      known.map(([key, property]) => this.member(key, property, property.isRequired)),
    );
    const rest = others.length > 0 ? [keys, others] : textOf(keys) === "number" ? [] : [keys];
    return `KeyedMap<${[members, ...rest.map(textOf)].join(", ")}>`;
  }
}

function isBytes(key: Type, definitions: Definitions): boolean {
  const type = definitions.resolve(key);
  return type.kind === "control" ? isBytes(type.target, definitions) : type.kind === "major" && type.major === BYTES;
}

function isNumeral(text: string): boolean {
  return /^(0|-?[1-9]\d*)$/.test(text);
}
