import type { Scanner } from "./scanner.js";

const ESCAPES: Record<string, string> = { b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", "\\": "\\" };
/** All but quotes, the backslash, and controls other than the line feed. */
const PLAIN = /[\n !#-&(-[\]-\uffff]+/y;
const UNICODE_ESCAPE =
  /u\{([\da-fA-F]+)\}|u([dD][89abAB][\da-fA-F]{2})\\u([dD][c-fC-F][\da-fA-F]{2})|u([\da-fA-F]{4})/y;

/**
 * The content of a string in single or double quotes. A raw carriage return is dropped, so that line ends do not
 * matter. In single quotes, notation allows no escape for what needs none; CDDL does, and asks for `lenient`.
 */
export function readQuoted(scanner: Scanner, lenient = false): string {
  const start = scanner.at++;
  const mark = scanner.text[start];
  const isStrict = mark === "'" && !lenient;
  let content = "";
  for (;;) {
    content += scanner.match(PLAIN)?.[0] ?? "";
    if (scanner.isAtEnd) scanner.error(`this string is never closed by ${mark}`, start);
    const at = scanner.at++;
    const character = scanner.text[at];
    if (character === mark) return requireNoLoneSurrogate(scanner, content, start);
    if (character === '"' || character === "'") content += character;
    else if (character === "\\") content += readEscape(scanner, mark, isStrict);
    else if (character === "\t" && lenient) content += character;
    else if (character !== "\r") scanner.error("a control character in a string must be escaped", at);
  }
}

function readEscape(scanner: Scanner, mark: string, isStrict: boolean): string {
  const start = scanner.at - 1;
  const [found, braced, high, low, unit] = scanner.match(UNICODE_ESCAPE) ?? [];
  if (found === undefined) {
    const letter = scanner.text[scanner.at++];
    if (letter === mark || (!isStrict && (letter === "/" || letter === '"'))) return letter;
    return ESCAPES[letter] ?? scanner.error(`\\${letter ?? ""} is no escape in ${mark}…${mark}`, start);
  }
  if (high) return String.fromCharCode(Number.parseInt(high, 16), Number.parseInt(low, 16));
  const point = Number.parseInt(braced ?? unit, 16);
  if (point > 0x10ffff || (point >= 0xd800 && point <= 0xdfff))
    scanner.error("this escape is no whole Unicode character", start);
  if (isStrict && point >= 0x20 && point < 0x7f)
    scanner.error("printable ASCII is not escaped in single quotes", start);
  return String.fromCodePoint(point);
}

/** The content of a string in backquotes, which has no escapes. */
export function readRaw(scanner: Scanner): string {
  const start = scanner.at;
  const fence = (scanner.match(/`+/y) as RegExpExecArray)[0];
  const from = scanner.at;
  do {
    scanner.match(/[^`]+/y);
    if (scanner.isAtEnd) scanner.error("this raw string is never closed", start);
  } while ((scanner.match(/`+/y) as RegExpExecArray)[0].length < fence.length);
  const content = requireNoLoneSurrogate(
    scanner,
    scanner.text.slice(from, scanner.at - fence.length).replaceAll("\r", ""),
    start,
  );
  if (content.startsWith("\n")) return content.slice(1);
  return content.length > 1 && content.startsWith(" ") && content.endsWith(" ") ? content.slice(1, -1) : content;
}

function requireNoLoneSurrogate(scanner: Scanner, content: string, start: number): string {
  return /\p{Cs}/u.test(content) ? scanner.error("this string holds a lone surrogate", start) : content;
}
