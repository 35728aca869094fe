import { check } from "@cbor-profiles/cbor";
import { escaped } from "@cbor-profiles/core";
import { annotateAt } from "@cbor-profiles/edn/internal";
import { isWellFormed } from "@cbor-profiles/input";
import type { CommandDefinition } from "../io/command.js";
import { DONE, VIOLATIONS, WRONG_CALL } from "../io/failure.js";
import { type Flags, inputFlags, linesFlag, optionsOf, profileFlag, sequenceFlag } from "../io/flags.js";
import type { Output } from "../io/output.js";
import { suggestSequence, tellHints } from "../io/report.js";
import { runOnEach } from "../io/report-each.js";
import type { Source } from "../io/source.js";

export const annotateCommand: CommandDefinition = {
  usage: "annotate [input]",
  summary: "print commented hex, with violations beside their bytes",
  flags: [profileFlag("general"), ...inputFlags(), linesFlag(), sequenceFlag()],
  examples: ["annotate a2616201616102 --profile cde", "annotate broken.cbor"],
  async run(inputs, flags, output) {
    const status = await runOnEach(inputs, flags, (source) => annotateSource(source, flags, output));
    if (status !== WRONG_CALL) output.finish();
    return status;
  },
};

async function annotateSource(source: Source, flags: Flags, output: Output): Promise<number> {
  const options = optionsOf(flags);
  let status = DONE;
  for await (const { bytes, offset } of source.itemChunks()) {
    if (offset === 0) tellHints(source);
    if (source.isOneOfMany) await output.line(`# ${escaped(source.name)}`);
    const result = check(bytes, options);
    const text = annotateAt(bytes, offset, result, options);
    await output.line(
      text.replace(
        /^( *)(# \^ byte .*)$/gm,
        (_, indent: string, annotation: string) => indent + output.paint("red", annotation),
      ),
    );
    if (!source.reading.hints) suggestSequence(result.violations, flags.sequence);
    if (result.ok) continue;
    status = VIOLATIONS;
    if (!isWellFormed(bytes, true) || result.violations.some(({ rule }) => rule === "limit")) break;
  }
  return status;
}
