import { expect, test } from "vitest";
import { HOSTILE_CASES, refusalOf } from "../src/hostile-cases.js";

test.each(HOSTILE_CASES)("$group: $call names the limit or the fault", async (hostile) => {
  expect(hostile.names.test(await refusalOf(hostile))).toBe(true);
});
