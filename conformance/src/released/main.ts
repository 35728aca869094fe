/** Records a release, given the folder of its built checkout and a file that is not there yet. */
import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { record } from "./record.js";

const [checkout, file] = process.argv.slice(2);
if (file === undefined) throw new Error("Usage: record-release CHECKOUT FILE");
const load = createRequire(resolve(checkout, "package.json"));
writeFileSync(file, record({ ...load("cbor-profiles"), ...load("cbor-profiles/tags") }), { flag: "wx" });
