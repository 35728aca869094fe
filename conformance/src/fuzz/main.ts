/** A short, seeded run of every target. `--long` makes it the full one, and target names pick some. */
import { parseArgs } from "node:util";
import { dice } from "../generate.js";
import { type Name, PROFILE_NAMES } from "../reference-rules.js";
import { toHex } from "../vector-table.js";
import { holdAgainstReference, holdForReader } from "./invariants.js";
import { everyInput, TARGETS, truncatedVectors } from "./targets.js";

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { long: { type: "boolean" }, seed: { type: "string", default: "1" }, cases: { type: "string" } },
});

type Trial = [input: Uint8Array | string, trial: () => unknown];

function* exhaustive(inputs: Iterable<Uint8Array>): Generator<Trial> {
  let turn = 0;
  for (const bytes of inputs) {
    // Short input meets every profile. The 16 million of three bytes meet one each, and since their number is prime to 256, evenly.
    const profiles: Name[] =
      bytes.length === 3 && flags.long ? [PROFILE_NAMES[turn++ % PROFILE_NAMES.length]] : PROFILE_NAMES;
    yield [
      bytes,
      () => {
        for (const profile of profiles) {
          holdForReader(bytes, profile, true);
          holdAgainstReference(bytes, profile);
        }
      },
    ];
  }
}

function* trialsOf(name: string): Generator<Trial> {
  if (name === "truncations") yield* exhaustive(truncatedVectors());
  else if (name === "short-inputs") yield* exhaustive(everyInput(flags.long ? 3 : 2));
  else {
    const roll = dice(Number(flags.seed));
    const cases = Number(flags.cases ?? (name === "reader" ? 20 : 1) * (flags.long ? 1_000_000 : 10_000));
    for (let index = 0; index < cases; index++) yield TARGETS[name](roll);
  }
}

const ALL = [...Object.keys(TARGETS), "truncations", "short-inputs"];
const unknown = positionals.find((name) => !ALL.includes(name));
if (unknown) throw new Error(`There is no target ${unknown}; they are ${ALL.join(", ")}`);

// Most cases end in an error, and its stack would take most of the time.
Error.stackTraceLimit = 0;
for (const name of positionals.length > 0 ? positionals : ALL) {
  /** The shortest input for each kind of fault. */
  const faults = new Map<string, string>();
  let [passed, failed] = [0, 0];
  for (const [input, trial] of trialsOf(name)) {
    try {
      const pending = trial();
      if (pending) await pending;
      passed++;
    } catch (error) {
      const shown = typeof input === "string" ? JSON.stringify(input) : toHex(input);
      if (shown.length < (faults.get(`${error}`)?.length ?? Number.POSITIVE_INFINITY)) faults.set(`${error}`, shown);
      failed++;
    }
  }
  for (const [fault, input] of [...faults].slice(0, 10)) console.error(`FAILED ${fault}\n  on ${input}`);
  console.log(`${name}: ${passed} passed, ${failed} failed`);
  if (failed > 0) process.exitCode = 1;
}
