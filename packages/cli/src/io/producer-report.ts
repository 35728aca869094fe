/** `compare` on many inputs: which profiles does the encoder that wrote them meet? */

import { type Comparison, check, compare } from "@cbor-profiles/cbor";
import { checkUnopened, comparedProfiles, violationOf } from "@cbor-profiles/cbor/internal";
import { counted, toHex, wellFormed } from "@cbor-profiles/core";
import { CallError, DONE, statusOf, VIOLATIONS, WRONG_CALL } from "./failure.js";
import { type Flags, optionsOf } from "./flags.js";
import type { Output } from "./output.js";
import { tellHints, unopenedNote, writeJson } from "./report.js";
import { NO_LINES, tellFailure } from "./report-each.js";
import type { Source } from "./source.js";
import { eachInput } from "./sources.js";
import { type Paint, table } from "./terminal.js";

interface ProfileTally {
  readonly profile: string;
  accepted: number;
  /** The number of inputs that each rule refuses, by rule id. */
  readonly refusedBy: Record<string, number>;
}

interface Tally {
  inputs: number;
  unreadable: number;
  unopened: number;
  readonly profiles: ProfileTally[];
}

export function countUnopened(bytes: Uint8Array, flags: Flags): number {
  let count = 0;
  checkUnopened(bytes, { ...optionsOf(flags), profile: wellFormed }, () => count++);
  return count;
}

export function plainRows(rows: Comparison[], unopened: number): object[] {
  return rows.map((row) => ({
    ...row,
    converted: row.converted && toHex(row.converted),
    error: row.error && violationOf(row.error),
    ...(unopened > 0 && { unopened }),
  }));
}

/** With `--json`, each input's rows are written as it is read, and the tally last. */
export async function compareProducer(sources: Source[], flags: Flags, output: Output): Promise<number> {
  const options = optionsOf(flags);
  const compared = comparedProfiles;
  const profileTallies = compared.map(({ name }): ProfileTally => ({ profile: name, accepted: 0, refusedBy: {} }));
  const tally: Tally = { inputs: 0, unreadable: 0, unopened: 0, profiles: profileTallies };
  let status = DONE;
  for await (const source of eachInput(sources, flags)) {
    let bytes: Uint8Array;
    try {
      bytes = await source.whole();
    } catch (error) {
      statusOf(error);
      tellFailure(source, error as Error);
      tally.unreadable++;
      continue;
    }
    tellHints(source);
    const unopened = countUnopened(bytes, flags);
    const results = compared.map((profile) => check(bytes, { ...options, profile }));
    for (const [index, { ok, violations }] of results.entries()) {
      const profileTally = profileTallies[index];
      if (ok) profileTally.accepted++;
      for (const rule of new Set(violations.map((violation) => violation.rule)))
        profileTally.refusedBy[rule] = (profileTally.refusedBy[rule] ?? 0) + 1;
    }
    tally.inputs++;
    tally.unopened += unopened;
    if (!results.some(({ ok }) => ok)) status = VIOLATIONS;
    if (flags.json) await writeJson(output, { input: source.name, rows: plainRows(compare(bytes, options), unopened) });
  }
  if (tally.inputs + tally.unreadable === 0) throw new CallError(NO_LINES);
  if (flags.json) await writeJson(output, { summary: tally });
  else await output.line(render(tally, flags.lines ? "line" : "input", output.paint));
  return tally.unreadable > 0 ? WRONG_CALL : status;
}

function render({ inputs, unreadable, unopened, profiles: profileTallies }: Tally, noun: string, paint: Paint): string {
  const rows = profileTallies.map(({ profile, accepted, refusedBy }) => [
    profile,
    paint(accepted === inputs ? "green" : "red", `${accepted} of ${inputs}`),
    Object.entries(refusedBy)
      .sort(([, a], [, b]) => b - a)
      .map(([rule, count]) => `${rule} (${count})`)
      .join(", "),
  ]);
  const met = profileTallies.filter(({ accepted }) => inputs > 0 && accepted === inputs).map(({ profile }) => profile);
  const read = `${counted(inputs, noun)}${unreadable > 0 ? `, and ${unreadable} unreadable` : ""}`;
  const verdict = met.length > 0 ? `all are accepted by ${met.join(", ")}` : "no profile accepts them all";
  const grid = table([["profile", "accepts", "refused by"].map((title) => paint("bold", title)), ...rows]);
  return `${grid}\n\n${read}: ${verdict}${unopenedNote(unopened)}`;
}
