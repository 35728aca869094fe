import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../../../", import.meta.url));
export const DIST = join(ROOT, "dist");

/** Each published entry's file name in `dist`, and the workspace package behind it. */
export const ENTRIES: Readonly<Record<string, string>> = {
  index: "@cbor-profiles/cbor",
  tags: "@cbor-profiles/cbor/tags",
  edn: "@cbor-profiles/edn",
  cose: "@cbor-profiles/cose",
  cddl: "@cbor-profiles/cddl",
};

/** The source of the command, which is built together with the CommonJS library. */
export const COMMAND = join(ROOT, "packages/cli/src/main.ts");

const paths: Record<string, [string]> = JSON.parse(readFileSync(join(ROOT, "tsconfig.json"), "utf8")).compilerOptions
  .paths;

/** Resolves through `tsconfig.json`, since a build after `npm install git+…` has no workspace links. */
export function sourceOf(specifier: string): string {
  return join(ROOT, paths[specifier][0]);
}

export function sourcesOf(entries: Readonly<Record<string, string>>): Record<string, string> {
  return Object.fromEntries(Object.entries(entries).map(([name, specifier]) => [name, sourceOf(specifier)]));
}
