import { fromHex, quote } from "@cbor-profiles/core";
import { placeIn } from "@cbor-profiles/edn/internal";
import { cutOff, InputError, type Reading } from "./reading.js";

/** Replaces comments by spaces, so that line and column numbers stay the same. */
export function blankComments(text: string): string {
  return text.replace(/\/\*[\s\S]*?(?:\*\/|$)|(?:#|\/\/|--\s).*/g, (comment) => comment.replace(/./g, " "));
}

const NOT_HEX = /[^\da-f\s,:-]/i;

/**
 * Reads hex in one run, in groups, in a list or with comments. Other text throws if `isRequired`, and else gives
 * `undefined`.
 */
export function readHex(text: string, isRequired: boolean): Reading | undefined {
  const bare = blankComments(text);
  const digits = bare.replace(/\b0x(?=[\da-f])/gi, "  ");
  const stray = digits.search(NOT_HEX);
  if (stray >= 0) {
    if (stray > 3 && /^(\.\.\.|…)/.test(digits.slice(stray))) throw cutOff("it has an ellipsis");
    if (!isRequired) return undefined;
    const { line, column } = placeIn(text, stray);
    throw new InputError(`line ${line}, column ${column}: ${quote(text[stray])} is no hex digit`);
  }
  const tokens = digits.split(/[\s,:-]+/).filter(Boolean);
  // A dash may separate pairs of digits, as .NET prints them. Anywhere else it is a minus sign or base64url.
  const hasStrayDash = digits.includes("-") && (/^\s*-/.test(digits) || tokens.some(({ length }) => length !== 2));
  if ((hasStrayDash || tokens.length === 0) && !isRequired) return undefined;
  if (hasStrayDash) throw new InputError("a dash in hex can only part pairs of digits");

  const form = bare === text ? "hex" : "commented hex";
  const isList = (tokens.length > 1 || digits !== bare) && tokens.every(({ length }) => length <= 2);
  if (isList) return { form, bytes: Uint8Array.from(tokens, (token) => Number.parseInt(token, 16)) };
  const joined = tokens.join("");
  const odd = tokens.find(({ length }) => length % 2 === 1);
  // A line may be wrapped anywhere, but groups within a line hold whole bytes.
  if (joined.length % 2 === 0 && (odd === undefined || !/[,:]|\S[ \t]+\S/.test(digits)))
    return { form, bytes: fromHex(joined) };
  if (!isRequired) return undefined;
  const other = /[a-f]/i.test(joined)
    ? ""
    : tokens.length > 1
      ? "; for decimal bytes, give --from decimal"
      : "; for a number, give --from edn";
  throw new InputError(`${quote(odd as string)} has an odd number of hex digits${other}`);
}

/** Whether text was most likely meant as hex, so that its error should be reported as an error in hex. */
export function resemblesHex(text: string): boolean {
  const marks = blankComments(text).replace(/\s|\b0x/gi, "");
  return /^[\da-f]/i.test(marks) && marks.replace(/[\da-f,:]/gi, "").length <= marks.length / 6;
}

/** Whether text is nothing but whole bytes in hex. */
export function isPlainHex(text: string): boolean {
  return text.length % 2 === 0 && /^[\da-f]+$/i.test(text);
}
