/**
 * Most alternatives of a choice can be told apart by one constant, their mark: a tag's number, an array's first item,
 * or the value under one key of a map. An alternative that needs another mark cannot match, so it need not be tried.
 */

import { ARRAY, MAP, TAG } from "@cbor-profiles/core";
import { flatOptionsOf, mayTake } from "./alternatives.js";
import { constantsOf } from "./constants.js";
import type { Definitions } from "./definitions.js";
import type { Entry, Type, TypeOf } from "./syntax.js";

export type Mark = string | bigint;

/** The marks with which something can match, or `undefined` if it can match with any. */
type Marks = readonly Mark[] | undefined;

/** The values of a type, if it has only a few and all are text or integers. */
export function marksIn(type: Type, definitions: Definitions): Marks {
  const constants = constantsOf(type, definitions);
  return constants?.every((one) => typeof one === "string" || typeof one === "bigint") ? constants : undefined;
}

function joined(alternatives: readonly Marks[]): Marks {
  return alternatives.includes(undefined) ? undefined : [...new Set(alternatives.flatMap((marks) => marks ?? []))];
}

/** Finds the marks that types demand of one kind of item. For a map, `key` says where the mark stands. */
export class MarkFinder {
  private readonly known = new Map<Type, Marks>();

  constructor(
    private readonly definitions: Definitions,
    private readonly kind: "tag" | "array" | "map",
    private readonly key?: Mark | undefined,
  ) {}

  ofType(written: Type): Marks {
    const type = this.definitions.resolve(written);
    // While a type is being worked out it counts as unmarked, which ends a recursion.
    if (!this.known.has(type)) this.known.set(type, undefined).set(type, this.find(type));
    return this.known.get(type);
  }

  ofEntries(entries: readonly Entry[]): Marks {
    const { definitions } = this;
    for (const { least, key, value } of this.kind === "array" ? entries.slice(0, 1) : entries) {
      if (least === 0) continue;
      const isGroup = definitions.resolve(value).kind === "group";
      const isHolder = this.kind === "array" || (key !== undefined && onlyMarkIn(key, definitions) === this.key);
      const marks = isGroup ? this.ofType(value) : isHolder ? marksIn(value, definitions) : undefined;
      if (marks) return marks;
    }
    return undefined;
  }

  private find(type: Type): Marks {
    if (type.kind === "choice") return joined(type.options.map((option) => this.ofType(option)));
    if (type.kind === "control") return this.ofType(type.target);
    if (type.kind === "group") return joined(type.choices.map((entries) => this.ofEntries(entries)));
    if (type.kind !== this.kind) return undefined;
    if (type.kind === "tag") return type.argument && marksIn(type.argument, this.definitions);
    return this.ofType(type.inner);
  }
}

function onlyMarkIn(type: Type, definitions: Definitions): Mark | undefined {
  const marks = marksIn(type, definitions);
  return marks?.length === 1 ? marks[0] : undefined;
}

/** The key that most often has a constant value in the maps or groups of a choice, if two do at least. */
export function markedKeyIn(choice: Type, definitions: Definitions): Mark | undefined {
  const counts = new Map<Mark | undefined, number>();
  const types = new Set([choice]);
  for (const type of types) {
    if (type.kind === "choice") for (const option of type.options) types.add(definitions.resolve(option));
    if (type.kind === "control") types.add(definitions.resolve(type.target));
    if (type.kind === "map") types.add(type.inner);
    for (const { least, key, value } of type.kind === "group" ? type.choices.flat() : []) {
      if (key === undefined) types.add(definitions.resolve(value));
      const mark = key && least > 0 && marksIn(value, definitions) ? onlyMarkIn(key, definitions) : undefined;
      if (mark !== undefined) counts.set(mark, (counts.get(mark) ?? 0) + 1);
    }
  }
  return [...counts].reduce((best, next) => (next[1] > best[1] ? next : best), [undefined, 1])[0];
}

/** Alternatives by the mark with which they can match, each list in the schema's order. */
export class Alternatives<Alternative> {
  private readonly byMark = new Map<Mark | undefined, Alternative[]>();

  constructor(
    readonly all: readonly Alternative[],
    marksOf: (alternative: Alternative) => Marks,
    /** In maps, the key under which the mark stands. */
    readonly key?: Mark | undefined,
  ) {
    const unmarked: Alternative[] = [];
    for (const alternative of all) {
      const marks = marksOf(alternative);
      for (const mark of new Set(marks)) this.byMark.set(mark, [...(this.byMark.get(mark) ?? unmarked), alternative]);
      if (marks === undefined) for (const list of [unmarked, ...this.byMark.values()]) list.push(alternative);
    }
  }

  /** A mark that no alternative has gives them all, so that an error can list what was expected. */
  pick(mark: Mark | undefined): readonly Alternative[] {
    return this.byMark.get(mark) ?? this.all;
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
  const key = major === MAP ? markedKeyIn(choice, definitions) : undefined;
  const kind = major === TAG ? "tag" : major === ARRAY ? "array" : key === undefined ? undefined : "map";
  const finder = kind && new MarkFinder(definitions, kind, key);
  const options = flatOptionsOf(choice, definitions).filter((option) => mayTake(option, major, definitions));
  return new Alternatives(options, (option) => finder?.ofType(option), key);
}

/** The choices of a group in an array. */
export function choicesOf(group: TypeOf<"group">, definitions: Definitions): Alternatives<readonly Entry[]> {
  let table = choiceTables.get(group);
  if (table === undefined) {
    const finder = new MarkFinder(definitions, "array");
    table = new Alternatives(group.choices, (entries) => finder.ofEntries(entries));
    choiceTables.set(group, table);
  }
  return table;
}
