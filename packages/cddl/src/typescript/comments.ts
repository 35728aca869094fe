/** The comments of a schema, as TSDoc. */

import { escaped } from "@cbor-profiles/core";
import type { SourceSpan } from "../schema/syntax.js";

const COMMENT_LINE = /^([ \t]*);+(?!#) ?(.*)$/;

/** The comment lines directly above a rule or an entry, if it begins its line, and those that follow its end. */
export function commentsAround({ file: { text }, from, to }: SourceSpan): string[] {
  const lineStart = (at: number): number => (at === 0 ? 0 : text.lastIndexOf("\n", at - 1) + 1);
  const lineAt = (start: number): string =>
    text.slice(start, (text.indexOf("\n", start) + 1 || text.length + 1) - 1).trimEnd();
  const first = lineStart(from);
  const indent = text.slice(first, from).search(/\S|$/);
  const lines: string[] = [];
  for (let start = first; start > 0 && indent === from - first; ) {
    start = lineStart(start - 1);
    const [, spaces, comment] = COMMENT_LINE.exec(lineAt(start)) ?? [];
    // A comment that is indented further continues the trailing comment of an earlier line.
    if (comment === undefined || spaces.length > indent + 1) break;
    lines.unshift(comment);
  }
  let [, spaces, comment] = COMMENT_LINE.exec(lineAt(to).replace(/^[ \t]*(\)[ \t]*)?(,|\/\/)?/, "")) ?? [];
  for (let at = to; comment !== undefined; ) {
    lines.push(comment);
    at = text.indexOf("\n", at) + 1;
    [, spaces, comment] = (at > 0 && COMMENT_LINE.exec(lineAt(at))) || [];
    if (spaces !== undefined && spaces.length <= indent + 1) break;
  }
  return lines.filter((line) => /[^\s=*;-]/.test(line));
}

/** The comments within a rule that belong to no entry, such as those on its choices. */
export function commentsWithin({ file: { text }, from, to }: SourceSpan): string[] {
  return text
    .slice(from, to)
    .split("\n")
    .flatMap((line) => {
      const [, code, comment] = /^((?:[^;"']|"[^"]*"|'[^']*')*);+ ?(.*)/.exec(line.slice(0, 400)) ?? [];
      const subject = code?.replace(/^.*=|[\s/(),]+$/g, "").replace(/^[\s/(]+/, "");
      return comment?.trim() ? [subject ? `${subject}: ${comment.trim()}` : comment.trim()] : [];
    });
}

/** Formats lines as a TSDoc comment that ends in a newline. No lines give the empty string. */
export function tsDoc(lines: readonly string[]): string {
  // The text must not close the comment or be read as a TSDoc tag.
  const safe = lines.map((line) =>
    escaped(line.replaceAll("\t", " "))
      .replaceAll("*/", "*\\/")
      .replace(/(^|\s|\{)@/g, "$1\\@"),
  );
  if (safe.length <= 1) return safe.map((line) => `/** ${line.trim()} */\n`).join("");
  return `/**\n${safe.map((line) => ` * ${line}\n`).join("")} */\n`;
}
