const LONGEST_QUOTE = 48;

/** Controls, line separators and direction marks: what could rearrange a terminal or a page. */
const UNPRINTABLE = /[\p{Cc}\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069\ufeff]/gu;

/** Replaces each matching code unit by its `\u` escape. By default, text becomes safe to print. */
export function escaped(text: string, pattern = UNPRINTABLE): string {
  return text.replace(pattern, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** Text as it stands in a message: quoted, safe to print, and cut where it is long. */
export function quote(text: string): string {
  return escaped(JSON.stringify(text.slice(0, LONGEST_QUOTE))) + (text.length > LONGEST_QUOTE ? "…" : "");
}

/** "1 byte", "2 bytes". */
export function counted(count: number | bigint, noun: string): string {
  return `${count} ${noun}${Number(count) === 1 ? "" : "s"}`;
}
