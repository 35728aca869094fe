/** Installs the package outside the checkout, from a tarball and from git, and uses it as a newcomer would. */
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { ROOT } from "./entries.js";
import { packInto, run } from "./scratch-project.js";

const HERE = fileURLToPath(new URL("..", import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), "cbor-profiles-install-"));

try {
  const tarball = packInto(scratch);
  run(HERE, join(HERE, "node_modules/.bin/publint"), "--strict", tarball);
  run(HERE, join(HERE, "node_modules/.bin/attw"), "--format", "ascii", "--no-emoji", tarball);

  for (const [name, source] of Object.entries({ tarball, git: `git+${pathToFileURL(ROOT).href.replace(/\/$/, "")}` })) {
    const project = join(scratch, name);
    mkdirSync(project);
    writeFileSync(join(project, "package.json"), "{}");
    run(project, "npm", "install", "--loglevel", "error", source);
    cpSync(join(HERE, "test/consumer"), project, { recursive: true });
    for (const config of ["tsconfig.json", "tsconfig.web.json"])
      run(project, join(ROOT, "node_modules/.bin/tsc"), "--project", config);
    run(project, process.execPath, "modules.mjs");
    run(project, join(project, "node_modules/.bin/cbor-profiles"), "check", "a2616101616202");
    console.log(`Installed from ${name}: types, both module formats and the command work.`);
  }
} finally {
  rmSync(scratch, { recursive: true });
}
