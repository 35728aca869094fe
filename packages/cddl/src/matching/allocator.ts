import { lastOf } from "@cbor-profiles/core";
import { Capacities } from "../schema/capacities.js";
import { isBlockedByCut } from "../schema/cuts.js";
import type { Leaf, MapPlan, Part } from "../schema/map-plan.js";
import type { Candidate, Member } from "./match-map.js";
import type { Matcher } from "./matcher.js";
import { type Flows, MaxFlow } from "./max-flow.js";
/** Members that fit the same leaves, so that only their count matters. */
export interface Batch {
  readonly members: Member[];
  /** The indexes of those leaves. */
  readonly leaves: readonly number[];
}

/** A part that must match between `min` and `max` times. Of a choice, only the options from `first` on are left. */
interface Goal {
  readonly part: Part;
  readonly min: number;
  readonly max: number;
  readonly first?: number;
}

/** How many members each leaf must and may take after the decisions so far, and the goals that are still undecided. */
interface State {
  readonly min: number[];
  readonly max: number[];
  readonly undecided: Goal[];
}

const ANY = Number.POSITIVE_INFINITY;

/** Multiplies so that zero times infinity is zero. */
const times = (a: number, b: number): number => (a === 0 || b === 0 ? 0 : a * b);

/**
 * Searches for a way to allocate a map's members to its entries. It decides how often each group is used, trying the
 * largest count first. After each decision it checks that the members can still be placed, assuming unlimited room in
 * the undecided parts.
 */
export class MemberAllocator {
  readonly batches: Batch[];
  readonly capacities: Capacities;
  /** The member that was left over when the search first ran out of room, for the error message. */
  leftOver: Member | undefined = undefined;

  constructor(
    private readonly matcher: Matcher,
    readonly plan: MapPlan,
    readonly members: readonly Member[],
  ) {
    matcher.step(plan.leaves.length);
    const fitting = new Array<number>(plan.leaves.length).fill(0);
    const alike = new Map<string, Member[]>();
    for (const member of members) {
      for (const { leaf, mismatch } of member.candidates) if (mismatch === undefined) fitting[leaf.index]++;
      const name = member.candidates.map(({ leaf, mismatch }) => (mismatch ? ~leaf.index : leaf.index)).join();
      if (!alike.get(name)?.push(member)) alike.set(name, [member]);
    }
    this.capacities = new Capacities(fitting, members.length);
    this.batches = [...alike.values()].map((batch) => ({
      members: batch,
      leaves: this.eligibleLeaves(batch[0].candidates),
    }));
  }

  private eligibleLeaves(candidates: readonly Candidate[]): number[] {
    this.matcher.step(candidates.length ** 2);
    const isSatisfied = (part: Part): boolean => this.capacities.of(part) > 0;
    const isBlocked = (later: Leaf): boolean =>
      candidates.some(({ leaf, mismatch }) => isBlockedByCut(leaf, later, !mismatch, isSatisfied));
    return candidates.filter(({ leaf, mismatch }) => !mismatch && !isBlocked(leaf)).map(({ leaf }) => leaf.index);
  }

  /** The candidate chosen for each member, or `undefined` if no allocation exists. */
  find(): Candidate[] | undefined {
    const { plan } = this;
    const none = plan.leaves.map(() => 0);
    const start: State = { min: none, max: none, undecided: [] };
    const branches: [State, Iterator<Goal[]>][] = [[start, [[{ part: plan.root, min: 1, max: 1 }]].values()]];
    for (let branch = lastOf(branches); branch; branch = lastOf(branches)) {
      const option = branch[1].next();
      if (option.done) {
        branches.pop();
        continue;
      }
      const state = this.propagate(branch[0], option.value);
      const flows = state && this.place(state);
      if (state === undefined || flows === undefined) continue;
      const goal = state.undecided.shift();
      if (goal === undefined) return this.chosenCandidates(flows);
      branches.push([state, this.expansionsOf(goal)]);
    }
    return undefined;
  }

  /** Expands every goal that needs no decision. Returns `undefined` if a part has too few members. */
  private propagate(before: State, goals: Goal[]): State | undefined {
    this.matcher.step(before.min.length + before.undecided.length);
    const state = { min: [...before.min], max: [...before.max], undecided: [...before.undecided] };
    for (let goal = goals.pop(); goal; goal = goals.pop()) {
      this.matcher.step();
      const { part, min, max } = goal;
      if (max === 0 || (min === 0 && this.capacities.of(part) === 0)) continue;
      if (min > this.capacities.of(part)) return undefined;
      if (part.kind === "leaf") {
        state.min[part.index] += min;
        state.max[part.index] += max;
        continue;
      }
      const [only, another] = this.expansionsOf(goal);
      if (only === undefined) return undefined;
      // A recursion always counts as a decision, so that the check between decisions can end it.
      if (another || part.kind === "recursion") state.undecided.push(goal);
      else for (const inner of only.reverse()) goals.push(inner);
    }
    return state;
  }

  /** Yields each way to meet a goal, as a list of subgoals. */
  private *expansionsOf({ part, min, max, first = 0 }: Goal): Generator<Goal[], void> {
    if (part.kind === "leaf") return;
    if (part.kind === "recursion") {
      if (min === 0) yield [];
      yield [{ part: part.target, min: Math.max(min, 1), max }];
      return;
    }
    const { parts } = part;
    const capacity = this.capacities.of(part);
    if (part.kind === "choice") {
      const option = parts[first];
      const rest = (taken: number): Goal => ({
        part,
        min: Math.max(min - taken, 0),
        max: max - taken,
        first: first + 1,
      });
      const room = Math.min(this.capacities.of(option), max === ANY ? min : max, Math.max(this.members.length, min));
      if (first === parts.length - 1) yield [{ part: option, min, max }];
      else
        for (let count = room; count >= 0; count--)
          yield [{ part: option, min: count, max: max === ANY && count === min ? ANY : count }, rest(count)];
      return;
    }
    const each = (from: number, to: number): Goal[] =>
      parts.map((inner) =>
        part.kind === "repetition"
          ? { part: inner, min: times(from, part.min), max: times(to, part.max) }
          : { part: inner, min: from, max: to },
      );
    // The count needs no decision where it leaves no gaps in the counts of the parts, or where no part needs a member.
    const hasGaps = part.kind === "repetition" ? times(min, part.max) + 1 < (min + 1) * part.min : parts.length > 1;
    if (capacity === ANY || min === max || !hasGaps) yield each(min, max);
    else
      for (let count = Math.min(max, capacity, Math.max(this.members.length, min)); count >= min; count--)
        yield each(count, count);
  }

  private place({ min, max, undecided }: State): Flows | undefined {
    const room = [...max];
    const parts = new Set(
      undecided.flatMap(({ part, first }) => (part.kind === "choice" ? part.parts.slice(first) : part)),
    );
    for (const part of parts) {
      this.matcher.step();
      if (this.capacities.of(part) === 0) continue;
      if (part.kind === "leaf") room[part.index] = ANY;
      else for (const inner of part.kind === "recursion" ? [part.target] : part.parts) parts.add(inner);
    }
    const maxFlow = new MaxFlow(this.batches, room.length, () => this.matcher.step());
    if (!maxFlow.fill(min)) return undefined;
    const unplaced = maxFlow.placeRest(room);
    this.leftOver ??= unplaced && lastOf(unplaced.members);
    return unplaced ? undefined : maxFlow.flows;
  }

  private chosenCandidates(flows: Flows): Candidate[] {
    return this.batches.flatMap(({ members, leaves }, index) => {
      const takers = leaves.flatMap((leaf) => new Array<number>(flows[leaf]?.get(index) ?? 0).fill(leaf));
      return members.map(
        ({ candidates }, turn) => candidates.find(({ leaf }) => leaf.index === takers[turn]) as Candidate,
      );
    });
  }
}
