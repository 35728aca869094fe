/** Where a library is timed: in a process of its own, or in a page of its own. */
import { spawn } from "node:child_process";
import { basename } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { chromium } from "playwright-core";
import { compiled } from "./isolated.js";
import type { Turn } from "./timer.js";
import { type Folders, loadWorkloads } from "./workloads.js";

export interface Host {
  time(turn: Turn): Promise<number>;
  close(): unknown;
}

export interface Job {
  readonly name: string;
  /** The main entry of the build to measure. */
  readonly entry: string;
  readonly folders: Folders;
  readonly workloads: readonly string[];
  /** A host that has verified results is not fit to time them. */
  readonly purpose: "verify" | "time";
}

export async function inProcess(executable: string, job: Job): Promise<Host> {
  const script = compiled(new URL("timer-process.ts", import.meta.url).href);
  // While a process waits for its turn, V8 would start to shrink its heap, and go on with that during the turn.
  const flags = basename(executable).startsWith("node") ? ["--no-memory-reducer"] : [];
  const child = spawn(executable, [...flags, script, JSON.stringify(job)], {
    stdio: ["pipe", "pipe", "inherit"],
    env: { ...process.env, NO_COLOR: "1" },
  });
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  const answer = async (): Promise<number> => {
    const { done, value } = await lines.next();
    if (done) throw new Error(`the process for ${job.name} failed`);
    return Number(value);
  };
  await answer();
  return {
    time(turn) {
      child.stdin.write(`${JSON.stringify(turn)}\n`);
      return answer();
    },
    close: () => child.kill(),
  };
}

/** Everything is bundled as for production, so each library has its build for browsers. */
export async function inPage(executablePath: string, job: Job): Promise<Host> {
  const { name, entry, folders, workloads, purpose } = job;
  const contents = `import * as ours from ${JSON.stringify(entry)};
    import { timerFor } from "./timer.ts";
    import { tasksFor, verifyResults } from "./tasks.ts";
    globalThis.prepare = async (name, workloads, purpose) => {
      const tasks = await tasksFor(name, workloads, ours);
      if (purpose === "verify") verifyResults(name, tasks);
      globalThis.timer = timerFor(tasks);
    };`;
  const stdin = { contents, resolveDir: fileURLToPath(new URL(".", import.meta.url)) };
  const [script] = buildSync({ stdin, bundle: true, minify: true, write: false }).outputFiles;
  const browser = await chromium.launch({ executablePath });
  const page = await browser.newPage();
  await page.addScriptTag({ content: script.text });
  const chosen = loadWorkloads(folders).filter((workload) => workloads.includes(workload.name));
  await page.evaluate(`prepare(...${JSON.stringify([name, chosen, purpose])})`);
  return { time: (turn) => page.evaluate(`timer(${JSON.stringify(turn)})`), close: () => browser.close() };
}
