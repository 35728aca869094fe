import type { CborNode } from "@cbor-profiles/cbor";
import type { Leaf, Part } from "../schema/map-plan.js";
import { type TypeOf, wordsFor } from "../schema/syntax.js";
import type { Member } from "./match-map.js";
import { type Complaint, likelierOf, type Mismatch } from "./mismatch.js";
import type { Scope } from "./scope.js";
import type { Sharing } from "./sharing.js";
import { emptySocket, listed } from "./wording.js";
/** A map that does not match, and its group. */
export interface Site {
  readonly group: TypeOf<"group">;
  readonly map: CborNode;
  readonly scope: Scope;
  /** Of its members. */
  readonly depth: number;
  keyMismatch(leaf: Leaf, key: CborNode): Mismatch | undefined;
}

/** The likeliest reason: a member that is needed and lacking, then one that nothing takes, then one too many. */
export function explainMap(sharing: Sharing, site: Site): Mismatch {
  const explainer = new Explainer(sharing, site);
  return explainer.lackIn(sharing.plan.root, 0) ?? explainer.stray() ?? explainer.surplus();
}

class Explainer {
  /** For each leaf, the first member whose key matches and whose value does not. */
  private readonly misfits = new Map<Leaf, [Member, Mismatch]>();

  constructor(
    private readonly sharing: Sharing,
    private readonly site: Site,
  ) {
    for (const member of sharing.members) {
      for (const { leaf, mismatch } of member.claims)
        if (mismatch && !this.misfits.has(leaf)) this.misfits.set(leaf, [member, mismatch]);
    }
  }

  /** Why a part cannot match even once, if it cannot. `progress` counts the entries before it that have their members. */
  lackIn(part: Part, progress: number): Mismatch | undefined {
    if (this.sharing.capacities.of(part) > 0) return undefined;
    if (part.kind === "recursion") return undefined;
    if (part.kind === "leaf") return this.lackOf(part, 1, progress);
    const [first] = part.parts;
    if (part.kind === "repetition" && first.kind === "leaf") return this.lackOf(first, part.least, progress);
    if (part.kind === "choice" && first === undefined)
      return this.complaint(this.site.map, emptySocket(part.group), progress);
    if (part.kind === "choice") return this.lackOfEvery(part.parts, progress);
    let before = progress;
    for (const inner of part.parts) {
      const lack = this.lackIn(inner, before);
      if (lack) return lack;
      before += this.fittingIn(inner);
    }
    return undefined;
  }

  private lackOfEvery(options: readonly Part[], progress: number): Mismatch | undefined {
    const lacks = options.flatMap((option) => this.lackIn(option, progress) ?? []);
    const missing = lacks.flatMap(({ cause, progress: own }) =>
      "about" in cause && own === progress ? [cause.about] : [],
    );
    if (missing.length < 2 || missing.length < lacks.length)
      // A member that is there with the wrong value says more than one that is not there.
      return lacks.reduce<Mismatch | undefined>(
        (best, lack) =>
          best && "about" in best.cause && lack.progress >= best.progress ? lack : likelierOf(best, lack),
        undefined,
      );
    const words = (): string => `expected a member with the key ${listed(missing.map(wordsFor))}, found none`;
    return this.complaint(this.site.map, { words, about: missing[0] }, progress);
  }

  private fittingIn(part: Part): number {
    if (part.kind === "leaf") return Math.min(this.sharing.capacities.of(part), 1);
    return part.kind === "recursion" ? 0 : part.parts.reduce((sum, inner) => sum + this.fittingIn(inner), 0);
  }

  private lackOf(leaf: Leaf, least: number, progress: number): Mismatch {
    const misfit = this.misfits.get(leaf);
    if (misfit) return this.within(leaf, misfit[0], misfit[1], progress);
    const unclaimed = this.sharing.members.find(({ claims }) => claims.length === 0);
    const wrongKey =
      unclaimed &&
      this.wrongKey(
        unclaimed,
        this.sharing.plan.wildcards.filter((one) => one === leaf),
        progress,
      );
    if (wrongKey) return wrongKey;
    const found = this.sharing.capacities.of(leaf) || "none";
    const words = (): string =>
      `expected ${least > 1 ? `${least} members` : "a member"} with the key ${wordsFor(leaf.key)}, found ${found}`;
    return this.complaint(this.site.map, { words, about: leaf.key }, progress);
  }

  /** The first member that no entry can take. */
  stray(): Mismatch | undefined {
    const { batches, plan, members } = this.sharing;
    const isAlive = (part: Part | undefined): boolean =>
      part === undefined || (this.sharing.capacities.of(part) > 0 && isAlive(part.parent));
    const strays = batches.filter(({ leaves }) => !leaves.some((leaf) => isAlive(plan.leaves[leaf])));
    if (strays.length === 0) return undefined;
    const progress = members.length - strays.reduce((sum, batch) => sum + batch.members.length, 0);
    const [member] = strays[0].members;
    // An entry in a choice that was not meant has less to say than the others.
    const misfits = member.claims.flatMap(({ leaf, mismatch }) =>
      mismatch ? this.within(leaf, member, mismatch, progress + Number(this.isMeant(leaf))) : [],
    );
    if (misfits.length > 0) return misfits.reduce(likelierOf);
    for (let part: Part | undefined = member.claims[0]?.leaf; part; part = part.parent) {
      const lack = part.kind === "sequence" ? this.lackIn(part, progress) : undefined;
      if (lack && "about" in lack.cause) return lack;
    }
    const wrongKey =
      member.claims.length === 0 &&
      this.wrongKey(
        member,
        plan.wildcards.filter(({ parent }) => isAlive(parent)),
        progress,
      );
    if (wrongKey) return wrongKey;
    return this.complaint(
      member.key,
      { words: () => `expected no more members, found the key ${member.key}`, about: this.site.group },
      progress,
    );
  }

  /** Why a key is of none of the types that some entries take. */
  private wrongKey({ key }: Member, leaves: readonly Leaf[], progress: number): Mismatch | undefined {
    const mismatches = leaves.flatMap((leaf) => this.site.keyMismatch(leaf, key) ?? []);
    const likeliest = mismatches.reduce<Mismatch | undefined>(likelierOf, undefined);
    return likeliest && { ...likeliest, progress, isInKey: true };
  }

  private isMeant(inner: Part): boolean {
    const { parent } = inner;
    if (parent === undefined) return true;
    return (
      (parent.kind !== "sequence" ||
        parent.parts.every((part) => part === inner || this.sharing.capacities.of(part) > 0)) &&
      this.isMeant(parent)
    );
  }

  surplus(): Mismatch {
    const { leftOver, members } = this.sharing;
    const { map, group } = this.site;
    const words = (): string =>
      leftOver
        ? `expected no more members beside the others, found the key ${leftOver.key}`
        : `expected members that fill ${wordsFor(group)}, found too few once each has gone to one entry`;
    return this.complaint(leftOver?.key ?? map, { words, about: group }, members.length);
  }

  private within({ names }: Leaf, { key }: Member, mismatch: Mismatch, progress: number): Mismatch {
    const name = key.type === "integer" ? names.get(BigInt(key.value as number)) : undefined;
    const named = mismatch.key ?? (name ? { name, node: key } : undefined);
    return { ...mismatch, key: named, progress: mismatch.depth > this.site.depth ? mismatch.progress : progress };
  }

  private complaint(node: CborNode, cause: Complaint, progress: number): Mismatch {
    return { scope: this.site.scope, node, depth: this.site.depth, cause, progress };
  }
}
