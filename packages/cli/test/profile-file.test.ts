import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, expect, test } from "vitest";
import { run } from "./run.js";

const folder = mkdtempSync(join(tmpdir(), "Profile #"));
afterAll(() => rmSync(folder, { recursive: true }));
const file = (name, text) => {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
};
const built = (name) => new URL(`../../../dist/${name}`, import.meta.url);
const IMPORT = `import { defineProfile } from "${built("node/index.js")}";`;
const REQUIRE = `const { defineProfile } = require(${JSON.stringify(fileURLToPath(built("index.cjs")))});`;
const OURS = `defineProfile({ name: "ours", extends: "cde", rules: [{ id: "no-floats", float: () => "no floats, please" }] })`;
const ours = file("Ours.mjs", `${IMPORT} export default ${OURS};`);

test.each([
  ours,
  file("ours.cjs", `${REQUIRE} module.exports = ${OURS};`),
  file("compiled.js", `${REQUIRE} exports.default = ${OURS};`),
])("check applies the profile of a module (%#)", (module) => {
  expect(run(["check", "--profile", module, "[1]"])).toMatchObject({
    status: 0,
    out: expect.stringContaining("conforms to ours"),
  });
  const { status, out } = run(["check", "--json", "-p", module, "[1.5]"]);
  expect([status, JSON.parse(out)]).toMatchObject([
    1,
    { profile: "ours", violations: [{ rule: "no-floats", offset: 1 }] },
  ]);
});

test.each([
  [["convert", "--to", "hex", "{2: 0, 1: 0}"], 0, "a201000200"],
  [["decode", "[1.5]"], 1, "not ours"],
  [["diag", "[1.5]"], 1, "not ours"],
  [["annotate", "[1.5]"], 1, "no-floats"],
  [["diff", "[1]", "[1_0]"], 1, "the same value"],
  [["cose", "18([<<{1: -7}>>, {}, <<{4: 1.5}>>, ''])"], 1, "but not ours"],
  [["cddl", "--schema", file("a.cddl", "a = any"), "[1]"], 0, "under ours"],
])("%j takes it too", (args, expected, words) => {
  const { status, out, err } = run([...args, "--profile", ours]);
  expect([status, out + err]).toEqual([expected, expect.stringContaining(words)]);
});

test.each([
  ["is missing", join(folder, "missing.js"), "no such file"],
  ["has a syntax error", file("broken.mjs", "export default {"), "cannot be loaded: SyntaxError"],
  ["throws", file("throws.mjs", "throw new Error('no way')"), "cannot be loaded: Error: no way"],
  ["never finishes", file("waits.mjs", "await new Promise(() => {})"), "never finished"],
  ["has no default export", file("named.mjs", `${IMPORT} export const ours = ${OURS};`), "exports no profile"],
  [
    "exports a bare definition",
    file("bare.mjs", 'export default { name: "x", extends: "cde", rules: [], encoding: {} };'),
    "exports no profile",
  ],
  [
    "has a rule that throws",
    file(
      "rule.mjs",
      `${IMPORT} export default defineProfile({ name: "x", rules: [{ id: "x", float: () => null.x }] });`,
    ),
    "a rule in",
  ],
])("a file that %s is a wrong call", (_, module, words) => {
  expect(run(["check", "--profile", module, "[1.5]"])).toMatchObject({
    status: 2,
    err: expect.stringContaining(words),
  });
});
