/** The labels that have names in paths. Printers look up all others in `registered.ts`, which a plain check does not load. */

/** An IANA registry, or for `key-type-N`, the parameters of one key type. */
export type Registry =
  | "headers"
  | "recipient-headers"
  | "algorithms"
  | "key-parameters"
  | "key-types"
  | `key-type-${number}`
  | "curves"
  | "claims"
  | "confirmation-methods";

export interface Labels {
  readonly registry: Registry;
  readonly names: ReadonlyMap<unknown, string>;
}

export function labelsOf(registry: Registry, names: Record<number, string>): Labels {
  return { registry, names: new Map(Object.entries(names).map(([label, name]) => [Number(label), name])) };
}

const COMMON_HEADERS = {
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
};

export const HEADERS: Labels = labelsOf("headers", COMMON_HEADERS);

/** RFC 9053 §5 and §6: in a recipient, these labels belong to key agreement and derivation. */
export const RECIPIENT_HEADERS: Labels = labelsOf("recipient-headers", {
  ...COMMON_HEADERS,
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
});

export const KEY_PARAMETERS: Labels = labelsOf("key-parameters", {
  1: "kty",
  2: "kid",
  3: "alg",
  4: "key_ops",
  5: "base-iv",
});

export const CLAIMS: Labels = labelsOf("claims", {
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

export const CONFIRMATION_METHODS: Labels = labelsOf("confirmation-methods", {});
