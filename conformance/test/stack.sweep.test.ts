import { execFileSync } from "node:child_process";
import { copyFileSync, mkdirSync, mkdtempSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { ROOT } from "../src/probe-script.js";

const project = mkdtempSync(join(tmpdir(), "cbor-profiles-stack-"));
mkdirSync(join(project, "node_modules"));
symlinkSync(ROOT, join(project, "node_modules/cbor-profiles"));
copyFileSync(new URL("stack-sweep.mjs", import.meta.url), join(project, "sweep.mjs"));
afterAll(() => rmSync(project, { recursive: true }));

const CALLS = [
  "decode",
  "dcbor",
  "check",
  "convert",
  "diff",
  "nodes",
  "encode",
  "toEdn",
  "fromEdn",
  "cose",
  "compile",
  "validate",
];

test.each([...CALLS, "recursions"])(
  "%s neither aborts nor lets an engine error out at the end of the stack",
  (name) => {
    const { results, refusals, escaped } = JSON.parse(
      execFileSync(process.execPath, ["sweep.mjs", name], { cwd: project, encoding: "utf8", maxBuffer: 1 << 28 }),
    );
    expect(escaped.slice(0, 2)).toEqual([]);
    expect(Math.min(results, refusals)).toBeGreaterThan(0);
  },
);
