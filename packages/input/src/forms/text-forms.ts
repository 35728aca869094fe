import { fromBase64 } from "@cbor-profiles/cbor/internal";
import { DEFAULT_MAX_DEPTH } from "@cbor-profiles/core";
import { TextError } from "@cbor-profiles/edn";
import { Parser } from "@cbor-profiles/edn/internal";
import { readBareArray, readDecimal, readDeclaredArray, readIndexedObject, readPrintout } from "./byte-lists.js";
import { readDump } from "./dumps.js";
import { readEscapedBytes, readPythonBytes } from "./escapes.js";
import { readHex, resemblesHex } from "./hex.js";
import { dialectIn, fromLinkedJson, isJsonDialect } from "./linked-json.js";
import { cutOff, InputError, type InputOptions, isWellFormed, type Reading } from "./reading.js";

/** Finds the bytes in text. Forms with a distinctive syntax are tried first, then hex, then notation and base64. */
export function readText(pasted: string, options: InputOptions): Reading {
  const { from } = options;
  const whole = pasted.replace(/^\ufeff/, "");
  const text = from === "edn" ? whole : unfenced(whole);
  if (from === "edn" || from === "json" || (from === undefined && options.prefersNotation))
    return readNotation(text, options);
  if (isJsonDialect(from)) {
    const { bytes } = readNotation(text, { ...options, from: "json" });
    return { form: from, bytes: fromLinkedJson(bytes, from, options.maxDepth ?? DEFAULT_MAX_DEPTH), madeFrom: "JSON" };
  }
  if (from === "decimal") return readDecimal(text);
  if (from === "bin") throw new InputError("binary comes from a file or from standard input, not from typed text");
  if (from === "base64" || from === "base64url") {
    const reading = readBase64(unquoted(text, "b64"));
    if (reading) return reading;
    throw new InputError(`this is not ${from}: check its letters, its length and its padding`);
  }
  const marked =
    readPrintout(text) ?? readPythonBytes(text) ?? readDump(text) ?? readBareArray(text) ?? readHex(text, false);
  if (marked) return marked;
  if (from === "hex")
    return readEscapedBytes(text) ?? readDeclaredArray(text) ?? (readHex(unquoted(text, "h"), true) as Reading);
  return readIndexedObject(text) ?? readUnmarked(text, options);
}

/** Blanks out the quotes around the text, so that line and column numbers stay the same. */
function unquoted(text: string, prefix: string): string {
  const [opening, mark] = new RegExp(`^\\s*(?:${prefix})?(["'])`).exec(text) ?? [];
  const trimmed = text.trimEnd();
  return opening && trimmed.endsWith(mark) ? opening.replace(/\S/g, " ") + trimmed.slice(opening.length, -1) : text;
}

/**
 * Removes a Markdown code fence, which notation would read as a raw string. The line end is kept, so line numbers stay
 * the same.
 */
function unfenced(text: string): string {
  const [opening] = /^\s*```[\w-]*(?=\r?\n)/.exec(text) ?? [];
  const trimmed = text.trimEnd();
  return opening && trimmed.endsWith("\n```") ? opening.replace(/\S/g, "") + trimmed.slice(opening.length, -3) : text;
}

function readUnmarked(text: string, options: InputOptions): Reading {
  if (text.trim() === "") throw new InputError("the input holds only blank space");
  // Digits alone could be a number, but are read as hex, so that hex with a missing digit is an error.
  if (/^\s*\d[\d\s,]*\d\s*$/.test(text)) return readHex(text, true) as Reading;
  const base64 = readBase64(text);
  const isBase64 = base64 !== undefined && isWellFormed(base64.bytes, options.sequence);
  let notation: Reading;
  try {
    notation = readNotation(text, options);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    if (isBase64) return base64;
    const other =
      readEscapedBytes(text) ??
      readDeclaredArray(text) ??
      (resemblesHex(text) && !/["'(]/.test(text) ? readHex(text, true) : base64);
    if (other) return other;
    if (/^\s*([[{("'`<#/+\d-]|\w+['`(<])/.test(text)) throw error;
    throw new InputError("this text is not hex, base64, diagnostic notation, JSON or any other known form");
  }
  if (isBase64)
    throw new InputError(
      `this reads as CBOR both as ${notation.form} and as ${base64.form}; give --from edn or --from base64`,
    );
  const [, prefix] = /^\s*(h|b64)'[^']*'\s*$/.exec(text) ?? [];
  return prefix ? { ...notation, literal: prefix === "h" ? "hex" : "base64" } : notation;
}

export function readBase64(text: string): Reading | undefined {
  // Lines may be wrapped and indented, but words with spaces between them are prose.
  const bytes = /\S[ \t]+\S/.test(text) ? undefined : fromBase64(text.replace(/\s/g, ""));
  return bytes && { form: /[-_]/.test(text) ? "base64url" : "base64", bytes };
}

/** Notation is a superset of JSON, and keeps every digit of an integer. */
function readNotation(text: string, { from, sequence, maxDepth = DEFAULT_MAX_DEPTH }: InputOptions): Reading {
  const parser = new Parser(text, maxDepth);
  try {
    const bytes = parser.document(sequence ? 0 : 1, Number.POSITIVE_INFINITY);
    if (parser.elisionAt !== undefined && from === undefined)
      throw cutOff("it has an ellipsis; --from edn reads that as tag 888");
    const isJson =
      parses(text) || (sequence === true && text.split("\n").every((line) => line.trim() === "" || parses(line)));
    if (from === "json" && !isJson) throw new InputError("this is diagnostic notation, but not JSON; give --from edn");
    const form = isJson ? "JSON" : "diagnostic notation";
    const dialect = from === undefined && isJson && /"(\$link|\$bytes|\/)"/.test(text) ? dialectIn(bytes) : undefined;
    const hint = `this JSON seems to hold links or bytes, which stay maps of text unless you give --from ${dialect}`;
    return { form, bytes, madeFrom: form, ...(dialect && { hints: [hint] }) };
  } catch (error) {
    if (error instanceof TextError)
      throw new InputError(`as ${from === "json" ? "JSON" : "diagnostic notation"}, ${error.message}`);
    throw error;
  }
}

function parses(json: string): boolean {
  try {
    JSON.parse(json);
    return true;
  } catch {
    return false;
  }
}
