import { type Comparison, compare } from "@cbor-profiles/cbor";
import { counted, formatViolation, toHex, violationOf } from "@cbor-profiles/core";
import type { CommandDefinition } from "../io/command.js";
import { DONE, VIOLATIONS } from "../io/failure.js";
import { embeddedFlag, inputFlags, jsonFlag, optionsOf, sequenceFlag } from "../io/flags.js";
import { suggestSequence, writeJson } from "../io/report.js";
import { sourcesFor } from "../io/source.js";
import { type Paint, table } from "../io/terminal.js";

const BYTES_SHOWN = 12;
const RULES_SHOWN = 2;

export const compareCommand: CommandDefinition = {
  usage: "compare [input]",
  summary: "show how each profile treats the same bytes",
  flags: [...inputFlags(), sequenceFlag(), embeddedFlag(), jsonFlag()],
  examples: [`compare '{"b": 2.0, "a": NaN}'`, "compare --json f97e01"],
  async run(inputs, flags, output) {
    const [source] = sourcesFor(inputs, flags);
    const rows = compare(await source.whole(), optionsOf(flags));
    if (flags.json) {
      await writeJson(
        output,
        rows.map((row) => ({
          ...row,
          converted: row.converted && toHex(row.converted),
          error: row.error && violationOf(row.error),
        })),
      );
    } else {
      await output.line(render(rows, output.paint));
      suggestSequence(rows[0].violations, flags.sequence);
    }
    output.finish();
    return rows.some(({ ok }) => ok) ? DONE : VIOLATIONS;
  },
};

function render(rows: Comparison[], paint: Paint): string {
  // One example for each rule is enough to see why.
  const reasons = new Map<string, string>();
  const lines = rows.map(({ profile, ok, violations, converted, error }) => {
    const all = error ? [...violations, violationOf(error)] : violations;
    for (const violation of all)
      if (!reasons.has(violation.rule)) reasons.set(violation.rule, `  ${formatViolation(violation)}`);
    const ids = [...new Set(violations.map(({ rule }) => rule))];
    const why =
      ids.slice(0, RULES_SHOWN).join(", ") + (ids.length > RULES_SHOWN ? ` +${ids.length - RULES_SHOWN}` : "");
    const form = ok ? paint("dim", "unchanged") : converted ? shortHex(converted) : `none (${error?.rule})`;
    return [profile, ok ? paint("green", "ok") : paint("red", "no"), why, form];
  });
  const grid = table([["profile", "ok?", "refused by", "converted"].map((title) => paint("bold", title)), ...lines]);
  return [grid, ...(reasons.size > 0 ? ["", ...reasons.values()] : [])].join("\n");
}

function shortHex(bytes: Uint8Array): string {
  return bytes.length > BYTES_SHOWN
    ? `${toHex(bytes.subarray(0, BYTES_SHOWN / 2))}… ${counted(bytes.length, "byte")}`
    : toHex(bytes);
}
