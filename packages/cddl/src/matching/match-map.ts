import type { CborNode } from "@cbor-profiles/cbor";
import { type Fields, fieldsOf } from "../schema/fields.js";
import { type Leaf, type MapPlan, planOf } from "../schema/map-plan.js";
import type { TypeOf } from "../schema/syntax.js";
import { allowsCounts } from "./counts.js";
import { explainMap } from "./explain-map.js";
import type { Matcher } from "./matcher.js";
import { markUnder, type Pair, pairsOf, pairsOfFields } from "./members.js";
import type { Mismatch } from "./mismatch.js";
import { joinedNotes, type Notes } from "./notes.js";
import { outerOffsetOf, type Scope } from "./scope.js";
import { Sharing } from "./sharing.js";
/** What one entry makes of a member whose key it matches. */
export interface Claim {
  readonly leaf: Leaf;
  readonly pair: Pair;
  /** Set where the value does not fit. */
  readonly mismatch: Mismatch | undefined;
  readonly notes: Notes;
}

export interface Member {
  readonly key: CborNode;
  /** In the order of the entries. */
  readonly claims: Claim[];
}

const NO_LEAVES: readonly Leaf[] = [];

/**
 * A map matches if its members, in some order, match the group (RFC 8610 appendix C). So this first finds the entries
 * that each member fits, and then looks for a way to share the members out. Their order plays no part.
 */
export class MapMatch {
  constructor(
    private readonly matcher: Matcher,
    readonly group: TypeOf<"group">,
    readonly map: CborNode,
    readonly scope: Scope,
    /** Of its members. */
    readonly depth: number,
  ) {}

  /** Gives `undefined` where the map matches. */
  run(): Mismatch | undefined {
    const { matcher, group, map, scope } = this;
    const { names } = matcher.purposeIn(scope);
    const fields = names && fieldsOf(group, matcher.definitions);
    const [pairs, edits] = names === "given" && fields?.form === "fields" ? pairsOfFields(map, fields) : [pairsOf(map)];
    const notes = edits?.reduce<Notes>(joinedNotes, undefined);
    const whole = planOf(group, matcher.definitions);
    const { marking } = whole;
    const narrowed = marking.planFor(markUnder(marking.key, pairs, scope.numbers));
    if (narrowed === undefined || marking.isConclusive) return this.against(narrowed ?? whole, pairs, fields, notes);
    matcher.beginAsking();
    const mismatch = this.against(narrowed, pairs, fields, notes) ?? this.against(whole, pairs, fields, notes);
    matcher.endAsking();
    return mismatch;
  }

  private against(
    plan: MapPlan,
    pairs: readonly Pair[],
    fields: Fields | undefined,
    notes: Notes,
  ): Mismatch | undefined {
    const { matcher, scope } = this;
    const members: Member[] = [];
    for (const pair of pairs) {
      const { key, value, constant, name } = pair;
      let leaves = candidatesFor(constant, plan, scope);
      if (name !== undefined) leaves = leaves.filter((leaf) => fields?.nameOf(leaf, constant) === name);
      const claims: Claim[] = [];
      if (leaves.length > 1) matcher.beginAsking();
      for (let index = 0; index < leaves.length; index++) {
        const leaf = leaves[index];
        if (!this.hasKey(leaf, pair)) continue;
        const mismatch = matcher.match(leaf.value, value, scope, this.depth);
        claims.push({ leaf, pair, mismatch, notes: matcher.notes });
        // In a plain list of entries, a cut keeps its member from all later ones.
        if (leaf.cut && plan.isPlain) break;
      }
      if (leaves.length > 1) matcher.endAsking();
      members.push({ key, claims });
    }
    matcher.notes = notes;
    return this.shareOut(plan, members, matcher.purposeIn(scope).names === "wanted" ? fields : undefined);
  }

  /** Why an entry does not take a key. */
  keyMismatch(leaf: Leaf, key: CborNode): Mismatch | undefined {
    return this.matcher.match(leaf.key, key, this.scope, this.depth);
  }

  /** Begins the notes of one claim. */
  private hasKey(leaf: Leaf, { key, constant, name: given }: Pair): boolean {
    const { matcher, scope } = this;
    matcher.notes = undefined;
    const wasLookedUp = typeof leaf.constant === "string" || typeof leaf.constant === "bigint" || given !== undefined;
    if (!wasLookedUp && this.keyMismatch(leaf, key)) return false;
    const name = matcher.guesses && leaf.names.get(constant);
    const offset = name && outerOffsetOf(key, scope);
    if (typeof offset === "number") matcher.remark(offset, { name });
    return true;
  }

  private shareOut(plan: MapPlan, members: Member[], fields: Fields | undefined): Mismatch | undefined {
    const { matcher } = this;
    let claims = firstClaims(matcher, plan, members);
    if (claims === undefined) {
      const sharing = new Sharing(matcher, plan, members);
      claims = sharing.find();
      if (claims === undefined) return explainMap(sharing, this);
    }
    for (const claim of claims) matcher.notes = joinedNotes(matcher.notes, claim.notes);
    if (fields) {
      const names = new Map(claims.map(({ leaf, pair }) => [pair.key.start, fields.nameOf(leaf, pair.constant)]));
      matcher.notes = joinedNotes(matcher.notes, { offset: this.map.start, form: fields.form, names });
    }
    return undefined;
  }
}

function candidatesFor(constant: unknown, { byConstant, wildcards }: MapPlan, { numbers }: Scope): readonly Leaf[] {
  const exact = byConstant.get(constant) ?? NO_LEAVES;
  const reduced =
    (typeof constant === "bigint" && numbers === "reduced" && byConstant.get(Number(constant))) || NO_LEAVES;
  if (wildcards.length === 0 && reduced.length === 0) return exact;
  return exact.length + reduced.length === 0
    ? wildcards
    : [...exact, ...reduced, ...wildcards].sort((a, b) => a.index - b.index);
}

/**
 * Gives each member to the first entry that it fits, unless a cut stands before that. If the counts then come out right,
 * that is one of the ways which the full search would accept. If not, that search decides.
 */
function firstClaims(matcher: Matcher, { root, leaves }: MapPlan, members: readonly Member[]): Claim[] | undefined {
  matcher.step(leaves.length);
  const counts = new Array<number>(leaves.length).fill(0);
  const granted: Claim[] = [];
  for (const { claims } of members) {
    const claim = claims.find(({ leaf, mismatch }) => mismatch === undefined || leaf.cut);
    if (claim === undefined || claim.mismatch) return undefined;
    counts[claim.leaf.index]++;
    granted.push(claim);
  }
  return allowsCounts(root, counts) ? granted : undefined;
}
