import type { CborNode } from "@cbor-profiles/cbor";
import type { Leaf, Part } from "../schema/map-plan.js";
import { sourceTextOf, type TypeOf } from "../schema/syntax.js";
import type { MemberAllocator } from "./allocator.js";
import type { Member } from "./match-map.js";
import { emptySocket, listed } from "./messages.js";
import { type ContainerFault, likelierOf, type Mismatch } from "./mismatch.js";
import type { Scope } from "./scope.js";
/** A map that does not match, and its group. */
export interface FailedMap {
  readonly group: TypeOf<"group">;
  readonly map: CborNode;
  readonly scope: Scope;
  /** The depth of the map's members. */
  readonly depth: number;
  keyMismatch(leaf: Leaf, key: CborNode): Mismatch | undefined;
}

/** Finds the likeliest reason for a mismatch: a missing member, else one that no entry accepts, else one too many. */
export function explainMap(allocator: MemberAllocator, failed: FailedMap): Mismatch {
  const explainer = new Explainer(allocator, failed);
  return explainer.shortageIn(allocator.plan.root, 0) ?? explainer.unexpectedMember() ?? explainer.surplusMember();
}

class Explainer {
  /** For each leaf, the first member whose key matches and whose value does not. */
  private readonly wrongValues = new Map<Leaf, [Member, Mismatch]>();

  constructor(
    private readonly allocator: MemberAllocator,
    private readonly failed: FailedMap,
  ) {
    for (const member of allocator.members) {
      for (const { leaf, mismatch } of member.candidates)
        if (mismatch && !this.wrongValues.has(leaf)) this.wrongValues.set(leaf, [member, mismatch]);
    }
  }

  /** Why a part cannot match even once, if it cannot. `progress` counts the entries before it that have their members. */
  shortageIn(part: Part, progress: number): Mismatch | undefined {
    if (this.allocator.capacities.of(part) > 0) return undefined;
    if (part.kind === "recursion") return undefined;
    if (part.kind === "leaf") return this.shortageOf(part, 1, progress);
    const [first] = part.parts;
    if (part.kind === "repetition" && first.kind === "leaf") return this.shortageOf(first, part.min, progress);
    if (part.kind === "choice" && first === undefined)
      return this.faultAt(this.failed.map, emptySocket(part.group), progress);
    if (part.kind === "choice") return this.shortageOfEvery(part.parts, progress);
    let before = progress;
    for (const inner of part.parts) {
      const shortage = this.shortageIn(inner, before);
      if (shortage) return shortage;
      before += this.fittingIn(inner);
    }
    return undefined;
  }

  private shortageOfEvery(options: readonly Part[], progress: number): Mismatch | undefined {
    const shortages = options.flatMap((option) => this.shortageIn(option, progress) ?? []);
    const missing = shortages.flatMap(({ cause, progress: own }) =>
      "about" in cause && own === progress ? [cause.about] : [],
    );
    if (missing.length < 2 || missing.length < shortages.length)
      // A member with the wrong value is a more useful error than a missing member.
      return shortages.reduce<Mismatch | undefined>(
        (best, shortage) =>
          best && "about" in best.cause && shortage.progress >= best.progress ? shortage : likelierOf(best, shortage),
        undefined,
      );
    const message = (): string => `expected a member with the key ${listed(missing.map(sourceTextOf))}, found none`;
    return this.faultAt(this.failed.map, { message, about: missing[0] }, progress);
  }

  private fittingIn(part: Part): number {
    if (part.kind === "leaf") return Math.min(this.allocator.capacities.of(part), 1);
    return part.kind === "recursion" ? 0 : part.parts.reduce((sum, inner) => sum + this.fittingIn(inner), 0);
  }

  private shortageOf(leaf: Leaf, min: number, progress: number): Mismatch {
    const wrongValue = this.wrongValues.get(leaf);
    if (wrongValue) return this.valueMismatch(leaf, wrongValue[0], wrongValue[1], progress);
    const unmatched = this.allocator.members.find(({ candidates }) => candidates.length === 0);
    const wrongKey =
      unmatched &&
      this.wrongKey(
        unmatched,
        this.allocator.plan.wildcards.filter((one) => one === leaf),
        progress,
      );
    if (wrongKey) return wrongKey;
    const found = this.allocator.capacities.of(leaf) || "none";
    const message = (): string =>
      `expected ${min > 1 ? `${min} members` : "a member"} with the key ${sourceTextOf(leaf.key)}, found ${found}`;
    return this.faultAt(this.failed.map, { message, about: leaf.key }, progress);
  }

  /** The first member that no entry can take. */
  unexpectedMember(): Mismatch | undefined {
    const { batches, plan, members } = this.allocator;
    const canMatch = (part: Part | undefined): boolean =>
      part === undefined || (this.allocator.capacities.of(part) > 0 && canMatch(part.parent));
    const unexpected = batches.filter(({ leaves }) => !leaves.some((leaf) => canMatch(plan.leaves[leaf])));
    if (unexpected.length === 0) return undefined;
    const progress = members.length - unexpected.reduce((sum, batch) => sum + batch.members.length, 0);
    const [member] = unexpected[0].members;
    // An entry ranks lower if it is in a choice that the author probably did not intend.
    const wrongValues = member.candidates.flatMap(({ leaf, mismatch }) =>
      mismatch ? this.valueMismatch(leaf, member, mismatch, progress + Number(this.isIntended(leaf))) : [],
    );
    if (wrongValues.length > 0) return wrongValues.reduce(likelierOf);
    for (let part: Part | undefined = member.candidates[0]?.leaf; part; part = part.parent) {
      const shortage = part.kind === "sequence" ? this.shortageIn(part, progress) : undefined;
      if (shortage && "about" in shortage.cause) return shortage;
    }
    const wrongKey =
      member.candidates.length === 0 &&
      this.wrongKey(
        member,
        plan.wildcards.filter(({ parent }) => canMatch(parent)),
        progress,
      );
    if (wrongKey) return wrongKey;
    return this.faultAt(
      member.key,
      { message: () => `expected no more members, found the key ${member.key}`, about: this.failed.group },
      progress,
    );
  }

  /** Why a key matches the key type of none of these leaves. */
  private wrongKey({ key }: Member, leaves: readonly Leaf[], progress: number): Mismatch | undefined {
    const mismatches = leaves.flatMap((leaf) => this.failed.keyMismatch(leaf, key) ?? []);
    const likeliest = mismatches.reduce<Mismatch | undefined>(likelierOf, undefined);
    return likeliest && { ...likeliest, progress, isInKey: true };
  }

  private isIntended(inner: Part): boolean {
    const { parent } = inner;
    if (parent === undefined) return true;
    return (
      (parent.kind !== "sequence" ||
        parent.parts.every((part) => part === inner || this.allocator.capacities.of(part) > 0)) &&
      this.isIntended(parent)
    );
  }

  surplusMember(): Mismatch {
    const { leftOver, members } = this.allocator;
    const { map, group } = this.failed;
    const message = (): string =>
      leftOver
        ? `expected no more members beside the others, found the key ${leftOver.key}`
        : `expected members that fill ${sourceTextOf(group)}, found too few once each has gone to one entry`;
    return this.faultAt(leftOver?.key ?? map, { message, about: group }, members.length);
  }

  private valueMismatch({ names }: Leaf, { key }: Member, mismatch: Mismatch, progress: number): Mismatch {
    const name = key.type === "integer" ? names.get(BigInt(key.value as number)) : undefined;
    const named = mismatch.key ?? (name ? { name, node: key } : undefined);
    return { ...mismatch, key: named, progress: mismatch.depth > this.failed.depth ? mismatch.progress : progress };
  }

  private faultAt(node: CborNode, cause: ContainerFault, progress: number): Mismatch {
    return { scope: this.failed.scope, node, depth: this.failed.depth, cause, progress };
  }
}
