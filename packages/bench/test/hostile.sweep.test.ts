import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { builtFile } from "../src/built.js";
import { HOSTILE_CASES, refusalOf } from "../src/hostile-cases.js";

const SUBJECTS = [...new Set(HOSTILE_CASES.map(({ group, call }) => `${group}: ${call}`))];

/** Each subject runs under every ninth setting, starting at another one each time. The script `bench:limits` runs them all. */
const STRIDE = 9;

test.each(SUBJECTS)("%s names the limit or the fault", async (subject) => {
  const cases = HOSTILE_CASES.filter(({ group, call }) => `${group}: ${call}` === subject);
  const first = SUBJECTS.indexOf(subject) % Math.min(STRIDE, cases.length);
  for (const hostile of cases.filter((_, index) => index % STRIDE === first))
    expect(hostile.names.test(await refusalOf(hostile)), hostile.under).toBe(true);
});

test("a megabyte inside 1,000 nested keys gets the verdict of every profile with a heap of 128 MB", () => {
  const program = `
    import { compare } from "${builtFile("node/index")}";
    const hex = "a20000".repeat(1000) + "5a00100000" + "00".repeat(2 ** 20 + 1000);
    console.log(compare(Buffer.from(hex, "hex")).flatMap(({ ok, profile }) => (ok ? [] : profile)).join());`;
  const flags = ["--max-old-space-size=128", "--input-type=module", "--eval", program];
  expect(execFileSync(process.execPath, flags, { encoding: "utf8" })).toBe("dag-cbor,drisl\n");
});
