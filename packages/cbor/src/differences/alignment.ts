/** A stretch in which two lists have the same fingerprints. */
export type Run = readonly [startA: number, startB: number, length: number];

/** The search grows with the square of this. Lists that need more insertions and removals are compared by position. */
const MOST_EDITS = 200;

/**
 * The stretches that two lists have in common, so that an inserted item counts once and not for each item after it.
 * The last one ends where both lists do. Between two of them, items are compared by position.
 */
export function alignment(a: Int32Array, b: Int32Array): Run[] {
  const shorter = Math.min(a.length, b.length);
  let head = 0;
  while (head < shorter && a[head] === b[head]) head++;
  let tail = 0;
  while (head + tail < shorter && a[a.length - 1 - tail] === b[b.length - 1 - tail]) tail++;
  const [restA, restB] = [a.subarray(head, a.length - tail), b.subarray(head, b.length - tail)];
  const found = commonRuns(restA, restB);
  const runs = differencesLeftBy(found, restA, restB) < differencesLeftBy([], restA, restB) ? found : [];
  return [
    [0, 0, head],
    ...runs.map(([startA, startB, length]): Run => [head + startA, head + startB, length]),
    [a.length - tail, b.length - tail, tail],
  ];
}

function differencesLeftBy(runs: readonly Run[], a: Int32Array, b: Int32Array): number {
  let [count, x, y] = [0, 0, 0];
  for (const [startA, startB, length] of [...runs, [a.length, b.length, 0]]) {
    for (; x < startA || y < startB; x++, y++) if (x >= startA || y >= startB || a[x] !== b[y]) count++;
    [x, y] = [startA + length, startB + length];
  }
  return count;
}

/** How far a way through both lists has come. `x` counts in the first list. */
interface Way {
  readonly x: number;
  readonly run: Run;
  readonly before: Way | undefined;
}

/** A longest common subsequence, by Myers' "An O(ND) Difference Algorithm" (1986). None if it takes too many edits. */
function commonRuns(a: Int32Array, b: Int32Array): Run[] {
  if (a.length === 0 || b.length === 0 || a.length + b.length === 2) return [];
  /** By diagonal, x - y, the way that has come furthest. */
  const furthest = new Map<number, Way>();
  for (let edits = 0; edits <= MOST_EDITS; edits++) {
    for (let diagonal = -edits; diagonal <= edits; diagonal += 2) {
      const [removal, insertion] = [furthest.get(diagonal - 1), furthest.get(diagonal + 1)];
      const isRemoval = removal !== undefined && (insertion === undefined || removal.x >= insertion.x);
      const start = isRemoval ? removal.x + 1 : (insertion?.x ?? 0);
      let x = start;
      while (x < a.length && x - diagonal < b.length && a[x] === b[x - diagonal]) x++;
      const way: Way = { x, run: [start, start - diagonal, x - start], before: isRemoval ? removal : insertion };
      if (x >= a.length && x - diagonal >= b.length) return runsOf(way);
      furthest.set(diagonal, way);
    }
  }
  return [];
}

function runsOf(last: Way): Run[] {
  const runs: Run[] = [];
  for (let way: Way | undefined = last; way; way = way.before) if (way.run[2] > 0) runs.push(way.run);
  return runs.reverse();
}
