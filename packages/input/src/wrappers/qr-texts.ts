/** The texts in the QR codes of health passes and mobile documents. */

import { ALPHABETS, fromDigits, unpadded } from "@cbor-profiles/cbor/internal";
import { counted, quote } from "@cbor-profiles/core";
import { BASE32, BASE45, fromBase45 } from "@cbor-profiles/edn/internal";
import { InputError, isWellFormed, type Unwrapped } from "../forms/reading.js";
import { type Budget, compressionOf } from "./compression.js";

/** The EU Digital COVID Certificate. A space is a digit of base45, so only line ends are dropped. */
export function unwrapHealthCertificate(text: string, budget: Budget): Unwrapped | undefined {
  if (!text.startsWith("HC1:")) return undefined;
  const digits = text.slice("HC1:".length).replace(/[\r\n]/g, "");
  const bytes = fromBase45(digits) ?? refuse("HC1:", "base45", digits, BASE45);
  const layer = "HC1: text in base45";
  // The specification lets a certificate do without compression.
  if (compressionOf(bytes) !== "zlib" && isWellFormed(bytes)) return { layer, cbor: bytes };
  const content = budget.contentOf(bytes, "zlib");
  if (typeof content === "string") throw new InputError(`the zlib data in this HC1: text is damaged: ${content}`);
  return { layer: `${layer}, then zlib`, cbor: content };
}

/** The New Zealand COVID Pass. */
export function unwrapCovidPass(text: string): Unwrapped | undefined {
  if (!text.startsWith("NZCP:/")) return undefined;
  if (!text.startsWith("NZCP:/1/")) throw new InputError("only version 1 of NZCP: is known, which begins NZCP:/1/");
  const digits = unpadded(text.slice("NZCP:/1/".length).replace(/\s/g, ""), 8);
  const cbor = fromDigits(digits, BASE32) ?? refuse("NZCP:", "base32", digits, BASE32);
  return { layer: "NZCP: text in base32", cbor };
}

/** The device engagement of ISO/IEC 18013-5 §8.2.2.3. */
export function unwrapEngagement(text: string): Unwrapped | undefined {
  const [prefix] = /^mdoc:(\/\/)?/i.exec(text) ?? [];
  if (prefix === undefined) return undefined;
  const digits = unpadded(text.slice(prefix.length).replace(/\s/g, ""), 4);
  const cbor = fromDigits(digits, ALPHABETS.base64url) ?? refuse("mdoc:", "base64url", digits, ALPHABETS.base64url);
  return { layer: "mdoc: text in base64url", cbor };
}

/** A space is a base45 digit, but never the last one, so trailing spaces can be trimmed. */
const base45Digits = (text: string): string => text.replace(/^\ufeff|[\r\n]/g, "").trimEnd();

export function fromBareBase45(text: string): Uint8Array {
  const digits = base45Digits(text);
  return fromBase45(digits) ?? refuse("base45", "base45", digits, BASE45);
}

/** Shorter text is too often the base45 of a well-formed item by chance. */
const SHORTEST_BASE45 = 12;

/**
 * A fallback for text that no other form fits. There is no prefix to identify it, so it must decode to CBOR or to
 * compressed data.
 */
export function unwrapBase45(text: string, isSequence: boolean | undefined): Unwrapped | undefined {
  const digits = base45Digits(text);
  const cbor = digits.length < SHORTEST_BASE45 || /^[\dA-F\s:-]*$/.test(digits) ? undefined : fromBase45(digits);
  return cbor && (compressionOf(cbor) || isWellFormed(cbor, isSequence)) ? { layer: "base45", cbor } : undefined;
}

function refuse(prefix: string, encoding: string, digits: string, alphabet: string): never {
  let stray = 0;
  while (stray < digits.length && alphabet.includes(digits[stray])) stray++;
  const cause =
    stray < digits.length
      ? `${quote(digits[stray])}, digit ${stray + 1}, is not in ${encoding}`
      : `its ${counted(digits.length, "digit")} of ${encoding} give no whole bytes; is one lost or changed?`;
  throw new InputError(`this ${prefix} text is damaged: ${cause}`);
}
