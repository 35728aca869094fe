import type { CheckResult } from "@cbor-profiles/cbor";
import { counted, escaped } from "@cbor-profiles/core";
import { DONE, statusOf, VIOLATIONS, WRONG_CALL } from "./failure.js";
import type { Flags } from "./flags.js";
import type { Output } from "./output.js";
import { countOf, suggestSequence, violationLine, writeJson } from "./report.js";
import { type Source, sourcesFor } from "./source.js";
import { tell } from "./terminal.js";

/** Judges each input, goes on past one that cannot be read, and sums up where there are several. */
export async function reportOnEach(
  inputs: string[],
  flags: Flags,
  output: Output,
  { passed, failed: refused }: { passed: string; failed: string },
  judge: (source: Source) => Promise<CheckResult>,
): Promise<number> {
  const { paint } = output;
  const sources = sourcesFor(inputs, flags);
  const isMany = sources.length > 1;
  const reports: object[] = [];
  const summary = { ok: 0, failed: 0, unreadable: 0 };
  for (const source of sources) {
    let result: CheckResult;
    try {
      result = await judge(source);
    } catch (error) {
      if (!isMany) throw error;
      statusOf(error);
      summary.unreadable++;
      reports.push({ input: source.name, ok: false, error: (error as Error).message });
      tell((error as Error).message, "error");
      continue;
    }
    summary[result.ok ? "ok" : "failed"]++;
    // A closed pipe must not turn a failure into a pass.
    if (!result.ok) process.exitCode = VIOLATIONS;
    if (flags.json) {
      reports.push({ input: source.name, form: source.form, profile: flags.profile, ...result });
      continue;
    }
    const verdict = result.ok ? `${paint("green", "ok")}: ${passed}` : `${paint("red", refused)}: ${countOf(result)}`;
    const lines = [
      (isMany ? `${escaped(source.name)} (${source.form}): ` : "") + verdict,
      ...result.violations.map((found) => violationLine(found, paint)),
    ];
    await output.line(lines.join("\n"));
    if (flags.schema === undefined) suggestSequence(result.violations, flags.sequence);
  }
  const { ok, failed, unreadable } = summary;
  if (flags.json)
    await writeJson(output, isMany ? { ok: ok === sources.length, results: reports, summary } : reports[0]);
  else if (isMany)
    await output.line(
      `\n${counted(sources.length, "input")}: ${ok} ok, ${failed} with violations${unreadable ? `, ${unreadable} unreadable` : ""}`,
    );
  if (unreadable > 0) return WRONG_CALL;
  output.finish();
  return failed > 0 ? VIOLATIONS : DONE;
}
