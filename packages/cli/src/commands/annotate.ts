import { check } from "@cbor-profiles/cbor";
import { annotateAt } from "@cbor-profiles/edn/internal";
import { isWellFormed } from "@cbor-profiles/input";
import type { CommandDefinition } from "../io/command.js";
import { DONE, VIOLATIONS } from "../io/failure.js";
import { embeddedFlag, inputFlags, optionsOf, profileFlag, sequenceFlag } from "../io/flags.js";
import { suggestSequence } from "../io/report.js";
import { sourcesFor } from "../io/source.js";

export const annotateCommand: CommandDefinition = {
  usage: "annotate [input]",
  summary: "print commented hex, with violations beside their bytes",
  flags: [profileFlag("general"), ...inputFlags(), sequenceFlag(), embeddedFlag()],
  examples: ["annotate a2616201616102 --profile cde", "annotate broken.cbor"],
  async run(inputs, flags, output) {
    const options = optionsOf(flags);
    let status = DONE;
    for await (const { bytes, offset } of sourcesFor(inputs, flags)[0].stretches()) {
      const result = check(bytes, options);
      const text = annotateAt(bytes, offset, result, options);
      await output.line(
        text.replace(
          /^( *)(# \^ byte .*)$/gm,
          (_, indent: string, remark: string) => indent + output.paint("red", remark),
        ),
      );
      suggestSequence(result.violations, flags.sequence);
      if (result.ok) continue;
      status = VIOLATIONS;
      if (!isWellFormed(bytes, true) || result.violations.some(({ rule }) => rule === "limit")) break;
    }
    output.finish();
    return status;
  },
};
