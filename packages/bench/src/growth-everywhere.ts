/** How the time of every call grows, under every profile and with `embedded`. Its script gives it a heap of 512 MB. */
import { loadBuilt } from "./built.js";
import { everyRunOn, type Run } from "./every-call.js";
import { WIDE_SHAPES } from "./growth-cases.js";
import { requireThat } from "./isolated.js";
import { NESTED_SHAPES, type Shape } from "./nested-shapes.js";
import { printTable } from "./table.js";

const { CborError, decode } = await loadBuilt();

/** As in `growth.ts`. */
const WORST_FACTOR = 35;
const LEAST_MILLISECONDS = 3;

/** Sorting copies a key once for each key around it. That runs at the speed of memory, and `limits.ts` bounds it. */
function copiesAtEachLevel(shape: string, { call }: Run): boolean {
  return /^(last|first) keys.* around a long string/.test(shape) && /encode|convert|compare/.test(call);
}

function runsAt(shape: Shape, scale: number): Run[] {
  const inputs = shape(scale);
  return everyRunOn({ ...inputs, value: decode(inputs.bytes, { profile: "well-formed", exact: true }) });
}

async function timeOf({ run }: Run): Promise<number> {
  const start = performance.now();
  try {
    await run();
  } catch (error) {
    if (!(error instanceof CborError)) throw error;
  }
  return performance.now() - start;
}

/** A collection of garbage can fall into one run, so a factor that looks bad is measured twice more. */
async function factorOf(small: Run, large: Run): Promise<number> {
  const base = Math.max(await timeOf(small), LEAST_MILLISECONDS);
  let time = await timeOf(large);
  for (let again = 0; again < 2 && time > 15 * base; again++) time = Math.min(time, await timeOf(large));
  return time / base;
}

const rows = [["input", "call that grows most", "under", "factor"]];
for (const [name, shape] of Object.entries({ ...WIDE_SHAPES, ...NESTED_SHAPES })) {
  if (!name.includes(process.argv[2] ?? "")) continue;
  const [small, large] = [runsAt(shape, 1), runsAt(shape, 10)];
  let [worst, worstFactor] = [small[0], 0];
  for (const [index, run] of small.entries()) {
    const factor = copiesAtEachLevel(name, run) ? 0 : await factorOf(run, large[index]);
    if (factor > worstFactor) [worst, worstFactor] = [run, factor];
  }
  requireThat(worstFactor < WORST_FACTOR, `the time of ${worst.call} on ${name} grows too fast under ${worst.under}`);
  rows.push([name, worst.call, worst.under, worstFactor.toFixed(0)]);
}
printTable(rows);
