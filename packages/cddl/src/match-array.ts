import { counted, describeItem } from "@cbor-profiles/core";
import { GroupMatch, type Outcome } from "./match-group.js";
import { type Entry, wordsFor } from "./syntax.js";

/** Items are taken in order. Keys in an array's group are only names. */
export class ArrayMatch extends GroupMatch {
  private readonly items = this.node.children;

  protected members({ least, most, key, value }: Entry): Outcome {
    const { items } = this;
    let count = 0;
    for (; count < most && this.taken < items.length; count++, this.taken++) {
      const mismatch = this.matcher.match(value, items[this.taken], this.scope, this.depth);
      if (mismatch === undefined) continue;
      this.note(mismatch);
      return count >= least ? "match" : "miss";
    }
    if (count >= least) return "match";
    const name = (): string => (key ? `${wordsFor(key)}: ` : "");
    this.noteOwn(
      this.node,
      () => `expected ${name()}${wordsFor(value)}, found the end of the array after ${counted(items.length, "item")}`,
    );
    return "miss";
  }

  protected isComplete(): boolean {
    const extra = this.items[this.taken];
    if (extra) this.noteOwn(extra, () => `expected the end of the array, found ${describeItem(extra)}`);
    return extra === undefined;
  }

  protected giveBack(taken: number): void {
    this.taken = taken;
  }
}
