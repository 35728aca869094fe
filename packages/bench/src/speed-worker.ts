/** One library in a process of its own. It runs every workload, as an application would, and times one when asked. */
import { isDeepStrictEqual } from "node:util";
import { LIBRARIES, type Operation } from "./libraries.js";
import { loadWorkloads } from "./workloads.js";

export interface Turn {
  readonly workload: string;
  readonly operation: Operation;
  readonly milliseconds: number;
}

const [name, corpus] = process.argv.slice(2);
const library = await LIBRARIES[name]();
const tasks = new Map<string, () => unknown>();

/** Libraries differ in the classes that they give for maps, byte strings and large integers, which is no fault. */
function comparable(value: unknown): unknown {
  if (typeof value === "bigint") return Number(value);
  if (typeof value !== "object" || value === null) return value;
  if (value instanceof Uint8Array) return Buffer.from(value);
  if (Array.isArray(value)) return value.map(comparable);
  return Object.fromEntries(
    [...(value instanceof Map ? value : Object.entries(value))].map(([key, item]) => [key, comparable(item)]),
  );
}

/** Under dCBOR, text comes back in NFC. */
function normalized(value: unknown): unknown {
  return JSON.parse(JSON.stringify(value).normalize("NFC"));
}

for (const workload of loadWorkloads(corpus)) {
  if (name === "JSON" && workload.name === "cose") continue;
  const written = library.encode(workload.value);
  // Everyone reads a Buffer, as from a file or a socket. Some encoders hand out views that they later overwrite.
  const encoded = (typeof written === "string" ? written : Buffer.from(written as Uint8Array)) as never;
  const decoded = library.decode(encoded) as never;
  const result = comparable(library.plain ? library.plain(decoded) : decoded);
  const isRight =
    isDeepStrictEqual(result, comparable(workload.value)) ||
    (name.endsWith("dcbor") && isDeepStrictEqual(result, normalized(workload.value)));
  if (!isRight || library.check?.(encoded).ok === false)
    throw new Error(`${name} gives a wrong result on ${workload.name}`);
  tasks.set(`${workload.name} encode`, () => library.encode(workload.value));
  tasks.set(`${workload.name} decode`, () => library.decode(encoded));
  if (library.check) tasks.set(`${workload.name} check`, () => library.check?.(encoded));
}

/** Results are stored where the compiler cannot prove them unused. */
export let lastResult: unknown;

function callsPerSecond(task: () => unknown, milliseconds: number): number {
  const start = performance.now();
  let calls = 0;
  let elapsed = 0;
  while (elapsed < milliseconds) {
    const batch = 1 + (calls >> 3);
    for (let call = 0; call < batch; call++) lastResult = task();
    calls += batch;
    elapsed = performance.now() - start;
  }
  return (1000 * calls) / elapsed;
}

process.on("message", ({ workload, operation, milliseconds }: Turn) => {
  const task = tasks.get(`${workload} ${operation}`);
  process.send?.(task ? callsPerSecond(task, milliseconds) : 0);
});
process.send?.(0);
