import type { CborNode } from "@cbor-profiles/cbor";
import { type Leaf, type MapPlan, planOf } from "../schema/map-plan.js";
import type { TypeOf } from "../schema/syntax.js";
import { explainMap } from "./explain-map.js";
import type { Matcher } from "./matcher.js";
import type { Mismatch } from "./mismatch.js";
import { joinedNotes, type Notes } from "./notes.js";
import { numberOf } from "./scalars.js";
import { outerOffsetOf, type Scope } from "./scope.js";
import { Sharing } from "./sharing.js";
/** What one entry makes of a member whose key it matches. */
export interface Claim {
  readonly leaf: Leaf;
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
  private readonly plan: MapPlan;
  private readonly members: Member[] = [];
  private readonly notes: Notes;

  constructor(
    private readonly matcher: Matcher,
    readonly group: TypeOf<"group">,
    readonly map: CborNode,
    readonly scope: Scope,
    /** Of its members. */
    readonly depth: number,
  ) {
    this.plan = planOf(group, matcher.definitions);
    this.notes = matcher.notes;
  }

  /** Gives `undefined` where the map matches. */
  run(): Mismatch | undefined {
    for (let key = this.map.after(undefined); key; ) {
      const value = this.map.after(key) as CborNode;
      const leaves = candidatesFor(key, this.plan, this.scope);
      const claims: Claim[] = [];
      if (leaves.length > 1) this.matcher.beginAsking();
      for (let index = 0; index < leaves.length; index++) {
        const leaf = leaves[index];
        if (!this.hasKey(leaf, key)) continue;
        const mismatch = this.matcher.match(leaf.value, value, this.scope, this.depth);
        claims.push({ leaf, mismatch, notes: this.matcher.notes });
        // In a plain list of entries, a cut keeps its member from all later ones.
        if (leaf.cut && this.plan.occurrences) break;
      }
      if (leaves.length > 1) this.matcher.endAsking();
      this.members.push({ key, claims });
      key = this.map.after(value);
    }
    return this.shareOut();
  }

  /** Begins the notes of one claim. */
  private hasKey({ constant, key: type, name }: Leaf, key: CborNode): boolean {
    const { matcher, scope } = this;
    matcher.notes = undefined;
    const wasLookedUp = typeof constant === "string" || typeof constant === "bigint";
    if (!wasLookedUp && matcher.match(type, key, scope, this.depth)) return false;
    const offset = name && matcher.guesses && key.type === "integer" ? outerOffsetOf(key, scope) : undefined;
    if (offset !== undefined) matcher.remark(offset, { name });
    return true;
  }

  private shareOut(): Mismatch | undefined {
    const { matcher, plan, members } = this;
    matcher.notes = this.notes;
    let claims = firstClaims(matcher, plan, members);
    if (claims === undefined) {
      const sharing = new Sharing(matcher, plan, members);
      claims = sharing.find();
      if (claims === undefined) return explainMap(sharing, this);
    }
    for (const claim of claims) matcher.notes = joinedNotes(matcher.notes, claim.notes);
    return undefined;
  }
}

function candidatesFor(key: CborNode, { byConstant, wildcards }: MapPlan, { numbers }: Scope): readonly Leaf[] {
  const constant = key.type === "text" ? key.value : numberOf(key);
  const exact = byConstant.get(constant) ?? NO_LEAVES;
  const reduced =
    (typeof constant === "bigint" && numbers === "reduced" && byConstant.get(Number(constant))) || NO_LEAVES;
  if (wildcards.length === 0 && reduced.length === 0) return exact;
  return exact.length + reduced.length === 0
    ? wildcards
    : [...exact, ...reduced, ...wildcards].sort((a, b) => a.index - b.index);
}

/**
 * For a plain list of entries, gives each member to the first entry that it fits. If the counts then come out right,
 * that is one of the ways which the full search would accept. If not, that search decides.
 */
function firstClaims(matcher: Matcher, { occurrences }: MapPlan, members: readonly Member[]): Claim[] | undefined {
  if (occurrences === undefined) return undefined;
  matcher.step(occurrences.length);
  const counts = new Array<number>(occurrences.length).fill(0);
  const granted: Claim[] = [];
  for (const { claims } of members) {
    const claim = claims.find(({ mismatch }) => mismatch === undefined);
    if (claim === undefined) return undefined;
    counts[claim.leaf.index]++;
    granted.push(claim);
  }
  return occurrences.every(({ least, most }, index) => counts[index] >= least && counts[index] <= most)
    ? granted
    : undefined;
}
