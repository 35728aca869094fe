/** Finds the numbers of a public key in DER (RFC 5280 §4.1, RFC 5480, RFC 8410, RFC 4055, RFC 8017 appendix A.1). */

import { toBase64 } from "@cbor-profiles/cbor/internal";
import { toHex } from "@cbor-profiles/core";
import { CURVES } from "../checking/key-types.js";
import { decompress } from "../checking/points.js";
import { DER_SEQUENCE, type DerElement, derParts } from "../formats/der.js";
import type { Jwk } from "../reading/jwk.js";
import { forOtherPurpose, keyFault } from "./verification-error.js";

const INTEGER = 0x02;
const BIT_STRING = 0x03;
const OCTET_STRING = 0x04;
const OBJECT_IDENTIFIER = 0x06;
/** The optional field [0]: the version of a certificate, or the hash in the parameters of RSA-PSS. */
const FIELD_0 = 0xa0;
/** The optional field [1]: the mask function in the parameters of RSA-PSS. */
const FIELD_1 = 0xa1;
/** The index of a certificate's key, after the serial number, the algorithm, the issuer, the validity and the subject. */
const KEY_FIELD = 5;
const UNCOMPRESSED = 4;
const COMPRESSED = { even: 2, odd: 3 };

// Object identifiers, as the hex of their content.
const EC_KEY = "2a8648ce3d0201";
const RSA_KEY = "2a864886f70d010101";
const RSA_PSS_KEY = "2a864886f70d01010a";
const EDWARDS_KEYS = new Map([
  ["2b6570", "Ed25519"],
  ["2b6571", "Ed448"],
]);
const COSE_CURVES = new Map([
  ["2a8648ce3d030107", 1],
  ["2b81040022", 2],
  ["2b81040023", 3],
]);
const PSS_BY_HASH = new Map([
  ["608648016503040201", "PS256"],
  ["608648016503040202", "PS384"],
  ["608648016503040203", "PS512"],
]);

/** A public key as a JWK, with a restriction on its algorithms that a JWK cannot express. */
export interface PublicKeyInfo {
  readonly jwk: Jwk;
  /** For a key that is only for RSA-PSS, the JOSE names of the algorithms that it may serve. */
  readonly algorithms?: readonly string[];
}

/** Reads a `SubjectPublicKeyInfo`, an `RSAPublicKey` or a certificate. Nothing else in a certificate is looked at. */
export function publicKeyIn(der: Uint8Array): PublicKeyInfo {
  const parts = sequenceIn(der, "its outer sequence");
  const tags = parts.map(({ tag }) => tag);
  if (tags.length === 2 && tags.every((tag) => tag === INTEGER)) return { jwk: rsaKey(der) };
  if (tags[0] === INTEGER || tags[1] === OCTET_STRING) throw keyFault("is a private key; give its public key");
  if (tags.length !== 3) return subjectKey(parts);
  const fields = sequenceIn(parts[0].bytes, "the certificate").filter(({ tag }) => tag !== FIELD_0);
  return subjectKey(sequenceIn(fields[KEY_FIELD]?.bytes, "the public key of the certificate"));
}

function subjectKey([algorithm, bits, extra]: DerElement[]): PublicKeyInfo {
  const [identifier, parameters] = sequenceIn(algorithm?.bytes, "its algorithm");
  if (bits?.tag !== BIT_STRING || bits.content[0] !== 0 || extra) throw damaged("its bit string");
  const material = bits.content.subarray(1);
  const kind = identifierIn(identifier);
  if (kind === EC_KEY) return { jwk: ecKey(identifierIn(parameters), material) };
  if (kind === RSA_KEY) return { jwk: rsaKey(material) };
  if (kind === RSA_PSS_KEY) return { jwk: rsaKey(material), algorithms: pssAlgorithms(parameters) };
  if (EDWARDS_KEYS.has(kind)) return { jwk: { kty: "OKP", crv: EDWARDS_KEYS.get(kind), x: toBase64url(material) } };
  throw forOtherPurpose("is of a kind that is not supported; ECDSA on the NIST curves, EdDSA and RSA are");
}

function ecKey(identifier: string, point: Uint8Array): Jwk {
  const number = COSE_CURVES.get(identifier);
  const curve = CURVES.get(number);
  if (curve === undefined)
    throw keyFault(
      "must name its curve as P-256, P-384 or P-521; other curves and explicit parameters are not supported",
    );
  const [form] = point;
  const isCompressed = form === COMPRESSED.even || form === COMPRESSED.odd;
  if (!(isCompressed || form === UNCOMPRESSED) || point.length !== 1 + (isCompressed ? 1 : 2) * curve.size)
    throw damaged("its point");
  const x = point.subarray(1, 1 + curve.size);
  const y = isCompressed ? decompress(number, x, form === COMPRESSED.odd) : point.subarray(1 + curve.size);
  if (typeof y === "string") throw keyFault(`is damaged: ${y}`);
  return { kty: "EC", crv: curve.name, x: toBase64url(x), y: toBase64url(y) };
}

function rsaKey(der: Uint8Array): Jwk {
  const numbers = sequenceIn(der, "its RSA key");
  if (numbers.length !== 2 || numbers.some(({ tag }) => tag !== INTEGER)) throw damaged("its RSA key");
  const [n, e] = numbers.map(({ content }) => toBase64url(content.subarray(content[0] === 0 ? 1 : 0)));
  return { kty: "RSA", n, e };
}

/** An RSA-PSS key without parameters allows any hash. With parameters it allows one, which is SHA-1 unless they name another. */
function pssAlgorithms(parameters: DerElement | undefined): string[] {
  if (parameters?.tag !== DER_SEQUENCE) return [...PSS_BY_HASH.values()];
  const fields = sequenceIn(parameters.bytes, "its parameters");
  const [hash, mask] = [FIELD_0, FIELD_1].map((field) => fields.find(({ tag }) => tag === field)?.content);
  const algorithmWith = (der: Uint8Array): string | undefined =>
    PSS_BY_HASH.get(identifierIn(sequenceIn(der, "its hash")[0]));
  const algorithm = hash && algorithmWith(hash);
  if (algorithm === undefined) throw keyFault("is only for RSA-PSS with a hash that COSE does not use");
  if (!mask || algorithmWith(sequenceIn(mask, "its mask function")[1]?.bytes) !== algorithm)
    throw keyFault("is only for RSA-PSS with two different hashes, and COSE uses one for the message and for MGF1");
  return [algorithm];
}

function sequenceIn(der: Uint8Array | undefined, name: string): DerElement[] {
  const parts = der?.[0] === DER_SEQUENCE ? derParts(der) : undefined;
  if (parts === undefined) throw damaged(name);
  return parts;
}

const identifierIn = (element: DerElement | undefined): string =>
  element?.tag === OBJECT_IDENTIFIER ? toHex(element.content) : "";
const toBase64url = (bytes: Uint8Array): string => toBase64(bytes, "base64url");
const damaged = (part: string): Error => keyFault(`is damaged DER: ${part} cannot be read`);
