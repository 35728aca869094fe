import { quote } from "@cbor-profiles/core";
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

/** A bytes literal, or several in a row, as Python prints and wraps them. */
export function readPythonBytes(text: string): Reading | undefined {
  const source = text
    .replaceAll("\r\n", "\n")
    .trim()
    .replace(/^(?:bytearray)?\(([\s\S]*)\)$/i, "$1")
    .trim();
  if (!/^b['"]/i.test(source)) return undefined;
  const bytes: number[] = [];
  const opener = /\s*b(['"])/iy;
  const piece = /\\x([\da-f]{2})|\\([0-7]{1,3})|\\([\s\S])|([ -[\]-~])/iy;
  for (let at = 0; at < source.length; at++) {
    opener.lastIndex = at;
    const mark = opener.exec(source)?.[1] ?? refuse("is followed by other text");
    for (at = opener.lastIndex; source[at] !== mark; at = piece.lastIndex) {
      piece.lastIndex = at;
      const [found, hex, octal, letter, plain] =
        piece.exec(source) ?? refuse(at < source.length ? `holds ${quote(source[at])}` : "is never closed");
      const character = plain ?? ESCAPES[letter];
      const value = hex ? Number.parseInt(hex, 16) : octal ? Number.parseInt(octal, 8) : character?.charCodeAt(0);
      if (character !== "") bytes.push(value <= 255 ? value : refuse(`holds the escape ${quote(found)}`));
    }
  }
  return { form: "Python bytes", bytes: Uint8Array.from(bytes) };
}

function refuse(problem: string): never {
  throw new InputError(`this Python bytes literal ${problem}`);
}
