import { stripVTControlCharacters } from "node:util";
import { escaped } from "@cbor-profiles/core";

const CODES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33 };

export type Paint = (style: keyof typeof CODES, text: string) => string;

/** Colour is for terminals, and `NO_COLOR` switches it off. */
export function painter(isTerminal: boolean): Paint {
  const isOn = isTerminal && !process.env.NO_COLOR && process.env.TERM !== "dumb";
  return (style, text) => (isOn ? `\u001b[${CODES[style]}m${text}\u001b[0m` : text);
}

const CLEAR_LINE = "\r\u001b[K";
const PROGRESS_DELAY = 500;
let isProgressShown = false;

export function clearProgress(): void {
  if (isProgressShown) process.stderr.write(CLEAR_LINE);
  isProgressShown = false;
}

/** Prints a message to standard error. It is escaped, because file names and input can contain control characters. */
export function tell(message: string, kind?: "error" | "warning"): void {
  const paint = painter(process.stderr.isTTY);
  clearProgress();
  const text = escaped(message);
  process.stderr.write(
    `${kind ? `${paint(kind === "error" ? "red" : "yellow", `${kind}:`)} ${text}` : paint("dim", text)}\n`,
  );
}

/** Gives a function that shows, twice a second and only on a terminal, how many bytes have been read. */
export function progress(total: number | undefined): (read: number) => void {
  let last = performance.now();
  return (read) => {
    if (!process.stderr.isTTY || performance.now() - last < PROGRESS_DELAY) return;
    last = performance.now();
    isProgressShown = true;
    process.stderr.write(
      `${CLEAR_LINE}${(read / 1e6).toFixed(1)} MB read${total ? ` (${Math.floor((100 * read) / total)}%)` : ""}`,
    );
  };
}

export function table(rows: readonly (readonly string[])[]): string {
  const widthOf = (cell = ""): number => [...stripVTControlCharacters(cell)].length;
  const widths = rows[0].map((_, column) => rows.reduce((widest, row) => Math.max(widest, widthOf(row[column])), 0));
  return rows
    .map((row) =>
      row
        .map((cell, column) => cell + " ".repeat(widths[column] - widthOf(cell)))
        .join("  ")
        .trimEnd(),
    )
    .join("\n");
}
