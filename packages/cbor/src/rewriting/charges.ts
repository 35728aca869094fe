import type { CborNode, Finding, Rule, RuleEvent, Subscriber } from "@cbor-profiles/core";

/** These speak of a key in its map, not of how the key itself is written. */
const KEY_EVENTS: readonly RuleEvent[] = ["key", "adjacentKeys", "descendingKey", "duplicateKey"];

/** What the rules hold against one item. */
export interface Charge {
  longHead?: boolean;
  indefinite?: boolean;
  /** The rules that refuse its value. */
  readonly rules: Rule[];
}

/** The findings on some input, without their words. */
export class Charges {
  private readonly byOffset = new Map<number, Charge>();
  private readonly offsets: number[] = [];
  private sorted: Uint32Array | undefined;

  get isEmpty(): boolean {
    return this.offsets.length === 0;
  }

  add({ offset, subscriber }: Finding): void {
    const { event, rule } = subscriber as Subscriber;
    this.offsets.push(offset);
    if (KEY_EVENTS.includes(event)) return;
    const charge = this.byOffset.get(offset) ?? { rules: [] };
    if (event === "longHead" || event === "indefinite") charge[event] = true;
    else charge.rules.push(rule);
    this.byOffset.set(offset, charge);
  }

  against({ start }: CborNode): Charge | undefined {
    return this.byOffset.get(start);
  }

  /** Whether there is a finding on an item or inside it. No more may be added after this is asked. */
  touch({ start, end }: CborNode): boolean {
    this.sorted ??= new Uint32Array(this.offsets).sort();
    const { sorted } = this;
    let low = 0;
    for (let high = sorted.length; low < high; ) {
      const middle = (low + high) >>> 1;
      if (sorted[middle] < start) low = middle + 1;
      else high = middle;
    }
    return low < sorted.length && sorted[low] < end;
  }
}
