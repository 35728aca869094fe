import { GroupMatch, type Outcome } from "./match-group.js";
import { deeperOf, type Mismatch } from "./mismatch.js";
import { numberOf } from "./scalars.js";
import { type Entry, schemaError, wordsFor } from "./syntax.js";

const orders = new WeakMap<readonly Entry[], readonly Entry[]>();

/** Members are taken in any order, each by the first entry that matches it. */
export class MapMatch extends GroupMatch {
  /** Keys and values in turn. */
  private readonly children = this.node.children;
  private readonly isTaken = new Array<boolean>(this.children.length / 2);
  /** The members taken, in the order of taking. */
  private readonly trail: number[] = [];
  private byKey: Map<unknown, number> | undefined;
  /** For an entry whose key is no constant: no member before this one is left for it. That keeps a repeated group linear. */
  private cursors: Map<Entry, number> | undefined;
  /** Why members with a fitting key were passed over, in case nothing else takes them. */
  private passedOver: Map<number, Mismatch> | undefined;

  /** A required constant key goes first, or a wildcard written before it would take its member away. */
  protected override ordered(entries: readonly Entry[]): readonly Entry[] {
    let order = orders.get(entries);
    if (order === undefined) {
      const isFixed = ({ least, key }: Entry): boolean =>
        least > 0 && key !== undefined && this.matcher.definitions.resolve(key).kind === "constant";
      order = [...entries.filter(isFixed), ...entries.filter((entry) => !isFixed(entry))];
      orders.set(entries, order);
    }
    return order;
  }

  protected members(entry: Entry): Outcome {
    const { matcher, children, scope, depth } = this;
    const { least, most, key, value } = entry;
    if (key === undefined) throw schemaError(value.place, `${wordsFor(value)} stands in a map, so it needs a key`);
    const resolved = matcher.definitions.resolve(key);
    const isIndexed = resolved.kind === "constant" && typeof resolved.value !== "object";
    let index = isIndexed ? this.indexOf(resolved.value) : (this.cursors?.get(entry) ?? 0);
    const end = isIndexed ? Math.min(index + 1, children.length / 2) : children.length / 2;
    let count = 0;
    let reason: Mismatch | undefined;
    for (; count < most && index < end; index++) {
      matcher.step();
      if (this.isTaken[index] || (!isIndexed && matcher.match(key, children[2 * index], scope, depth))) continue;
      const mismatch = matcher.match(value, children[2 * index + 1], scope, depth);
      if (mismatch === undefined) {
        this.isTaken[index] = true;
        this.taken = this.trail.push(index);
        count++;
      } else if (entry.cut) {
        this.note(mismatch);
        return "cut";
      } else {
        this.passedOver ??= new Map();
        reason = deeperOf(this.passedOver.get(index), mismatch);
        this.passedOver.set(index, reason);
      }
    }
    if (!isIndexed) {
      this.cursors ??= new Map();
      this.cursors.set(entry, index);
    }
    if (count >= least) return "match";
    if (reason) this.note(reason);
    else if (this.optional === 0)
      this.noteOwn(
        this.node,
        () =>
          `expected ${least > 1 ? `${least} members` : "a member"} with the key ${wordsFor(key)}, found ${count || "none"}`,
      );
    return "miss";
  }

  /** The member with this key, or the number of members where there is none. */
  private indexOf(key: unknown): number {
    const { children } = this;
    if (this.byKey === undefined) {
      this.byKey = new Map();
      for (let index = 0; index < children.length; index += 2) {
        this.byKey.set(children[index].type === "text" ? children[index].value : numberOf(children[index]), index / 2);
      }
    }
    return this.byKey.get(key) ?? children.length / 2;
  }

  protected isComplete(): boolean {
    if (this.taken === this.children.length / 2) return true;
    let index = 0;
    while (this.isTaken[index]) index++;
    const key = this.children[2 * index];
    const reason = this.passedOver?.get(index);
    if (reason) this.note(reason);
    else this.noteOwn(key, () => `expected no more members, found the key ${key}`);
    return false;
  }

  protected giveBack(taken: number): void {
    for (; this.taken > taken; this.taken--) {
      const index = this.trail.pop() as number;
      this.isTaken[index] = false;
      this.cursors?.forEach((cursor, entry, cursors) => {
        if (cursor > index) cursors.set(entry, index);
      });
    }
  }
}
