/** Takes the folder that holds IANA's `cose.xml` and `cwt.xml`. */
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { registeredNames } from "./iana-names.js";

const [folder] = process.argv.slice(2);
if (folder === undefined) throw new Error("give the folder that holds IANA's cose.xml and cwt.xml");
const { updated, names } = registeredNames(folder);
const file = fileURLToPath(new URL("../../packages/cose/src/registered.ts", import.meta.url));
writeFileSync(
  file,
  `// Made by the script \`iana-names\` from IANA's ${updated}. Run that, and do not edit this.
import type { Registry } from "./checking/labels.js";

export const REGISTERED: Partial<Record<Registry, Record<number, string>>> = ${JSON.stringify(names, null, 2)};
`,
);
execFileSync("npx", ["biome", "format", "--write", file], { stdio: "inherit" });
