/** Answers each line of its input, a turn as JSON, with a speed. */
import { createInterface } from "node:readline";
import { timerFor } from "./timer.js";
import { loadWorkloads } from "./workloads.js";

const [name, entry, folders] = process.argv.slice(2);
const timer = await timerFor(name, loadWorkloads(JSON.parse(folders)), await import(entry));
console.log(0);
for await (const line of createInterface({ input: process.stdin })) console.log(timer(JSON.parse(line)));
