import { type BytesLike, encode, type OwnedBytes, parse } from "@cbor-profiles/cbor";
import { fromBase64, toBase64 } from "@cbor-profiles/cbor/internal";
import { formatKey, guarded, isUtf8, requireObject, requireOneOf, utf8Slice, wrongArgument } from "@cbor-profiles/core";
import { CRV, KEY_ALG, KEY_ID, KEY_OPS, KTY, parameterName } from "../checking/key.js";
import { AKP, CURVES, EC2, OKP, RSA, SYMMETRIC } from "../checking/key-types.js";
import { requireValid } from "../checking/require-valid.js";
import { type ValidKey, validKeyIn } from "./valid-key.js";

/** A JSON Web Key (RFC 7517), as WebCrypto imports and exports it. Numbers and bytes are in base64url. */
export interface Jwk {
  /** `"EC"`, `"OKP"`, `"RSA"`, `"oct"` or `"AKP"`. */
  kty?: string;
  /** The key's id. */
  kid?: string;
  /** The one algorithm that the key is for. */
  alg?: string;
  /** What the key may be used for. */
  key_ops?: string[];
  /** The curve. */
  crv?: string;
  /** The public key, or its first coordinate. */
  x?: string;
  /** The second coordinate. */
  y?: string;
  /** The private key, or RSA's private exponent. */
  d?: string;
  /** RSA's modulus. */
  n?: string;
  /** RSA's public exponent. */
  e?: string;
  /** RSA's first prime. */
  p?: string;
  /** RSA's second prime. */
  q?: string;
  /** `d` modulo `p` - 1. */
  dp?: string;
  /** `d` modulo `q` - 1. */
  dq?: string;
  /** The inverse of `q` modulo `p`. */
  qi?: string;
  /** A symmetric key. */
  k?: string;
  /** The public key of an AKP key. */
  pub?: string;
  /** The private key of an AKP key. */
  priv?: string;
}

type Material = Exclude<keyof Jwk, "kty" | "kid" | "alg" | "key_ops" | "crv">;

/** By COSE key type: its name in JOSE, and the label of each member that holds bytes. */
const JOSE_TYPES = new Map<number, [kty: string, labels: Partial<Record<Material, number>>]>([
  [OKP, ["OKP", { x: -2, d: -4 }]],
  [EC2, ["EC", { x: -2, y: -3, d: -4 }]],
  [RSA, ["RSA", { n: -1, e: -2, d: -3, p: -4, q: -5, dp: -6, dq: -7, qi: -8 }]],
  [SYMMETRIC, ["oct", { k: -1 }]],
  [AKP, ["AKP", { pub: -1, priv: -2 }]],
]);

/** JOSE has no Brainpool curves. */
const JOSE_CURVES = [1, 2, 3, 4, 5, 6, 7, 8];

/** Where two numbers share a JOSE name, `fromJwk` takes the first. COSE's ESP256 is what JOSE means by ES256. */
const JOSE_ALGORITHMS: [alg: number, name: string][] = [
  [-7, "ES256"],
  [-35, "ES384"],
  [-36, "ES512"],
  [-47, "ES256K"],
  [-9, "ES256"],
  [-51, "ES384"],
  [-52, "ES512"],
  [-8, "EdDSA"],
  [-19, "Ed25519"],
  [-53, "Ed448"],
  [-37, "PS256"],
  [-38, "PS384"],
  [-39, "PS512"],
  [-257, "RS256"],
  [-258, "RS384"],
  [-259, "RS512"],
  [-65535, "RS1"],
  [-48, "ML-DSA-44"],
  [-49, "ML-DSA-65"],
  [-50, "ML-DSA-87"],
  [5, "HS256"],
  [6, "HS384"],
  [7, "HS512"],
  [1, "A128GCM"],
  [2, "A192GCM"],
  [3, "A256GCM"],
  [-65534, "A128CTR"],
  [-65533, "A192CTR"],
  [-65532, "A256CTR"],
  [-65531, "A128CBC"],
  [-65530, "A192CBC"],
  [-65529, "A256CBC"],
  [-3, "A128KW"],
  [-4, "A192KW"],
  [-5, "A256KW"],
  [-6, "dir"],
  [-40, "RSA-OAEP"],
  [-41, "RSA-OAEP-256"],
  [-42, "RSA-OAEP-512"],
];

/** JOSE's names for COSE's key operations 1 to 10. The last two, which make and verify a MAC, are "sign" and "verify" in JOSE. */
const OPERATIONS = [
  "sign",
  "verify",
  "encrypt",
  "decrypt",
  "wrapKey",
  "unwrapKey",
  "deriveKey",
  "deriveBits",
  "sign",
  "verify",
];

/** WebCrypto refuses an `alg` that names another curve than the key's, where COSE's ES256 names only a hash. */
const CURVES_OF_ECDSA = new Map<unknown, number>([
  ["ES256", 1],
  ["ES384", 2],
  ["ES512", 3],
]);

/**
 * An EC2, OKP, RSA, symmetric or AKP key as a JWK. A `kid` that is not UTF-8 is given in base64url. What JOSE has no
 * name for, such as the `alg` of AES-CCM, is left out.
 * @param keyBytes An encoded COSE key.
 * @throws CborError where the bytes are no such key.
 * @example
 * const jwk = toJwk(keyBytes);
 */
export const toJwk: (keyBytes: BytesLike) => Jwk = /* @__PURE__ */ guarded(function toJwk(keyBytes: BytesLike): Jwk {
  const key = validKeyIn(keyBytes, "RFC 7518 §6");
  const { number, parameters, refuse } = key;
  const jwk = materialOf(key);
  const crv = parameters.get(CRV);
  const kid = parameters.get(KEY_ID) as Uint8Array | string | undefined;
  if (typeof kid === "string") jwk.kid = kid;
  else if (kid) jwk.kid = kidAsText(kid);
  const alg = JOSE_ALGORITHMS.find(([known]) => known === parameters.get(KEY_ALG))?.[1];
  if (alg && (CURVES_OF_ECDSA.get(alg) ?? crv) === crv) jwk.alg = alg;
  else if (number === AKP) refuse(`algorithm ${formatKey(parameters.get(KEY_ALG))} has no name in a JWK`);
  const operations = (parameters.get(KEY_OPS) as unknown[] | undefined)?.map((operation) =>
    typeof operation === "string"
      ? operation
      : (OPERATIONS[Number(operation) - 1] ?? refuse(`key_ops has the unknown operation ${operation}`)),
  );
  if (operations) jwk.key_ops = [...new Set(operations)];
  return jwk;
});

/** The type and the numbers of a key, without its id and its restrictions. */
export function materialOf({ number, type, parameters, refuse }: ValidKey): Jwk {
  const [kty, labels] = JOSE_TYPES.get(number) ?? refuse(`a key of the type ${type.name} has no JWK`);
  const jwk: Jwk = { kty };
  const crv = parameters.get(CRV) as number;
  if (number === OKP || number === EC2)
    jwk.crv = JOSE_CURVES.includes(crv)
      ? CURVES.get(crv)?.name
      : refuse(`curve ${formatKey(crv)} has no name in a JWK`);
  const missing = type.required.find((label) => !parameters.has(label));
  if (missing)
    refuse(
      `the public part is needed for a JWK, and this private key lacks ${parameterName(type, missing)} (label ${missing})`,
    );
  if (number === RSA && parameters.has(-9)) refuse("an RSA key with more than two primes is not supported");
  for (const [member, label] of Object.entries(labels))
    if (parameters.has(label)) jwk[member as Material] = toBase64(parameters.get(label) as Uint8Array, "base64url");

  return jwk;
}

export function kidAsText(kid: Uint8Array): string {
  return isUtf8(kid) ? utf8Slice(kid, 0, kid.length) : toBase64(kid, "base64url");
}

/**
 * The COSE key for a JWK, in CDE, with its `kid` (as UTF-8), `alg` and `key_ops`. COSE has no place for other members.
 * @param jwk The JSON Web Key.
 * @throws TypeError where a member is wrong, or has no number in COSE; CborError where the result is no valid key.
 * @example
 * fromJwk(await crypto.subtle.exportKey("jwk", key));
 */
export const fromJwk: (jwk: Readonly<Jwk>) => OwnedBytes = /* @__PURE__ */ guarded(function fromJwk(
  jwk: Readonly<Jwk>,
): OwnedBytes {
  requireObject("jwk", jwk);
  const types = [...JOSE_TYPES];
  const kty = requireOneOf(
    "kty",
    types.map(([, [name]]) => name),
    jwk.kty,
  );
  const [number, [, labels]] = types.find(([, [name]]) => name === kty) as (typeof types)[number];
  const key = new Map<number, unknown>([[KTY, number]]);
  if (number === OKP || number === EC2) {
    const names = JOSE_CURVES.map((crv) => CURVES.get(crv)?.name);
    key.set(CRV, JOSE_CURVES[names.indexOf(requireOneOf("crv", names, jwk.crv))]);
  }
  if ("oth" in jwk && jwk.oth !== undefined)
    wrongArgument("oth", "left out, since only two primes are supported", jwk.oth);
  for (const [member, label] of Object.entries(labels)) {
    const text = jwk[member as Material];
    if (text === undefined) continue;
    // The text may be a secret, so the message does not quote it.
    const bytes = typeof text === "string" ? fromBase64(text) : undefined;
    if (bytes === undefined) throw new TypeError(`${member} must be text in base64url`);
    // Some libraries give RSA's numbers a sign byte.
    key.set(label, number === RSA ? bytes.subarray(Math.max(0, bytes.findIndex(Boolean))) : bytes);
  }

  const { kid, alg } = jwk;
  if (kid !== undefined)
    key.set(KEY_ID, typeof kid === "string" ? parse(encode(kid)).payload : wrongArgument("kid", "text", kid));
  if (alg !== undefined)
    key.set(
      KEY_ALG,
      JOSE_ALGORITHMS.find(([, name]) => name === alg)?.[0] ??
        wrongArgument("alg", "left out, or an algorithm that COSE has too", alg),
    );
  const operations = operationsOf(jwk);
  const numberOf = (name: string): number =>
    (number === SYMMETRIC ? OPERATIONS.lastIndexOf(name) : OPERATIONS.indexOf(name)) + 1;
  if (operations.length > 0)
    key.set(
      KEY_OPS,
      operations.map((name) => numberOf(name) || name),
    );
  const bytes = encode(key, { profile: "cde" });
  requireValid(bytes, { type: "key" });
  return bytes;
});

/** COSE has no empty `key_ops`, and leaving them out would allow everything. */
function operationsOf({ kty, crv, key_ops: operations }: Readonly<Jwk>): string[] {
  if (operations === undefined) return [];
  if (!Array.isArray(operations)) wrongArgument("key_ops", "an array", operations);
  // WebCrypto gives no operations to the public keys of key agreement. These two curves can do nothing else anyway.
  if (operations.length > 0 || crv === "X25519" || crv === "X448") return operations;
  if (kty === "EC") return ["deriveKey", "deriveBits"];
  throw new TypeError("key_ops must not be empty, since a COSE key cannot forbid every operation");
}
