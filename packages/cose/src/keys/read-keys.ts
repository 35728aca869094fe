/** Tells which form a key has, and reads it. */

import { encode } from "@cbor-profiles/cbor";
import { violationOf } from "@cbor-profiles/cbor/internal";
import { CborError, CborNode, isOneItem, isUtf8, kindOf, utf8Slice, viewOf, wrongArgument } from "@cbor-profiles/core";
import { valueUnder } from "../checking/fields.js";
import { withoutSelfDescription } from "../checking/identify.js";
import { KEY_ID } from "../checking/key.js";
import { DER_SEQUENCE } from "../formats/der.js";
import type { Jwk } from "../reading/jwk.js";
import type { KeyOrKeySet } from "./key-forms.js";
import { derInPem, resemblesPem } from "./pem.js";
import { publicKeyIn } from "./public-key-info.js";
import { forOtherPurpose, keyFault, OtherPurposeError, VerificationError } from "./verification-error.js";
import { fromCoseKey, fromCryptoKey, fromJsonKey, type VerifyingKey } from "./verifying-key.js";

/** A member of a key set. An unusable one is kept as an error and not thrown, since a set may hold keys for other purposes. */
export interface SetMember {
  readonly kid: Uint8Array | string | undefined;
  readonly key: VerifyingKey | VerificationError;
}

const FOR_A_SECRET = 'a secret must be given as the JWK { kty: "oct", k: "<the secret in base64url>" }';

/** @throws TypeError for a value that is no key in any form; CborError for a fault in the key. */
export function readKeys(given: KeyOrKeySet): VerifyingKey | SetMember[] {
  const members = membersOf(given);
  if (members === undefined) return readKey(given);
  if (members.length === 0) throw keyFault("set is empty");
  return members.map(readMember);
}

function membersOf(given: unknown): readonly unknown[] | undefined {
  const bytes = viewOf(given);
  if (bytes) {
    const root = isOneItem(bytes) ? withoutSelfDescription(new CborNode(bytes, 0)) : undefined;
    return root?.type === "array" && root.children.every(({ type }) => type === "map")
      ? root.children.map((member) => member.bytes)
      : undefined;
  }
  if (Array.isArray(given)) return given.every((member) => typeof member === "object") ? given : undefined;
  const { kty, keys } = Object(given);
  return kty === undefined && Array.isArray(keys) ? keys : undefined;
}

function readMember(member: unknown, index: number): SetMember {
  const kid = kidOf(member);
  try {
    return { kid, key: readKey(member) };
  } catch (error) {
    if (!(error instanceof VerificationError || error instanceof TypeError)) throw error;
    const predicate = error instanceof TypeError ? "is no key" : violationOf(error).message.slice("the key ".length);
    const fault = error instanceof OtherPurposeError ? forOtherPurpose : keyFault;
    return { kid, key: fault(`at index ${index} of the set ${predicate}`) };
  }
}

function kidOf(member: unknown): SetMember["kid"] {
  const bytes = viewOf(member);
  const kid = bytes
    ? isOneItem(bytes) && valueUnder(new CborNode(bytes, 0), KEY_ID)?.value
    : kindOf(member) === "Map"
      ? (member as Map<unknown, unknown>).get(KEY_ID)
      : Object(member).kid;
  return typeof kid === "string" ? kid : viewOf(kid)?.slice();
}

function readKey(given: unknown): VerifyingKey {
  const bytes = viewOf(given);
  if (bytes) return fromBytes(bytes);
  if (typeof given === "string" && resemblesPem(given)) return fromDer(derInPem(given));
  if (kindOf(given) === "Map") return asCoseKey(() => encode(given));
  // Classes are recognized by their members, which works in every realm and runtime, and imports nothing from Node.
  const key = Object(given);
  if ("kty" in key) return fromJsonKey(key as Jwk);
  if (typeof key.algorithm?.name === "string" && Array.isArray(key.usages)) return fromCryptoKey(key);
  if (isKeyObject(key)) return fromKeyObject(key);
  if ("raw" in key && "publicKey" in key) return readKey(key.raw);
  // A string may be a secret, so the message does not quote it.
  if (typeof given === "string")
    throw new TypeError(
      `the key is a string, but no PEM; JSON must be parsed and base64 decoded first, and ${FOR_A_SECRET}`,
    );
  return wrongArgument(
    "the key",
    "a JWK, a COSE key, a key set, PEM, DER, a CryptoKey, a KeyObject, a certificate or a function",
    given,
  );
}

/** Bytes are never treated as a MAC secret, since anyone could then forge a MAC with the bytes of a public key. */
function fromBytes(bytes: Uint8Array): VerifyingKey {
  if (isOneItem(bytes) && withoutSelfDescription(new CborNode(bytes, 0)).type === "map") return asCoseKey(() => bytes);
  const text = isUtf8(bytes) ? utf8Slice(bytes, 0, bytes.length) : "";
  if (resemblesPem(text)) return fromDer(derInPem(text));
  // DER keys and certificates are a SEQUENCE with a long-form or exact length, or with another inside. Few secrets
  // begin so.
  if (
    bytes[0] === DER_SEQUENCE &&
    (bytes[1] === 0x81 || bytes[1] === 0x82 || bytes[1] === bytes.length - 2 || bytes[2] === DER_SEQUENCE)
  )
    return fromDer(bytes);
  throw keyFault(`is no COSE key, key set, public key or certificate, or is a damaged one; ${FOR_A_SECRET}`);
}

function asCoseKey(bytesOf: () => Uint8Array): VerifyingKey {
  try {
    return fromCoseKey(bytesOf());
  } catch (error) {
    if (error instanceof VerificationError || !(error instanceof CborError)) throw error;
    throw keyFault(`is no usable COSE key: ${violationOf(error).message}`);
  }
}

function fromDer(der: Uint8Array): VerifyingKey {
  const { jwk, algorithms } = publicKeyIn(der);
  return fromJsonKey(jwk, algorithms);
}

interface KeyObject {
  readonly type: string;
  export(options: { readonly type?: string; readonly format: string }): unknown;
}

function isKeyObject(key: Partial<KeyObject>): key is KeyObject {
  return typeof key.export === "function" && typeof key.type === "string";
}

function fromKeyObject(key: KeyObject): VerifyingKey {
  if (key.type === "private") throw keyFault("is a private key; give its public key");
  if (key.type === "secret") return fromJsonKey(key.export({ format: "jwk" }) as Jwk);
  // Node cannot export an RSA-PSS key as a JWK.
  return fromDer(key.export({ type: "spki", format: "der" }) as Uint8Array);
}
