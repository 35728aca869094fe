const LONGEST_QUOTE = 48;

/** Controls, line separators and direction marks: what could rearrange a terminal or a page. */
function isUnprintable(unit: number): boolean {
  if (unit <= 0x9f) return unit < 0x20 || unit >= 0x7f;
  if (unit < 0x2000 || unit > 0x2069) return unit === 0x061c || unit === 0xfeff;
  return unit === 0x200e || unit === 0x200f || (unit >= 0x2028 && unit <= 0x202e) || unit >= 0x2066;
}

/** Replaces each chosen code unit by its `\u` escape. By default, text becomes safe to print. */
export function escaped(text: string, isChosen: (unit: number) => boolean = isUnprintable): string {
  let result = "";
  let from = 0;
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    if (!isChosen(unit)) continue;
    result += `${text.slice(from, index)}\\u${unit.toString(16).padStart(4, "0")}`;
    from = index + 1;
  }
  return result + text.slice(from);
}

/** As a JSON string that is safe to print. Most text needs no escape, which is faster to see than to ask `JSON`. */
export function quotedText(text: string): string {
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    if (unit < 0x20 || unit > 0x7e || text[index] === '"' || text[index] === "\\") return escaped(JSON.stringify(text));
  }
  return `"${text}"`;
}

/** Text as it stands in a message: quoted, safe to print, and cut where it is long. */
export function quote(text: string): string {
  return quotedText(text.slice(0, LONGEST_QUOTE)) + (text.length > LONGEST_QUOTE ? "…" : "");
}

/** "1 byte", "2 bytes". */
export function counted(count: number | bigint, noun: string): string {
  return `${count} ${noun}${Number(count) === 1 ? "" : "s"}`;
}
