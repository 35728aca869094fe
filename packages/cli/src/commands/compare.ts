import { type Comparison, compare } from "@cbor-profiles/cbor";
import { violationOf } from "@cbor-profiles/cbor/internal";
import { counted, formatViolation, toHex } from "@cbor-profiles/core";
import type { CommandDefinition } from "../io/command.js";
import { DONE, VIOLATIONS, WRONG_CALL } from "../io/failure.js";
import { type Flags, inputFlags, jsonFlag, linesFlag, optionsOf, sequenceFlag } from "../io/flags.js";
import type { Output } from "../io/output.js";
import { compareProducer, countUnopened, plainRows } from "../io/producer-report.js";
import { hintsOf, readingNote, suggestSequence, tellHints, unopenedNote, writeJson } from "../io/report.js";
import type { Source } from "../io/source.js";
import { sourcesWithin } from "../io/sources.js";
import { type Paint, table } from "../io/terminal.js";

const BYTES_SHOWN = 12;
const RULES_SHOWN = 2;

export const compareCommand: CommandDefinition = {
  usage: "compare [inputs...]",
  summary: "show how each profile treats the same bytes, or how many of several inputs each accepts",
  flags: [...inputFlags(), linesFlag(), sequenceFlag(), jsonFlag()],
  examples: [
    `compare '{"b": 2.0, "a": NaN}'`,
    "compare --json f97e01",
    "compare fixtures/",
    "compare --lines output.log",
  ],
  async run(inputs, flags, output) {
    const sources = sourcesWithin(inputs, flags);
    const isMany = sources[0].isOneOfMany || flags.lines;
    const status = await (isMany ? compareProducer(sources, flags, output) : compareSource(sources[0], flags, output));
    if (status !== WRONG_CALL) output.finish();
    return status;
  },
};

async function compareSource(source: Source, flags: Flags, output: Output): Promise<number> {
  const bytes = await source.whole();
  const rows = compare(bytes, optionsOf(flags));
  const unopened = countUnopened(bytes, flags);
  tellHints(source);
  if (flags.json) await writeJson(output, plainRows(rows, unopened));
  else {
    const about = readingNote(source.reading).trimStart();
    const notes = [about, unopened > 0 ? `${unopenedNote(unopened).slice(2)}; --open looks inside` : ""];
    await output.line(render(rows, output.paint, notes.filter(Boolean)));
    if (hintsOf(source.reading).length === 0) suggestSequence(rows[0].violations, flags.sequence);
  }
  return rows.some(({ ok }) => ok) ? DONE : VIOLATIONS;
}

function render(rows: Comparison[], paint: Paint, notes: string[]): string {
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
  return [grid, ...notes, ...(reasons.size > 0 ? ["", ...reasons.values()] : [])].join("\n");
}

function shortHex(bytes: Uint8Array): string {
  return bytes.length > BYTES_SHOWN
    ? `${toHex(bytes.subarray(0, BYTES_SHOWN / 2))}… ${counted(bytes.length, "byte")}`
    : toHex(bytes);
}
