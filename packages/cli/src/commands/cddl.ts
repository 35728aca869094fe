import { escaped } from "@cbor-profiles/core";
import { Option } from "commander";
import type { CommandDefinition } from "../io/command.js";
import { DONE } from "../io/failure.js";
import { inputFlags, jsonFlag, linesFlag, optionsOf, profileFlag, sequenceFlag } from "../io/flags.js";
import { reportOn, reportOnEach } from "../io/report-each.js";
import { lenientFlags, loadSchema, ruleFlag, schemaFlag } from "../io/schema-files.js";
export const cddlCommand: CommandDefinition = {
  usage: "cddl [inputs...]",
  summary: "validate CBOR or JSON against a CDDL schema",
  flags: [
    schemaFlag("the schema").makeOptionMandatory(),
    ruleFlag(),
    ...lenientFlags(),
    profileFlag("general"),
    ...inputFlags(),
    sequenceFlag(),
    linesFlag(),
    jsonFlag(),
  ],
  examples: [
    "cddl --schema leaf.cddl d81847a2616201616102",
    "cddl --schema a.cddl --schema b.cddl --rule Claims-Set claims.diag",
  ],
  async run(inputs, flags, output) {
    const { rule, profile } = flags;
    const schema = loadSchema(flags);
    return reportOnEach(inputs, flags, output, async (source) => {
      const bytes = await source.whole();
      const isJson = source.reading.madeFrom === "JSON" && flags.from !== "edn";
      const result = schema.validate(bytes, { ...optionsOf(flags), rule }, { isJson });
      const subject = `${rule ?? schema.rules[0]}${profile === "general" ? "" : ` under ${flags.profileName}`}`;
      const report = reportOn(result, output.paint, `matches ${subject}`, `does not match ${subject}`);
      return result.features.length > 0
        ? { ...report, details: [...report.details, `  features: ${escaped(result.features.join(", "))}`] }
        : report;
    });
  },
};

export const typesCommand: CommandDefinition = {
  usage: "types",
  summary: "write TypeScript types for a CDDL schema",
  flags: [
    schemaFlag("the schema").makeOptionMandatory(),
    ...lenientFlags(),
    new Option("--named", "describe maps as objects with named fields, as { named: true } gives them"),
  ],
  examples: ["types --schema claims.cddl --output claims.ts"],
  async run(_, flags, output) {
    await output.write(loadSchema(flags).toTypeScript({ named: flags.named }));
    output.finish();
    return DONE;
  },
};
