import { fromHex, quote } from "@cbor-profiles/core";
import { isPlainHex } from "./hex.js";
import { InputError, type Reading } from "./reading.js";

const ESCAPES: Record<string, string> = {
  a: "\x07",
  b: "\b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  v: "\v",
  "\\": "\\",
  "'": "'",
  '"': '"',
  "\n": "",
};

const PIECE = /\\x([\da-f]{2})|\\([0-7]{1,3})|\\([\s\S])|([ -[\]-~])/iy;

/** A bytes literal, or several in a row, as Python prints and wraps them. */
export function readPythonBytes(text: string): Reading | undefined {
  const source = text
    .replaceAll("\r\n", "\n")
    .trim()
    .replace(/^(?:bytearray)?\(([\s\S]*)\)$/i, "$1")
    .trim();
  if (!/^b['"]/i.test(source)) return undefined;
  return { form: "Python bytes", bytes: literalsIn(source, /\s*b(['"])/iy, "this Python bytes literal") };
}

/** Bytes as C, Go or a shell spell them in a string, with or without the quotes; or PostgreSQL's `\x` before hex. */
export function readEscapedBytes(text: string): Reading | undefined {
  const trimmed = text.replaceAll("\r\n", "\n").trim();
  if (!/\\(x[\da-f]{2}|[0-3][0-7]{2})/i.test(trimmed) || /^[[{]/.test(trimmed)) return undefined;
  // JSON and many logs double each backslash.
  const source =
    /(^|[^\\])\\x/.test(trimmed) || !trimmed.includes("\\\\x") ? trimmed : trimmed.replaceAll("\\\\", "\\");
  const [, digits = ""] = /^["']?\\x([\da-f]{4,})["']?$/i.exec(source) ?? [];
  if (isPlainHex(digits)) return { form: "PostgreSQL's hex", bytes: fromHex(digits) };
  const subject = "this string of escaped bytes";
  const isQuoted = /^\$?["']/.test(source);
  const bytes = isQuoted
    ? literalsIn(source, /[\s+]*\$?(['"])/y, subject)
    : literalsIn(source.replace(/\n\s*/g, ""), /(?:)/y, subject);
  return { form: "escaped bytes", bytes };
}

/**
 * `opener` matches the start of each literal and captures its quote. If it captures none, the literal runs to the end
 * of the text.
 */
function literalsIn(source: string, opener: RegExp, subject: string): Uint8Array {
  const refuse = (problem: string): never => {
    throw new InputError(`${subject} ${problem}`);
  };
  const bytes = new Uint8Array(source.length);
  let length = 0;
  for (let at = 0; at < source.length; at++) {
    opener.lastIndex = at;
    const [, quoteMark] = opener.exec(source) ?? refuse("is followed by other text");
    for (at = opener.lastIndex; source[at] !== quoteMark; at = PIECE.lastIndex) {
      PIECE.lastIndex = at;
      const [found, hex, octal, letter, plain] =
        PIECE.exec(source) ?? refuse(at < source.length ? `holds ${quote(source[at])}` : "is never closed");
      const character = plain ?? ESCAPES[letter];
      const value = hex ? Number.parseInt(hex, 16) : octal ? Number.parseInt(octal, 8) : character?.charCodeAt(0);
      if (character !== "") bytes[length++] = value <= 255 ? value : refuse(`holds the escape ${quote(found)}`);
    }
  }
  return bytes.slice(0, length);
}
