import { rules } from "@cbor-profiles/cbor";
import { comparedProfiles } from "@cbor-profiles/cbor/internal";
import type { CommandDefinition } from "../io/command.js";
import { DONE } from "../io/failure.js";
import { jsonFlag } from "../io/flags.js";
import { writeJson } from "../io/report.js";
import { table } from "../io/terminal.js";

export const profilesCommand: CommandDefinition = {
  usage: "profiles",
  summary: "print which rules each profile has",
  flags: [jsonFlag()],
  examples: ["profiles", "profiles --json"],
  async run(_, flags, output) {
    const { paint } = output;
    if (flags.json) {
      const described = comparedProfiles.map(({ name, rules: own, encoding }) => ({
        name,
        rules: own.map(({ id, spec }) => ({ id, spec })),
        encoding: { ...encoding, keys: typeof encoding.keys === "string" ? encoding.keys : "custom" },
      }));
      await writeJson(output, described);
    } else {
      // The names stand in a staircase over their columns, so that the table stays narrow.
      const indent = " ".repeat(Math.max(...Object.keys(rules).map(({ length }) => length)) + 2);
      const heading = comparedProfiles.map(
        ({ name }, column) => indent + paint("dim", "|  ".repeat(column)) + paint("bold", name),
      );
      const rows = Object.values(rules).map(({ id, spec = "" }) => [
        id,
        ...comparedProfiles.map((profile) =>
          profile.rules.some((rule) => rule.id === id) ? paint("green", "x") : paint("dim", "."),
        ),
        paint("dim", spec),
      ]);
      const notes = [
        "preferred-plus is another name for ordinary, and well-formed has no rule. A rule that no profile has is opt-in.",
        "length-first and ctap2 have key orders of their own; in cbor-core, keys are equal only by their bytes.",
      ];
      await output.line([...heading, table(rows), "", ...notes].join("\n"));
    }
    output.finish();
    return DONE;
  },
};
