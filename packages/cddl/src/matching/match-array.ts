import type { CborNode } from "@cbor-profiles/cbor";
import { counted, describeItem, lastOf } from "@cbor-profiles/core";
import type { Definitions } from "../schema/definitions.js";
import { choicesOf } from "../schema/discriminants.js";
import { type Entry, sourceTextOf, type TypeOf } from "../schema/syntax.js";
import type { Captures } from "./captures.js";
import type { Matcher } from "./matcher.js";
import { discriminantOf } from "./members.js";
import { emptySocket } from "./messages.js";
import { type ContainerFault, likelierOf, type Mismatch } from "./mismatch.js";
import type { Scope } from "./scope.js";

/** One attempt to match a group: its current choice and entry, and the state to restore on backtracking. */
interface Attempt {
  readonly choices: readonly (readonly Entry[])[];
  /** Whether the array must end where this group ends. */
  readonly isLast: boolean;
  readonly next: CborNode | undefined;
  readonly taken: number;
  readonly captures: Captures;
  choice: number;
  entry: number;
  /** How often the current entry has matched, if it is a group. */
  count: number;
}

/** Whether each item is tried against one entry only, so that memoizing would gain nothing. */
function needsNoBacktracking({ choices }: TypeOf<"group">, definitions: Definitions): boolean {
  const [entries] = choices;
  return (
    choices.length === 1 &&
    entries.every(
      ({ min, max, value }, index) =>
        (min === max || index === entries.length - 1) && definitions.resolve(value).kind !== "group",
    )
  );
}

/**
 * Matches a group against an array, as a parsing expression (RFC 8610 appendix A): repetition is greedy, and the first
 * choice that matches is kept. A choice that ends the array must also leave no item over. Keys in an array are only
 * labels, and are ignored.
 */
export class ArrayMatch {
  /** The most useful mismatch so far. */
  private best: Mismatch | undefined = undefined;
  private bestTaken = 0;
  private next: CborNode | undefined;
  private taken = 0;
  private isMatch = false;
  /**
   * An explicit stack, because a recursive group nests as deep as the array is long and would overflow the call stack.
   */
  private readonly attempts: Attempt[];

  constructor(
    private readonly matcher: Matcher,
    private readonly group: TypeOf<"group">,
    private readonly array: CborNode,
    private readonly scope: Scope,
    private readonly depth: number,
  ) {
    this.next = array.after(undefined);
    this.attempts = [this.attemptAt(group, true)];
  }

  /** Gives `undefined` where the array matches. */
  run(): Mismatch | undefined {
    const mayBacktrack = !needsNoBacktracking(this.group, this.matcher.definitions);
    if (mayBacktrack) this.matcher.beginMemoizing();
    for (let entry = this.nextEntry(); entry; entry = this.nextEntry()) {
      let count = 0;
      const max = this.maxRepeatsFor(entry);
      for (; count < max && this.next; count++, this.taken++) {
        const mismatch = this.matcher.match(entry.value, this.next, this.scope, this.depth);
        if (mismatch) {
          this.recordMismatch(mismatch);
          break;
        }
        this.next = this.array.after(this.next);
      }
      this.endEntry(entry, count);
    }
    if (mayBacktrack) this.matcher.endMemoizing();
    return this.isMatch ? undefined : this.best;
  }

  /** Repetition is greedy, but when items may change form it must leave enough of them for the later entries. */
  private maxRepeatsFor({ min, max }: Entry): number {
    if (min === max || !this.matcher.purposeIn(this.scope).changesForms) return max;
    const { choices, choice, entry } = lastOf(this.attempts) as Attempt;
    const later = choices[choice]
      .slice(entry + 1)
      .filter(({ value }) => this.matcher.definitions.resolve(value).kind !== "group");
    const needed = later.reduce((sum, one) => sum + one.min, 0);
    return Math.min(max, Math.max(min, this.array.children.length - this.taken - needed));
  }

  /** Enters and leaves groups until it reaches an entry that matches items itself. Returns `undefined` at the end. */
  private nextEntry(): Entry | undefined {
    const { attempts, matcher } = this;
    for (let attempt = lastOf(attempts); attempt; attempt = lastOf(attempts)) {
      matcher.step();
      const entries = attempt.choices[attempt.choice];
      const entry = entries?.[attempt.entry];
      if (entry) {
        const inner = matcher.definitions.resolve(entry.value);
        if (inner.kind !== "group") return entry;
        if (inner.choices.length === 0 && entry.min > 0) this.recordFault(this.array, emptySocket(inner));
        const isLast = attempt.isLast && attempt.entry === entries.length - 1 && entry.max === 1;
        if (attempt.count < entry.max) attempts.push(this.attemptAt(inner, isLast));
        else this.advance(attempt, true);
      } else if (entries && attempt.isLast && !this.isComplete()) this.advance(attempt, false);
      else this.leave(entries !== undefined);
    }
    return undefined;
  }

  private leave(hasMatched: boolean): void {
    const { taken } = this.attempts.pop() as Attempt;
    const outer = lastOf(this.attempts);
    if (outer === undefined) this.isMatch = hasMatched;
    // A group that consumed no item is not repeated, since that would never end.
    else if (hasMatched && this.taken > taken) outer.count++;
    else this.advance(outer, hasMatched || outer.count >= outer.choices[outer.choice][outer.entry].min);
  }

  private attemptAt(group: TypeOf<"group">, isLast: boolean): Attempt {
    const { choices } = group;
    return {
      choices:
        choices.length > 1
          ? choicesOf(group, this.matcher.definitions).pick(discriminantOf(this.next, this.scope.numbers))
          : choices,
      isLast,
      next: this.next,
      taken: this.taken,
      captures: this.matcher.captures,
      choice: 0,
      entry: 0,
      count: 0,
    };
  }

  /** Moves to the next entry after a match. Otherwise it backtracks and moves to the next choice. */
  private advance(attempt: Attempt, hasMatched: boolean): void {
    attempt.count = 0;
    attempt.entry = hasMatched ? attempt.entry + 1 : 0;
    if (hasMatched) return;
    attempt.choice++;
    this.next = attempt.next;
    this.taken = attempt.taken;
    this.matcher.captures = attempt.captures;
  }

  private endEntry({ min, key, value }: Entry, count: number): void {
    const { taken } = this;
    const message = (): string =>
      `expected ${key ? `${sourceTextOf(key)}: ` : ""}${sourceTextOf(value)}, found the end of the array after ${counted(taken, "item")}`;
    if (count < min && this.next === undefined) this.recordFault(this.array, { message, about: value });
    this.advance(lastOf(this.attempts) as Attempt, count >= min);
  }

  private isComplete(): boolean {
    const extra = this.next;
    if (extra)
      this.recordFault(extra, {
        message: () => `expected the end of the array, found ${describeItem(extra)}`,
        about: this.group,
      });
    return extra === undefined;
  }

  private recordFault(node: CborNode, cause: ContainerFault): void {
    this.recordMismatch({ scope: this.scope, node, depth: this.depth, cause, progress: 0 });
  }

  /** Keeps the failure that came after the most items had matched. */
  private recordMismatch(mismatch: Mismatch): void {
    const { best, taken } = this;
    if (best && taken < this.bestTaken) return;
    const placed = mismatch.depth > this.depth ? mismatch : { ...mismatch, progress: taken };
    this.best = likelierOf(taken > this.bestTaken ? undefined : best, placed);
    this.bestTaken = taken;
  }
}
