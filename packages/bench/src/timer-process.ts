/** Verifies a library's results, or answers each line of its input, a turn as JSON, with a speed. */
import { createInterface } from "node:readline";
import type { Job } from "./hosts.js";
import { tasksFor, verifyResults } from "./tasks.js";
import { timerFor } from "./timer.js";
import { loadWorkloads } from "./workloads.js";

const { name, entry, folders, workloads, purpose }: Job = JSON.parse(process.argv[2]);
const chosen = loadWorkloads(folders).filter((workload) => workloads.includes(workload.name));
const tasks = await tasksFor(name, chosen, await import(entry));
if (purpose === "verify") verifyResults(name, tasks);
const timer = timerFor(tasks);
console.log(0);
for await (const line of createInterface({ input: process.stdin })) console.log(timer(JSON.parse(line)));
