import { cpus } from "node:os";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { builtFile, releasedFile } from "./built.js";
import { type Host, inPage, inProcess, type Job } from "./hosts.js";
import { baselinesFor, type Operation, OUR_WAYS } from "./libraries.js";
import { printTable } from "./table.js";
import { loadWorkloads, type Workload } from "./workloads.js";

const { values: flags } = parseArgs({
  options: {
    corpus: { type: "string" },
    received: { type: "string" },
    release: { type: "string" },
    runtime: { type: "string", default: process.execPath },
    browser: { type: "string" },
    runs: { type: "string", default: "3" },
    rounds: { type: "string", default: "40" },
    milliseconds: { type: "string", default: "3" },
    only: { type: "string" },
    workloads: { type: "string" },
  },
});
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

const groups = [...new Set(workloads.map(({ group }) => group))].map((title) =>
  workloads.filter(({ group }) => group === title),
);

/** The best speeds, by library, workload and operation. Noise only ever adds time. */
type Run = Map<string, number>;

function hostFor(name: string, group: readonly Workload[], purpose: Job["purpose"]): Promise<Host> {
  const entry = fileURLToPath(
    released.includes(name)
      ? releasedFile(flags.release as string, "index", flags.browser !== undefined)
      : builtFile(flags.browser ? "index" : "node/index"),
  );
  const job = {
    name: name.replace(RELEASED, ""),
    entry,
    folders,
    workloads: group.map((workload) => workload.name),
    purpose,
  };
  return flags.browser ? inPage(flags.browser, job) : inProcess(flags.runtime, job);
}

function record(run: Run, key: string, speed: number): void {
  run.set(key, Math.max(run.get(key) ?? 0, speed));
}

/** Each library has a fresh host for the group. They take short turns, so that a slow spell of the machine falls on all alike. */
async function measure(run: Run, group: readonly Workload[]): Promise<void> {
  const hosts = new Map<string, Host>();
  const milliseconds = Number(flags.milliseconds);
  try {
    for (const name of names) hosts.set(name, await hostFor(name, group, "time"));
    for (let round = 0; round < Number(flags.rounds); round++)
      for (const { name: workload } of group)
        for (const operation of OPERATIONS)
          for (const [name, host] of hosts)
            record(run, `${name} ${workload} ${operation}`, await host.time({ workload, operation, milliseconds }));
  } finally {
    for (const host of hosts.values()) await host.close();
  }
}

function speedOf(run: Run, name: string, workload: Workload, operation: Operation): number {
  return run.get(`${name} ${workload.name} ${operation}`) as number;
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

/** The geometric mean over the workloads, and for several of those its range over the single runs. */
function cellFor(name: string, group: readonly Workload[], operation: Operation, yardstick: Yardstick): string {
  if (group.some((workload) => speedOf(best, name, workload, operation) === 0)) return "-";
  const [mean, ...single] = [best, ...runs].map((run) => {
    const logs = group.map((workload) =>
      Math.log(speedOf(run, name, workload, operation) / yardstick(run, name, workload, operation)),
    );
    return Math.exp(logs.reduce((sum, log) => sum + log) / logs.length);
  });
  const [middle, least, most] = [mean, Math.min(...single), Math.max(...single)].map((ratio) =>
    ratio.toFixed(ratio < 0.1 ? 3 : 2),
  );
  return group.length > 1 && runs.length > 1 ? `${middle} (${least}–${most})` : middle;
}

function microsecondsOf(name: string, workload: Workload, operation: Operation): string {
  const speed = speedOf(best, name, workload, operation);
  return speed === 0 ? "-" : (1e6 / ("hexLines" in workload ? workload.hexLines.length : 1) / speed).toFixed(2);
}

function printAgainst(yardstick: Yardstick, libraries: readonly string[]): void {
  for (const operation of OPERATIONS) {
    const columns = libraries.filter((name) => workloads.some((one) => speedOf(best, name, one, operation) > 0));
    if (columns.length === 0) continue;
    const cells = (group: readonly Workload[]): string[] =>
      columns.map((name) => cellFor(name, group, operation, yardstick));
    const rows = [[operation, `${columns[0]}, µs`, ...columns]];
    for (const group of groups) {
      for (const workload of group)
        rows.push([workload.name, microsecondsOf(columns[0], workload, operation), ...cells([workload])]);
      if (group.length > 1) rows.push([`**${group[0].group}**`, "", ...cells(group)]);
    }
    printTable(rows);
  }
}

for (const name of names) await (await hostFor(name, workloads, "verify")).close();

// One process can be a fifth faster than the next for its whole life, by how the JIT and the allocator fell out.
const runs: Run[] = [];
const best: Run = new Map();
while (runs.length < Number(flags.runs)) {
  const run: Run = new Map();
  for (const group of groups) await measure(run, group);
  for (const [key, speed] of run) record(best, key, speed);
  runs.push(run);
}

console.log(
  `${cpus()[0].model}, ${cpus().length} cores, ${flags.browser ?? flags.runtime}, ${flags.corpus ? "the corpus" : "stand-in documents"}.`,
);
console.log("Speed divided by that of the faster unchecked library, both with copies or both with views.\n");
printAgainst(fasterBaseline, chosen);
if (flags.release) {
  console.log("Speed divided by that of the release.\n");
  printAgainst(sameInRelease, shared);
}
