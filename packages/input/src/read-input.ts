import { engineLimit } from "@cbor-profiles/core";
import { isMangled } from "./forms/decode-text.js";
import { kindOfFile } from "./forms/other-files.js";
import { expandedIfAsked, InputError, type InputOptions, isWellFormed, type Reading } from "./forms/reading.js";
import { partAt } from "./parts/part-at.js";
import { withWrappedCborHints } from "./parts/wrapped-cbor.js";
import { Budget } from "./wrappers/compression.js";
import { mangled, recognize } from "./wrappers/recognize.js";
/**
 * Finds the bytes in what someone pasted (a string) or saved (bytes). They need not be good CBOR.
 * @throws InputError where there are none to find, or CBOR in two ways.
 */
export function readInput(data: Uint8Array | string, options: InputOptions = {}): Reading {
  try {
    return read(data, options);
  } catch (error) {
    throw error instanceof InputError ? error : new InputError(engineLimit(error));
  }
}

function read(data: Uint8Array | string, options: InputOptions): Reading {
  const { at, from, prefersNotation } = options;
  const budget = new Budget();
  const whole = recognize(data, at === undefined ? options : { ...options, sequence: false }, budget);
  if (from === undefined && !isWellFormed(whole.bytes) && isMangled(whole.bytes)) throw mangled();
  if (at !== undefined) return expandedIfAsked(partAt(whole, at, options, budget), options);
  if (!options.sequence && options.bareAuthenticatorData?.(whole.bytes))
    return {
      ...whole,
      seemsToBe: "the authenticator data of WebAuthn, which is no CBOR; the command cose finds the key in it",
    };
  const kind = kindOfFile(whole.bytes);
  if (kind && !isWellFormed(whole.bytes, options.sequence)) return { ...whole, seemsToBe: kind };
  return expandedIfAsked(
    whole.madeFrom && from === undefined && !prefersNotation ? withWrappedCborHints(whole) : whole,
    options,
  );
}
