import { CborError, type CborNode, escaped, formatViolation, type Path, type Violation } from "@cbor-profiles/core";
import { COSE_VALIDITY } from "../checking/check-context.js";

/** Why a message was not accepted: the caller's key is at fault, it could not be verified, or it is not genuine. */
export type Failure = "key" | "undecided" | "forged";

/** The option of `verifyCose` without which nothing can be decided. */
export type MissingOption = "understood" | "algorithms" | "payload";

/** A `CborError` that knows which kind of failure it is, and begins its message accordingly. */
export class VerificationError extends CborError {
  declare readonly failure: Failure;
  declare readonly missing: MissingOption | undefined;

  constructor(failure: Failure, violation: Violation, missing?: MissingOption) {
    super(violation, COSE_VALIDITY.name);
    const message =
      failure === "key"
        ? `${escaped(violation.message)} (${violation.rule}, ${violation.spec})`
        : `${failure === "forged" ? "not genuine" : "cannot tell"}: ${formatViolation(violation)}`;
    this.stack = this.stack?.replace(this.message, () => message);
    this.message = message;
    // They are for our own front ends, so they stay out of what a program logs or copies.
    Object.defineProperties(this, { failure: { value: failure }, missing: { value: missing } });
  }
}

/** A key that is sound, but not for verifying. A set may hold such keys, so it is no mistake to have one there. */
export class OtherPurposeError extends VerificationError {}

/** A fault in the caller's key, which has no place in the message. `predicate` continues the sentence "the key …". */
export function keyFault(
  predicate: string,
  ErrorClass: typeof VerificationError = VerificationError,
): VerificationError {
  const message = `the key ${predicate}`;
  return new ErrorClass("key", { rule: "cose-key", offset: 0, length: 0, path: [], message, spec: "RFC 9052 §7.1" });
}

export function forOtherPurpose(predicate: string): VerificationError {
  return keyFault(predicate, OtherPurposeError);
}

export function violationAt(
  { start, end }: CborNode,
  path: Path,
  rule: string,
  spec: string,
  message: string,
): Violation {
  return { rule, offset: start, length: end - start, path, message, spec };
}
