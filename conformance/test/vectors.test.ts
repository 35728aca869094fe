import * as api from "@cbor-profiles/cbor";
import { describe, expect, test } from "vitest";
import { VECTORS } from "../src/load-vectors.js";
import { referenceCheck } from "../src/reference-rules.js";
import { runVector } from "../src/run-vectors.js";
import { fromHex } from "../src/vector-table.js";

describe.each([...new Set(VECTORS.map(({ group }) => group))])("%s", (group) => {
  test.each(VECTORS.filter((vector) => vector.group === group))("$hex", (vector) => {
    expect(runVector(api, vector)).toEqual([]);
  });
});

test("the table agrees with the reference checker", () => {
  for (const { hex, verdicts } of VECTORS) {
    for (const [profile, verdict] of Object.entries(verdicts)) {
      expect(referenceCheck(fromHex(hex), profile).join(" ") || "ok", `${hex} ${profile}`).toBe(verdict);
    }
  }
});

test("every rule of every profile refuses some vector", () => {
  for (const profile of Object.values(api.profiles)) {
    const cells = VECTORS.map(({ verdicts }) => verdicts[profile.name]).join(" ");
    for (const { id, encloses } of profile.rules) if (!encloses) expect(cells).toContain(`${id}@`);
  }
});

test("the runner reports a row that the codec does not meet", () => {
  const wrong = { hex: "1800", verdicts: { cde: "ok" }, forms: { cde: "1800" } };
  expect(runVector(api, wrong)).toContain("1800 under cde: check gave shortest-argument@0, not ok");
});
