/** Describes an array's group as TypeScript tuples. */

import type { Entry, Type, TypeOf } from "../schema/syntax.js";
import { commentsAround, tsDoc } from "./comments.js";
import type { Describer } from "./describer.js";
import { arrayOf, enclosed, isFewEnough, MAX_ALTERNATIVES, textOf, type Union, unionOf } from "./layout.js";
import { labelFor } from "./names.js";

/** An entry that can repeat more often than this becomes a rest element. */
const MAX_COPIES = 8;

interface Element {
  readonly type: Union;
  readonly occurs: "once" | "optional" | "rest";
  readonly entry?: Entry;
}

type Tuple = readonly Element[];

export function arrayTypeFor(group: TypeOf<"group">, describer: Describer): Union {
  const tuples = new Tuples(describer).ofGroup(group, true);
  const labelling = (tuple: Tuple): boolean | undefined => labelsForRecursion(tuple, group, describer);
  return unionOf([
    tuples?.map((tuple) => textOfTuple(tuple, labelling(tuple))) ?? [arrayOf(itemsTypeFor(group, describer))],
  ]);
}

/** The union of all items that the group can hold. */
export function itemsTypeFor(group: TypeOf<"group">, describer: Describer): Union {
  return itemsOfEntries(group.choices.flat(), describer);
}

function itemsOfEntries(entries: readonly Entry[], describer: Describer): Union {
  const all = new Set(entries);
  const types: Union[] = [];
  for (const { value } of all) {
    const inner = describer.definitions.resolve(value);
    if (inner.kind === "group") for (const entry of inner.choices.flat()) all.add(entry);
    else types.push(describer.of(value));
  }
  return unionOf(types);
}

class Tuples {
  private readonly open = new Set<Type>();
  private readonly known = new Map<Type, Tuple[] | undefined>();

  constructor(private readonly describer: Describer) {}

  /** Gives `undefined` where there would be too many. */
  ofGroup(group: TypeOf<"group">, isLast: boolean): Tuple[] | undefined {
    if (this.open.has(group)) return undefined;
    if (!isLast && this.known.has(group)) return this.known.get(group);
    this.open.add(group);
    const tuples = group.choices.flatMap((entries) => this.ofEntries(entries, isLast));
    this.open.delete(group);
    const result =
      tuples.length <= MAX_ALTERNATIVES && tuples.every(({ length }) => length <= MAX_COPIES ** 2) ? tuples : undefined;
    if (!isLast) this.known.set(group, result);
    return result;
  }

  private ofEntries(entries: readonly Entry[], isLast: boolean): Tuple[] {
    let tuples: Tuple[] = [[]];
    let widest = 1;
    for (const [index, entry] of entries.entries()) {
      const ways = this.ofEntry(entry, isLast && index === entries.length - 1);
      widest = Math.max(widest, ways?.length ?? 0);
      if (ways === undefined || !isFewEnough(tuples.length * ways.length, widest)) {
        const rest: Element = { type: itemsOfEntries(entries.slice(index), this.describer), occurs: "rest" };
        return tuples.map((tuple) => joinedTuples(tuple, [rest]));
      }
      tuples = tuples.flatMap((tuple) => ways.map((way) => joinedTuples(tuple, way)));
    }
    return tuples;
  }

  private ofEntry(entry: Entry, isLast: boolean): Tuple[] | undefined {
    const { min, max, value } = entry;
    const inner = this.describer.definitions.resolve(value);
    if (inner.kind === "group") {
      // A socket that nothing fills adds no item.
      if (inner.choices.length === 0 && min === 0) return [[]];
      const ways = max === 1 ? this.ofGroup(inner, isLast) : undefined;
      return ways && (min === 0 ? [[], ...ways] : ways);
    }
    const type = this.describer.of(value);
    const copies = (count: number): Element[] =>
      Array.from({ length: count }, (_, index) => ({ type, occurs: "once", entry: index === 0 ? entry : undefined }));
    const needed = copies(Math.min(min, MAX_COPIES));
    if (max > MAX_COPIES || max - min > 2)
      return [[...needed, { type, occurs: "rest", entry: min === 0 ? entry : undefined }]];
    if (min === 0 && max === 1 && isLast) return [[{ type, occurs: "optional", entry }]];
    return Array.from({ length: max - min + 1 }, (_, more) => copies(min + more));
  }
}

/** After a rest element, TypeScript allows only required ones. */
function joinedTuples(first: Tuple, second: Tuple): Tuple {
  const all = [...first, ...second];
  const rest = all.findIndex(({ occurs }) => occurs === "rest");
  if (rest < 0 || all.slice(rest + 1).every(({ occurs }) => occurs === "once")) return all;
  return [...all.slice(0, rest), { type: unionOf(all.slice(rest).map(({ type }) => type)), occurs: "rest" }];
}

/**
 * Whether a tuple must have labels (`true`), must not (`false`), or may. TypeScript accepts a type that refers to
 * itself in an optional or a rest element only if that has a label, except for a rest of aliases, which must have none.
 */
function labelsForRecursion(tuple: Tuple, group: Type, describer: Describer): boolean | undefined {
  const open = tuple.find(({ occurs }) => occurs !== "once");
  if (open === undefined || !describer.refersToCurrentRule([open.entry?.value ?? group])) return undefined;
  const hasAlias = open.type.some((member) => describer.isAlias(member));
  return hasAlias ? (open.occurs === "rest" ? false : undefined) : true;
}

function textOfTuple(tuple: Tuple, needsLabels: boolean | undefined): string {
  if (tuple.length === 1 && tuple[0].occurs === "rest") return arrayOf(tuple[0].type);
  const labelOf = (entry: Entry | undefined): string | undefined => {
    const name = entry?.key?.kind === "constant" ? entry.key.value : entry?.value.kind === "name" && entry.value.name;
    return typeof name === "string" ? labelFor(name) : undefined;
  };
  // Before TypeScript 5.2, all elements have labels or none has.
  const areLabelled = needsLabels ?? tuple.some(({ entry }) => entry?.key?.kind === "constant" && labelOf(entry));
  const members = tuple.map(({ type, occurs, entry }, index) => {
    const label = areLabelled ? (labelOf(entry) ?? `item${index}`) : undefined;
    const doc = tsDoc(entry?.span ? commentsAround(entry.span) : []);
    if (occurs === "rest") return `${doc}...${label ? `${label}: ` : ""}${arrayOf(type)}`;
    if (label) return `${doc}${label}${occurs === "optional" ? "?" : ""}: ${textOf(type)}`;
    return doc + (occurs === "once" ? textOf(type) : `${arrayOf(type).slice(0, -"[]".length)}?`);
  });
  return enclosed("[", members);
}
