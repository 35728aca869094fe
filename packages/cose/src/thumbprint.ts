import { type BytesLike, CborError, encode, type OwnedBytes } from "@cbor-profiles/cbor";
import { CborNode, guarded, toBytes } from "@cbor-profiles/core";
import { checkCose } from "./check-cose.js";
import { KTY, parameterName } from "./checking/key.js";
import { KEY_TYPES } from "./checking/key-types.js";
import { type ValidKey, validKeyIn } from "./reading/valid-key.js";

const THUMBPRINTS = "RFC 9679 §4";

/**
 * The SHA-256 thumbprint of a COSE key (RFC 9679), for OKP, EC2, RSA, symmetric, HSS-LMS and AKP keys.
 * It rejects with a `CborError` where the bytes are no such key.
 * @param keyBytes An encoded COSE key.
 * @example
 * const kid = await thumbprint(keyBytes);
 */
export async function thumbprint(keyBytes: BytesLike): Promise<OwnedBytes> {
  return new Uint8Array(await crypto.subtle.digest("SHA-256", thumbprintInput(keyBytes)));
}

const thumbprintInput = /* @__PURE__ */ guarded((keyBytes: BytesLike): OwnedBytes => {
  const { number, type, parameters, refuse } = publicPartOf(toBytes(keyBytes));
  const required = new Map<number, unknown>([[KTY, number]]);
  for (const label of type.required) {
    const name = parameterName(type, label);
    const value = parameters.get(label) ?? refuse(`a thumbprint of this key needs ${name} (label ${label})`);
    required.set(label, typeof value === "string" ? refuse(`${name} must be an integer for a thumbprint`) : value);
  }
  return encode(required, { profile: "cde" });
});

/** A thumbprint covers only the required parameters, so faults in the others, such as an incomplete private part, are ignored. */
function publicPartOf(bytes: Uint8Array): ValidKey {
  try {
    return validKeyIn(bytes, THUMBPRINTS);
  } catch (error) {
    if (!(error instanceof CborError) || error.rule !== "cose-key") throw error;
    const key = new CborNode(bytes, 0);
    const labels = [KTY, ...(KEY_TYPES.get(key.get(KTY)?.value)?.required ?? [])];
    const part = encode(new Map(labels.flatMap((label) => (key.get(label) ? [[label, key.get(label)?.value]] : []))));
    if (!checkCose(part, { type: "key" }).valid) throw error;
    return validKeyIn(part, THUMBPRINTS);
  }
}
