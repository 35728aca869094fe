import { cpus } from "node:os";
import { setTimeout } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { builtFile, releasedFile } from "./built.js";
import { type Host, inPage, inProcess } from "./hosts.js";
import { baselinesFor, type Operation, OUR_WAYS } from "./libraries.js";
import { median, printTable } from "./table.js";
import { loadWorkloads, type Workload } from "./workloads.js";

const { values: flags } = parseArgs({
  options: {
    corpus: { type: "string" },
    received: { type: "string" },
    release: { type: "string" },
    runtime: { type: "string", default: process.execPath },
    browser: { type: "string" },
    runs: { type: "string", default: "5" },
    rounds: { type: "string", default: "3" },
    milliseconds: { type: "string", default: "100" },
    only: { type: "string" },
    workloads: { type: "string" },
  },
});
const SETTLING_MILLISECONDS = 25;
const WARM_UP_ROUNDS = 2;
const OPERATIONS: readonly Operation[] = ["decode", "encode", "check"];
const RELEASED = "released ";
const chosen = flags.only?.split(",") ?? [...Object.keys(OUR_WAYS), "cbor2"];
const ours = chosen.filter((name) => name in OUR_WAYS);
// An earlier build may not know `bytes: "buffer"`.
const shared = ours.filter((name) => name !== "cde buffers");
const released = flags.release ? shared.map((name) => RELEASED + name) : [];
const names = [...new Set([...chosen, ...released, ...chosen.flatMap(baselinesFor)])];
const folders = { corpus: flags.corpus, received: flags.received };
const workloads = loadWorkloads(folders).filter(
  ({ name, group }) => flags.workloads?.split(",").some((wanted) => wanted === name || wanted === group) ?? true,
);

/** The speeds of one run, by library, workload and operation. */
type Run = Map<string, number[]>;

function hostFor(name: string): Promise<Host> {
  const entry = fileURLToPath(
    released.includes(name)
      ? releasedFile(flags.release as string, "index", flags.browser !== undefined)
      : builtFile(flags.browser ? "index" : "node/index"),
  );
  const job = { name: name.replace(RELEASED, ""), entry, folders };
  return flags.browser ? inPage(flags.browser, job) : inProcess(flags.runtime, job);
}

/** The libraries take turns on each workload, so that a slow spell of the machine falls on all alike. */
async function measure(): Promise<Run> {
  const hosts = new Map<string, Host>();
  const run: Run = new Map();
  try {
    for (const name of names) hosts.set(name, await hostFor(name));
    for (let round = -WARM_UP_ROUNDS; round < Number(flags.rounds); round++) {
      for (const { name: workload } of workloads) {
        for (const operation of OPERATIONS) {
          for (const [name, host] of hosts) {
            const speed = await host.time({ workload, operation, milliseconds: Number(flags.milliseconds) });
            // Its collector may still be at work on the other core.
            if (speed > 0) await setTimeout(SETTLING_MILLISECONDS);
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

/** The speed that a library's is divided by. */
type Yardstick = typeof speedOf;

/** `check` is held against the baseline's decoding, with views. */
const fasterBaseline: Yardstick = (run, name, workload, operation) => {
  const isCheck = operation === "check";
  const baselines = baselinesFor(isCheck && names.includes("cbor-x views") ? "check views" : name);
  return Math.max(...baselines.map((other) => speedOf(run, other, workload, isCheck ? "decode" : operation)));
};

const sameInRelease: Yardstick = (run, name, workload, operation) => speedOf(run, RELEASED + name, workload, operation);

/** The median over the runs of the geometric mean over the workloads, and for several of those its range. */
function cellFor(name: string, group: readonly Workload[], operation: Operation, yardstick: Yardstick): string {
  if (group.some((workload) => speedOf(runs[0], name, workload, operation) === 0)) return "-";
  const means = runs.map((run) => {
    const logs = group.map((workload) =>
      Math.log(speedOf(run, name, workload, operation) / yardstick(run, name, workload, operation)),
    );
    return Math.exp(logs.reduce((sum, log) => sum + log) / logs.length);
  });
  const [middle, least, most] = [median(means), Math.min(...means), Math.max(...means)].map((mean) =>
    mean.toFixed(mean < 0.1 ? 3 : 2),
  );
  return group.length > 1 && runs.length > 1 ? `${middle} (${least}–${most})` : middle;
}

function microsecondsOf(name: string, workload: Workload, operation: Operation): string {
  const speed = median(runs.map((run) => speedOf(run, name, workload, operation)));
  return speed === 0 ? "-" : (1e6 / ("hexLines" in workload ? workload.hexLines.length : 1) / speed).toFixed(2);
}

function printAgainst(yardstick: Yardstick, libraries: readonly string[]): void {
  for (const operation of OPERATIONS) {
    const columns = libraries.filter((name) => workloads.some((one) => speedOf(runs[0], name, one, operation) > 0));
    if (columns.length === 0) continue;
    const cells = (group: readonly Workload[]): string[] =>
      columns.map((name) => cellFor(name, group, operation, yardstick));
    const rows = [[operation, `${columns[0]}, µs`, ...columns]];
    for (const title of new Set(workloads.map(({ group }) => group))) {
      const group = workloads.filter((workload) => workload.group === title);
      for (const workload of group)
        rows.push([workload.name, microsecondsOf(columns[0], workload, operation), ...cells([workload])]);
      if (group.length > 1) rows.push([`**${title}**`, "", ...cells(group)]);
    }
    printTable(rows);
  }
}

// One process can be a fifth faster than the next for its whole life, by how the JIT and the allocator fell out.
const runs: Run[] = [];
while (runs.length < Number(flags.runs)) runs.push(await measure());

console.log(
  `${cpus()[0].model}, ${cpus().length} cores, ${flags.browser ?? flags.runtime}, ${flags.corpus ? "the corpus" : "stand-in documents"}.`,
);
console.log("Speed divided by that of the faster unchecked library, both with copies or both with views.\n");
printAgainst(fasterBaseline, chosen);
if (flags.release) {
  console.log("Speed divided by that of the release.\n");
  printAgainst(sameInRelease, shared);
}
