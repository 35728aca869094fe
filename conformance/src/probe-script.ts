import { fileURLToPath } from "node:url";
import { type BuildOptions, buildSync } from "esbuild";
import { VECTOR_TABLE } from "./load-vectors.js";
import type { Tally } from "./run-vectors.js";

export const ROOT: string = fileURLToPath(new URL("../../", import.meta.url));

/** A module that imports the built package by its name, and hands `run`, which runs the probe, to `ending`. */
export function probeScript(ending: string, options: Pick<BuildOptions, "external" | "platform" | "format">): string {
  const contents = `
    import * as api from "cbor-profiles";
    import * as tags from "cbor-profiles/tags";
    import * as edn from "cbor-profiles/edn";
    import * as cose from "cbor-profiles/cose";
    import * as cddl from "cbor-profiles/cddl";
    import { probe } from "./conformance/src/runtime-probe.ts";
    const run = () => probe({ api, tags, edn, cose, cddl }, ${JSON.stringify(VECTOR_TABLE)});
    ${ending}`;
  const stdin = { contents, resolveDir: ROOT };
  return buildSync({ stdin, bundle: true, format: "esm", ...options, write: false }).outputFiles[0].text;
}

/** Prints what a probe wrote as JSON, and fails the process where it found a fault. */
export function report(name: string, json: string): void {
  const { passed, failures }: Tally = JSON.parse(json);
  for (const failure of failures) console.error(`FAILED ${failure}`);
  console.log(`${name}: ${passed} passed, ${failures.length} failed`);
  if (failures.length > 0 || passed === 0) process.exitCode = 1;
}
