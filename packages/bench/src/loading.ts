/** What a cold start and an installation cost. Usage: loading.ts [--release CHECKOUT] */

import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { packedFiles } from "../../packaging/src/size.js";
import { THIS_CHECKOUT } from "./built.js";
import { printTable } from "./table.js";

const { values: flags } = parseArgs({ options: { release: { type: "string" } } });
const BENCH = join(THIS_CHECKOUT, "packages/bench");
const RUNS = 15;

const node = (cwd: string, ...args: string[]): string =>
  execFileSync(process.execPath, args, { cwd, encoding: "utf8", stdio: ["ignore", "pipe", "ignore"] });

/** Milliseconds from before the import to after a first `encode` and `decode`, in a fresh process. */
function coldStart(cwd: string, name: string, way: "import" | "require"): number {
  const script = `const start = performance.now();
    const { encode, decode } = ${way === "import" ? "await import" : "require"}("${name}");
    decode(encode({ a: [1, "b"] }));
    console.log(performance.now() - start);`;
  return Number(node(cwd, `--input-type=${way === "import" ? "module" : "commonjs"}`, "-e", script));
}

function commandOf(checkout: string): string {
  return join(checkout, JSON.parse(readFileSync(join(checkout, "package.json"), "utf8")).bin["cbor-profiles"]);
}

function wallTime(...args: string[]): number {
  const start = performance.now();
  node(THIS_CHECKOUT, ...args);
  return performance.now() - start;
}

/** The package's own files, without its dependencies. */
function installed(folder: string, isOurs: boolean): number[] {
  const sizes = isOurs
    ? [...packedFiles(folder).values()]
    : (readdirSync(folder, { recursive: true }) as string[])
        .map((name) => statSync(join(folder, name)))
        .flatMap((file) => (file.isFile() ? file.size : []));
  return [sizes.reduce((sum, size) => sum + size) / 1e6, sizes.length];
}

const subjects = [
  { label: "cbor-profiles", name: "cbor-profiles", cwd: THIS_CHECKOUT },
  ...(flags.release ? [{ label: "the release", name: "cbor-profiles", cwd: flags.release }] : []),
  ...["cborg", "cbor-x", "cbor2"].map((name) => ({ label: name, name, cwd: BENCH })),
];
const runs = Array.from({ length: RUNS }, () =>
  subjects.map(({ name, cwd }) => [
    coldStart(cwd, name, "import"),
    name === "cborg" || name === "cbor2" ? Number.NaN : coldStart(cwd, name, "require"),
    cwd === BENCH ? Number.NaN : wallTime(commandOf(cwd), "check", "00"),
    wallTime("-e", ""),
  ]),
);
printTable([
  ["", "import ms", "require ms", "check 00 ms", "installed MB", "files"],
  ...subjects.map(({ label, name, cwd }, row) => {
    // Noise only ever adds to a start, so the fastest run says most.
    const [imported, required, command, bare] = [0, 1, 2, 3].map((column) =>
      Math.min(...runs.map((run) => run[row][column])),
    );
    const times = [imported, required, command - bare];
    const [size, files] = installed(cwd === BENCH ? realpathSync(join(cwd, "node_modules", name)) : cwd, cwd !== BENCH);
    return [label, ...times.map((time) => (Number.isNaN(time) ? "" : time.toFixed(1))), size.toFixed(2), `${files}`];
  }),
]);
