import { type BytesLike, CborError } from "@cbor-profiles/cbor";
import { CborNode, formatKey, toBytes } from "@cbor-profiles/core";
import { COSE_VALIDITY } from "../checking/check-context.js";
import { withoutSelfDescription } from "../checking/identify.js";
import { CRV, KTY, X, Y } from "../checking/key.js";
import { EC2, KEY_TYPES, type KeyType } from "../checking/key-types.js";
import { decompress } from "../checking/points.js";
import { requireValid } from "../checking/require-valid.js";

/** A key that has passed the checker, ready to be converted, hashed or used for verifying. */
export interface ValidKey {
  readonly number: number;
  readonly type: KeyType;
  /** Its parameters. A compressed point has its `y` worked out. */
  readonly parameters: Map<unknown, unknown>;
  refuse(message: string): never;
}

/**
 * Checks and reads a COSE key. `spec` is the reference that the errors from `refuse` cite.
 * @throws CborError where the bytes are not a valid key of a known type.
 */
export function validKeyIn(keyBytes: BytesLike, spec: string): ValidKey {
  const bytes = toBytes(keyBytes);
  requireValid(bytes, { type: "key" });
  const refuse = (message: string): never => {
    throw new CborError(
      { rule: "cose-key", offset: 0, length: bytes.length, path: [], message, spec },
      COSE_VALIDITY.name,
    );
  };
  const root = withoutSelfDescription(new CborNode(bytes, 0));
  const parameters = new Map(root.entries.map(([label, { value }]) => [label.value, value]));
  const number = parameters.get(KTY) as number;
  const known = [...KEY_TYPES].map(([kty, { name }]) => `${kty} (${name})`).join(", ");
  const type = KEY_TYPES.get(number) ?? refuse(`kty must be one of ${known}, not ${formatKey(number)}`);
  const [x, sign] = [parameters.get(X), parameters.get(Y)];
  if (number === EC2 && typeof sign === "boolean") {
    const y = x ? decompress(parameters.get(CRV), x as Uint8Array, sign) : "a sign bit for y needs an x (label -2)";
    parameters.set(Y, typeof y === "string" ? refuse(y) : y);
  }
  return { number, type, parameters, refuse };
}
