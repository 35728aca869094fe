/** Runs the vectors against the built package on this Node. With `--all`, also installs and tries the other runtimes. */
import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { probeScript, ROOT, report } from "./probe-script.js";

const PRINT = "console.log(JSON.stringify(await run()));";
/** Node's own web streams and crypto load with `Buffer`, so they are touched first. */
const without = (...parts: string[]): string =>
  `[ReadableStream, crypto.subtle, console.log]; ${parts.map((part) => `delete ${part};`).join(" ")}`;
const OPTIONAL_GLOBALS = ["Buffer", "TextDecoder", "TextEncoder", "WeakRef", "URL", "atob", "btoa"];
const WORKER_CONFIG = `using Workerd = import "/workerd/workerd.capnp";
const config :Workerd.Config = (services = [(name = "probe", worker = (
  modules = [(name = "worker", esModule = embed "worker.mjs")], compatibilityDate = "2025-01-01"))]);`;

const folder = mkdtempSync(join(tmpdir(), "cbor-profiles-runtimes-"));
const output = (command: string, ...args: string[]): string =>
  execFileSync(command, args, { cwd: folder, encoding: "utf8" });

function attempt(name: string, command: string, ...args: string[]): void {
  report(name, output(command, ...args));
}

try {
  const triesAll = process.argv.includes("--all");
  writeFileSync(join(folder, "package.json"), "{}");
  if (triesAll)
    output("npm", "install", "--loglevel", "error", "node@latest", "bun@latest", "deno@latest", "workerd@latest");
  for (const part of ["package.json", "dist"])
    cpSync(join(ROOT, part), join(folder, "node_modules/cbor-profiles", part), { recursive: true });
  const installed = { external: ["cbor-profiles"] };
  const files = {
    "installed.mjs": probeScript(PRINT, installed),
    "no-buffer.cjs": without("globalThis.Buffer"),
    "bare.cjs": without(...OPTIONAL_GLOBALS.map((name) => `globalThis.${name}`), "Array.prototype.at"),
    "bundled.mjs": probeScript(PRINT, { platform: "browser" }),
    "worker.mjs": probeScript(`export default { async test() { ${PRINT} } };`, { platform: "browser" }),
    "worker.capnp": WORKER_CONFIG,
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);

  const node = `Node ${process.versions.node}`;
  attempt(node, process.execPath, "installed.mjs");
  attempt(
    `${node}, without code generation`,
    process.execPath,
    "--disallow-code-generation-from-strings",
    "installed.mjs",
  );
  attempt(`${node}, without Buffer`, process.execPath, "--require", "./no-buffer.cjs", "bundled.mjs");
  attempt(`${node}, without any optional global`, process.execPath, "--require", "./bare.cjs", "bundled.mjs");
  const others = {
    node: ["installed.mjs"],
    bun: ["installed.mjs"],
    deno: ["run", "--allow-read", "installed.mjs"],
    workerd: ["test", "worker.capnp"],
  };
  for (const [name, args] of triesAll ? Object.entries(others) : []) {
    const command = join(folder, "node_modules/.bin", name);
    attempt(`${name} ${/\d[\d.-]+/.exec(output(command, "--version"))}`, command, ...args);
  }
} finally {
  rmSync(folder, { recursive: true });
}
