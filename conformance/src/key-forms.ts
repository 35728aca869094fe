/** One key in every form that `verifyCose` takes. Node's own crypto makes all but the COSE ones. */

import { createPublicKey, createSecretKey, type JsonWebKey } from "node:crypto";
import { decode, encode } from "@cbor-profiles/cbor";
import { fromJwk, type Jwk, type KeyLookup, type KeyOrKeySet } from "@cbor-profiles/cose";

/** It stands first in each set, and fits no algorithm that is tried. */
const OTHER: Jwk = { kty: "OKP", crv: "X25519", x: "A".repeat(43) };

export function formsOf(given: Jwk): Record<string, KeyOrKeySet | KeyLookup> {
  const { kty, crv, x, y, n, e, k } = given;
  const jwk: Jwk = JSON.parse(JSON.stringify({ kty, crv, x, y, n, e, k }));
  const [bytes, other] = [jwk, OTHER].map((one) => fromJwk(one));
  const [map, otherMap] = [bytes, other].map((one) => decode<Map<unknown, unknown>>(one));
  const forms = {
    JWK: jwk,
    JWKS: { keys: [OTHER, jwk] },
    "COSE key": bytes,
    Map: map,
    "COSE key set": encode([otherMap, map]),
    "array of Maps": [otherMap, map],
    function: async () => jwk,
  };
  if (k !== undefined) return { ...forms, KeyObject: createSecretKey(k, "base64url") };
  const key = createPublicKey({ key: jwk as JsonWebKey, format: "jwk" });
  const pem = key.export({ type: "spki", format: "pem" });
  return {
    ...forms,
    KeyObject: key,
    PEM: pem,
    "PEM as bytes": Buffer.from(pem),
    DER: key.export({ type: "spki", format: "der" }),
  };
}
