/** Verifies signatures and MACs with WebCrypto. */

import { isEngineLimit, type OwnedBytes } from "@cbor-profiles/core";
import { SMALLEST_MODULUS } from "../checking/key.js";
import type { Scheme } from "./schemes.js";
import { keyFault, VerificationError } from "./verification-error.js";
import type { VerifyingKey } from "./verifying-key.js";

/** Tells whether a signature or a MAC's tag is correct for the covered bytes. */
export type Verifier = (signature: OwnedBytes, covered: OwnedBytes) => Promise<boolean>;

/** @throws CborError where the runtime lacks the algorithm, or the key cannot be used. */
export async function verifierFor(key: VerifyingKey, scheme: Scheme): Promise<Verifier> {
  const { method = key.curve as string, hashBits = 0, tagLength, name } = scheme;
  if (globalThis.crypto?.subtle === undefined) throw runtimeLacks("this runtime has no WebCrypto (crypto.subtle)");
  const refuse = (error: Error): never => {
    if (isEngineLimit(error)) throw error;
    throw error.name === "NotSupportedError"
      ? runtimeLacks(`this runtime's WebCrypto lacks ${name}${key.curve ? ` on ${key.curve}` : ""}`)
      : keyFault(`is refused by WebCrypto for ${name}: ${error.message || error.name}`);
  };
  const imported = await key.importFor(scheme).catch(refuse);
  requireStrength(imported);
  const algorithm = { name: method, hash: `SHA-${hashBits}`, saltLength: hashBits / 8 };
  if (tagLength === undefined)
    return (signature, covered) => crypto.subtle.verify(algorithm, imported, signature, covered).catch(refuse);
  return async (tag, covered) => {
    const whole = new Uint8Array(await crypto.subtle.sign(algorithm, imported, covered).catch(refuse));
    // Every byte is compared, so that the time does not tell how many were right.
    return tag.length === tagLength && tag.reduce((unequal, byte, index) => unequal | (byte ^ whole[index]), 0) === 0;
  };
}

/** The imported key is asked for its size, since runtimes differ in what they make of sloppy base64url. */
function requireStrength({ algorithm }: CryptoKey): void {
  const { modulusLength = SMALLEST_MODULUS, length } = algorithm as Partial<RsaKeyAlgorithm & HmacKeyAlgorithm>;
  if (modulusLength < SMALLEST_MODULUS)
    throw keyFault(`has ${modulusLength} bits, and RSA in COSE takes ${SMALLEST_MODULUS} or more`);
  if (length === 0) throw keyFault("is an empty secret");
}

function runtimeLacks(message: string): VerificationError {
  return new VerificationError("undecided", {
    rule: "cose-alg",
    offset: 0,
    length: 0,
    path: [],
    message,
    spec: "RFC 9052 §7.1",
  });
}
