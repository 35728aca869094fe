import { quote } from "@cbor-profiles/core";
import { blankComments, readHex } from "./hex.js";
import { cutOff, InputError, type Reading } from "./reading.js";

/** Parses a list of bytes as source code writes them. Negative numbers are allowed because Java's bytes are signed. */
function toBytes(list: string): Uint8Array {
  const bytes = new Uint8Array(list.length);
  let length = 0;
  for (const [token] of list.matchAll(/[^\s,]+/g)) {
    const digits = /^(0x[\da-f]+|-?(?:0|[1-9]\d*))(?:_?u8|u)?$/i.exec(token)?.[1];
    const value = Number(digits);
    if (!(value >= -128 && value <= 255)) throw new InputError(`${quote(token)} is not a byte from 0 to 255`);
    bytes[length++] = value;
  }
  return bytes.slice(0, length);
}

export function readDecimal(text: string): Reading {
  const list = blankComments(text).trim();
  return (
    readPrintout(text) ??
    readDeclaredArray(text) ?? { form: "decimal bytes", bytes: toBytes(list.replace(/^[[{(]|[\]})]$/g, "")) }
  );
}

/** What Node prints for a `Buffer`, a `Uint8Array` or an `ArrayBuffer`, and a `Buffer` as JSON. */
export function readPrintout(text: string): Reading | undefined {
  const form = "a Node printout";
  const trimmed = text.trim();
  const asJson = /^\{\s*"?type"?:\s*["']Buffer["'],\s*"?data"?:\s*\[([^\]]*)\]\s*\}$/i.exec(trimmed);
  if (!asJson && !/^(<Buffer\b|(Uint8Array|Buffer)\(\d+\)\s*\[|ArrayBuffer \{)/i.test(trimmed)) return undefined;
  const more = /\.\.\. ?(\d+ more \w+)/.exec(trimmed);
  if (more || /\.\.\.|…/.test(trimmed)) throw cutOff(more ? `it ends with "... ${more[1]}"` : "it has an ellipsis");
  if (asJson) return { form, bytes: toBytes(asJson[1]) };
  const hex = /^<Buffer([^<>]*)>$|^ArrayBuffer[^<]*<([^<>]*)>/i.exec(trimmed);
  if (hex) return { form, bytes: (readHex(hex[1] ?? hex[2], true) as Reading).bytes };
  const list = /^\w+\((\d+)\)\s*(?:\[Uint8Array\]\s*)?\[([^\]]*)\]$/i.exec(trimmed);
  if (!list) throw cutOff("it is never closed");
  const bytes = toBytes(list[2]);
  if (bytes.length !== Number(list[1])) throw cutOff(`it has ${bytes.length} of ${list[1]} bytes`);
  return { form, bytes };
}

const SOURCE_ARRAY = "a source array";

function withoutCasts(text: string): string {
  return blankComments(text)
    .replace(/\((byte|uint8_t)\)/gi, "")
    .trim();
}

/** Numbers in braces, or numbers in brackets that are all spelled as `0x` bytes. Other bare lists are notation. */
export function readBareArray(text: string): Reading | undefined {
  const [, braced, bracketed] = /^(?:\{([\w\s,-]*)\}|\[([\w\s,]*)\]);?$/.exec(withoutCasts(text)) ?? [];
  const list = braced ?? bracketed ?? "";
  const otherToken = braced ? /(?<![^\s,])(?!-?\d)[^\s,]/ : /(?<![^\s,])(?!0x[\da-f]{1,2}(_?u8)?(?![^\s,]))[^\s,]/i;
  return /[^\s,]/.test(list) && !otherToken.test(list) ? { form: SOURCE_ARRAY, bytes: toBytes(list) } : undefined;
}

/** A declaration or a call around a list of numbers, in C, Go, Java, JavaScript, Python or Rust. */
export function readDeclaredArray(text: string): Reading | undefined {
  const code = withoutCasts(text);
  if (!/^([a-z_&]|\[\w*\][a-z])/i.test(code) || /['"]/.test(code)) return undefined;
  const lists = [...code.matchAll(/[[{](\s*-?\d[\w\s,.…-]*)[\]}]/g)].map(([, list]) => list);
  // A single number in brackets before another list is the array's declared size, as in `a[3] = {1, 2, 3}`.
  const [list, another] = lists.filter((found, index) => found.includes(",") || index === lists.length - 1);
  if (another !== undefined) throw new InputError("this source holds more than one array; give only the one to read");
  if (list !== undefined && /\.\.\.|…/.test(list)) throw cutOff("it has an ellipsis");
  return list === undefined ? undefined : { form: SOURCE_ARRAY, bytes: toBytes(list) };
}

/** What `JSON.stringify` makes of a `Uint8Array`. */
export function readIndexedObject(text: string): Reading | undefined {
  if (!/^\s*\{\s*"0"\s*:\s*\d/.test(text) || /[^\s\d{}":,]/.test(text)) return undefined;
  const members = text
    .trim()
    .replace(/^\{|\}$/g, "")
    .split(",");
  const values = members.map((member, index) => {
    const [, key, value] = /^\s*"(\d+)"\s*:\s*(\d{1,3})\s*$/.exec(member) ?? [];
    return key === `${index}` ? Number(value) : Number.NaN;
  });
  const isBytes = text.trimEnd().endsWith("}") && values.every((value) => value <= 255);
  return isBytes ? { form: "a Uint8Array in JSON", bytes: Uint8Array.from(values) } : undefined;
}
