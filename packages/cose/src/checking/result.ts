import type { OwnedBytes, Path, Violation } from "@cbor-profiles/cbor";

/** The kinds of COSE structure. */
export type CoseType = "sign1" | "sign" | "mac0" | "mac" | "encrypt0" | "encrypt" | "key" | "key-set";

export const MESSAGE_TYPES: readonly CoseType[] = ["sign1", "sign", "mac0", "mac", "encrypt0", "encrypt"];
export const COSE_TYPES: readonly CoseType[] = [...MESSAGE_TYPES, "key", "key-set"];

/** Anyone can re-encode the `envelope`. A fault in a `protected` header or the `payload` needs the issuer to sign again. */
export type Layer = "envelope" | "protected" | "payload";

/** A violation whose offset counts in the outer message, and whose path has the names of fields and labels. */
export interface CoseViolation extends Violation {
  /** Which bytes hold the fault. */
  readonly layer: Layer;
}

/** A part that was not looked into. It makes neither verdict false. */
export interface NotExamined {
  /** Where the part stands in the outer message. */
  readonly offset: number;
  /** The way to it. */
  readonly path: Path;
  /** Why it was not examined. */
  readonly message: string;
}

/** The two verdicts on a message, and their reasons. */
export interface CoseResult {
  /** Whether it is valid and meets the profile in every layer. */
  readonly ok: boolean;
  /** Whether it is legal COSE, or a legal CWT, whatever the profile. No signature is verified. */
  readonly valid: boolean;
  /** The outer structure, where it could be told. A bare claims set has none, nor has a lone countersignature. */
  readonly type: CoseType | undefined;
  /** In offset order. */
  readonly violations: CoseViolation[];
  /** What is legal, but will not work or was not meant. They change neither verdict. */
  readonly warnings: CoseViolation[];
  /** Whatever could hold CBOR and was not opened. */
  readonly notExamined: NotExamined[];
  /** Present where there were more violations than `maxViolations`. */
  readonly cutShort?: true;
}

/** A message or key in a document, with the verdicts on it. Every offset and path counts from the document. */
export interface FoundCose extends CoseResult {
  /** The map keys and array indexes that lead to it. Tags and byte strings add no step. */
  readonly path: Path;
  /** Its first byte, which is that of its tag if it has one. */
  readonly offset: number;
  /** A view of its bytes. */
  readonly bytes: OwnedBytes;
}
