import { type BytesLike, CborError, encode, type OwnedBytes, parse } from "@cbor-profiles/cbor";
import { checkCose } from "./check-cose.js";
import { TYPE_PARAMETERS } from "./names.js";
import { decompress } from "./points.js";

const EC2 = 2;

/** RFC 9679 §4: by key type, how many of the parameters -1, -2 and -3 count. */
const REQUIRED = new Map<unknown, number>([
  [1, 2],
  [EC2, 3],
  [3, 2],
  [4, 1],
  [5, 1],
]);

/**
 * The SHA-256 thumbprint of a COSE key (RFC 9679), for OKP, EC2, RSA, symmetric and HSS-LMS keys.
 * It rejects with a `CborError` where the bytes are no such key.
 */
export async function thumbprint(keyBytes: BytesLike): Promise<OwnedBytes> {
  const [violation] = checkCose(keyBytes, { type: "key", profile: "general" }).violations;
  if (violation) throw new CborError(violation, "COSE");
  const key = parse(keyBytes);
  const refuse = (message: string): never => {
    throw new CborError(
      { rule: "cose-key", offset: 0, length: key.end, path: [], message, spec: "RFC 9679 §4" },
      "COSE",
    );
  };
  const type = key.get(1)?.value;
  const count = REQUIRED.get(type) ?? refuse(`kty must be an integer from 1 to 5 for a thumbprint, not ${key.get(1)}`);
  const required = new Map<number, unknown>([[1, type]]);
  for (let label = -1; label >= -count; label--) {
    const name = TYPE_PARAMETERS.get(type)?.[-1 - label];
    const { value } = key.get(label) ?? refuse(`a thumbprint of this key needs ${name} (label ${label})`);
    required.set(label, typeof value === "string" ? refuse(`${name} must be an integer for a thumbprint`) : value);
  }
  const sign = required.get(-3);
  if (typeof sign === "boolean") {
    const y = decompress(required.get(-1), required.get(-2) as Uint8Array, sign);
    required.set(-3, typeof y === "string" ? refuse(y) : y);
  }
  return new Uint8Array(await crypto.subtle.digest("SHA-256", encode(required, { profile: "cde" })));
}
