/** Installs the package outside the checkout, from a tarball and from git, and uses it as a newcomer would. */
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { ROOT } from "./entries.js";

const HERE = fileURLToPath(new URL("..", import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), "cbor-profiles-install-"));

/** Settings that pnpm passes down would change how npm behaves. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^npm_(package|lifecycle|command|config_(verify|user_agent|package|call))/i.test(name),
  ),
);

function run(cwd: string, command: string, ...args: string[]): void {
  execFileSync(command, args, { cwd, env, stdio: ["ignore", "inherit", "inherit"] });
}

try {
  run(ROOT, "npm", "pack", "--silent", "--pack-destination", scratch);
  const tarball = join(scratch, readdirSync(scratch)[0]);
  run(HERE, join(HERE, "node_modules/.bin/publint"), "--strict", tarball);
  run(HERE, join(HERE, "node_modules/.bin/attw"), "--format", "ascii", "--no-emoji", tarball);

  for (const [name, source] of Object.entries({ tarball, git: `git+${pathToFileURL(ROOT).href.replace(/\/$/, "")}` })) {
    const project = join(scratch, name);
    mkdirSync(project);
    writeFileSync(join(project, "package.json"), "{}");
    run(project, "npm", "install", "--loglevel", "error", source);
    cpSync(join(HERE, "test/consumer"), project, { recursive: true });
    run(project, join(ROOT, "node_modules/.bin/tsc"), "--project", ".");
    run(project, process.execPath, "modules.mjs");
    run(project, join(project, "node_modules/.bin/cbor-profiles"), "check", "a2616101616202");
    console.log(`Installed from ${name}: types, both module formats and the command work.`);
  }
} finally {
  rmSync(scratch, { recursive: true });
}
