/**
 * Most alternatives of a choice can be told apart by one constant, the discriminant: a tag's number, an array's first
 * item, or the value under one key of a map. An alternative that needs another discriminant cannot match, so it is not
 * tried.
 */

import { ARRAY, MAP, TAG } from "@cbor-profiles/core";
import { flatOptionsOf, mayAccept } from "./alternatives.js";
import { constantsOf } from "./constants.js";
import type { Definitions } from "./definitions.js";
import type { Entry, Type, TypeOf } from "./syntax.js";

export type Discriminant = string | bigint;

/** A map key that the schema gives as a text or an integer constant. */
export type FixedKey = string | bigint;

/** The discriminants with which a type can match, or `undefined` if it can match with any. */
type Discriminants = readonly Discriminant[] | undefined;

/** The values of a type, if it has only a few and all are text or integers. */
export function textsOrIntegersOf(type: Type, definitions: Definitions): Discriminants {
  const constants = constantsOf(type, definitions);
  return constants?.every((one) => typeof one === "string" || typeof one === "bigint") ? constants : undefined;
}

function joined(alternatives: readonly Discriminants[]): Discriminants {
  return alternatives.includes(undefined)
    ? undefined
    : [...new Set(alternatives.flatMap((discriminants) => discriminants ?? []))];
}

/**
 * Finds the discriminants that types require of one kind of item. In a map, the discriminant is the value under `key`.
 */
export class DiscriminantFinder {
  private readonly known = new Map<Type, Discriminants>();

  constructor(
    private readonly definitions: Definitions,
    private readonly kind: "tag" | "array" | "map",
    private readonly key?: FixedKey | undefined,
  ) {}

  ofType(written: Type): Discriminants {
    const type = this.definitions.resolve(written);
    // A type counts as having no discriminant while it is being examined, which ends a recursion.
    if (!this.known.has(type)) this.known.set(type, undefined).set(type, this.find(type));
    return this.known.get(type);
  }

  ofEntries(entries: readonly Entry[]): Discriminants {
    const { definitions } = this;
    for (const { min, key, value } of this.kind === "array" ? entries.slice(0, 1) : entries) {
      if (min === 0) continue;
      const isGroup = definitions.resolve(value).kind === "group";
      const isHolder = this.kind === "array" || (key !== undefined && fixedKeyOf(key, definitions) === this.key);
      const discriminants = isGroup ? this.ofType(value) : isHolder ? textsOrIntegersOf(value, definitions) : undefined;
      if (discriminants) return discriminants;
    }
    return undefined;
  }

  private find(type: Type): Discriminants {
    if (type.kind === "choice") return joined(type.options.map((option) => this.ofType(option)));
    if (type.kind === "control") return this.ofType(type.target);
    if (type.kind === "group") return joined(type.choices.map((entries) => this.ofEntries(entries)));
    if (type.kind !== this.kind) return undefined;
    if (type.kind === "tag") return type.argument && textsOrIntegersOf(type.argument, this.definitions);
    return this.ofType(type.inner);
  }
}

function fixedKeyOf(type: Type, definitions: Definitions): FixedKey | undefined {
  const keys = textsOrIntegersOf(type, definitions);
  return keys?.length === 1 ? keys[0] : undefined;
}

/** The key that most often has a constant value in the maps or groups of a choice, if it does so at least twice. */
export function discriminantKeyIn(choice: Type, definitions: Definitions): FixedKey | undefined {
  const counts = new Map<FixedKey | undefined, number>();
  const types = new Set([choice]);
  for (const type of types) {
    if (type.kind === "choice") for (const option of type.options) types.add(definitions.resolve(option));
    if (type.kind === "control") types.add(definitions.resolve(type.target));
    if (type.kind === "map") types.add(type.inner);
    for (const { min, key, value } of type.kind === "group" ? type.choices.flat() : []) {
      if (key === undefined) types.add(definitions.resolve(value));
      const fixed = key && min > 0 && textsOrIntegersOf(value, definitions) ? fixedKeyOf(key, definitions) : undefined;
      if (fixed !== undefined) counts.set(fixed, (counts.get(fixed) ?? 0) + 1);
    }
  }
  return [...counts].reduce((best, next) => (next[1] > best[1] ? next : best), [undefined, 1])[0];
}

/** Alternatives indexed by discriminant, each list in the schema's order. */
export class Alternatives<Alternative> {
  private readonly byDiscriminant = new Map<Discriminant | undefined, Alternative[]>();

  constructor(
    readonly all: readonly Alternative[],
    discriminantsOf: (alternative: Alternative) => Discriminants,
    /** For maps, the key whose value is the discriminant. */
    readonly key?: FixedKey | undefined,
  ) {
    const undiscriminated: Alternative[] = [];
    for (const alternative of all) {
      const discriminants = discriminantsOf(alternative);
      for (const discriminant of new Set(discriminants))
        this.byDiscriminant.set(discriminant, [
          ...(this.byDiscriminant.get(discriminant) ?? undiscriminated),
          alternative,
        ]);
      if (discriminants === undefined)
        for (const list of [undiscriminated, ...this.byDiscriminant.values()]) list.push(alternative);
    }
  }

  /** An unknown discriminant gives all alternatives, so that the error can list what was expected. */
  pick(discriminant: Discriminant | undefined): readonly Alternative[] {
    return this.byDiscriminant.get(discriminant) ?? this.all;
  }
}

const optionTables = new WeakMap<Type, Alternatives<Type>[]>();
const choiceTables = new WeakMap<Type, Alternatives<readonly Entry[]>>();

/** The options of a choice of types that may take an item of one major type. */
export function optionsOf(choice: TypeOf<"choice">, major: number, definitions: Definitions): Alternatives<Type> {
  let tables = optionTables.get(choice);
  if (tables === undefined) {
    tables = [];
    optionTables.set(choice, tables);
  }
  tables[major] ??= optionTableFor(choice, major, definitions);
  return tables[major];
}

function optionTableFor(choice: TypeOf<"choice">, major: number, definitions: Definitions): Alternatives<Type> {
  const key = major === MAP ? discriminantKeyIn(choice, definitions) : undefined;
  const kind = major === TAG ? "tag" : major === ARRAY ? "array" : key === undefined ? undefined : "map";
  const finder = kind && new DiscriminantFinder(definitions, kind, key);
  const options = flatOptionsOf(choice, definitions).filter((option) => mayAccept(option, major, definitions));
  return new Alternatives(options, (option) => finder?.ofType(option), key);
}

/** The choices of a group in an array. */
export function choicesOf(group: TypeOf<"group">, definitions: Definitions): Alternatives<readonly Entry[]> {
  let table = choiceTables.get(group);
  if (table === undefined) {
    const finder = new DiscriminantFinder(definitions, "array");
    table = new Alternatives(group.choices, (entries) => finder.ofEntries(entries));
    choiceTables.set(group, table);
  }
  return table;
}
