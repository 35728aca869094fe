/** Finds the bytes in a whole input, taking off one wrapper after another. */

import { decodeLegacyText, decodeText } from "../forms/decode-text.js";
import { readHex } from "../forms/hex.js";
import { kindOfFile } from "../forms/other-files.js";
import { InputError, type InputOptions, inside, isWellFormed, type Reading, type Unwrapped } from "../forms/reading.js";
import { readText } from "../forms/text-forms.js";
import { Budget } from "./compression.js";
import { unwrapPem } from "./pem.js";
import {
  fromBareBase45,
  unwrapBase45,
  unwrapCovidPass,
  unwrapEngagement,
  unwrapHealthCertificate,
} from "./qr-texts.js";
import { unwrapUniformResource } from "./uniform-resource.js";
import { unwrapDataUri, unwrapPercentEncoding } from "./urls.js";

/** Malformed CBOR this short can be all letters by chance. Typed text is longer, or ends with a line end. */
const SHORT_BINARY = 4;
/** How many lines are tried, and in how much text, to see whether each is an input of its own. */
const LINES_TRIED = 4;
const LONGEST_TRIED = 2 ** 20;
const LINES_HINT = "each line reads as an input of its own; give --lines to take them so";

export function recognize(data: Uint8Array | string, options: InputOptions, budget: Budget): Reading {
  if (typeof data === "string") return readPasted(data, options, budget);
  const inflated = options.from === "bin" ? undefined : budget.inflate(data, options.sequence);
  if (inflated) return inside(inflated.layer, recognize(inflated.content, options, budget));
  return readSaved(data, options, budget);
}

/**
 * Inflates bytes that were decoded from a form such as hex, if they are compressed. Otherwise they are taken to be
 * CBOR.
 */
export function uncompressed(reading: Reading, options: InputOptions, budget: Budget): Reading {
  const inflated = budget.inflate(reading.bytes, options.sequence);
  if (inflated === undefined) return reading;
  return inside(`${reading.form}, then ${inflated.layer}`, recognize(inflated.content, options, budget));
}

export function readUnwrapped(unwrapped: Unwrapped, options: InputOptions, budget: Budget): Reading {
  budget.takeLayer();
  if ("cbor" in unwrapped) return uncompressed({ form: unwrapped.layer, bytes: unwrapped.cbor }, options, budget);
  return inside(unwrapped.layer, recognize(unwrapped.content, options, budget));
}

function readPasted(text: string, options: InputOptions, budget: Budget): Reading {
  let reading: Reading;
  try {
    reading = readOneText(text, options, budget);
  } catch (error) {
    throw error instanceof InputError && hasInputOnEachLine(text, options)
      ? new InputError(`${error.message}; ${LINES_HINT}`)
      : error;
  }
  const isMisread =
    text.trim().includes("\n") && !isWellFormed(reading.bytes, options.sequence) && hasInputOnEachLine(text, options);
  return isMisread ? { ...reading, hints: [LINES_HINT] } : reading;
}

function readOneText(text: string, options: InputOptions, budget: Budget): Reading {
  if (options.from === "base45") return uncompressed({ form: "base45", bytes: fromBareBase45(text) }, options, budget);
  if (options.from !== undefined || options.prefersNotation) return readText(text, options);
  const marked = unwrapMarked(text, budget);
  if (marked) return readUnwrapped(marked, options, budget);
  let reading: Reading;
  try {
    reading = readText(text, options);
  } catch (error) {
    const encoded = error instanceof InputError ? unwrapPercentEncoding(text) : undefined;
    const base45 = error instanceof InputError ? unwrapBase45(text, options.sequence) : undefined;
    const wrapped = base45 ?? encoded;
    if (wrapped === undefined) throw error;
    return readUnwrapped(wrapped, options, budget);
  }
  if (reading.madeFrom) return reading;
  const plain = uncompressed(reading, options, budget);
  // Some base45 text is also valid base64.
  const base45 =
    isWellFormed(plain.bytes, options.sequence) || !plain.form.startsWith("base64")
      ? undefined
      : unwrapBase45(text, options.sequence);
  return base45 ? readUnwrapped(base45, options, budget) : plain;
}

function hasInputOnEachLine(text: string, options: InputOptions): boolean {
  const lines = text
    .slice(0, LONGEST_TRIED)
    .split("\n")
    .filter((line) => line.trim() !== "")
    .slice(0, LINES_TRIED);
  if (lines.length < 2) return false;
  const budget = new Budget();
  const whole = lines.filter((line) => {
    try {
      return isWellFormed(readOneText(line, { ...options, sequence: false }, budget).bytes);
    } catch (error) {
      if (error instanceof InputError) return false;
      throw error;
    }
  });
  return whole.length >= 2 && whole.length >= lines.length - 1;
}

export function mangled(): InputError {
  return new InputError(
    "this is binary that was saved as text: bytes were replaced by U+FFFD (ef bf bd) and cannot be recovered; save it again as binary or hex",
  );
}

function readSaved(bytes: Uint8Array, options: InputOptions, budget: Budget): Reading {
  const binary = { form: "binary", bytes };
  if (options.from === "bin" || bytes.length === 0) return binary;
  const text = decodeText(bytes);
  if (options.from !== undefined || options.prefersNotation) {
    if (text === undefined)
      throw new InputError(
        `this is not text in UTF-8 or UTF-16, so it cannot be ${options.from ?? "notation or JSON"}`,
      );
    return readPasted(text, options, budget);
  }
  const isItem = text !== undefined && isWellFormed(bytes);
  const isSequence = options.sequence === true && isWellFormed(bytes, true);
  if (text === undefined) {
    const legacy = isSequence || isWellFormed(bytes) ? undefined : decodeLegacyText(bytes);
    // As binary, either bracket would claim a string of more than 2^56 bytes.
    if (legacy && /^\s*[[{]/.test(legacy) && /[\]}]$/.test(legacy.trimEnd()))
      throw new InputError("this looks like JSON or notation, but is not valid UTF-8; save it again as UTF-8");
    const commented = legacy?.includes("#") ? readHex(legacy, false) : undefined;
    return commented ?? binary;
  }
  const isShort = bytes.length <= SHORT_BINARY && !text.includes("\n");
  let reading: Reading;
  try {
    reading = readPasted(text, options, budget);
  } catch (error) {
    // Text that ends with a line end was probably typed, so it is not taken for a binary sequence.
    if (isItem || isShort || kindOfFile(bytes) || (isSequence && !text.endsWith("\n"))) return binary;
    throw text.includes("\ufffd") ? mangled() : error;
  }
  if (!isWellFormed(reading.bytes, options.sequence))
    return isItem || (reading.form.startsWith("base64") && (isShort || isSequence)) ? binary : reading;
  // A prefix such as mdoc: identifies the text, even if its bytes happen to be a CBOR text string too.
  if (!isItem || unwrapMarked(text, new Budget())) return reading;
  const from = /hex/.test(reading.form) ? "hex" : /base64/.test(reading.form) ? "base64" : "edn";
  throw new InputError(`this reads as CBOR both as binary and as ${reading.form}; give --from bin or --from ${from}`);
}

/** Removes a wrapper that the text's prefix identifies. @throws InputError if that wrapper is damaged. */
export function unwrapMarked(pasted: string, budget: Budget): Unwrapped | undefined {
  const text = pasted.trim();
  return (
    unwrapHealthCertificate(text, budget) ??
    unwrapCovidPass(text) ??
    unwrapUniformResource(text) ??
    unwrapEngagement(text) ??
    unwrapDataUri(text) ??
    unwrapPem(text)
  );
}
