import type { Batch } from "./allocator.js";
/** For each leaf, how many members it takes from each batch. */
export type Flows = (Map<number, number> | undefined)[];

/** Places batches of members with leaves that have limited room, as a maximum flow by augmenting paths. */
export class MaxFlow {
  readonly flows: Flows = [];
  private readonly loads: number[];
  /** By batch, how many members have no place yet. */
  private readonly waiting: number[];

  constructor(
    private readonly batches: readonly Batch[],
    leafCount: number,
    private readonly step: () => void,
  ) {
    this.loads = new Array<number>(leafCount).fill(0);
    this.waiting = batches.map(({ members }) => members.length);
  }

  /** Whether each leaf can get its minimum of members. Later moves never lower the count of a leaf. */
  fill(min: readonly number[]): boolean {
    this.placeAll(min);
    return min.every((count, leaf) => this.loads[leaf] === count);
  }

  /** Places the remaining members, and returns a batch that does not fit, if there is one. */
  placeRest(max: readonly number[]): Batch | undefined {
    this.placeAll(max);
    return this.batches.find((_, batch) => this.waiting[batch] > 0);
  }

  private placeAll(room: readonly number[]): void {
    for (let batch = 0; batch < this.batches.length; batch++) {
      for (let placed = 1; placed > 0 && this.waiting[batch] > 0; this.waiting[batch] -= placed)
        placed = this.place(batch, this.waiting[batch], room, new Set());
    }
  }

  /**
   * Places up to `count` members with a leaf that has room, moving others away if needed. Returns how many it placed.
   */
  private place(batch: number, count: number, room: readonly number[], tried: Set<number>): number {
    const { leaves } = this.batches[batch];
    this.step();
    const free = leaves.find((leaf) => this.loads[leaf] < room[leaf]);
    if (free !== undefined) return this.move(batch, free, Math.min(count, room[free] - this.loads[free]));
    for (const leaf of leaves) {
      if (tried.size === tried.add(leaf).size) continue;
      for (const [other, held] of this.flows[leaf] ?? []) {
        const moved = other === batch ? 0 : this.place(other, Math.min(count, held), room, tried);
        if (moved === 0) continue;
        this.move(other, leaf, -moved);
        return this.move(batch, leaf, moved);
      }
    }
    return 0;
  }

  private move(batch: number, leaf: number, count: number): number {
    this.flows[leaf] ??= new Map();
    const flow = this.flows[leaf];
    const held = (flow.get(batch) ?? 0) + count;
    if (held > 0) flow.set(batch, held);
    else flow.delete(batch);
    this.loads[leaf] += count;
    return count;
  }
}
