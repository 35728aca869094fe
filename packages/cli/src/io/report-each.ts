import type { CheckResult } from "@cbor-profiles/cbor";
import { counted, escaped } from "@cbor-profiles/core";
import { CallError, DONE, statusOf, VIOLATIONS, WRONG_CALL } from "./failure.js";
import type { Flags } from "./flags.js";
import type { Output } from "./output.js";
import { countOf, hintsOf, jsonText, readingNote, violationLine, writeJson } from "./report.js";
import type { Source } from "./source.js";
import { eachInput, sourcesFor, sourcesWithin } from "./sources.js";
import { type Paint, tell } from "./terminal.js";

export const NO_LINES = "the input has no line that is not blank";

/** What a command has to say about one input. */
export interface Report {
  /** Decides the exit status. */
  readonly passes: boolean;
  /** The fields of the report under --json. */
  readonly result: { readonly ok: boolean; readonly outcome?: string };
  /** Printed before the verdict. */
  readonly preface?: string;
  readonly verdict: string;
  readonly details: readonly string[];
  /** Whether a part that may hold CBOR was not examined. */
  readonly isPartial?: boolean;
  /** Set if the command could use the input although it is not CBOR, so that no "this seems to be" note is needed. */
  readonly understandsInput?: boolean;
}

/** What a command adds to the summary of several inputs. */
export interface ExtraSummary {
  lines(): string[];
  json(): object;
}

/** Builds the common form of report: a verdict, and a line for each violation. */
export function reportOn(result: CheckResult, paint: Paint, passed: string, failed: string): Report {
  return {
    passes: result.ok,
    result,
    verdict: result.ok ? `${paint("green", "ok")}: ${passed}` : `${paint("red", failed)}: ${countOf(result)}`,
    details: result.violations.map((found) => violationLine(found, paint)),
  };
}

/**
 * Checks each input, continues past unreadable ones, and prints a summary if there are several. Reports are written at
 * once, and not kept in memory.
 */
export async function reportOnEach(
  inputs: string[],
  flags: Flags,
  output: Output,
  checkOne: (source: Source) => Promise<Report>,
  extraSummary?: ExtraSummary,
): Promise<number> {
  const sources = sourcesWithin(inputs, flags);
  const isMany = sources[0].isOneOfMany || flags.lines === true;
  const summary = { ok: 0, failed: 0, unreadable: 0 };
  let [count, partial, forged, undecided] = [0, 0, 0, 0];
  let status = DONE;
  const writeResult = (result: object): Promise<void> =>
    isMany
      ? output.write(`${count === 1 ? '{\n  "results": [' : ","}\n${indented(jsonText(result), 4)}`)
      : writeJson(output, result);
  for await (const source of eachInput(sources, flags)) {
    count++;
    let report: Report;
    try {
      report = await checkOne(source);
    } catch (error) {
      if (!isMany) throw error;
      statusOf(error);
      summary.unreadable++;
      process.exitCode = WRONG_CALL;
      if (flags.json) await writeResult({ input: source.name, ok: false, error: (error as Error).message });
      tellFailure(source, error as Error);
      continue;
    }
    summary[report.result.ok ? "ok" : "failed"]++;
    if (report.isPartial) partial++;
    if (report.result.outcome === "not genuine") forged++;
    if (report.result.outcome === "cannot tell") undecided++;
    if (!report.passes) status = VIOLATIONS;
    // Set the exit code now: if the output pipe closes, the process exits early and must still report the failure.
    if (!report.passes) process.exitCode ||= undecided > 0 ? WRONG_CALL : VIOLATIONS;
    const { form, madeFrom, part, hints, seemsToBe } = source.reading;
    if (flags.json)
      await writeResult({
        input: source.name,
        form,
        madeFrom,
        part,
        hints,
        seemsToBe,
        profile: flags.profileName,
        ...report.result,
      });
    else await output.line(textOf(report, source));
  }
  if (count === 0) throw new CallError(NO_LINES);
  const { ok, failed, unreadable } = summary;
  if (isMany && flags.json)
    await output.line(
      `\n  ],${jsonText({ ok: ok === count && forged + undecided === 0, summary: { ...summary, ...(forged > 0 && { notGenuine: forged }), ...(undecided > 0 && { cannotTell: undecided }), ...(partial > 0 && { partlyExamined: partial }), ...extraSummary?.json() } }).slice(1)}`,
    );
  else if (isMany) {
    const tally = `${counted(count, flags.lines ? "line" : "input")}: ${ok} ok, ${failed} with violations${unreadable ? `, ${unreadable} unreadable` : ""}`;
    const coverageNote = partial > 0 ? `; in ${partial}, something that may hold CBOR was not examined` : "";
    await output.line(
      [
        "",
        tally +
          (forged > 0 ? `; ${forged} not genuine` : "") +
          (undecided > 0 ? `; cannot tell for ${undecided}` : "") +
          coverageNote,
        ...(extraSummary?.lines() ?? []),
      ].join("\n"),
    );
  }
  if (unreadable > 0) return WRONG_CALL;
  output.finish();
  return undecided > 0 ? WRONG_CALL : status;
}

function textOf(
  { preface, verdict, details, understandsInput }: Report,
  { name, isOneOfMany, reading }: Source,
): string {
  const lines = [
    ...(preface ? [preface] : []),
    (isOneOfMany ? `${escaped(`${name} (${reading.form})`)}: ` : "") + verdict + readingNote(reading),
    ...details,
    ...hintsOf(understandsInput ? { ...reading, seemsToBe: undefined } : reading).map(
      (hint) => `  note: ${escaped(hint)}`,
    ),
  ];
  return lines.join("\n");
}

function indented(text: string, spaces: number): string {
  return text.replace(/^/gm, " ".repeat(spaces));
}

/**
 * Runs `work` on the input, or with --lines on each line, even after one fails. The summary goes to standard error,
 * because standard output carries data. Returns the worst exit status.
 */
export async function runOnEach(
  inputs: string[],
  flags: Flags,
  work: (source: Source) => Promise<number>,
): Promise<number> {
  const sources = sourcesFor(inputs, flags);
  if (!flags.lines) return work(sources[0]);
  let [worst, count, failed] = [DONE, 0, 0];
  for await (const source of eachInput(sources, flags)) {
    let status: number;
    try {
      status = await work(source);
    } catch (error) {
      if (error instanceof CallError) throw error;
      status = statusOf(error);
      tellFailure(source, error as Error);
    }
    worst = Math.max(worst, status);
    count++;
    if (status !== DONE) failed++;
  }
  if (count === 0) throw new CallError(NO_LINES);
  tell(`${counted(count, "line")}: ${count - failed} ok, ${failed} not`);
  return worst;
}

export function tellFailure({ name }: Source, { message }: Error): void {
  tell(message.startsWith(`${name}: `) ? message : `${name}: ${message}`, "error");
}
