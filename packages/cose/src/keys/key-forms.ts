/** The forms in which `verifyCose` takes a key. They are spelled out, so that the types need neither the DOM's nor Node's. */

import type { BytesLike } from "@cbor-profiles/core";
import type { Jwk } from "../reading/jwk.js";
import type { CoseHeaders } from "../reading/message.js";

/** The part of WebCrypto's `CryptoKey` that is read here. */
export interface WebCryptoKey {
  /** What the key is for. */
  readonly algorithm: { readonly name: string };
  /** The operations that it allows. */
  readonly usages: readonly string[];
}

/** The part of Node's `KeyObject` that is read here. */
export interface NodeKeyObject {
  /** `"public"`, or `"secret"` for a MAC. */
  readonly type: string;
  /** Gives the key's bytes. */
  export(options?: never): unknown;
}

/** The part of Node's `X509Certificate` that is read here. */
export interface NodeCertificate {
  /** The certificate's key. */
  readonly publicKey: NodeKeyObject;
}

/** The bytes of a COSE key, a JWK or a `CryptoKey`. Bytes may also hold a COSE key set, or a public key or certificate. */
export type VerifyingKeyLike = BytesLike | Readonly<Jwk> | WebCryptoKey;

/** One key in any form, or a set of keys. A string is PEM, a `Map` is a decoded COSE key, and `{ keys }` is a JWKS. */
export type KeyOrKeySet =
  | VerifyingKeyLike
  | string
  | NodeKeyObject
  | NodeCertificate
  | ReadonlyMap<unknown, unknown>
  | readonly ReadonlyMap<unknown, unknown>[]
  | { readonly keys: readonly Readonly<Jwk>[] };

/** Finds the key for one signature, from headers that nobody has verified yet. It gives `undefined` if it has none. */
export type KeyLookup = (headers: CoseHeaders) => KeyOrKeySet | undefined | PromiseLike<KeyOrKeySet | undefined>;
