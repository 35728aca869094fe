/** The algorithms that WebCrypto can verify (RFC 9053 §2 and §3.1, RFC 8230, RFC 8812, RFC 9864). */

export interface Scheme {
  readonly name: string;
  /** What a JWK's `alg` may say of a key that is for this algorithm. */
  readonly inJose: readonly string[];
  readonly kty: "EC" | "OKP" | "RSA" | "oct";
  /** The curves that it takes, if it takes any. */
  readonly curves?: readonly string[];
  /** WebCrypto's name for it. For EdDSA, that is the curve's. */
  readonly method?: "ECDSA" | "RSA-PSS" | "RSASSA-PKCS1-v1_5" | "HMAC";
  readonly hashBits?: number;
  /** For a MAC that is cut short, the bytes that are kept. */
  readonly tagLength?: number;
}

const NIST_CURVES = ["P-256", "P-384", "P-521"];

const ecdsa = (name: string, hashBits: number, curves = NIST_CURVES): Scheme => ({
  name,
  inJose: [name, `ES${hashBits}`],
  kty: "EC",
  curves,
  method: "ECDSA",
  hashBits,
});
const eddsa = (name: string, ...curves: string[]): Scheme => ({
  name,
  inJose: ["EdDSA", ...curves],
  kty: "OKP",
  curves,
});
const rsa = (family: "PS" | "RS", hashBits: number): Scheme => ({
  name: family + hashBits,
  inJose: [family + hashBits],
  kty: "RSA",
  method: family === "PS" ? "RSA-PSS" : "RSASSA-PKCS1-v1_5",
  hashBits,
});
const hmac = (hashBits: number): Scheme => ({
  name: `HMAC ${hashBits}/${hashBits}`,
  inJose: [`HS${hashBits}`],
  kty: "oct",
  method: "HMAC",
  hashBits,
});

export const SCHEMES: ReadonlyMap<unknown, Scheme> = new Map([
  [-7, ecdsa("ES256", 256)],
  [-35, ecdsa("ES384", 384)],
  [-36, ecdsa("ES512", 512)],
  [-9, ecdsa("ESP256", 256, ["P-256"])],
  [-51, ecdsa("ESP384", 384, ["P-384"])],
  [-52, ecdsa("ESP512", 512, ["P-521"])],
  [-8, eddsa("EdDSA", "Ed25519", "Ed448")],
  [-19, eddsa("Ed25519", "Ed25519")],
  [-53, eddsa("Ed448", "Ed448")],
  [-37, rsa("PS", 256)],
  [-38, rsa("PS", 384)],
  [-39, rsa("PS", 512)],
  [-257, rsa("RS", 256)],
  [-258, rsa("RS", 384)],
  [-259, rsa("RS", 512)],
  [4, { ...hmac(256), name: "HMAC 256/64", inJose: [], tagLength: 8 }],
  [5, hmac(256)],
  [6, hmac(384)],
  [7, hmac(512)],
]);
