/** A TypeScript type, as the members of its union. An empty list is `never`. */
export type Union = readonly string[];

export const UNKNOWN: Union = ["unknown"];
export const INTEGER: Union = ["number", "bigint"];

const MAX_LINE_WIDTH = 80;

/** Only a chain of groups that each use the previous one twice has more alternatives than this. */
export const MAX_ALTERNATIVES = 4096;

/**
 * Adjacent choices multiply. Their product is written out if it is small, or not much larger than the widest choice.
 */
export function isFewEnough(product: number, widest: number): boolean {
  return product <= Math.min(Math.max(16, 4 * widest), MAX_ALTERNATIVES);
}

/** Joins unions, leaving out each literal that a wider member already covers. */
export function unionOf(parts: readonly Union[]): Union {
  const members = new Set(parts.flat());
  if (members.has("unknown")) return UNKNOWN;
  if (members.has("true") && members.has("false")) members.add("boolean");
  const widerThan = (member: string): string | undefined =>
    member.startsWith('"')
      ? "string"
      : /^-?\d/.test(member)
        ? "number"
        : member === "true" || member === "false"
          ? "boolean"
          : undefined;
  return [...members].filter((member) => !members.has(widerThan(member) as string));
}

export function textOf(union: Union): string {
  return union.length === 0 ? "never" : union.join(" | ");
}

/** Formats the right side of a declaration. A long union gets one member per line. */
export function declared(union: Union): string {
  return isLong(union) ? union.map((member) => `\n  | ${indented(member, 4)}`).join("") : ` ${textOf(union)}`;
}

function isLong(union: Union): boolean {
  const text = textOf(union);
  return union.length > 1 && (text.length > MAX_LINE_WIDTH || text.includes("\n"));
}

export function arrayOf(union: Union): string {
  if (isLong(union)) return `(${declared(union)}\n)[]`;
  return union.length > 1 || /^-/.test(textOf(union)) ? `(${textOf(union)})[]` : `${textOf(union)}[]`;
}

/** Formats an object or a tuple on one line if it is short, and otherwise with one member per line. */
export function enclosed(opener: "{" | "[", members: readonly string[]): string {
  const [separator, closer, gap] = opener === "{" ? [";", "}", " "] : [",", "]", ""];
  const line = members.join(`${separator} `);
  if (members.length === 0) return opener + closer;
  if (line.length <= MAX_LINE_WIDTH - 20 && !line.includes("\n")) return opener + gap + line + gap + closer;
  return `${opener}${members.map((member) => `\n  ${indented(member, 2)}${separator}`).join("")}\n${closer}`;
}

function indented(text: string, spaces: number): string {
  return text.replaceAll("\n", `\n${" ".repeat(spaces)}`);
}
