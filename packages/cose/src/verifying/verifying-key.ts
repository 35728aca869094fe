/** A key in any of its three forms, and what it may be used for. */
import { type BytesLike, CborError, type OwnedBytes } from "@cbor-profiles/cbor";
import { formatKey, fromBase64, isEngineLimit, kindOf, quote, viewOf, wrongArgument } from "@cbor-profiles/core";
import { LEGAL } from "../checking/examination.js";
import { KEY_ALG, KEY_OPS, SMALLEST_MODULUS } from "../checking/key.js";
import { type Jwk, toJwk } from "../reading/jwk.js";
import { validKeyIn } from "../reading/valid-key.js";
import type { Scheme } from "./schemes.js";

/** The part of WebCrypto's `CryptoKey` that is read here. It is spelled out so that the types need neither the DOM's nor Node's. */
export interface WebCryptoKey {
  /** What the key is for. */
  readonly algorithm: { readonly name: string };
  /** The operations that it allows. */
  readonly usages: readonly string[];
}

/** The bytes of a COSE key, a JWK or a `CryptoKey`. */
export type VerifyingKeyLike = BytesLike | Readonly<Jwk> | WebCryptoKey;

/** Tells whether a signature or a MAC's tag is that of some bytes. */
export type Verifier = (signature: OwnedBytes, covered: OwnedBytes) => Promise<boolean>;

export interface VerifyingKey {
  readonly kty: unknown;
  readonly curve: string | undefined;
  /** Why the key's own restrictions rule an algorithm out, if they do. */
  objectionTo(alg: unknown, scheme: Scheme): string | undefined;
  importFor(scheme: Scheme): Promise<CryptoKey>;
}

const VERIFY = 2;
const MAC_VERIFY = 10;
const PUBLIC_MEMBERS = ["kty", "crv", "x", "y", "n", "e", "k"] as const;

export function keyError(message: string, rule = "cose-key"): CborError {
  return new CborError({ rule, offset: 0, length: 0, path: [], message, spec: "RFC 9052 §7.1" }, LEGAL.name);
}

export function verifyingKey(key: VerifyingKeyLike): VerifyingKey {
  const bytes = viewOf(key);
  if (bytes) return fromCoseKey(bytes);
  if (kindOf(key) === "CryptoKey") return fromCryptoKey(key as CryptoKey);
  const isJwk = typeof key === "object" && key !== null && "kty" in key;
  return isJwk ? fromJsonKey(key) : wrongArgument("the key", "the bytes of a COSE key, a JWK or a CryptoKey", key);
}

/** A JWK could not hold every `alg`, and knows no difference between verifying a signature and a MAC. */
function fromCoseKey(bytes: Uint8Array): VerifyingKey {
  const { parameters } = validKeyIn(bytes, "RFC 9052 §7.1");
  const own = parameters.get(KEY_ALG);
  const operations = parameters.get(KEY_OPS) as unknown[] | undefined;
  const material = fromJsonKey({ ...toJwk(bytes), alg: undefined, key_ops: undefined });
  return {
    ...material,
    objectionTo(alg, scheme) {
      if (own !== undefined && own !== alg) return `the key is only for algorithm ${formatKey(own)}`;
      const needed = scheme.kty === "oct" ? [MAC_VERIFY, "MAC verify"] : [VERIFY, "verify"];
      const mayVerify = operations === undefined || needed.some((operation) => operations.includes(operation));
      return mayVerify ? material.objectionTo(alg, scheme) : `the key's key_ops lack ${needed[0]} (${needed[1]})`;
    },
  };
}

function fromJsonKey(jwk: Readonly<Jwk> & { readonly use?: unknown }): VerifyingKey {
  const { kty, crv, alg, key_ops: operations, use, n } = jwk;
  // With its private members, WebCrypto would take the key for a signing key.
  const material = Object.fromEntries(PUBLIC_MEMBERS.flatMap((name) => (name in jwk ? [[name, jwk[name]]] : [])));
  return {
    kty,
    curve: crv,
    objectionTo(_, { inJose }) {
      if (alg !== undefined && !inJose.includes(alg)) return `the key is only for algorithm ${quote(`${alg}`)}`;
      if (operations !== undefined && !(Array.isArray(operations) && operations.includes("verify")))
        return 'the key\'s key_ops lack "verify"';
      if (kty !== "oct" && use !== undefined && use !== "sig") return 'the key\'s use is not "sig"';
      const modulus = kty === "RSA" && typeof n === "string" ? fromBase64(n) : undefined;
      return modulus && objectionToSize(bitsIn(modulus));
    },
    importFor: ({ method = crv as string, hashBits, tagLength }) =>
      crypto.subtle.importKey(
        "jwk",
        material,
        { name: method, namedCurve: crv, hash: `SHA-${hashBits}` } as Algorithm,
        false,
        [tagLength ? "sign" : "verify"],
      ),
  };
}

function bitsIn(number: Uint8Array): number {
  const start = number.findIndex((byte) => byte !== 0);
  return start < 0 ? 0 : 8 * (number.length - start) + 24 - Math.clz32(number[start]);
}

function objectionToSize(bits: number): string | undefined {
  return bits < SMALLEST_MODULUS
    ? `the key has ${bits} bits, and RSA in COSE takes ${SMALLEST_MODULUS} or more`
    : undefined;
}

function fromCryptoKey(key: CryptoKey): VerifyingKey {
  const { name, namedCurve, hash, modulusLength } = key.algorithm as EcKeyAlgorithm & Partial<RsaHashedKeyAlgorithm>;
  const kty =
    name === "HMAC"
      ? "oct"
      : name.startsWith("RSA")
        ? "RSA"
        : name.startsWith("EC")
          ? "EC"
          : name.startsWith("Ed")
            ? "OKP"
            : name;
  return {
    kty,
    curve: kty === "OKP" ? name : namedCurve,
    objectionTo(_, { method = name, hashBits, tagLength }) {
      if (method !== name || (hash && hash.name !== `SHA-${hashBits}`))
        return `the key is only for ${name}${hash ? ` with ${hash.name}` : ""}`;
      if (!key.usages.includes("verify")) return 'the key\'s usages lack "verify"';
      if (tagLength && !key.usages.includes("sign"))
        return 'WebCrypto can check a shortened tag only by making it again, so the key\'s usages must include "sign"';
      return modulusLength === undefined ? undefined : objectionToSize(modulusLength);
    },
    importFor: async () => key,
  };
}

/** Why a key does not fit an algorithm, if it does not. */
export function misfitOf(key: VerifyingKey, alg: unknown, scheme: Scheme): string | undefined {
  if (key.kty !== scheme.kty) return `it takes a key of the type ${scheme.kty}, not ${formatKey(key.kty)}`;
  if (scheme.curves?.includes(key.curve as string) === false)
    return `it takes a key on ${scheme.curves.join(" or ")}, not on ${formatKey(key.curve)}`;
  return key.objectionTo(alg, scheme);
}

/** @throws CborError where the runtime lacks the algorithm, or refuses the key. */
export async function verifierFor(key: VerifyingKey, scheme: Scheme): Promise<Verifier> {
  const { method = key.curve as string, hashBits = 0, tagLength, name } = scheme;
  if (globalThis.crypto?.subtle === undefined)
    throw keyError("this runtime has no WebCrypto (crypto.subtle)", "cose-alg");
  const refuse = (error: Error): never => {
    if (isEngineLimit(error)) throw error;
    throw error.name === "NotSupportedError"
      ? keyError(`this runtime's WebCrypto lacks ${name}${key.curve ? ` on ${key.curve}` : ""}`, "cose-alg")
      : keyError(`WebCrypto refuses the key for ${name}: ${error.message || error.name}`);
  };
  const imported = await key.importFor(scheme).catch(refuse);
  const algorithm = { name: method, hash: `SHA-${hashBits}`, saltLength: hashBits / 8 };
  if (tagLength === undefined)
    return (signature, covered) => crypto.subtle.verify(algorithm, imported, signature, covered).catch(refuse);
  return async (tag, covered) => {
    const whole = new Uint8Array(await crypto.subtle.sign(algorithm, imported, covered).catch(refuse));
    // Every byte is compared, so that the time does not tell how many were right.
    return tag.length === tagLength && tag.reduce((unequal, byte, index) => unequal | (byte ^ whole[index]), 0) === 0;
  };
}
