import { CborError, type CborNode, escaped, formatViolation, type Path, type Violation } from "@cbor-profiles/core";
import { COSE_VALIDITY } from "../checking/check-context.js";

/** Why a message was not accepted: the caller's key is at fault, verification was not possible, or the message is not genuine. */
export type Failure = "key" | "undecided" | "forged";

/** The option that the caller of `verifyCose` must give before the message can be verified. */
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
    // Only the command line and the playground read these. They are not enumerable, so programs do not log or copy
    // them.
    Object.defineProperties(this, { failure: { value: failure }, missing: { value: missing } });
  }
}

/** The error for a key that is valid, but not for verifying. A key set may rightly contain such keys. */
export class OtherPurposeError extends VerificationError {}

/** An error about the caller's key, so it has no offset in the message. `predicate` continues the sentence "the key …". */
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
