/** A key that has been read, whatever form it had, and what it may be used for. */

import { formatKey, quote } from "@cbor-profiles/core";
import { KEY_ALG, KEY_OPS } from "../checking/key.js";
import { SYMMETRIC } from "../checking/key-types.js";
import { type Jwk, materialOf } from "../reading/jwk.js";
import { validKeyIn } from "../reading/valid-key.js";
import { SCHEMES, type Scheme } from "./schemes.js";
import { forOtherPurpose, type VerificationError } from "./verification-error.js";

export interface VerifyingKey {
  readonly kty: unknown;
  readonly curve: string | undefined;
  /** If the key is restricted to something other than this algorithm, describes what it is restricted to. */
  reservationAgainst(scheme: Scheme): string | undefined;
  importFor(scheme: Scheme): Promise<CryptoKey>;
}

const VERIFY = [2, "verify"];
const MAC_VERIFY = [10, "MAC verify"];
const PUBLIC_MEMBERS = ["kty", "crv", "x", "y", "n", "e", "k"] as const;

/**
 * Reads `alg` and `key_ops` from the COSE key itself: a JWK cannot express every `alg`, and has one "verify" for
 * signatures and MACs.
 */
export function fromCoseKey(bytes: Uint8Array): VerifyingKey {
  const valid = validKeyIn(bytes, "RFC 9052 §7.1");
  const own = valid.parameters.get(KEY_ALG);
  const operations = valid.parameters.get(KEY_OPS) as unknown[] | undefined;
  const needed = valid.number === SYMMETRIC ? MAC_VERIFY : VERIFY;
  if (operations?.some((operation) => needed.includes(operation as number)) === false)
    throw forOtherPurpose(`may not verify: its key_ops lack ${needed[0]} (${needed[1]})`);
  const key = fromJsonKey(materialOf(valid));
  return {
    ...key,
    reservationAgainst: (scheme) =>
      own === undefined || isSameOn(key, SCHEMES.get(own), scheme) ? undefined : `algorithm ${formatKey(own)}`,
  };
}

/** RFC 9864 gave second numbers to some algorithms. On an Ed25519 key, EdDSA (-8) and Ed25519 (-19) are one and the same. */
function isSameOn(key: VerifyingKey, own: Scheme | undefined, other: Scheme): boolean {
  return (
    own !== undefined &&
    wrongKindFor(key, own) === undefined &&
    own.method === other.method &&
    own.hashBits === other.hashBits &&
    own.tagLength === other.tagLength
  );
}

/** `algorithms` lists the JOSE names of the algorithms that the key is restricted to. */
export function fromJsonKey(
  jwk: Readonly<Jwk> & { readonly use?: unknown },
  algorithms: readonly string[] | undefined = jwk.alg === undefined ? undefined : [jwk.alg],
): VerifyingKey {
  const { kty, crv, key_ops: operations, use } = jwk;
  if (operations !== undefined && !(Array.isArray(operations) && operations.includes("verify")))
    throw forOtherPurpose('may not verify: its key_ops lack "verify"');
  // RFC 7517 §4.2 defines no `use` for MACs, so secrets come with various values and only "enc" is refused.
  if (kty === "oct" ? use === "enc" : use !== undefined && use !== "sig")
    throw forOtherPurpose('may not verify: its use is not "sig"');
  // With its private members, WebCrypto would take the key for a signing key.
  const material = Object.fromEntries(PUBLIC_MEMBERS.flatMap((name) => (name in jwk ? [[name, jwk[name]]] : [])));
  return {
    kty,
    curve: crv,
    reservationAgainst: ({ inJose }) =>
      algorithms?.some((name) => inJose.includes(name)) === false
        ? `algorithm ${algorithms.map((name) => quote(`${name}`)).join(" or ")}`
        : undefined,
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

const TYPES_BY_PREFIX = [
  ["HMAC", "oct"],
  ["RSA", "RSA"],
  ["EC", "EC"],
  ["Ed", "OKP"],
];

export function fromCryptoKey(key: CryptoKey): VerifyingKey {
  const { name, namedCurve, hash } = key.algorithm as EcKeyAlgorithm & Partial<RsaHashedKeyAlgorithm>;
  if (!key.usages.includes("verify")) throw forOtherPurpose('may not verify: its usages lack "verify"');
  const kty = TYPES_BY_PREFIX.find(([prefix]) => name.startsWith(prefix))?.[1] ?? name;
  return {
    kty,
    curve: kty === "OKP" ? name : namedCurve,
    reservationAgainst({ method = name, hashBits, tagLength }) {
      if (method !== name || (hash && hash.name !== `SHA-${hashBits}`))
        return `${name}${hash ? ` with ${hash.name}` : ""}`;
      return tagLength && !key.usages.includes("sign")
        ? 'whole tags: WebCrypto checks a shortened one by making it again, so the key\'s usages must include "sign"'
        : undefined;
    },
    importFor: async () => key,
  };
}

function wrongKindFor({ kty, curve }: VerifyingKey, scheme: Scheme): string | undefined {
  if (kty !== scheme.kty) return `it takes a key of the type ${scheme.kty}, not ${formatKey(kty)}`;
  if (scheme.curves?.includes(curve as string) === false)
    return `it takes a key on ${scheme.curves.join(" or ")}, not on ${formatKey(curve)}`;
  return undefined;
}

/** Why a key does not fit an algorithm, if it does not. */
export function mismatchOf(key: VerifyingKey, scheme: Scheme): string | undefined {
  const reservation = key.reservationAgainst(scheme);
  return wrongKindFor(key, scheme) ?? (reservation && `the key is only for ${reservation}`);
}

/** A key that fits no algorithm at all is the caller's mistake, whatever the message is. */
export function faultIfUseless(key: VerifyingKey): VerificationError | undefined {
  const schemes = [...SCHEMES.values()].filter((scheme) => wrongKindFor(key, scheme) === undefined);
  if (schemes.length === 0)
    return forOtherPurpose(
      `is of a kind that is not supported: its type is ${formatKey(key.kty)}${key.curve === undefined ? "" : `, on ${formatKey(key.curve)}`}`,
    );
  if (schemes.some((scheme) => key.reservationAgainst(scheme) === undefined)) return undefined;
  return forOtherPurpose(`is only for ${key.reservationAgainst(schemes[0])}, for which it cannot be used here`);
}
