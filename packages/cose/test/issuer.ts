/** Signs and MACs by Node's own crypto, from the structures as RFC 9052 spells them. */
import { constants, createHmac, generateKeyPairSync, randomBytes, sign } from "node:crypto";
import { Encoded, encode, Tag } from "@cbor-profiles/cbor";
import { fromEdn } from "./support.js";

const NOTHING = new Uint8Array();

function asymmetric(type, options, hash, padding = {}) {
  const { privateKey, publicKey } = generateKeyPairSync(type, options);
  const signWith = (data, dsaEncoding = "ieee-p1363") => sign(hash, data, { key: privateKey, dsaEncoding, ...padding });
  return {
    publicKey,
    jwk: publicKey.export({ format: "jwk" }),
    privateJwk: privateKey.export({ format: "jwk" }),
    signWith,
  };
}

const ecdsa = (namedCurve, hash) => asymmetric("ec", { namedCurve }, hash);
const pss = (bits) =>
  asymmetric("rsa", { modulusLength: 2048 }, `sha${bits}`, {
    padding: constants.RSA_PKCS1_PSS_PADDING,
    saltLength: bits / 8,
  });
const pkcs1 = (bits) => asymmetric("rsa", { modulusLength: 2048 }, `sha${bits}`);

function hmac(bits, length = bits / 8) {
  const secret = randomBytes(64);
  const signWith = (data) => createHmac(`sha${bits}`, secret).update(data).digest().subarray(0, length);
  return { jwk: { kty: "oct", k: secret.toString("base64url") }, signWith };
}

export const ISSUERS = new Map([
  [-7, () => ecdsa("P-256", "sha256")],
  [-35, () => ecdsa("P-384", "sha384")],
  [-36, () => ecdsa("P-521", "sha512")],
  [-9, () => ecdsa("P-256", "sha256")],
  [-51, () => ecdsa("P-384", "sha384")],
  [-52, () => ecdsa("P-521", "sha512")],
  [-8, () => asymmetric("ed25519", {}, null)],
  [-19, () => asymmetric("ed25519", {}, null)],
  [-53, () => asymmetric("ed448", {}, null)],
  ...[256, 384, 512].flatMap((bits, index) => [
    [-37 - index, () => pss(bits)],
    [-257 - index, () => pkcs1(bits)],
    [5 + index, () => hmac(bits)],
  ]),
  [4, () => hmac(256, 8)],
]);

export const issuerFor = (alg) => ISSUERS.get(alg)();

/** The parts are in notation. `sent` changes what is sent, after the signing. */
export function issue(
  issuer,
  { header = "{1: -7}", unprotected = "{}", payload = '{1: "a", 4: 1000}', aad = NOTHING, sent = {} } = {},
) {
  const isMac = issuer.jwk.kty === "oct";
  const [signed, content] = [header ? fromEdn(header) : NOTHING, fromEdn(payload)];
  const covered = encode([isMac ? "MAC0" : "Signature1", signed, aad, content]);
  const fields = [
    sent.header === undefined ? signed : sent.header ? fromEdn(sent.header) : NOTHING,
    new Encoded(fromEdn(unprotected)),
    sent.payload === null ? null : sent.payload ? fromEdn(sent.payload) : content,
    sent.signature?.(covered, content) ?? issuer.signWith(covered),
  ];
  return encode(new Tag(isMac ? 17 : 18, fields));
}
