import { type Comparison, compare } from "@cbor-profiles/cbor";
import { counted, escaped, formatViolation, toHex, violationOf } from "@cbor-profiles/core";
import type { CommandDefinition } from "../io/command.js";
import { DONE, VIOLATIONS, WRONG_CALL } from "../io/failure.js";
import { embeddedFlag, type Flags, inputFlags, jsonFlag, linesFlag, optionsOf, sequenceFlag } from "../io/flags.js";
import type { Output } from "../io/output.js";
import { aboutWhat, suggestSequence, tellHints, writeJson } from "../io/report.js";
import { workOnEach } from "../io/report-each.js";
import type { Source } from "../io/source.js";
import { type Paint, table } from "../io/terminal.js";

const BYTES_SHOWN = 12;
const RULES_SHOWN = 2;

export const compareCommand: CommandDefinition = {
  usage: "compare [input]",
  summary: "show how each profile treats the same bytes",
  flags: [...inputFlags(), linesFlag(), sequenceFlag(), embeddedFlag(), jsonFlag()],
  examples: [`compare '{"b": 2.0, "a": NaN}'`, "compare --json f97e01"],
  async run(inputs, flags, output) {
    const status = await workOnEach(inputs, flags, (source) => compareSource(source, flags, output));
    if (status !== WRONG_CALL) output.finish();
    return status;
  },
};

async function compareSource(source: Source, flags: Flags, output: Output): Promise<number> {
  const rows = compare(await source.whole(), optionsOf(flags));
  tellHints(source);
  if (flags.json) {
    const plain = rows.map((row) => ({
      ...row,
      converted: row.converted && toHex(row.converted),
      error: row.error && violationOf(row.error),
    }));
    await writeJson(output, source.isOneOfMany ? { input: source.name, rows: plain } : plain);
  } else {
    if (source.isOneOfMany) await output.line(`${escaped(source.name)}:`);
    await output.line(render(rows, output.paint, aboutWhat(source.reading)));
    if (!source.reading.hints) suggestSequence(rows[0].violations, flags.sequence);
  }
  return rows.some(({ ok }) => ok) ? DONE : VIOLATIONS;
}

function render(rows: Comparison[], paint: Paint, about: string): string {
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
  return [grid, ...(about ? [about.trimStart()] : []), ...(reasons.size > 0 ? ["", ...reasons.values()] : [])].join(
    "\n",
  );
}

function shortHex(bytes: Uint8Array): string {
  return bytes.length > BYTES_SHOWN
    ? `${toHex(bytes.subarray(0, BYTES_SHOWN / 2))}… ${counted(bytes.length, "byte")}`
    : toHex(bytes);
}
