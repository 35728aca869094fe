import type { Violation } from "@cbor-profiles/cbor";
import { counted, escaped, formatPath, plainPath } from "@cbor-profiles/core";
import type { Output } from "./output.js";
import type { Source } from "./source.js";
import { type Paint, tell } from "./terminal.js";

const GUESSED = "in bytes that look like CBOR";

export function violationLine(
  { offset, path, message, rule, spec, guessed }: Violation,
  paint: Paint,
  layer?: string,
): string {
  const place = `byte ${offset} at ${formatPath(path)}${layer ? ` [${layer}]` : ""}`;
  const source = `(${rule}, ${spec})${guessed ? ` ${GUESSED}` : ""}`;
  return `  ${paint("bold", place)}: ${escaped(message)} ${paint("dim", source)}`;
}

export function countOf({ violations, cutShort }: { violations: readonly Violation[]; cutShort?: boolean }): string {
  return `${cutShort ? "more than " : ""}${counted(violations.length, "violation")}`;
}

/** The suffix of a verdict that counts the byte strings that may hold CBOR but were not opened. */
export function unopenedNote(count: number): string {
  return count === 0
    ? ""
    : `; ${counted(count, "byte string")} that may hold CBOR ${count === 1 ? "was" : "were"} not opened`;
}

export function suggestSequence(
  violations: readonly Pick<Violation, "rule" | "path">[],
  isSequence: boolean | undefined,
): void {
  if (!isSequence && violations.some(({ rule }) => rule === "trailing-bytes"))
    tell("if the input is meant to hold several items, give --sequence");
}

export function jsonText(report: unknown): string {
  const text = JSON.stringify(report, (name, value) => (name === "path" ? plainPath(value) : value), 2);
  return text
    .split("\n")
    .map((line) => escaped(line))
    .join("\n");
}

export function writeJson(output: Output, report: unknown): Promise<void> {
  return output.line(jsonText(report));
}

/**
 * A note for a verdict on bytes that differ from the input: they were made from text, taken from a part, or expanded.
 */
export function readingNote({ madeFrom, part, isExpanded }: Source["reading"]): string {
  const notes = [
    ...(madeFrom ? [`the bytes were made from ${madeFrom}`] : []),
    ...(part || isExpanded
      ? [`offsets count in the ${isExpanded ? "expanded " : ""}${part ? `part at ${part}` : "data"}`]
      : []),
  ];
  return notes.length > 0 ? ` (${escaped(notes.join("; "))})` : "";
}

export function hintsOf({ hints = [], seemsToBe }: Source["reading"]): string[] {
  return [...hints, ...(seemsToBe ? [`this seems to be ${seemsToBe}`] : [])];
}

export function tellHints({ name, isOneOfMany, reading }: Source): void {
  for (const hint of hintsOf(reading)) tell(isOneOfMany ? `${name}: ${hint}` : hint, "warning");
}
