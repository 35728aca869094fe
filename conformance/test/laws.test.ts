import { describe, expect, test } from "vitest";
import { dice } from "../src/generate.js";
import { LAWS } from "../src/laws/laws.js";

/** The trials of one law, shared among its calls. The script `fuzz` runs many more. */
const TRIALS = 3000;

describe.each(Object.entries(LAWS))("%s", (_, { calls, profiles, trial }) => {
  test.each(calls)("for %s, under every profile", async (call) => {
    const roll = dice(8949);
    const rounds = Math.ceil(TRIALS / calls.length / profiles.length);
    let examined = 0;
    for (const profile of Array(rounds).fill(profiles).flat()) {
      const [input, run] = trial(call, profile, roll);
      if (await run().catch((error) => expect.fail(`${error}\non ${input}`))) examined++;
    }
    expect(examined).toBeGreaterThan((rounds * profiles.length) / 12);
  });
});
