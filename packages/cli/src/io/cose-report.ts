/** Formats the output of the `cose` command. */

import { counted, formatPath } from "@cbor-profiles/core";
import type { CoseResult, CoseViolation, Layer, NotExamined } from "@cbor-profiles/cose";
import { adviceOn, type Find, missesProfile, overall, subjectOf } from "@cbor-profiles/cose/internal";
import type { Flags } from "./flags.js";
import { countOf, violationLine } from "./report.js";
import type { ExtraSummary, Report } from "./report-each.js";
import { type Paint, table } from "./terminal.js";

/** Sums up the violations of several inputs by rule and layer. */
export class CoseTally implements ExtraSummary {
  private readonly rows = new Map<string, { rule: string; layer: Layer; violations: number; inputs: number }>();
  private invalid = 0;

  add({ valid, violations }: Pick<CoseResult, "valid" | "violations">): void {
    if (!valid) this.invalid++;
    const seen = new Set<string>();
    for (const { rule, layer } of violations) {
      const key = `${rule} ${layer}`;
      const row = this.rows.get(key) ?? { rule, layer, violations: 0, inputs: 0 };
      row.violations++;
      if (!seen.has(key)) row.inputs++;
      seen.add(key);
      this.rows.set(key, row);
    }
  }

  json(): { invalid: number; byRule: { rule: string; layer: Layer; violations: number; inputs: number }[] } {
    return { invalid: this.invalid, byRule: [...this.rows.values()].sort((a, b) => b.inputs - a.inputs) };
  }

  lines(): string[] {
    const rows = this.json().byRule.map(({ rule, layer, violations, inputs }) => [
      `  ${rule}`,
      layer,
      `${counted(violations, "violation")} in ${counted(inputs, "input")}`,
    ]);
    return rows.length > 0
      ? [table(rows), this.invalid === 0 ? "All that could be read are valid." : `Not valid: ${this.invalid}.`]
      : [];
  }
}

type ReportText = Pick<Report, "preface" | "verdict" | "details">;

export class CoseReport {
  /** A violation is listed in every COSE structure that encloses it, but is printed only for the outermost. */
  private readonly shown = new Set<unknown>();

  constructor(
    private readonly flags: Flags,
    private readonly paint: Paint,
    private readonly print: (find: Find) => string | undefined,
  ) {}

  /** `isWhole` means that the first COSE structure is the entire input, and that the others are nested in it. */
  on(finds: readonly Find[], isWhole: boolean, nearMisses: readonly CoseViolation[]): ReportText {
    const reportText = this.onFinds(finds, isWhole);
    return {
      ...reportText,
      details: [...reportText.details, ...nearMisses.map((warning) => `  ${this.warning(warning)}`)],
    };
  }

  private warning(warning: CoseViolation): string {
    return `${this.paint("yellow", "warning:")} ${violationLine(warning, this.paint, warning.layer).trimStart()}`;
  }

  private onFinds(finds: readonly Find[], isWhole: boolean): ReportText {
    const all = overall(finds);
    const notation = isWhole ? this.print(finds[0]) : undefined;
    if (isWhole) {
      const details = [...this.findings(finds[0], "  "), ...finds.slice(1).flatMap((find) => this.block(find))];
      const isOwn = all.ok === finds[0].found.ok && all.valid === finds[0].found.valid;
      const subject = subjectOf(finds[0]) + (isOwn ? "" : " with what it holds");
      return { preface: notation && `${notation}\n`, verdict: this.verdict(all, subject), details };
    }
    const keys = finds.filter(({ found }) => found.type === "key").length;
    const counts = [
      [finds.length - keys, "message"],
      [keys, "key"],
    ] as const;
    const subject = `COSE (${counts.flatMap(([count, noun]) => (count > 0 ? [counted(count, noun)] : [])).join(", ")})`;
    const verdict = this.verdict(all, subject);
    const notations = finds.map((find) => (find.level === 0 ? this.print(find) : undefined));
    if (notations[0] === undefined) return { verdict, details: finds.flatMap((find) => this.block(find)) };
    const blocks = finds.flatMap((find, index) => [
      ...(find.level === 0 ? ["", notations[index]] : []),
      ...this.block(find, 0),
    ]);
    return { preface: `${blocks.slice(1).join("\n")}\n`, verdict, details: [] };
  }

  private block(find: Find, level = Math.max(find.level, 1)): string[] {
    const { path, offset } = find.found;
    const indent = "  ".repeat(Math.min(level || find.level, 8));
    const place = this.paint("bold", `${formatPath(path)}, from byte ${offset}`);
    return [`${indent}${place}: ${this.verdict(find.found, subjectOf(find))}`, ...this.findings(find, `${indent}  `)];
  }

  private verdict(result: Omit<CoseResult, "type">, subject: string): string {
    const { paint } = this;
    const { profileName: profile } = this.flags;
    const unexamined = result.notExamined.length;
    const coverageNote =
      unexamined > 0 ? `; ${counted(unexamined, "part")} ${unexamined === 1 ? "was" : "were"} not examined` : "";
    if (result.ok) return `${paint("green", "ok")}: valid ${subject}, and conforms to ${profile}${coverageNote}`;
    const verdict = result.valid
      ? `valid ${subject}, but ${paint("red", missesProfile(result) ? `not ${profile}` : "flawed")}`
      : paint("red", `not valid ${subject}`);
    return `${verdict}: ${countOf(result)}${coverageNote}`;
  }

  private findings(find: Find, indent: string): string[] {
    const { paint } = this;
    const fresh = <Item extends NotExamined>(items: Item[]): Item[] =>
      items.filter(
        ({ offset, message }) => !this.shown.has(`${offset} ${message}`) && this.shown.add(`${offset} ${message}`),
      );
    const { violations, warnings, notExamined } = find.found;
    const { profile, maxDepth, payload } = this.flags;
    const ownViolations = fresh(violations);
    const advice = ownViolations.length > 0 ? adviceOn(find, { profile, maxDepth, payload }) : undefined;
    return [
      ...ownViolations.map((violation) => violationLine(violation, paint, violation.layer).trimStart()),
      ...fresh(warnings).map((warning) => this.warning(warning)),
      ...fresh(notExamined).map(({ offset, path, message }) =>
        paint("dim", `byte ${offset} at ${formatPath(path)}: ${message}`),
      ),
      ...(advice ? [advice] : []),
    ].map((line) => indent + line);
  }
}
