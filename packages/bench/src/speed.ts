import { cpus } from "node:os";
import { setTimeout } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { builtFile, releasedFile } from "./built.js";
import { type Host, inPage, inProcess } from "./hosts.js";
import { BASELINES, LIBRARIES, type Operation } from "./libraries.js";
import { median, printTable } from "./table.js";
import { loadWorkloads, type Workload } from "./workloads.js";

const { values: flags } = parseArgs({
  options: {
    corpus: { type: "string" },
    release: { type: "string" },
    runtime: { type: "string", default: process.execPath },
    browser: { type: "string" },
    runs: { type: "string", default: "5" },
    rounds: { type: "string", default: "3" },
    milliseconds: { type: "string", default: "100" },
    only: { type: "string" },
  },
});
const SETTLING_MILLISECONDS = 25;
const WARM_UP_ROUNDS = 2;
const OPERATIONS: readonly Operation[] = ["decode", "encode", "check"];
const chosen = flags.only?.split(",") ?? Object.keys(LIBRARIES).filter((name) => name !== "release");
const names = [...new Set([...chosen, ...(flags.release ? ["release"] : []), ...BASELINES])];
const workloads = loadWorkloads(flags.corpus);

/** The speeds of one run, by library, workload and operation. */
type Run = Map<string, number[]>;

/** The libraries take turns on each workload, so that a slow spell of the machine falls on all alike. */
async function measure(): Promise<Run> {
  const hosts = new Map<string, Host>();
  const run: Run = new Map();
  try {
    for (const name of names) {
      const entry = fileURLToPath(
        name === "release"
          ? releasedFile(flags.release as string, "index")
          : builtFile(flags.browser ? "index" : "node/index"),
      );
      const job = { name, entry, corpus: flags.corpus };
      hosts.set(name, await (flags.browser ? inPage(flags.browser, job) : inProcess(flags.runtime, job)));
    }
    for (let round = -WARM_UP_ROUNDS; round < Number(flags.rounds); round++) {
      for (const { name: workload } of workloads) {
        for (const operation of OPERATIONS) {
          for (const [name, host] of hosts) {
            if (run.get(`${name} ${workload} ${operation}`)?.[0] === 0) continue;
            // The collector of the one before may still be at work on the other core.
            await setTimeout(SETTLING_MILLISECONDS);
            const speed = await host.time({ workload, operation, milliseconds: Number(flags.milliseconds) });
            const key = `${name} ${workload} ${operation}`;
            if (round >= 0) run.set(key, [...(run.get(key) ?? []), speed]);
          }
        }
      }
    }
  } finally {
    for (const host of hosts.values()) await host.close();
  }
  return run;
}

function speedOf(run: Run, name: string, workload: Workload, operation: Operation): number {
  return median(run.get(`${name} ${workload.name} ${operation}`) as number[]);
}

/** `check` is held against the baseline's decoding. */
function baselineOf(run: Run, workload: Workload, operation: Operation): number {
  return Math.max(
    ...BASELINES.map((name) => speedOf(run, name, workload, operation === "check" ? "decode" : operation)),
  );
}

/** The median over the runs of the geometric mean over the workloads, and for several of those its range. */
function cellFor(name: string, group: readonly Workload[], operation: Operation): string {
  const means = runs.map((run) => {
    const logs = group.map((workload) =>
      Math.log(speedOf(run, name, workload, operation) / baselineOf(run, workload, operation)),
    );
    return Math.exp(logs.reduce((sum, log) => sum + log) / logs.length);
  });
  const [middle, least, most] = [median(means), Math.min(...means), Math.max(...means)].map((mean) =>
    mean.toFixed(mean < 0.1 ? 3 : 2),
  );
  if (median(means) === 0) return "-";
  return group.length > 1 && runs.length > 1 ? `${middle} (${least}–${most})` : middle;
}

// One process can be a fifth faster than the next for its whole life, by how the JIT and the allocator fell out.
const runs: Run[] = [];
while (runs.length < Number(flags.runs)) runs.push(await measure());

console.log(
  `${cpus()[0].model}, ${cpus().length} cores, ${flags.browser ?? flags.runtime}, ${flags.corpus ? "the corpus" : "stand-in documents"}.`,
);
console.log("Speed divided by that of the faster unchecked library. Higher is better.\n");
for (const operation of OPERATIONS) {
  const columns = names.filter((name) => workloads.some((workload) => speedOf(runs[0], name, workload, operation) > 0));
  const rows = [[operation, "baseline µs", ...columns]];
  for (const title of new Set(workloads.map(({ group }) => group))) {
    const group = workloads.filter((workload) => workload.group === title);
    for (const workload of group) {
      const calls = workload.group === "messages" ? workload.hexLines.length : 1;
      const microseconds = 1e6 / calls / median(runs.map((run) => baselineOf(run, workload, operation)));
      rows.push([
        workload.name,
        microseconds.toFixed(2),
        ...columns.map((name) => cellFor(name, [workload], operation)),
      ]);
    }
    rows.push([`**${title}**`, "", ...columns.map((name) => cellFor(name, group, operation))]);
  }
  printTable(rows);
}
