import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT: string = fileURLToPath(new URL("../../../", import.meta.url));
export const DIST: string = join(ROOT, "dist");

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

/** The source file of a workspace package. */
export function sourceOf(specifier: string): string {
  return join(ROOT, paths[specifier][0]);
}
