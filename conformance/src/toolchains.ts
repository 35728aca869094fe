/** Installs the tarball beside real bundlers and test runners, and runs the vectors through what each one makes of it. */
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { packInto, run } from "../../packages/packaging/src/scratch-project.js";
import { probeScript, ROOT, report } from "./probe-script.js";

const HERMES_FOLDERS: Record<string, string> = { linux: "linux64-bin", darwin: "osx-bin", win32: "win64-bin" };

/** Hermes has `print` and no `console`. */
const PRINT = `const show = typeof console === "undefined" ? print : console.log;
  run().catch((error) => ({ passed: 0, failures: [String(error.stack)] })).then((tally) => show(JSON.stringify(tally)));`;
const SAVE = `test("the probe", async () => require("fs").writeFileSync("tally.json", JSON.stringify(await run())), 120000);`;

const project = mkdtempSync(join(tmpdir(), "cbor-profiles-toolchains-"));
const node = (...args: string[]): string => run(project, process.execPath, ...args);
const read = (file: string): string => readFileSync(join(project, file), "utf8");
const named = (tool: string): string => `${tool} ${JSON.parse(read(`node_modules/${tool}/package.json`)).version}`;

try {
  cpSync(join(ROOT, "conformance/toolchains"), project, { recursive: true });
  run(project, "npm", "install", "--loglevel", "error", "--ignore-scripts", "--no-audit", packInto(project));
  writeFileSync(join(project, "entry.js"), probeScript(PRINT, { external: ["cbor-profiles"] }));
  writeFileSync(
    join(project, "probe.test.js"),
    probeScript(SAVE, { external: ["cbor-profiles", "fs"], format: "cjs" }),
  );

  node("webpack.mjs");
  report(`${named("webpack")}, production mode`, node("webpack-output/main.js"));
  node("vite.mjs");
  report(named("vite"), node("vite-output/main.mjs"));
  node("rollup.mjs");
  report(`${named("rollup")}, without a warning`, node("rollup-output.mjs"));
  for (const environment of ["node", "jsdom"]) {
    node("node_modules/jest/bin/jest.js", `--env=${environment}`, "--reporters=summary", "--no-watchman");
    report(`${named("jest")}, ${environment}`, read("tally.json"));
  }
  node("metro.mjs");
  const hermes = join(project, "node_modules/hermes-engine-cli", HERMES_FOLDERS[process.platform], "hermes");
  report(`${named("metro")} on ${named("hermes-engine-cli")}`, run(project, hermes, "-w", "metro-output.js"));
} finally {
  rmSync(project, { recursive: true });
}
