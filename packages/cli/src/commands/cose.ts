import {
  CborNode,
  DEFAULT_MAX_DEPTH,
  formatPath,
  inspect,
  pipelineOf,
  wellFormed,
  withinLimits,
} from "@cbor-profiles/core";
import type { CoseResult, CoseType } from "@cbor-profiles/cose";
import { adviceOn, COSE_TYPES, examine, outwardKind } from "@cbor-profiles/cose/internal";
import { Printer } from "@cbor-profiles/edn/internal";
import { Option } from "commander";
import type { CommandDefinition } from "../io/command.js";
import { DONE, VIOLATIONS } from "../io/failure.js";
import { inputFlags, jsonFlag, profileFlag } from "../io/flags.js";
import { countOf, violationLine, writeJson } from "../io/report.js";
import { sourcesFor } from "../io/source.js";
import { type Paint, tell } from "../io/terminal.js";

export const coseCommand: CommandDefinition = {
  usage: "cose [input]",
  summary: "open a COSE message or a CWT, and check it in every layer",
  flags: [
    profileFlag("cde"),
    ...inputFlags(),
    new Option("--type <type>", "what the input is, where no tag says so").choices([...COSE_TYPES, "cwt"]),
    new Option("--payload", "open the payload as CBOR, whatever its content type"),
    jsonFlag(),
  ],
  examples: [
    "cose d2845806a20441010126a0410040",
    "cose --type cwt token.b64",
    "cose --type sign1 --payload issuer-auth.cbor",
  ],
  async run(inputs, flags, output) {
    const { profile, payload, maxDepth = DEFAULT_MAX_DEPTH } = flags;
    const bytes = await sourcesFor(inputs, flags)[0].whole();
    const isItem = inspect(bytes, { pipeline: pipelineOf(wellFormed), maxDepth }).length === 0;
    const isCwt = flags.type === "cwt" || (isItem && outwardKind(bytes) === "cwt");
    const type = flags.type === "cwt" ? undefined : (flags.type as CoseType | undefined);
    const { result, remarks } = examine(bytes, { profile, type, payload, maxDepth }, isCwt);
    if (flags.json) await writeJson(output, { profile, cwt: isCwt, ...result });
    else {
      if (isItem)
        await output.line(
          `${withinLimits(profile, () => new Printer({ indent: 2, maxDepth, remarks }).print([new CborNode(bytes, 0)]))}\n`,
        );
      await output.line(findings(result, isCwt ? "CWT" : "COSE", profile, output.paint));
      if (result.violations.some(({ message }) => message.endsWith("give its type"))) tell("--type says which it is");
    }
    output.finish();
    return result.ok ? DONE : VIOLATIONS;
  },
};

function findings(result: CoseResult, kind: string, profile: string, paint: Paint): string {
  const { ok, valid, type, violations, notExamined } = result;
  const subject = `${kind}${type ? ` (${type})` : ""}`;
  let verdict = `${paint("green", "ok")}: valid ${subject}, and conforms to ${profile}`;
  if (!ok)
    verdict = `${valid ? `valid ${subject}, but ${paint("red", `not ${profile}`)}` : paint("red", `not valid ${subject}`)}: ${countOf(result)}`;
  const lines = [verdict, ...violations.map((violation) => violationLine(violation, paint, violation.layer))];
  for (const { offset, path, message } of notExamined)
    lines.push(`  byte ${offset} at ${formatPath(path)}: ${message}`);
  const advice = adviceOn(result);
  if (advice) lines.push(advice);
  return lines.join("\n");
}
