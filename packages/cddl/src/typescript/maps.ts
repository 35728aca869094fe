/**
 * Describes a map's group as objects and `Map`s. `decode` gives an object if all keys are text, or the map is empty.
 */

import { Capacities } from "../schema/capacities.js";
import { constantsOf } from "../schema/constants.js";
import { isBlockedByCut, type Satisfied } from "../schema/cuts.js";
import { type Fields, fieldsOf, isNumeral, type KeyKind, kindsOf, REST } from "../schema/fields.js";
import { type Leaf, type Part, planOf } from "../schema/map-plan.js";
import type { Constant, TypeOf } from "../schema/syntax.js";
import { commentsAround, tsDoc } from "./comments.js";
import { differsAsKey } from "./decoded-kinds.js";
import type { Describer } from "./describer.js";
import { enclosed, isFewEnough, MAX_ALTERNATIVES, textOf, UNKNOWN, type Union, unionOf } from "./layout.js";
import { propertyFor } from "./names.js";

/** An empty object. With `never`, TypeScript would let a program call any method of it. */
const NO_MEMBERS = "[key: string]: undefined";

/** The leaves of one combination of the group's choices, and whether each is required. */
type Shape = readonly (readonly [leaf: Leaf, isRequired: boolean])[];

interface Property {
  readonly leaves: Leaf[];
  isRequired: boolean;
}

export function mapTypeFor(group: TypeOf<"group">, describer: Describer): Union {
  const plan = planOf(group, describer.definitions);
  const fields = describer.isNamed ? fieldsOf(group, describer.definitions) : undefined;
  if (fields?.form === "map") return [plainMapFor(plan.leaves, describer)];
  const shapes = shapesOf(plan.root);
  if (fields?.form === "fields") return unionOf([shapes.map((shape) => namedObjectFor(shape, fields, describer))]);
  return unionOf(shapes.map((shape) => new ShapeType(shape, describer).union()));
}

function shapesOf(part: Part): Shape[] {
  if (part.kind === "leaf") return [[[part, true]]];
  if (part.kind === "recursion") return [allOptional(part)];
  if (part.kind === "repetition") return [repeated(part.parts[0], part.min, part.max)];
  const each = part.parts.map(shapesOf);
  if (part.kind === "choice") return each.flat().length <= MAX_ALTERNATIVES ? each.flat() : [allOptional(part)];
  // The widest choice is always expanded. If there would be too many shapes, the members of other choices become
  // optional.
  const widest = each.reduce((max, ways) => (ways.length > max.length ? ways : max), []);
  let count = widest.length;
  return each.reduce<Shape[]>(
    (shapes, ways, index) => {
      const stays = ways === widest || isFewEnough(count * ways.length, widest.length);
      if (stays && ways !== widest) count *= ways.length;
      const few = stays ? ways : [allOptional(part.parts[index])];
      return shapes.flatMap((shape) => few.map((way) => [...shape, ...way]));
    },
    [[]],
  );
}

function namedObjectFor(shape: Shape, fields: Fields, describer: Describer): string {
  const properties = new Map<string, Property>();
  const others = new Set<Leaf>();
  for (const [leaf, isRequired] of shape) {
    for (const name of leaf.keys?.map((key) => fields.nameOf(leaf, key)) ?? [undefined]) {
      if (name === undefined) others.add(leaf);
      else addTo(properties, name, leaf, isRequired && leaf.keys?.length === 1);
    }
  }
  const members = [...properties].map(([name, { leaves, isRequired }]) => {
    const [{ span }] = leaves;
    const type = textOf(unionOf(leaves.map(({ value }) => describer.of(value))));
    return `${tsDoc(span ? commentsAround(span) : [])}${propertyFor(isNumeral(name) && isProperty(BigInt(name)) ? BigInt(name) : name)}${isRequired ? "" : "?"}: ${type}`;
  });
  if (others.size > 0) members.push(`${REST}?: ${plainMapFor([...others], describer)}`);
  return enclosed("{", members.length > 0 ? members : [NO_MEMBERS]);
}

function addTo<Key>(properties: Map<Key, Property>, key: Key, leaf: Leaf, isRequired: boolean): void {
  const property = properties.get(key) ?? { leaves: [], isRequired: false };
  property.leaves.push(leaf);
  property.isRequired ||= isRequired;
  properties.set(key, property);
}

function plainMapFor(leaves: readonly Leaf[], describer: Describer): string {
  const keys = unionOf(leaves.map((leaf) => keyTypeOf(leaf, describer)));
  return `Map<${textOf(keys)}, ${textOf(unionOf(leaves.map(({ value }) => describer.of(value))))}>`;
}

function keyTypeOf({ key }: Leaf, describer: Describer): Union {
  return differsAsKey(key, describer.isNamed, describer.definitions) ? UNKNOWN : describer.of(key);
}

function repeated(body: Part, min: number, max: number): Shape {
  const shapes = min > 0 ? shapesOf(body) : [];
  return shapes.length === 1 ? shapes[0] : max === 0 ? [] : allOptional(body);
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

const isProperty = (key: Constant): key is string | bigint =>
  typeof key === "string" || (typeof key === "bigint" && Number.isSafeInteger(Number(key)));

class ShapeType {
  private readonly properties = new Map<string | bigint, Property>();
  private readonly wildcards: { leaf: Leaf; kinds: Set<KeyKind> }[] = [];
  private canBeObject = true;
  /** The text keys that an object must have, because their entry is required and has no other text key. */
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
      for (const key of keys) addTo(this.properties, key, leaf, isRequired && keys.length === 1);
      const texts = keys.filter((key) => typeof key === "string");
      if (isRequired && texts.length === 1) this.requiredInObject.add(texts[0]);
    }
  }

  union(): Union {
    const canBeMap =
      [...this.properties.keys()].some((key) => typeof key === "bigint") ||
      this.wildcards.some(({ kinds }) => [...kinds].some((kind) => kind !== "text"));
    return [...(canBeMap ? [this.map()] : []), ...(this.canBeObject ? [this.object()] : [])];
  }

  /** An optional member that fits no entry of its own may still go to a wildcard, unless a cut surely stops that. */
  private valueOf(key: string | bigint, { leaves, isRequired }: Property): Union {
    const needsNone = new Capacities([], 0);
    const isSatisfied: Satisfied = (part) => needsNone.of(part) > 0 || undefined;
    const isBlocked = (later: Leaf): boolean =>
      leaves.some((leaf) => leaf.constant === key && isBlockedByCut(leaf, later, false, isSatisfied));
    const others = this.wildcards.filter(
      ({ leaf, kinds }) => !isRequired && kinds.has(typeof key === "string" ? "text" : "integer") && !isBlocked(leaf),
    );
    return unionOf([...leaves, ...others.map(({ leaf }) => leaf)].map(({ value }) => this.describer.of(value)));
  }

  private member(key: string | bigint, property: Property, isRequired: boolean): string {
    const [{ names, span }] = property.leaves;
    const name = names.get(key);
    const comments = span ? commentsAround(span) : [];
    const lines = name ? [comments.length > 0 ? `${name}: ${comments[0]}` : name, ...comments.slice(1)] : comments;
    return `${tsDoc(lines)}${propertyFor(key)}${isRequired ? "" : "?"}: ${textOf(this.valueOf(key, property))}`;
  }

  private object(): string {
    const texts = [...this.properties].filter(([key]) => typeof key === "string");
    const isRequired = (key: Constant): boolean => this.requiredInObject.has(key);
    const members = texts.map(([key, property]) => this.member(key, property, isRequired(key)));
    const others = this.wildcards
      .filter(({ kinds }) => kinds.has("text"))
      .map(({ leaf }) => this.describer.of(leaf.value));
    if (others.length === 0) return enclosed("{", members.length > 0 ? members : [NO_MEMBERS]);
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
    const keys = unionOf([
      [...properties.keys()].map((key) => (typeof key === "string" ? "string" : "number")),
      ...wildcards.map(({ leaf }) => keyTypeOf(leaf, describer)),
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
