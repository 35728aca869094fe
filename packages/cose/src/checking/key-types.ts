/** The key types and curves of RFC 9053 §7, RFC 8230, RFC 8778 and ML-DSA for COSE. */
import { type Labels, labelsOf } from "./labels.js";

export const OKP = 1;
export const EC2 = 2;
export const RSA = 3;
export const SYMMETRIC = 4;
export const HSS_LMS = 5;
export const AKP = 7;

export interface KeyType {
  readonly name: string;
  readonly spec: string;
  readonly parameters: Labels;
  /** The labels that a public or symmetric key must have. Its thumbprint covers just these and `kty`. */
  readonly required: readonly number[];
}

function keyType(
  number: number,
  name: string,
  spec: string,
  required: number[],
  parameters: Record<number, string>,
): [number, KeyType] {
  return [number, { name, spec, required, parameters: labelsOf(`key-type-${number}`, parameters) }];
}

export const KEY_TYPES: ReadonlyMap<unknown, KeyType> = new Map([
  keyType(OKP, "OKP", "RFC 9053 §7.2", [-1, -2], { [-1]: "crv", [-2]: "x", [-4]: "d" }),
  keyType(EC2, "EC2", "RFC 9053 §7.1.1", [-1, -2, -3], { [-1]: "crv", [-2]: "x", [-3]: "y", [-4]: "d" }),
  keyType(RSA, "RSA", "RFC 8230 §4", [-1, -2], {
    [-1]: "n",
    [-2]: "e",
    [-3]: "d",
    [-4]: "p",
    [-5]: "q",
    [-6]: "dP",
    [-7]: "dQ",
    [-8]: "qInv",
  }),
  keyType(SYMMETRIC, "symmetric", "RFC 9053 §7.3", [-1], { [-1]: "k" }),
  keyType(HSS_LMS, "HSS-LMS", "RFC 8778 §3", [-1], { [-1]: "pub" }),
  keyType(AKP, "AKP", "ML-DSA for COSE §3", [3, -1], { [-1]: "pub", [-2]: "priv" }),
]);

export interface Curve {
  readonly name: string;
  readonly keyType: number;
  /** The bytes in each of `x`, `y` and `d`. */
  readonly size: number;
}

export const CURVES: ReadonlyMap<unknown, Curve> = new Map([
  [1, { name: "P-256", keyType: EC2, size: 32 }],
  [2, { name: "P-384", keyType: EC2, size: 48 }],
  [3, { name: "P-521", keyType: EC2, size: 66 }],
  [4, { name: "X25519", keyType: OKP, size: 32 }],
  [5, { name: "X448", keyType: OKP, size: 56 }],
  [6, { name: "Ed25519", keyType: OKP, size: 32 }],
  [7, { name: "Ed448", keyType: OKP, size: 57 }],
  [8, { name: "secp256k1", keyType: EC2, size: 32 }],
  [256, { name: "brainpoolP256r1", keyType: EC2, size: 32 }],
  [257, { name: "brainpoolP320r1", keyType: EC2, size: 40 }],
  [258, { name: "brainpoolP384r1", keyType: EC2, size: 48 }],
  [259, { name: "brainpoolP512r1", keyType: EC2, size: 64 }],
]);
