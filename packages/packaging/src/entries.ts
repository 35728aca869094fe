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

const paths: Record<string, [string]> = JSON.parse(readFileSync(join(ROOT, "tsconfig.json"), "utf8")).compilerOptions
  .paths;

/** Resolves through `tsconfig.json`, since a build after `npm install git+…` has no workspace links. */
export function sourceOf(specifier: string): string {
  return join(ROOT, paths[specifier][0]);
}

/** The entries, and what only the command uses of their packages. */
export const LIBRARY_SOURCES: readonly string[] = Object.keys(paths)
  .filter((specifier) => specifier !== "@cbor-profiles/input")
  .map(sourceOf);
