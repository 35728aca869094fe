import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll } from "vitest";

export const CLI = fileURLToPath(new URL("../../../dist/cli.cjs", import.meta.url));
export const folder = mkdtempSync(join(tmpdir(), "cbor-profiles-"));
afterAll(() => rmSync(folder, { recursive: true }));

export const bytes = (hex) => Buffer.from(hex, "hex");
export const UNSORTED = "a2616201616102";
export const SORTED = "a2616102616201";

export function run(args, input, nodeFlags = []) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [...nodeFlags, CLI, ...args], {
    input,
    cwd: folder,
    maxBuffer: 1 << 26,
  });
  return { status, out: stdout.toString(), hex: stdout.toString("hex"), err: stderr.toString() };
}

export function file(name, content) {
  mkdirSync(dirname(join(folder, name)), { recursive: true });
  writeFileSync(join(folder, name), content);
  return name;
}
