/** Gives the vectors to a program in any language, as lines of hex. `docs/testing.md` has the protocol. */
import { spawnSync } from "node:child_process";
import type { ProfileName } from "@cbor-profiles/cbor";
import { VECTORS } from "./load-vectors.js";

function stop(message: string): never {
  console.error(message);
  process.exit(2);
}

const [profile, command, ...args] = process.argv.slice(2) as [ProfileName, ...string[]];
const profiles = Object.keys(VECTORS[0].verdicts);
if (!profiles.includes(profile) || command === undefined)
  stop(`Usage: lines PROFILE COMMAND [ARGUMENT…]\nProfiles: ${profiles.join(", ")}`);

const input = VECTORS.map(({ hex }) => `${hex}\n`).join("");
const { stdout, error } = spawnSync(command, args, {
  input,
  encoding: "utf8",
  stdio: ["pipe", "pipe", "inherit"],
  timeout: 60_000,
});
const answers = (stdout ?? "").split(/\r?\n/).filter((line) => line.trim() !== "");
if (answers.length !== VECTORS.length) {
  stop(
    `${command} gave ${answers.length} answers to ${VECTORS.length} lines${error ? ` (${error.message})` : ""}; the next was "${VECTORS[answers.length]?.hex ?? ""}"`,
  );
}

let failed = 0;
VECTORS.forEach(({ hex, verdicts, forms }, index) => {
  const [word, written] = answers[index].trim().toLowerCase().split(/\s+/);
  if (word !== "ok" && word !== "no")
    stop(`The answer to ${hex} must start with "ok" or "no", not ${JSON.stringify(answers[index])}`);
  const conforms = verdicts[profile] === "ok";
  const form = forms[profile as "cde"];
  let problem: string | undefined;
  if (conforms !== (word === "ok"))
    problem = conforms ? "refuses what conforms" : `accepts what breaks ${verdicts[profile]}`;
  else if (conforms && written && form && written !== form) problem = `encodes it again as ${JSON.stringify(written)}`;
  if (problem) console.log(`${hex || "(empty)"}: ${problem}`);
  if (problem) failed++;
});
console.log(`${VECTORS.length - failed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
