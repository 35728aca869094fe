/** Names from the COSE and CWT registries, for paths and for printing. */

export type Names = ReadonlyMap<unknown, string>;

const names = (table: Record<number, string>): Names =>
  new Map(Object.entries(table).map(([label, name]) => [Number(label), name]));

export const HEADERS = names({
  1: "alg",
  2: "crit",
  3: "content-type",
  4: "kid",
  5: "iv",
  6: "partial-iv",
  7: "countersignature",
  9: "countersignature0",
  10: "kid-context",
  11: "countersignature-v2",
  12: "countersignature0-v2",
  15: "cwt-claims",
  16: "typ",
  32: "x5bag",
  33: "x5chain",
  34: "x5t",
  35: "x5u",
});

/** RFC 9053 §5 and §6: in a recipient, these labels belong to key agreement and derivation. */
export const RECIPIENT_HEADERS: Names = new Map([
  ...HEADERS,
  ...names({
    [-1]: "ephemeral-key",
    [-2]: "static-key",
    [-3]: "static-key-id",
    [-20]: "salt",
    [-21]: "party-u-identity",
    [-22]: "party-u-nonce",
    [-23]: "party-u-other",
    [-24]: "party-v-identity",
    [-25]: "party-v-nonce",
    [-26]: "party-v-other",
  }),
]);

export const ALGORITHMS = names({
  1: "A128GCM",
  2: "A192GCM",
  3: "A256GCM",
  4: "HMAC 256-64",
  5: "HMAC 256-256",
  6: "HMAC 384-384",
  7: "HMAC 512-512",
  10: "AES-CCM-16-64-128",
  11: "AES-CCM-16-64-256",
  12: "AES-CCM-64-64-128",
  13: "AES-CCM-64-64-256",
  14: "AES-MAC 128-64",
  15: "AES-MAC 256-64",
  24: "ChaCha20-Poly1305",
  25: "AES-MAC 128-128",
  26: "AES-MAC 256-128",
  30: "AES-CCM-16-128-128",
  31: "AES-CCM-16-128-256",
  32: "AES-CCM-64-128-128",
  33: "AES-CCM-64-128-256",
  [-3]: "A128KW",
  [-4]: "A192KW",
  [-5]: "A256KW",
  [-6]: "direct",
  [-7]: "ES256",
  [-8]: "EdDSA",
  [-10]: "direct+HKDF-SHA-256",
  [-11]: "direct+HKDF-SHA-512",
  [-12]: "direct+HKDF-AES-128",
  [-13]: "direct+HKDF-AES-256",
  [-25]: "ECDH-ES + HKDF-256",
  [-26]: "ECDH-ES + HKDF-512",
  [-27]: "ECDH-SS + HKDF-256",
  [-28]: "ECDH-SS + HKDF-512",
  [-29]: "ECDH-ES + A128KW",
  [-30]: "ECDH-ES + A192KW",
  [-31]: "ECDH-ES + A256KW",
  [-32]: "ECDH-SS + A128KW",
  [-33]: "ECDH-SS + A192KW",
  [-34]: "ECDH-SS + A256KW",
  [-35]: "ES384",
  [-36]: "ES512",
  [-37]: "PS256",
  [-38]: "PS384",
  [-39]: "PS512",
  [-40]: "RSAES-OAEP SHA-1",
  [-41]: "RSAES-OAEP SHA-256",
  [-42]: "RSAES-OAEP SHA-512",
  [-46]: "HSS-LMS",
  [-47]: "ES256K",
  [-257]: "RS256",
  [-258]: "RS384",
  [-259]: "RS512",
});

export const KEY_TYPES = names({ 1: "OKP", 2: "EC2", 3: "RSA", 4: "Symmetric", 5: "HSS-LMS" });
export const CURVES = names({
  1: "P-256",
  2: "P-384",
  3: "P-521",
  4: "X25519",
  5: "X448",
  6: "Ed25519",
  7: "Ed448",
  8: "secp256k1",
});

export const KEY_PARAMETERS = names({ 1: "kty", 2: "kid", 3: "alg", 4: "key_ops", 5: "base-iv" });

/** By key type, the parameters with the labels -1, -2 and so on. */
export const TYPE_PARAMETERS: ReadonlyMap<unknown, readonly (string | undefined)[]> = new Map([
  [1, ["crv", "x", undefined, "d"]],
  [2, ["crv", "x", "y", "d"]],
  [3, ["n", "e", "d", "p", "q", "dP", "dQ", "qInv"]],
  [4, ["k"]],
  [5, ["pub"]],
]);

export const CLAIMS = names({
  1: "iss",
  2: "sub",
  3: "aud",
  4: "exp",
  5: "nbf",
  6: "iat",
  7: "cti",
  8: "cnf",
  9: "scope",
});
