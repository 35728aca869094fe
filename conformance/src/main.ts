/** Runs our own vectors, and the outside ones in the folder given as the argument. Its script points it at the built package. */
import { existsSync } from "node:fs";
import { join } from "node:path";
import * as api from "@cbor-profiles/cbor";
import { VECTORS } from "./load-vectors.js";
import { atproto } from "./outside/atproto.js";
import { cddl, eat, schemas } from "./outside/cddl.js";
import { cborWg, cde, dagCbor, dcbor, serialization } from "./outside/codec.js";
import { cose, mdoc } from "./outside/cose.js";
import { documents } from "./outside/documents.js";
import { edn } from "./outside/edn.js";
import { Suite } from "./outside/suite.js";
import { runVectors } from "./run-vectors.js";

const OUTSIDE = {
  "cbor-wg": cborWg,
  serialization,
  cde,
  dcbor,
  "dag-cbor": dagCbor,
  atproto,
  edn,
  cose,
  mdoc,
  documents,
  cddl,
  eat,
  schemas,
};

function report(name: string, passed: number, failures: readonly string[], skipped = 0): void {
  for (const failure of failures) console.error(`FAILED ${failure}`);
  console.log(`${name}: ${passed} passed, ${failures.length} failed, ${skipped} skipped`);
  if (failures.length > 0 || passed === 0) process.exitCode = 1;
}

const own = runVectors(api, VECTORS);
report("own", own.passed, own.failures);

const [folder] = process.argv.slice(2);
const present = folder === undefined ? [] : Object.entries(OUTSIDE).filter(([name]) => existsSync(join(folder, name)));
if (folder !== undefined && present.length === 0) {
  console.error(`${folder} holds none of the folders ${Object.keys(OUTSIDE).join(", ")}`);
  process.exitCode = 2;
}
for (const [name, run] of present) {
  const suite = new Suite(join(folder, name));
  await run(suite);
  report(name, suite.passed, suite.failures, [...suite.skipped.values()].flat().length);
  for (const [reason, cases] of suite.skipped) console.log(`  skipped, ${reason}: ${cases.join("; ")}`);
  for (const note of suite.notes) console.log(`  ${note}`);
}
