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

/** What the command uses of the library besides. Only the build for Node has these, and `exports` names none. */
export const INTERNAL_ENTRIES: Readonly<Record<string, string>> = {
  "internal/core": "@cbor-profiles/core",
  "internal/cbor": "@cbor-profiles/cbor/internal",
  "internal/edn": "@cbor-profiles/edn/internal",
  "internal/cose": "@cbor-profiles/cose/internal",
  "internal/cddl": "@cbor-profiles/cddl/internal",
};

const paths: Record<string, [string]> = JSON.parse(readFileSync(join(ROOT, "tsconfig.json"), "utf8")).compilerOptions
  .paths;

/** Resolves through `tsconfig.json`, since a build after `npm install git+…` has no workspace links. */
export function sourceOf(specifier: string): string {
  return join(ROOT, paths[specifier][0]);
}

export function sourcesOf(entries: Readonly<Record<string, string>>): Record<string, string> {
  return Object.fromEntries(Object.entries(entries).map(([name, specifier]) => [name, sourceOf(specifier)]));
}
