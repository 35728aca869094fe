import { fileURLToPath } from "node:url";
import { type BuildOptions, buildSync } from "esbuild";
import { VECTOR_TABLE } from "./load-vectors.js";

export const ROOT: string = fileURLToPath(new URL("../../", import.meta.url));

/** A module that loads the built package by its name, and hands `run`, which runs the probe, to `ending`. */
export function probeScript(
  ending: string,
  options: Pick<BuildOptions, "external" | "platform">,
  opening = "",
): string {
  const contents = `
    import { probe } from "./conformance/src/runtime-probe.ts";
    const load = async () => ({
      api: await import("cbor-profiles"),
      edn: await import("cbor-profiles/edn"),
      cose: await import("cbor-profiles/cose"),
      cddl: await import("cbor-profiles/cddl"),
    });
    const run = async () => probe(await load(), ${JSON.stringify(VECTOR_TABLE)});
    ${opening}
    ${ending}`;
  return buildSync({ stdin: { contents, resolveDir: ROOT }, bundle: true, format: "esm", ...options, write: false })
    .outputFiles[0].text;
}
