import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type * as Main from "@cbor-profiles/cbor";
import type * as Tags from "@cbor-profiles/cbor/tags";
import type * as Cddl from "@cbor-profiles/cddl";
import type * as Cose from "@cbor-profiles/cose";
import type * as Edn from "@cbor-profiles/edn";

interface Entries {
  index: typeof Main;
  tags: typeof Tags;
  edn: typeof Edn;
  cose: typeof Cose;
  cddl: typeof Cddl;
}

/** The root of this checkout. */
export const THIS_CHECKOUT: string = fileURLToPath(new URL("../../../", import.meta.url));

export function builtFile(name: string): URL {
  return new URL(`../../../dist/${name}.js`, import.meta.url);
}

/** An entry of another built checkout, as Node or a bundler for browsers would choose it. */
export function releasedFile(checkout: string, name: string, isForBrowsers = false): URL {
  const { exports } = JSON.parse(readFileSync(join(checkout, "package.json"), "utf8"));
  const targets = exports[name === "index" ? "." : `./${name}`].import;
  return pathToFileURL(join(checkout, isForBrowsers ? targets.default : (targets.node ?? targets.default)));
}

/** The package as users get it, not its source. */
export function loadBuilt<Name extends keyof Entries = "index">(name?: Name): Promise<Entries[Name]> {
  return import(builtFile(`node/${name ?? "index"}`).href);
}
