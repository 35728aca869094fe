/** Reads the manual's code blocks, and runs them in a project that has the built package installed. */
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { transformSync } from "esbuild";
import { afterAll } from "vitest";
import { DIST, ROOT } from "../src/entries.js";

export const project = mkdtempSync(join(tmpdir(), "cbor-profiles-docs-"));
for (const folder of ["node_modules", "bin", "dist"]) mkdirSync(join(project, folder));
symlinkSync(ROOT, join(project, "node_modules/cbor-profiles"));
for (const name of ["zod", "multiformats", "@noble"])
  symlinkSync(join(ROOT, "packages/packaging/node_modules", name), join(project, "node_modules", name));
symlinkSync(join(DIST, "cli.cjs"), join(project, "bin/cbor-profiles"));
afterAll(() => rmSync(project, { recursive: true }));

export const blocksIn = (page, language) =>
  [
    ...readFileSync(join(ROOT, page), "utf8").matchAll(new RegExp(`^\`\`\`${language}\\n([\\s\\S]*?)^\`\`\``, "gm")),
  ].map(([, code]) => code);

let programs = 0;

/** Runs a module in the project, and gives its exports. */
export function runModule(code) {
  // Vitest leaves what lies in a folder called dist to Node.
  const file = join(project, "dist", `program-${programs++}.mjs`);
  writeFileSync(file, transformSync(code, { loader: "ts" }).code);
  return import(file);
}

/**
 * Runs the one program of a page that declares all of `names`, and gives their values. Each edit is a reader's change, as
 * `[before, after]`. Lines that show a result are left out, since an edit may change it; docs.test.ts checks those.
 */
export function runProgram(page, names, ...edits) {
  const declares = (code) =>
    names.every((name) => new RegExp(`^(const|(async )?function) .*\\b${name}\\b`, "m").test(code));
  const found = blocksIn(page, "ts").filter(declares);
  if (found.length !== 1) throw new Error(`${found.length} programs of ${page} declare ${names}`);
  let code = found[0].replace(/^.*; \/\/ (→|throws) .*$/gm, "");
  for (const [before, after] of edits) {
    if (code.split(before).length !== 2) throw new Error(`the program does not hold ${before} exactly once`);
    code = code.replace(before, () => after);
  }
  return runModule(`${code}\nexport { ${names} };`);
}
