import type { OwnedBytes } from "@cbor-profiles/cbor";
import type { CoseType, CoseViolation } from "../checking/result.js";

/** The headers of a message, a signer or a recipient. */
export interface CoseHeaders {
  /** The headers that the signature, MAC or cipher covers. */
  readonly protected: Map<unknown, unknown>;
  /** The headers that anyone can change. */
  readonly unprotected: Map<unknown, unknown>;
  /** The algorithm. A protected value wins over an unprotected one. */
  readonly alg?: number | bigint | string;
  /** The key's id. A protected value wins over an unprotected one. */
  readonly kid?: OwnedBytes;
}

/** One signature of a `sign` message. */
export interface CoseSigner extends CoseHeaders {
  /** The signature. */
  readonly signature: OwnedBytes;
  /** From `verifyCose`: whether this is the signature that verified. Anyone could have added any other. */
  readonly verified?: boolean;
}

/** One recipient of a `mac` or `encrypt` message. */
export interface CoseRecipient extends CoseHeaders {
  /** The encrypted key, unless it is detached. */
  readonly ciphertext?: OwnedBytes;
  /** The next layer of recipients. */
  readonly recipients?: CoseRecipient[];
}

/** The parts of a message, as far as it has them. `readCose` verifies none of it. */
export interface CoseMessage extends CoseHeaders {
  /** What the message is, where that could be told. */
  readonly type: CoseType | undefined;
  /** What is signed or MACed, unless it is detached. */
  readonly payload?: OwnedBytes;
  /** What is encrypted, unless it is detached. */
  readonly ciphertext?: OwnedBytes;
  /** The signature of a `sign1` message, or the tag of a MAC. */
  readonly signature?: OwnedBytes;
  /** The signatures of a `sign` message. */
  readonly signers?: CoseSigner[];
  /** From `verifyCose`: the index in `signers` of the signature that verified. `alg` and `kid` are then that signer's. */
  readonly signer?: number;
  /** The recipients of a `mac` or `encrypt` message. */
  readonly recipients?: CoseRecipient[];
  /**
   * The payload, if it is a valid claims set. Where the payload is not meant for one, the claims in the protected
   * header. A nested token is not opened.
   */
  readonly claims?: Map<unknown, unknown>;
  /** With `lenient`, all that is wrong with the message. */
  readonly violations?: CoseViolation[];
}
