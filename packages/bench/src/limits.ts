/** How long each hostile input takes to be refused. Its script gives it a heap of 512 MB. */
import { HOSTILE_CASES, nestedCases, refusalOf } from "./hostile-cases.js";
import { requireThat } from "./isolated.js";
import { printTable } from "./table.js";

const slowest = new Map<string, [call: string, milliseconds: number]>();
for (const cases of [HOSTILE_CASES, nestedCases()]) {
  for (const hostile of cases) {
    const { group, call, under, names } = hostile;
    const start = performance.now();
    const refusal = await refusalOf(hostile);
    const milliseconds = performance.now() - start;
    const subject = `${call} on ${group}${under ? ` under ${under}` : ""}`;
    requireThat(names.test(refusal), `${subject} says: ${refusal.slice(0, 200)}`);
    requireThat(milliseconds < 1000, `${subject} takes ${milliseconds.toFixed(0)} ms`);
    if (milliseconds > (slowest.get(group)?.[1] ?? 0)) slowest.set(group, [call, milliseconds]);
  }
}
printTable([
  ["input", "slowest call", "ms"],
  ...[...slowest].map(([group, [call, milliseconds]]) => [group, call, milliseconds.toFixed(0)]),
]);
