/** A map's group with its named groups written out, as a tree whose leaves are the entries in the order of the text. */

import { constantsOf } from "./constants.js";
import type { Definitions } from "./definitions.js";
import { groupAsType } from "./linker.js";
import { type Constant, type Entry, type Place, schemaError, type Type, type TypeOf, wordsFor } from "./syntax.js";

/** Named groups that each use the last twice would otherwise fill the memory. */
const MOST_PARTS = 100_000;

interface Placed {
  /** Counts the parts in the order of the text. */
  readonly order: number;
  readonly parent: Part | undefined;
}

/** Takes exactly one member. */
export interface Leaf extends Placed {
  readonly kind: "leaf";
  /** Counts the leaves. */
  readonly index: number;
  readonly key: Type;
  readonly value: Type;
  readonly cut: boolean;
  /** The key, if it is one constant. */
  readonly constant: Constant | undefined;
  /** What the schema calls the key, where that is more than its value. */
  readonly name: string | undefined;
  readonly place: Place | undefined;
}

export type Part =
  | Leaf
  | (Placed & { readonly kind: "sequence" | "choice"; readonly parts: Part[] })
  | (Placed & { readonly kind: "repetition"; readonly parts: Part[]; readonly least: number; readonly most: number })
  /** Where a group holds itself. */
  | (Placed & { readonly kind: "recursion"; readonly target: Part });

export class MapPlan {
  readonly root: Part;
  readonly leaves: Leaf[] = [];
  /** The leaves for a text or a number as a key, and those whose key must be matched. */
  readonly byConstant = new Map<unknown, Leaf[]>();
  readonly wildcards: Leaf[] = [];
  /** For a plain list of entries, how often each leaf may occur. */
  readonly occurrences: { readonly least: number; readonly most: number }[] | undefined;
  private count = 0;
  private readonly open = new Map<Type, Part>();

  constructor(
    group: TypeOf<"group">,
    private readonly definitions: Definitions,
  ) {
    this.root = this.group(group, undefined);
    for (const leaf of this.leaves) {
      const { constant } = leaf;
      if (constant === undefined || typeof constant === "object") this.wildcards.push(leaf);
      else if (!this.byConstant.get(constant)?.push(leaf)) this.byConstant.set(constant, [leaf]);
    }
    this.occurrences = occurrencesIn(this.root);
  }

  private group(group: TypeOf<"group">, parent: Part | undefined): Part {
    const target = this.open.get(group);
    if (target) return { kind: "recursion", order: this.count++, parent, target };
    if (this.count > MOST_PARTS)
      throw schemaError(
        group.place,
        `a map has more than ${MOST_PARTS} entries once its groups are written out`,
        "limit",
      );
    const { choices } = group;
    const part: Part = { kind: choices.length === 1 ? "sequence" : "choice", order: this.count++, parent, parts: [] };
    this.open.set(group, part);
    for (const entries of choices) {
      const sequence: Part =
        choices.length === 1 ? part : { kind: "sequence", order: this.count++, parent: part, parts: [] };
      if (sequence !== part) part.parts.push(sequence);
      for (const entry of entries) sequence.parts.push(this.entry(entry, sequence));
    }
    this.open.delete(group);
    return part;
  }

  private entry(entry: Entry, parent: Part): Part {
    const { least, most } = entry;
    if (least === 1 && most === 1) return this.once(entry, parent);
    const repetition: Part = { kind: "repetition", order: this.count++, parent, parts: [], least, most };
    repetition.parts.push(this.once(entry, repetition));
    return repetition;
  }

  private once({ key, value, cut = false, place }: Entry, parent: Part): Part {
    const inner = this.definitions.resolve(value);
    if (inner.kind === "group" && key) throw groupAsType(value);
    if (inner.kind === "group") return this.group(inner, parent);
    if (key === undefined) throw schemaError(value.place, `${wordsFor(value)} stands in a map, so it needs a key`);
    const resolved = this.definitions.resolve(key);
    const only =
      resolved.kind === "choice" && resolved.options.length === 1
        ? this.definitions.resolve(resolved.options[0])
        : resolved;
    const constant = only.kind === "constant" ? only.value : undefined;
    const leaf: Leaf = {
      kind: "leaf",
      order: this.count++,
      parent,
      index: this.leaves.length,
      key,
      value,
      cut,
      constant,
      name: this.nameOf(key),
      place,
    };
    this.leaves.push(leaf);
    return leaf;
  }

  /** Schemas name a key as `iss => …` with `iss = 1`, or as `&(iss: 1) => …`. */
  private nameOf(key: Type): string | undefined {
    if (key.kind === "name")
      return constantsOf(key, this.definitions)?.filter((one) => typeof one === "bigint").length === 1
        ? key.name
        : undefined;
    const entries = key.kind === "values" && key.inner.kind === "group" ? key.inner.choices.flat() : [];
    const name = entries.length === 1 ? entries[0].key : undefined;
    return name?.kind === "constant" && typeof name.value === "string" ? name.value : undefined;
  }
}

function occurrencesIn(part: Part): { least: number; most: number }[] | undefined {
  if (part.kind === "leaf") return [{ least: 1, most: 1 }];
  if (part.kind === "repetition") return part.parts[0].kind === "leaf" ? [part] : undefined;
  const lists = part.kind === "sequence" ? part.parts.map(occurrencesIn) : [undefined];
  return lists.includes(undefined) ? undefined : lists.flatMap((list) => list ?? []);
}

const plans = new WeakMap<Type, MapPlan>();

export function planOf(group: TypeOf<"group">, definitions: Definitions): MapPlan {
  let plan = plans.get(group);
  if (plan === undefined) {
    plan = new MapPlan(group, definitions);
    plans.set(group, plan);
  }
  return plan;
}
