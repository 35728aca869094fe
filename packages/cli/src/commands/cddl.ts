import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { compile, type SchemaFile } from "@cbor-profiles/cddl";
import { decodeText } from "@cbor-profiles/input";
import { Option } from "commander";
import type { CommandDefinition } from "../io/command.js";
import { aboutFile, CallError } from "../io/failure.js";
import { inputFlags, jsonFlag, linesFlag, profileFlag } from "../io/flags.js";
import { reportOn, reportOnEach } from "../io/report-each.js";

export const cddlCommand: CommandDefinition = {
  usage: "cddl [inputs...]",
  summary: "validate against a CDDL schema",
  flags: [
    new Option("--schema <file>", "the schema; several files form one, and modules are looked for beside them")
      .argParser((file, earlier: string[] = []) => [...earlier, file])
      .makeOptionMandatory(),
    new Option("--rule <name>", "the rule to match; by default the first"),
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
    const { schema: paths = [], rule, profile, maxDepth } = flags;
    const imports = (name: string): string | undefined => {
      const candidates = paths.flatMap((path) =>
        [`${name}.cddl`, ...(name.endsWith(".cddl") ? [name] : [])].map((file) => join(dirname(path), file)),
      );
      const found = candidates.find((candidate) => existsSync(candidate));
      return found && readSchema(found).text;
    };
    const schema = compile(paths.map(readSchema), { imports });
    if (rule !== undefined && !schema.rules.includes(rule))
      throw new CallError(`the schema has no rule ${rule}; it starts with ${schema.rules.slice(0, 5).join(", ")}`);
    const standard = `${rule ?? schema.rules[0]}${profile === "general" ? "" : ` under ${profile}`}`;
    return reportOnEach(inputs, flags, output, async (source) => {
      const result = schema.validate(await source.whole(), { rule, profile, maxDepth });
      return reportOn(result, output.paint, `matches ${standard}`, `does not match ${standard}`);
    });
  },
};

function readSchema(path: string): SchemaFile {
  let text: string | undefined;
  try {
    text = decodeText(readFileSync(path));
  } catch (error) {
    throw aboutFile(path, error);
  }
  if (text === undefined) throw new CallError(`${path}: a schema must be text in UTF-8 or UTF-16`);
  return { name: path, text };
}
