/** A map's group with its named groups written out, as a tree whose leaves are the entries in the order of the text. */

import { operatorsOn } from "./alternatives.js";
import { constantsOf } from "./constants.js";
import type { Definitions } from "./definitions.js";
import {
  type Discriminant,
  DiscriminantFinder,
  discriminantKeyIn,
  type FixedKey,
  textsOrIntegersOf,
} from "./discriminants.js";
import {
  type Constant,
  type Entry,
  groupAsType,
  lacksKey,
  type SourceSpan,
  schemaError,
  type Type,
  type TypeOf,
} from "./syntax.js";

/** A chain of named groups that each use the previous one twice would otherwise fill the memory. */
const MAX_PARTS = 100_000;

interface PartBase {
  /** The position among all parts, in the order of the text. */
  readonly order: number;
  readonly parent: Part | undefined;
}

/** An entry with a key, which matches exactly one member. */
export interface Leaf extends PartBase {
  readonly kind: "leaf";
  /** The position in `MapPlan.leaves`. */
  readonly index: number;
  readonly key: Type;
  readonly value: Type;
  readonly cut: boolean;
  /** Whether its value is `any`, which is matched without a look at the item. */
  readonly takesAnyValue: boolean;
  /** The key, if it is one constant. */
  readonly constant: Constant | undefined;
  /** The keys that it can take, if they are a few texts or integers. */
  readonly keys: readonly FixedKey[] | undefined;
  /** The work left for a key that is among `keys`: nothing, capturing its features, or a full match. */
  readonly keyNeeds: "nothing" | "features" | "matching";
  /** What the schema calls its integer keys. */
  readonly names: ReadonlyMap<unknown, string>;
  readonly span: SourceSpan | undefined;
}

export type Part =
  | Leaf
  | (PartBase & { readonly kind: "sequence" | "choice"; readonly parts: Part[]; readonly group: TypeOf<"group"> })
  | (PartBase & { readonly kind: "repetition"; readonly parts: Part[]; readonly min: number; readonly max: number })
  /** A reference from inside a group to the group itself. */
  | (PartBase & { readonly kind: "recursion"; readonly target: Part });

export class MapPlan {
  readonly root: Part;
  readonly leaves: Leaf[] = [];
  /** The leaves that may take a text or a number as their key, in their order. The wildcards are among them. */
  readonly byConstant: Map<unknown, Leaf[]> = new Map<unknown, Leaf[]>();
  /** The leaves whose key is not one of a few constants. */
  readonly wildcards: Leaf[] = [];
  /** The parts that limit how many members the leaves may take. Each must match once, as in a sequence. */
  readonly limiting: readonly Part[];
  /** Whether the group is a flat list of entries, with no choice and no repeated group. */
  readonly isFlat: boolean;
  private cachedDiscriminated: DiscriminatedPlans | undefined;
  private count = 0;
  private readonly open = new Map<Type, Part>();

  constructor(
    private readonly whole: TypeOf<"group">,
    private readonly definitions: Definitions,
    private readonly keeps: (choice: readonly Entry[]) => boolean = () => true,
  ) {
    this.root = this.group(whole, undefined);
    for (const leaf of this.leaves) {
      const constants = typeof leaf.constant === "number" ? [leaf.constant] : leaf.keys;
      if (constants === undefined) for (const list of [this.wildcards, ...this.byConstant.values()]) list.push(leaf);
      for (const constant of constants ?? [])
        if (!this.byConstant.get(constant)?.push(leaf)) this.byConstant.set(constant, [...this.wildcards, leaf]);
    }
    this.isFlat = isFlat(this.root);
    this.limiting = limitingParts(this.root);
  }

  get discriminated(): DiscriminatedPlans {
    this.cachedDiscriminated ??= new DiscriminatedPlans(this, this.whole, this.definitions);
    return this.cachedDiscriminated;
  }

  private group(group: TypeOf<"group">, parent: Part | undefined): Part {
    const target = this.open.get(group);
    if (target) return { kind: "recursion", order: this.count++, parent, target };
    if (this.count > MAX_PARTS)
      throw schemaError(
        group.span,
        `a map has more than ${MAX_PARTS} entries once its groups are written out`,
        "limit",
      );
    const kept = group.choices.filter(this.keeps);
    // If every choice is ruled out, all are kept, so that the error can say why they fail.
    const choices = kept.length > 0 ? kept : group.choices;
    const part: Part = {
      kind: choices.length === 1 ? "sequence" : "choice",
      order: this.count++,
      parent,
      parts: [],
      group,
    };
    this.open.set(group, part);
    for (const entries of choices) {
      const sequence: Part =
        choices.length === 1 ? part : { kind: "sequence", order: this.count++, parent: part, parts: [], group };
      if (sequence !== part) part.parts.push(sequence);
      for (const entry of entries) sequence.parts.push(this.entry(entry, sequence));
    }
    this.open.delete(group);
    return part;
  }

  private entry(entry: Entry, parent: Part): Part {
    const { min, max } = entry;
    if (min === 1 && max === 1) return this.once(entry, parent);
    const repetition: Part = { kind: "repetition", order: this.count++, parent, parts: [], min, max };
    repetition.parts.push(this.once(entry, repetition));
    return repetition;
  }

  private once({ key, value, cut = false, span }: Entry, parent: Part): Part {
    const inner = this.definitions.resolve(value);
    if (inner.kind === "group" && key) throw groupAsType(value);
    if (inner.kind === "group") return this.group(inner, parent);
    if (key === undefined) throw lacksKey(value);
    const resolved = this.definitions.resolve(key);
    const only =
      resolved.kind === "choice" && resolved.options.length === 1
        ? this.definitions.resolve(resolved.options[0])
        : resolved;
    const constant = only.kind === "constant" ? only.value : undefined;
    const keys = textsOrIntegersOf(key, this.definitions);
    const leaf: Leaf = {
      kind: "leaf",
      order: this.count++,
      parent,
      index: this.leaves.length,
      key,
      value,
      cut,
      takesAnyValue: inner.kind === "any",
      constant,
      keys: keys && [...new Set(keys)],
      keyNeeds: keys ? keyNeedsOf(operatorsOn(key, this.definitions)) : "matching",
      names: new Map(keys && this.namesIn(key)),
      span,
    };
    this.leaves.push(leaf);
    return leaf;
  }

  /** Schemas name a key as `iss => …` with `iss = 1`, or as `&(iss: 1) => …`. */
  private namesIn(key: Type): [Constant, string][] {
    const { definitions } = this;
    const nameFor = (type: Type, name: unknown): [Constant, string][] => {
      const integers = constantsOf(type, definitions)?.filter((one) => typeof one === "bigint");
      return integers?.length === 1 && typeof name === "string" ? [[integers[0], name]] : [];
    };
    const own = key.kind === "name" ? nameFor(key, key.name) : [];
    const rule = definitions.ownRule(key);
    const type = own.length > 0 || rule?.parameters.length ? undefined : (rule?.body ?? key);
    if (type?.kind === "choice")
      return type.options.flatMap((option) => nameFor(option, option.kind === "name" && option.name));
    const group = type?.kind === "values" ? definitions.resolve(type.inner) : undefined;
    if (group?.kind !== "group") return own;
    return group.choices
      .flat()
      .flatMap(({ key: name, value }) => nameFor(value, name?.kind === "constant" && name.value));
  }
}

/** A map's discriminant key, and for each of its values a plan without the choices which that value rules out. */
class DiscriminatedPlans {
  readonly key: FixedKey | undefined;
  /**
   * Whether a match of a narrowed plan implies a match of the whole plan. The omitted choices cannot match, but a cut
   * in one could still hide a member from a later entry. That cannot happen if each choice begins with its
   * discriminant, and one choice is required.
   */
  readonly isConclusive: boolean;
  private readonly finder: DiscriminantFinder;
  private readonly plans: Map<Discriminant | undefined, MapPlan | undefined>;

  constructor(
    plan: MapPlan,
    private readonly group: TypeOf<"group">,
    private readonly definitions: Definitions,
  ) {
    this.key = plan.isFlat ? undefined : discriminantKeyIn(group, definitions);
    this.finder = new DiscriminantFinder(definitions, "map", this.key);
    const leaves = plan.byConstant.get(this.key)?.filter(({ keys }) => keys !== undefined) ?? [];
    const discriminants = leaves.flatMap(({ value }) => textsOrIntegersOf(value, definitions) ?? []);
    this.plans = new Map(discriminants.map((discriminant) => [discriminant, undefined]));
    this.isConclusive = leaves.length > 0 && leaves.every(beginsChoice) && this.finder.ofType(group) !== undefined;
  }

  /** An unknown discriminant has no plan, so that the error can list every choice. */
  planFor(discriminant: Discriminant | undefined): MapPlan | undefined {
    const { plans, finder } = this;
    if (discriminant !== undefined && plans.has(discriminant) && plans.get(discriminant) === undefined)
      plans.set(
        discriminant,
        new MapPlan(this.group, this.definitions, (one) => finder.ofEntries(one)?.includes(discriminant) ?? true),
      );
    return plans.get(discriminant);
  }
}

function keyNeedsOf(operators: readonly string[]): Leaf["keyNeeds"] {
  if (operators.length === 0) return "nothing";
  return operators.every((operator) => operator === "feature") ? "features" : "matching";
}

/** Whether a leaf stands first in every choice around it, and in no repetition. */
function beginsChoice(leaf: Leaf): boolean {
  let [isFirst, isInChoice] = [true, false];
  for (let part: Part = leaf; part.parent; part = part.parent) {
    const parent: Part = part.parent;
    if (parent.kind === "repetition" || (parent.kind === "choice" && !isFirst)) return false;
    if (parent.kind === "sequence") isFirst &&= parent.parts[0] === part;
    isInChoice ||= parent.kind === "choice";
  }
  return isInChoice;
}

function isFlat(part: Part): boolean {
  if (part.kind === "repetition") return part.parts[0].kind === "leaf";
  return part.kind === "leaf" || (part.kind === "sequence" && part.parts.every(isFlat));
}

/** An unbounded repetition of single members, such as `* $$extensions`, limits nothing and is left out. */
function limitingParts(part: Part): Part[] {
  if (part.kind === "sequence") return part.parts.flatMap(limitingParts);
  const isEndless = part.kind === "repetition" && part.min === 0 && part.max === Number.POSITIVE_INFINITY;
  return isEndless && takesOneMember(part.parts[0]) ? [] : [part];
}

function takesOneMember(part: Part): boolean {
  if (part.kind === "choice") return part.parts.every(takesOneMember);
  return part.kind === "leaf" || (part.kind === "sequence" && part.parts.length === 1 && takesOneMember(part.parts[0]));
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
