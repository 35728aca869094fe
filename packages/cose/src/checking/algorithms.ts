/** What the checker needs to know about the registered algorithms. A test compares this table with IANA's registry. */
import { AKP, EC2, HSS_LMS, OKP, RSA, SYMMETRIC } from "./key-types.js";

/** What an algorithm is for. Each kind of message, signer or recipient needs an algorithm of one purpose. */
export type Purpose = "signature" | "MAC" | "content encryption" | "key distribution" | "hashing";

/**
 * The classes of recipient in RFC 9052 §8.5. `direct` uses the shared key as it is, and `direct derivation` derives a
 * key from it.
 */
export type Distribution =
  | "direct"
  | "direct derivation"
  | "key wrap"
  | "key transport"
  | "direct key agreement"
  | "key agreement with key wrap";

export interface Algorithm {
  readonly purpose: Purpose;
  /** The key types that it works with. */
  readonly keyTypes?: readonly number[];
  /** The lengths that its signature or tag can have, the most common one first. */
  readonly lengths?: readonly number[];
  /** The curves that it works with, where not all of its key types' curves do. */
  readonly curves?: readonly number[];
  /** The bytes in its nonce. */
  readonly ivLength?: number;
  readonly distribution?: Distribution;
  /** Whether the sender must send an ephemeral key. */
  readonly isEphemeral?: boolean;
}

const ecdsa = (...lengths: number[]): Algorithm => ({ purpose: "signature", keyTypes: [EC2], lengths });
const eddsa = (curves: number[], ...lengths: number[]): Algorithm => ({
  purpose: "signature",
  keyTypes: [OKP],
  curves,
  lengths,
});
const onCurve = (curve: number, length: number): Algorithm => ({ ...ecdsa(length), curves: [curve] });
const cipher = (ivLength: number): Algorithm => ({ purpose: "content encryption", keyTypes: [SYMMETRIC], ivLength });
const mlDsa = (length: number): Algorithm => ({ purpose: "signature", keyTypes: [AKP], lengths: [length] });
const mac = (length: number): Algorithm => ({ purpose: "MAC", keyTypes: [SYMMETRIC], lengths: [length] });
const distributing = (distribution: Distribution, keyTypes: number[], isEphemeral = false): Algorithm => ({
  purpose: "key distribution",
  distribution,
  keyTypes,
  // Key agreement takes every curve but the two for EdDSA.
  curves: keyTypes.includes(OKP) ? [1, 2, 3, 4, 5, 8, 256, 257, 258, 259] : undefined,
  isEphemeral,
});

/** ES256, ES384 and ES512 name a hash, and take any curve (RFC 9053 §2.1). */
const onAnyCurve = (commonLength: number): Algorithm => ecdsa(...new Set([commonLength, 64, 80, 96, 128, 132]));

const FAMILIES: [numbers: number[], algorithm: Algorithm][] = [
  [[-7], onAnyCurve(64)],
  [[-35], onAnyCurve(96)],
  [[-36], onAnyCurve(132)],
  [[-9], onCurve(1, 64)],
  [[-51], onCurve(2, 96)],
  [[-52], onCurve(3, 132)],
  [[-47], onCurve(8, 64)],
  [[-265], onCurve(256, 64)],
  [[-266], onCurve(257, 80)],
  [[-267], onCurve(258, 96)],
  [[-268], onCurve(259, 128)],
  [[-8], eddsa([6, 7], 64, 114)],
  [[-19], eddsa([6], 64)],
  [[-53], eddsa([7], 114)],
  [[-37, -38, -39, -257, -258, -259, -65535], { purpose: "signature", keyTypes: [RSA] }],
  [[-46], { purpose: "signature", keyTypes: [HSS_LMS] }],
  [[-260], { purpose: "signature" }],
  [[-48], mlDsa(2420)],
  [[-49], mlDsa(3309)],
  [[-50], mlDsa(4627)],
  [[4, 14, 15], mac(8)],
  [[25, 26], mac(16)],
  [[5], mac(32)],
  [[6], mac(48)],
  [[7], mac(64)],
  [[1, 2, 3, 24], cipher(12)],
  [[10, 11, 30, 31], cipher(13)],
  [[12, 13, 32, 33], cipher(7)],
  [[-65529, -65530, -65531, -65532, -65533, -65534], cipher(16)],
  [[-6], distributing("direct", [SYMMETRIC])],
  [[-10, -11, -12, -13], distributing("direct derivation", [SYMMETRIC])],
  [[-3, -4, -5], distributing("key wrap", [SYMMETRIC])],
  [[-40, -41, -42], distributing("key transport", [RSA])],
  [[-25, -26], distributing("direct key agreement", [OKP, EC2], true)],
  [[-27, -28], distributing("direct key agreement", [OKP, EC2])],
  [[-29, -30, -31], distributing("key agreement with key wrap", [OKP, EC2], true)],
  [[-32, -33, -34], distributing("key agreement with key wrap", [OKP, EC2])],
  [[-14, -15, -16, -17, -18, -43, -44, -45, -261, -262, -263, -264], { purpose: "hashing" }],
];

export const ALGORITHMS: ReadonlyMap<unknown, Algorithm> = new Map(
  FAMILIES.flatMap(([numbers, algorithm]) => numbers.map((number) => [number, algorithm] as const)),
);
