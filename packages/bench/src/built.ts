import type * as Main from "@cbor-profiles/cbor";
import type * as Cddl from "@cbor-profiles/cddl";
import type * as Cose from "@cbor-profiles/cose";
import type * as Edn from "@cbor-profiles/edn";

interface Entries {
  index: typeof Main;
  edn: typeof Edn;
  cose: typeof Cose;
  cddl: typeof Cddl;
}

export function builtFile(name: string): URL {
  return new URL(`../../../dist/${name}.js`, import.meta.url);
}

/** The package as users get it, not its source. */
export function loadBuilt<Name extends keyof Entries = "index">(name?: Name): Promise<Entries[Name]> {
  return import(builtFile(name ?? "index").href);
}
