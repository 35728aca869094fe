import type { CborNode } from "@cbor-profiles/core";
import { alignment } from "./alignment.js";
import type { Fingerprints, List } from "./fingerprints.js";

/** Two members that belong together, or one that the other list lacks. The index counts in the first list that has one. */
export interface Pair {
  readonly index: number;
  readonly inA: CborNode | undefined;
  readonly inB: CborNode | undefined;
}

/** Lines two lists up. No more than two members are held at a time. */
export function* pairsOf(a: List, b: List, fingerprints: Fingerprints, depth: number): Generator<Pair> {
  const runs = alignment(fingerprints.ofMembers(a, depth), fingerprints.ofMembers(b, depth));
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

export function listOf(items: readonly CborNode[]): List {
  const followers = new Map([undefined, ...items].map((item, index) => [item, items[index]]));
  return { after: (previous) => followers.get(previous) };
}
