import type { CborNode } from "@cbor-profiles/cbor";
import { narrow } from "@cbor-profiles/core";
import { type Fields, fieldsOf, isNumeral } from "../schema/fields.js";
import { type Leaf, type MapPlan, planOf } from "../schema/map-plan.js";
import type { TypeOf } from "../schema/syntax.js";
import { MemberAllocator } from "./allocator.js";
import { type Captures, joinCaptures } from "./captures.js";
import { allowsCounts } from "./counts.js";
import { explainMap } from "./explain-map.js";
import type { Matcher } from "./matcher.js";
import { discriminantAtKey, type Pair, pairsOf, pairsOfFields } from "./members.js";
import type { Mismatch } from "./mismatch.js";
import { outerOffsetOf, type Scope } from "./scope.js";
/** An entry whose key type matches a member, with the result of matching the member's value. */
export interface Candidate {
  readonly leaf: Leaf;
  readonly pair: Pair;
  /** Set if the value does not match. */
  readonly mismatch: Mismatch | undefined;
  readonly captures: Captures;
}

export interface Member {
  readonly key: CborNode;
  readonly pair: Pair;
  /** The entries that may accept its key. `tried` counts those that have been tried. */
  readonly leaves: readonly Leaf[];
  tried: number;
  /** In the order of the entries. */
  readonly candidates: Candidate[];
}

/**
 * A map matches if its members, in some order, match the group (RFC 8610 appendix C). So this first finds the entries
 * that each member fits, and then looks for a way to allocate the members to them.
 */
export class MapMatch {
  private readonly fields: Fields | undefined;
  private readonly pairs: readonly Pair[];
  /** The edits that put keys in the place of names. */
  private readonly captures: Captures;
  private readonly whole: MapPlan;
  /** The plan without the choices that the map's discriminant rules out. */
  private readonly narrowed: MapPlan | undefined;

  // The constructor does all the work that needs no recursion, which keeps the recursive stack frames small.
  constructor(
    private readonly matcher: Matcher,
    readonly group: TypeOf<"group">,
    readonly map: CborNode,
    readonly scope: Scope,
    /** The depth of the map's members. */
    readonly depth: number,
  ) {
    const { names } = matcher.purposeIn(scope);
    const fields = names && fieldsOf(group, matcher.definitions);
    const [pairs, edits] = names === "given" && fields?.form === "fields" ? pairsOfFields(map, fields) : [pairsOf(map)];
    for (const { key, value, constant, name } of edits?.length ? pairs : [])
      if (typeof constant === "bigint" && key.type === "text" && (name === undefined || isNumeral(name)))
        matcher.numeralKeys.set(value.start, narrow(constant));
    this.fields = fields;
    this.pairs = pairs;
    this.captures = edits?.reduce<Captures>(joinCaptures, undefined);
    this.whole = planOf(group, matcher.definitions);
    const { discriminated } = this.whole;
    this.narrowed = discriminated.planFor(discriminantAtKey(discriminated.key, pairs, scope.numbers));
  }

  /** Gives `undefined` where the map matches. */
  run(): Mismatch | undefined {
    const { whole, narrowed } = this;
    if (narrowed === undefined || whole.discriminated.isConclusive) return this.matchPlan(narrowed ?? whole);
    this.matcher.beginMemoizing();
    const mismatch = this.matchPlan(narrowed) ?? this.matchPlan(whole);
    this.matcher.endMemoizing();
    return mismatch;
  }

  private matchPlan(plan: MapPlan): Mismatch | undefined {
    const members = this.membersFor(plan);
    for (let index = 0; index < members.length; index++) {
      const member = members[index];
      const needed = countToTryFirst(member);
      if (needed > 1) this.matcher.beginMemoizing();
      this.tryLeaves(member, needed, plan);
      if (needed > 1) this.matcher.endMemoizing();
      if (!member.candidates.some(fits)) this.tryLeaves(member, member.leaves.length, plan);
    }
    return this.allocate(plan, members);
  }

  private membersFor(plan: MapPlan): Member[] {
    return this.pairs.map((pair) => {
      const { key, constant, name } = pair;
      let leaves = leavesForKey(constant, plan, this.scope);
      if (name !== undefined) leaves = leaves.filter((leaf) => this.fields?.nameOf(leaf, constant) === name);
      return { key, pair, leaves, tried: 0, candidates: [] };
    });
  }

  /** Tries the member's remaining leaves before index `end`, and adds a candidate for each whose key matches. */
  private tryLeaves(member: Member, end: number, plan: MapPlan): void {
    while (member.tried < end) {
      const leaf = member.leaves[member.tried++];
      if (this.hasKey(leaf, member.pair))
        this.addCandidate(
          member,
          leaf,
          this.matcher.match(leaf.value, member.pair.value, this.scope, this.depth),
          plan,
        );
    }
  }

  private addCandidate(member: Member, leaf: Leaf, mismatch: Mismatch | undefined, { isFlat }: MapPlan): void {
    member.candidates.push({ leaf, pair: member.pair, mismatch, captures: this.matcher.captures });
    // In a flat list of entries, a cut hides the member from all later entries.
    if (leaf.cut && isFlat) member.tried = member.leaves.length;
  }

  private allocate(plan: MapPlan, members: Member[]): Mismatch | undefined {
    const { matcher, fields } = this;
    let candidates = allocateGreedily(matcher, plan, members);
    if (candidates === undefined) {
      for (const member of members) this.tryLeaves(member, member.leaves.length, plan);
      const allocator = new MemberAllocator(matcher, plan, members);
      candidates = allocator.find();
      if (candidates === undefined) return explainMap(allocator, this);
    }
    matcher.captures = this.captures;
    for (const candidate of candidates) matcher.captures = joinCaptures(matcher.captures, candidate.captures);
    if (fields && matcher.purposeIn(this.scope).names === "wanted") {
      const names = new Map(candidates.map(({ leaf, pair }) => [pair.key.start, fields.nameOf(leaf, pair.constant)]));
      matcher.captures = joinCaptures(matcher.captures, { offset: this.map.start, fields, names });
    }
    return undefined;
  }

  /** Why an entry does not take a key. */
  keyMismatch(leaf: Leaf, key: CborNode): Mismatch | undefined {
    return this.matcher.match(leaf.key, key, this.scope, this.depth);
  }

  /** Whether the leaf accepts the key. It also resets the captures, so that each candidate collects its own. */
  private hasKey(leaf: Leaf, { key, constant, name: given }: Pair): boolean {
    const { matcher, scope } = this;
    matcher.captures = undefined;
    const needsMatch = leaf.keyNeeds === "matching" || (leaf.keyNeeds === "features" && matcher.wantsFeatures);
    if (needsMatch && given === undefined) {
      const wasProperty = key.type === "text" && typeof constant === "bigint";
      if (wasProperty ? !matcher.acceptsInteger(leaf.key, constant) : this.keyMismatch(leaf, key)) return false;
    }
    const name = matcher.tentativeAnnotations && leaf.names.get(constant);
    const offset = name && outerOffsetOf(key, scope);
    if (typeof offset === "number") matcher.annotate(offset, { name });
    return true;
  }
}

/**
 * Many maps end in `* label => any`, which a member with an entry of its own seldom needs. Such entries are tried later
 * if at all. That needs no memoizing, since matching a text or number key against them repeats no work.
 */
function countToTryFirst({ pair, leaves }: Member): number {
  let count = leaves.length;
  while (pair.constant !== undefined && count > 1 && leaves[count - 1].takesAnyValue) count--;
  return count;
}

function fits({ mismatch }: Candidate): boolean {
  return mismatch === undefined;
}

function leavesForKey(constant: unknown, { byConstant, wildcards }: MapPlan, { numbers }: Scope): readonly Leaf[] {
  const exact = byConstant.get(constant) ?? wildcards;
  const reduced = typeof constant === "bigint" && numbers === "reduced" && byConstant.get(Number(constant));
  return reduced ? [...new Set([...exact, ...reduced])].sort((a, b) => a.index - b.index) : exact;
}

/**
 * The fast path: gives each member to the first entry that it fits, unless a cut comes first. If the plan allows the
 * resulting counts, `MemberAllocator` would accept this allocation too. If not, `MemberAllocator` decides.
 */
function allocateGreedily(matcher: Matcher, plan: MapPlan, members: readonly Member[]): Candidate[] | undefined {
  matcher.step(plan.leaves.length);
  const counts = plan.leaves.map(() => 0);
  const chosen: Candidate[] = [];
  for (const { candidates } of members) {
    const candidate = candidates.find(({ leaf, mismatch }) => mismatch === undefined || leaf.cut);
    if (candidate === undefined || candidate.mismatch) return undefined;
    counts[candidate.leaf.index]++;
    chosen.push(candidate);
  }
  return allowsCounts(plan, counts) ? chosen : undefined;
}
