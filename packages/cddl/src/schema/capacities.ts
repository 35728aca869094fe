import type { Part } from "./map-plan.js";
/** How often each part could match at most, given how many members fit each leaf. */
export class Capacities {
  private readonly known: number[] = [];

  constructor(
    private readonly fitting: readonly number[],
    private readonly members: number,
  ) {}

  /** Infinite for a part that needs no member. */
  of(part: Part): number {
    this.known[part.order] ??= this.count(part);
    return this.known[part.order];
  }

  private count(part: Part): number {
    if (part.kind === "leaf") return this.fitting[part.index] ?? 0;
    if (part.kind === "recursion") return this.members;
    if (part.kind === "repetition")
      return part.min === 0 ? Number.POSITIVE_INFINITY : Math.floor(this.of(part.parts[0]) / part.min);
    const each = part.parts.map((inner) => this.of(inner));
    return part.kind === "choice"
      ? each.reduce((a, b) => a + b, 0)
      : each.reduce((a, b) => Math.min(a, b), Number.POSITIVE_INFINITY);
  }
}
