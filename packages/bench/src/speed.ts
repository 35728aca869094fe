import { type ChildProcess, fork } from "node:child_process";
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { BASELINES, LIBRARIES, type Operation } from "./libraries.js";
import type { Turn } from "./speed-worker.js";
import { printTable } from "./table.js";
import { loadWorkloads, type Workload } from "./workloads.js";

const { values: flags } = parseArgs({
  options: {
    corpus: { type: "string" },
    processes: { type: "string", default: "3" },
    rounds: { type: "string", default: "3" },
    milliseconds: { type: "string", default: "200" },
    only: { type: "string" },
  },
});
const WARM_UP_ROUNDS = 2;
const OPERATIONS: readonly Operation[] = ["decode", "encode", "check"];
const names = flags.only ? [...new Set([...flags.only.split(","), ...BASELINES])] : Object.keys(LIBRARIES);
const workloads = loadWorkloads(flags.corpus);
const samples = new Map<string, number[]>();

function answer(worker: ChildProcess): Promise<number> {
  return new Promise((resolve, reject) => {
    const fail = (): void => reject(new Error(`the process for ${worker.spawnargs.at(flags.corpus ? -2 : -1)} failed`));
    worker.once("exit", fail).once("message", (speed) => {
      worker.off("exit", fail);
      resolve(speed as number);
    });
  });
}

/** The libraries take turns on each workload, so that a slow spell of the machine falls on all alike. */
async function measure(): Promise<void> {
  const workers = new Map<string, ChildProcess>();
  try {
    for (const name of names) {
      const worker = fork(new URL("speed-worker.ts", import.meta.url), flags.corpus ? [name, flags.corpus] : [name]);
      workers.set(name, worker);
      await answer(worker);
    }
    for (let round = -WARM_UP_ROUNDS; round < Number(flags.rounds); round++) {
      for (const { name: workload } of workloads) {
        for (const operation of OPERATIONS) {
          for (const [name, worker] of workers) {
            worker.send({ workload, operation, milliseconds: Number(flags.milliseconds) } satisfies Turn);
            const speed = await answer(worker);
            const key = `${name} ${workload} ${operation}`;
            if (round >= 0) samples.set(key, [...(samples.get(key) ?? []), speed]);
          }
        }
      }
    }
  } finally {
    for (const worker of workers.values()) worker.kill();
  }
}

// One process can be a fifth faster than the next for its whole life, by how the JIT and the allocator fell out.
for (let run = 0; run < Number(flags.processes); run++) await measure();

function speedOf(name: string, { name: workload }: Workload, operation: Operation): number {
  const sorted = (samples.get(`${name} ${workload} ${operation}`) as number[]).toSorted((a, b) => a - b);
  return sorted[sorted.length >> 1];
}

/** `check` is held against the baseline's decoding. */
function baselineOf(workload: Workload, operation: Operation): number {
  return Math.max(...BASELINES.map((name) => speedOf(name, workload, operation === "check" ? "decode" : operation)));
}

console.log(
  `${cpus()[0].model}, ${cpus().length} cores, Node ${process.versions.node}, ${flags.corpus ? "corpus" : "stand-in"} documents.`,
);
console.log("Speed divided by that of the faster unchecked library. Higher is better.\n");
for (const operation of OPERATIONS) {
  const columns = names.filter((name) => speedOf(name, workloads[0], operation) > 0);
  const cells = (group: Workload[]): string[] =>
    columns.map((name) => {
      const logs = group.map((workload) =>
        Math.log(speedOf(name, workload, operation) / baselineOf(workload, operation)),
      );
      const mean = Math.exp(logs.reduce((sum, log) => sum + log) / logs.length);
      return mean === 0 ? "-" : mean.toFixed(mean < 0.1 ? 3 : 2);
    });
  const rows = (isMain: boolean, title: string): string[][] => {
    const group = workloads.filter((workload) => workload.isMain === isMain);
    const each = group.map((workload) => [
      workload.name,
      (1e6 / baselineOf(workload, operation)).toFixed(2),
      ...cells([workload]),
    ]);
    return [...each, [title, "", ...cells(group)]];
  };
  printTable([
    [operation, "baseline µs", ...columns],
    ...rows(true, "**mean of six**"),
    ...rows(false, "**mean of extras**"),
  ]);
}
