/** A key as people keep it: a JWK, a COSE key in any form of input, or a public key or certificate in PEM or DER. */
import { DER_SEQUENCE, derParts } from "@cbor-profiles/cbor/internal";
import { decodeText } from "./forms/decode-text.js";
import { InputError } from "./forms/reading.js";
import { readInput } from "./read-input.js";
import { pemBlockIn } from "./wrappers/pem.js";

/** What WebCrypto is asked to take a public key for, in turn. Only the key's numbers are kept. */
const KINDS = [
  ...["P-256", "P-384", "P-521"].map((namedCurve) => ({ name: "ECDSA", namedCurve })),
  { name: "RSA-PSS", hash: "SHA-256" },
  { name: "Ed25519" },
  { name: "Ed448" },
];
const VERSION = 0xa0;

/** Gives a JWK, or the bytes of a COSE key. @throws InputError where there is neither. */
export async function readKey(data: Uint8Array | string): Promise<Uint8Array | JsonWebKey> {
  const text = typeof data === "string" ? data : decodeText(data);
  const block = text === undefined ? undefined : pemBlockIn(text, /^(PUBLIC KEY|CERTIFICATE)$/);
  if (block) return fromDer(block.bytes);
  if (text?.includes("-----BEGIN ")) throw new InputError("a key in PEM must be a PUBLIC KEY or a CERTIFICATE");
  const json = text?.includes('"kty"') ? jsonIn(text) : undefined;
  if (json && !("kty" in json)) throw new InputError("this JSON is no JWK, since it has no kty of its own");
  if (json) return json as JsonWebKey;
  const { bytes } = readInput(data);
  return bytes[0] === DER_SEQUENCE && derParts(bytes) ? fromDer(bytes) : bytes;
}

function jsonIn(text: string): object | undefined {
  try {
    return Object(JSON.parse(text));
  } catch {
    // The engine's message could quote a secret.
    throw new InputError("the JWK is not valid JSON");
  }
}

async function fromDer(der: Uint8Array): Promise<JsonWebKey> {
  const parts = derParts(der);
  // RFC 5280 §4.1: a certificate has three parts, and its key is the sixth field of the first, not counting the version.
  const fields = parts?.length === 3 ? derParts(parts[0].bytes)?.filter(({ tag }) => tag !== VERSION) : undefined;
  const spki = (fields?.[5]?.bytes ?? der).slice();
  for (const kind of KINDS) {
    const key = await crypto.subtle.importKey("spki", spki, kind, true, ["verify"]).catch(() => undefined);
    if (key) return { ...(await crypto.subtle.exportKey("jwk", key)), alg: undefined };
  }
  throw new InputError("this holds no public key for ECDSA on a NIST curve, EdDSA or RSA");
}
