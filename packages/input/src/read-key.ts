/** Decodes a key or a secret that someone pasted or saved. `verifyCose` works out what kind of key it is. */

import { fromBase64 } from "@cbor-profiles/cbor/internal";
import { CborNode, compareBytes, toUtf8 } from "@cbor-profiles/core";
import { decodeText } from "./forms/decode-text.js";
import { readHex } from "./forms/hex.js";
import { InputError } from "./forms/reading.js";
import { readInput } from "./read-input.js";

/** Gives PEM as text, a JWK or a JWKS as an object, and anything else as bytes. @throws InputError for bad JSON. */
export function readKey(data: Uint8Array | string): string | Uint8Array | JsonWebKey {
  const text = typeof data === "string" ? data : decodeText(data);
  if (text === undefined) return data;
  if (/"kty"|"keys"/.test(text) && /^\s*[{[]/.test(text)) return jsonKeyIn(text);
  if (text.includes("-----")) return text;
  try {
    return readInput(data).bytes;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // The message could quote a secret, so it is left to `verifyCose` to say that this is no key.
    return toUtf8(text);
  }
}

function jsonKeyIn(text: string): JsonWebKey {
  let json: { kty?: unknown; keys?: unknown };
  try {
    json = JSON.parse(text);
  } catch {
    // The engine's message could quote a secret.
    throw new InputError("the key is not valid JSON");
  }
  if (Array.isArray(json)) return { keys: json } as JsonWebKey;
  if (json.kty === undefined && !Array.isArray(json.keys))
    throw new InputError("the key is no JWK or JWKS, since it has neither kty nor keys of its own");
  return json as JsonWebKey;
}

/** One way to take the content of a file as a secret. */
export interface SecretReading {
  readonly form: string;
  readonly bytes: Uint8Array;
}

/** Base64 of this length or more almost never consists only of hex digits. */
const SURELY_HEX = 32;

export const WHICH_READING = "say which by writing it as h'…' for hex, b64'…' for base64 or '…' for the text itself";

/**
 * The ways to read a bare secret, the likeliest first.
 * @throws InputError where none is the likeliest, or the file holds a key.
 */
export function readSecret(data: Uint8Array): SecretReading[] {
  const binary = { form: "binary", bytes: data };
  const text = decodeText(data)?.trim();
  if (!text) return [binary];
  if (/"kty"|-----BEGIN /.test(text)) throw new InputError("this is a key, and no bare secret; give it with --key");
  if (/^(h|b64)?'[\s\S]*'$/.test(text)) return [{ form: "notation", bytes: literalIn(text) }];
  const hex = /[#/]/.test(text) ? undefined : readHex(text, false)?.bytes;
  const base64 = /\S[ \t]+\S/.test(text) ? undefined : fromBase64(text.replace(/\s/g, ""));
  const isOneCase = text === text.toLowerCase() || text === text.toUpperCase();
  if (hex && base64 && !text.startsWith("0x") && (text.length < SURELY_HEX || !isOneCase))
    throw new InputError(`the secret reads both as hex and as base64; ${WHICH_READING}`);
  const trimmed = toUtf8(text);
  return [
    ...(hex ? [{ form: "hex", bytes: hex }] : []),
    ...(base64 ? [{ form: "base64", bytes: base64 }] : []),
    binary,
    ...(compareBytes(trimmed, data) === 0 ? [] : [{ form: "text without its line end", bytes: trimmed }]),
  ];
}

function literalIn(text: string): Uint8Array {
  try {
    const { bytes } = readInput(text, { from: "edn" });
    return new CborNode(bytes, 0).payload as Uint8Array;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError("the secret is in quotes, but is no byte string in diagnostic notation");
  }
}
