import type { Segment } from "../messages.js";

export type Range = readonly [from: number, to: number];

/** More text than this is slow to lay out, and nobody reads it. */
export const MOST_SHOWN = 20_000;

/** Cuts text at its marks. A long text is narrowed to the part around `focus`. Later marks go over earlier ones. */
export function segmentsOf(
  text: string,
  marks: readonly [Range, NonNullable<Segment["mark"]>][],
  focus = 0,
): Segment[] {
  const isLong = text.length > MOST_SHOWN;
  const from = isLong ? Math.max(0, focus - MOST_SHOWN / 4) : 0;
  const to = Math.min(text.length, from + MOST_SHOWN);
  const kinds = new Array<Segment["mark"]>(to - from);
  for (const [[start, end], kind] of marks) kinds.fill(kind, Math.max(0, start - from), Math.max(0, end - from));
  const segments: Segment[] = from > 0 ? [{ text: "(earlier part left out) …" }] : [];
  for (let start = 0, end = 1; start < kinds.length; end++) {
    if (end < kinds.length && kinds[end] === kinds[start]) continue;
    segments.push({ text: text.slice(from + start, from + end), mark: kinds[start] });
    start = end;
  }
  return to < text.length ? [...segments, { text: "… (the rest is left out)" }] : segments;
}

export function shortened(text: string): string {
  return segmentsOf(text, [])
    .map((segment) => segment.text)
    .join("");
}
