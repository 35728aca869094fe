import { escaped } from "@cbor-profiles/core";
import type { CommandDefinition } from "../io/command.js";
import { DONE } from "../io/failure.js";
import { inputFlags, jsonFlag, linesFlag, optionsOf, profileFlag } from "../io/flags.js";
import { reportOn, reportOnEach } from "../io/report-each.js";
import { lenientFlag, loadSchema, ruleFlag, schemaFlag } from "../io/schema-files.js";
export const cddlCommand: CommandDefinition = {
  usage: "cddl [inputs...]",
  summary: "validate CBOR or JSON against a CDDL schema",
  flags: [
    schemaFlag("the schema").makeOptionMandatory(),
    ruleFlag(),
    lenientFlag(),
    profileFlag("general"),
    ...inputFlags(),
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
      const standard = `${rule ?? schema.rules[0]}${profile === "general" ? "" : ` under ${profile}`}`;
      const report = reportOn(result, output.paint, `matches ${standard}`, `does not match ${standard}`);
      return result.features.length > 0
        ? { ...report, details: [...report.details, `  features: ${escaped(result.features.join(", "))}`] }
        : report;
    });
  },
};

export const typesCommand: CommandDefinition = {
  usage: "types",
  summary: "write TypeScript types for a CDDL schema",
  flags: [schemaFlag("the schema").makeOptionMandatory(), lenientFlag()],
  examples: ["types --schema claims.cddl --output claims.ts"],
  async run(_, flags, output) {
    await output.write(loadSchema(flags).toTypeScript());
    output.finish();
    return DONE;
  },
};
