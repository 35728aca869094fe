/** Time and memory at a usual size and at ten times it. */
import { CASES } from "./growth-cases.js";
import { isolated, peakMegabytes, requireThat } from "./isolated.js";
import { printTable } from "./table.js";

/** Linear work grows 10 times, and somewhat more through sorting, caches and garbage. Quadratic work grows 100 times. */
const WORST_FACTOR = 35;
/** Below these, the runtime's own noise is larger than the work. */
const LEAST_MILLISECONDS = 3;
const LEAST_MEGABYTES = 10;

const [name, factor] = process.argv.slice(2);
if (name !== undefined) {
  const [size, prepare] = CASES[name];
  const work = prepare(size * Number(factor));
  const before = peakMegabytes();
  const times: number[] = [];
  let memory = 0;
  for (let run = 0; run < 4; run++) {
    const start = performance.now();
    await work();
    times.push(performance.now() - start);
    if (run === 0) memory = peakMegabytes() - before;
  }
  console.log(JSON.stringify([Math.min(...times), memory]));
} else {
  const rows = [["case", "size", "ms", "ms at 10×", "factor", "MB", "MB at 10×"]];
  for (const [name, [size]] of Object.entries(CASES)) {
    const [[time, memory], [largeTime, largeMemory]] = ["1", "10"].map((factor) =>
      isolated<number[]>(import.meta.url, [name, factor]),
    );
    rows.push([
      name,
      `${size}`,
      ...[time, largeTime, largeTime / time, memory, largeMemory].map((figure) => figure.toFixed(0)),
    ]);
    requireThat(largeTime < WORST_FACTOR * Math.max(time, LEAST_MILLISECONDS), `the time for ${name} grows too fast`);
    requireThat(
      largeMemory < WORST_FACTOR * Math.max(memory, LEAST_MEGABYTES),
      `the memory for ${name} grows too fast`,
    );
  }
  printTable(rows);
}
