import type { CborNode } from "@cbor-profiles/cbor";
import type { Matcher } from "./matcher.js";
import type { Mismatch, Scope } from "./mismatch.js";
import type { Entry, TypeOf } from "./syntax.js";

/** `cut` is a failure that an optional or repeated entry may not shrug off. */
export type Outcome = "match" | "miss" | "cut";

/**
 * Matches a group against the members of one container, as a parsing expression (RFC 8610 appendix A): repetition is
 * greedy, and the first choice that matches is kept. At the container's end, a choice must also leave no member over.
 */
export abstract class GroupMatch {
  /** How many members are matched. */
  protected taken = 0;
  /** How many of the open groups may be left out. A key that such a group lacks explains no failure. */
  protected optional = 0;
  /** Why the group does not match, where it does not. */
  best: Mismatch | undefined;
  private bestTaken = 0;

  constructor(
    protected readonly matcher: Matcher,
    protected readonly node: CborNode,
    protected readonly scope: Scope,
    /** The depth of the members. */
    protected readonly depth: number,
  ) {}

  /** Matches an entry that is no group as often as it will go. */
  protected abstract members(entry: Entry): Outcome;
  /** Tells whether every member is taken, and notes the first that is not. */
  protected abstract isComplete(): boolean;
  protected abstract giveBack(taken: number): void;

  protected ordered(entries: readonly Entry[]): readonly Entry[] {
    return entries;
  }

  /** Keeps the failure that came after the most members had matched; of those, the deepest, then the first. */
  protected note(mismatch: Mismatch): void {
    const { best, taken } = this;
    if (best === undefined || (taken - this.bestTaken || mismatch.depth - best.depth) > 0) {
      this.best = mismatch.depth > this.depth ? mismatch : { ...mismatch, progress: taken };
      this.bestTaken = taken;
    }
  }

  protected noteOwn(node: CborNode, words: () => string): void {
    this.note({ scope: this.scope, node, depth: this.depth, cause: words, progress: 0 });
  }

  group({ choices }: TypeOf<"group">, isLast: boolean): Outcome {
    const { taken } = this;
    let failure: Outcome = "miss";
    for (const choice of choices) {
      this.matcher.step();
      const entries = this.ordered(choice);
      let outcome: Outcome = "match";
      for (let index = 0; outcome === "match" && index < entries.length; index++) {
        const entry = entries[index];
        const inner = this.matcher.definitions.resolve(entry.value);
        outcome =
          inner.kind === "group"
            ? this.repeat(entry, inner, isLast && index === entries.length - 1)
            : this.members(entry);
      }
      if (outcome === "match" && (!isLast || this.isComplete())) return outcome;
      if (outcome === "cut") failure = outcome;
      this.giveBack(taken);
    }
    return failure;
  }

  private repeat({ least, most }: Entry, group: TypeOf<"group">, isLast: boolean): Outcome {
    for (let count = 0; count < most; count++) {
      const { taken } = this;
      const isOptional = Number(count >= least);
      this.optional += isOptional;
      const outcome = this.group(group, isLast && most === 1);
      this.optional -= isOptional;
      if (outcome !== "match") return outcome === "miss" && count >= least ? "match" : outcome;
      if (this.taken === taken) break;
    }
    return "match";
  }
}
