import type * as Main from "@cbor-profiles/cbor";

/** The package as users get it, not its source. */
export async function loadBuilt(): Promise<typeof Main> {
  return import(new URL("../../../dist/node/index.js", import.meta.url).href);
}
