import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { ROOT } from "./entries.js";

/** Settings that pnpm passes down would change how npm behaves. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^npm_(package|lifecycle|command|config_(verify|user_agent|package|call))/i.test(name),
  ),
);

/** Runs a command in a project outside the checkout, and gives what it prints. */
export function run(cwd: string, command: string, ...args: string[]): string {
  return execFileSync(command, args, { cwd, env, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });
}

/** Makes the tarball that would be published, and gives its path. */
export function packInto(folder: string): string {
  return join(folder, run(ROOT, "npm", "pack", "--silent", "--pack-destination", folder).trim());
}
