import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";

const scripts = new Map<string, string>();

/** A benchmark module as a script, so that no TypeScript loader adds to what is measured. */
export function compiled(module: string): string {
  if (!scripts.has(module)) {
    const outfile = fileURLToPath(new URL(`../dist/${module.split("/").at(-1)}.mjs`, import.meta.url));
    buildSync({
      entryPoints: [fileURLToPath(module)],
      outfile,
      bundle: true,
      packages: "external",
      platform: "node",
      format: "esm",
    });
    scripts.set(module, outfile);
  }
  return scripts.get(module) as string;
}

/** Runs a benchmark module again in a fresh process, with arguments, and gives the JSON that it prints. */
export function isolated<Result>(module: string, args: string[], flags: string[] = []): Result {
  return JSON.parse(
    execFileSync(process.execPath, ["--expose-gc", ...flags, compiled(module), ...args], {
      encoding: "utf8",
    }),
  );
}

/** The most memory that this process has had, in MB. */
export function peakMegabytes(): number {
  return (process.resourceUsage().maxRSS * 1024) / 1e6;
}

/** The heap and the buffers that are still reachable, in MB. */
export async function heldMegabytes(): Promise<number> {
  for (let round = 0; round < 3; round++) {
    await new Promise((resolve) => setTimeout(resolve, 10));
    globalThis.gc?.();
  }
  return heldNow();
}

/** The same without waiting for the current job to end. A buffer is counted until the collection after its own. */
export function heldNow(): number {
  globalThis.gc?.();
  globalThis.gc?.();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return (heapUsed + arrayBuffers) / 1e6;
}

/** Prints why a benchmark fails, and has it exit so. */
export function requireThat(holds: boolean, failure: string): void {
  if (holds) return;
  console.error(`FAILED: ${failure}`);
  process.exitCode = 1;
}
