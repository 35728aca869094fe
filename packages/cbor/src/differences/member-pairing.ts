import type { CborNode } from "@cbor-profiles/core";
import { alignment, type Run } from "./alignment.js";
import type { Fingerprints, List } from "./fingerprints.js";

/** Two members that belong together, or one that the other list lacks. The index counts in the first list that has one. */
export interface Pair {
  readonly index: number;
  readonly inA: CborNode | undefined;
  readonly inB: CborNode | undefined;
}

/** Lines two lists up. No more than two members are held at a time. */
export function* pairsOf(a: List, b: List, fingerprints: Fingerprints, depth: number): Generator<Pair> {
  const runs = runsOf(a, b, fingerprints, depth);
  const stops = runs.flatMap(([startA, startB, length]) => [
    [startA, startB],
    [startA + length, startB + length],
  ]);
  let [nextA, nextB] = [a.after(undefined), b.after(undefined)];
  let [indexA, indexB] = [0, 0];
  for (const [stopA, stopB] of stops) {
    while (indexA < stopA || indexB < stopB) {
      const inA = indexA < stopA ? nextA : undefined;
      const inB = indexB < stopB ? nextB : undefined;
      yield { index: inA ? indexA : indexB, inA, inB };
      if (inA) [nextA, indexA] = [a.after(inA), indexA + 1];
      if (inB) [nextB, indexB] = [b.after(inB), indexB + 1];
    }
  }
}

/** Equal members are lined up first. Where the lists have different numbers of members between those, their data guides it. */
function runsOf(a: List, b: List, fingerprints: Fingerprints, depth: number): Run[] {
  let ofData: Int32Array[] | undefined;
  let [fromA, fromB] = [0, 0];
  return alignment(fingerprints.ofMembers(a, depth), fingerprints.ofMembers(b, depth)).flatMap((run) => {
    const [toA, toB, length] = run;
    let between: Run[] = [];
    if (toA > fromA && toB > fromB && toA - fromA !== toB - fromB) {
      ofData ??= [a, b].map((list) => fingerprints.ofData.ofMembers(list, depth));
      const runs = alignment(ofData[0].subarray(fromA, toA), ofData[1].subarray(fromB, toB));
      between = runs.map(([startA, startB, count]) => [fromA + startA, fromB + startB, count]);
    }
    [fromA, fromB] = [toA + length, toB + length];
    return [...between, run];
  });
}

export function listOf(items: readonly CborNode[]): List {
  const followers = new Map([undefined, ...items].map((item, index) => [item, items[index]]));
  return { after: (previous) => followers.get(previous) };
}
