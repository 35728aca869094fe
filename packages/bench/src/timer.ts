/** Times one library, a short turn at a time. It uses nothing of Node, so that a page can hold it too. */
import type { Operation } from "./libraries.js";
import type { Task } from "./tasks.js";

export interface Turn {
  readonly workload: string;
  readonly operation: Operation;
  readonly milliseconds: number;
}

/** Gives the passes through a workload in a second, or 0 where the library has no part in it. */
export type Timer = (turn: Turn) => number;

/** Results are stored where the compiler cannot prove them unused. */
export let lastResult: unknown;

export function timerFor(tasks: readonly Task[]): Timer {
  const passes = new Map<string, () => void>();
  for (const { workload, inputs, values, encode, decode, check } of tasks) {
    // Each call gets a fresh view, since a library may remember one that it has seen.
    const reading = (read: (bytes: Uint8Array) => unknown) => (): void => {
      for (const bytes of inputs) lastResult = read(bytes.subarray());
    };
    passes.set(`${workload} encode`, () => {
      for (const value of values) lastResult = encode(value);
    });
    if (decode) passes.set(`${workload} decode`, reading(decode));
    if (check) passes.set(`${workload} check`, reading(check));
  }
  return ({ workload, operation, milliseconds }) => {
    const pass = passes.get(`${workload} ${operation}`);
    return pass === undefined ? 0 : callsPerSecond(pass, milliseconds);
  };
}

export function callsPerSecond(task: () => unknown, milliseconds: number): number {
  const start = performance.now();
  let calls = 0;
  let elapsed = 0;
  while (elapsed < milliseconds) {
    const batch = 1 + (calls >> 3);
    for (let call = 0; call < batch; call++) task();
    calls += batch;
    elapsed = performance.now() - start;
  }
  return (1000 * calls) / elapsed;
}
