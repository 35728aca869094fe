import { engineLimit } from "@cbor-profiles/core";
import { decodeLegacyText, decodeText, isMangled } from "./decode-text.js";
import { readHex } from "./hex.js";
import { InputError, type Reading } from "./reading.js";
import { type InputOptions, isWellFormed, readText } from "./text-forms.js";

/** A broken item this short can be all letters by chance. Typed text is longer, or ends its line. */
const SHORT_BINARY = 4;

/**
 * Finds the bytes in what someone pasted (a string) or saved (bytes). They need not be good CBOR.
 * @throws InputError where there are none to find, or CBOR in two ways.
 */
export function readInput(data: Uint8Array | string, options: InputOptions = {}): Reading {
  let reading: Reading;
  try {
    reading = typeof data === "string" ? readText(data, options) : readSaved(data, options);
  } catch (error) {
    throw error instanceof InputError ? error : new InputError(engineLimit(error));
  }
  if (options.from === undefined && !isWellFormed(reading.bytes) && isMangled(reading.bytes)) throw mangled();
  return reading;
}

function mangled(): InputError {
  return new InputError(
    "this is binary that was saved as text: bytes were replaced by U+FFFD (ef bf bd) and cannot be recovered; save it again as binary or hex",
  );
}

function readSaved(bytes: Uint8Array, options: InputOptions): Reading {
  const binary = { form: "binary", bytes };
  if (options.from === "bin" || bytes.length === 0) return binary;
  const text = decodeText(bytes);
  if (options.from !== undefined || options.prefersNotation) {
    if (text === undefined)
      throw new InputError(
        `this is not text in UTF-8 or UTF-16, so it cannot be ${options.from ?? "notation or JSON"}`,
      );
    return readText(text, options);
  }
  const isItem = text !== undefined && isWellFormed(bytes);
  const isSequence = options.sequence === true && isWellFormed(bytes, true);
  if (text === undefined) {
    const legacy = isSequence || isWellFormed(bytes) ? undefined : decodeLegacyText(bytes);
    // As binary, either bracket would claim a string of more than 2^56 bytes.
    if (legacy && /^[[{]/.test(legacy) && /[\]}]$/.test(legacy.trimEnd()))
      throw new InputError("this looks like JSON or notation, but is not valid UTF-8; save it again as UTF-8");
    const commented = legacy?.includes("#") ? readHex(legacy, false) : undefined;
    return commented ?? binary;
  }
  const isShort = bytes.length <= SHORT_BINARY && !text.includes("\n");
  let reading: Reading;
  try {
    reading = readText(text, options);
  } catch (error) {
    // Wrapped lines and a line end at the close are the marks of something typed.
    if (isItem || isShort || (isSequence && !text.endsWith("\n"))) return binary;
    throw text.includes("\ufffd") ? mangled() : error;
  }
  if (!isWellFormed(reading.bytes, options.sequence))
    return isItem || (reading.form.startsWith("base64") && (isShort || isSequence)) ? binary : reading;
  if (!isItem) return reading;
  const from = /hex/.test(reading.form) ? "hex" : /base64/.test(reading.form) ? "base64" : "edn";
  throw new InputError(`this reads as CBOR both as binary and as ${reading.form}; give --from bin or --from ${from}`);
}
