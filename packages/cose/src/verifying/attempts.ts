/** Tries the caller's keys on the signatures of a message. */

import { formatKey, type Violation } from "@cbor-profiles/core";
import type { KeyChooser } from "../keys/choose-keys.js";
import { SCHEMES, type Scheme } from "../keys/schemes.js";
import { VerificationError, violationAt } from "../keys/verification-error.js";
import { type Verifier, verifierFor } from "../keys/verifier.js";
import type { VerifyingKey } from "../keys/verifying-key.js";
import type { CoseHeaders, CoseMessage } from "../reading/message.js";
import { algorithmFor, bytesCovered } from "./covered.js";
import { DIRECT, requireUnderstood, type Signature, type SignedMessage } from "./signatures.js";

/** A signature, and a key that fits it. */
export interface Attempt {
  readonly signature: Signature;
  readonly verifies: Verifier;
}

/**
 * The first signature that one of the keys has made. Each attempt that fails is added to `failed`.
 * @throws CborError where there is none.
 */
export async function genuineSignature(
  signed: SignedMessage,
  chooseKeys: KeyChooser,
  failed: Attempt[] = [],
): Promise<Signature> {
  const errors: VerificationError[] = [];
  for (const signature of signed.signatures) {
    const obstacles: VerificationError[] = [];
    const note = (error: unknown): undefined => {
      if (!(error instanceof VerificationError)) throw error;
      obstacles.push(error);
    };
    let wrong: VerificationError | undefined;
    for (const [key, scheme] of (await keysFor(signature, signed, chooseKeys).catch(note)) ?? []) {
      const verifies = await verifierFor(key, scheme).catch(note);
      if (verifies === undefined) continue;
      if (await verifies(signature.bytes, bytesCovered(signature.covered))) return signature;
      failed.push({ signature, verifies });
      wrong = wrongSignature(signature, scheme);
    }
    // An unusable key in a set is ignored as long as another key could be tried.
    errors.push(...(wrong ? [wrong, ...obstacles.filter(({ failure }) => failure !== "key")] : obstacles));
  }
  // A message is reported as not genuine only if every signature could be tried.
  throw (
    errors.find(({ failure }) => failure === "key") ??
    errors.find(({ failure }) => failure === "undecided") ??
    errors.find(({ rule }) => rule === "cose-signature") ??
    errors[0]
  );
}

async function keysFor(
  signature: Signature,
  signed: SignedMessage,
  chooseKeys: KeyChooser,
): Promise<[VerifyingKey, Scheme][]> {
  const { layer, path } = signature;
  const scheme = schemeOf(signature, signed);
  const choices = [];
  for (const headers of lookupsFor(signature, signed.message)) choices.push(await chooseKeys(headers, scheme));
  const keys = new Set(choices.flatMap((choice) => (typeof choice === "string" ? [] : choice)));
  if (keys.size === 0)
    throw new VerificationError("forged", violationAt(layer, path, "cose-key", "RFC 9052 §3.1", choices[0] as string));
  requireUnderstood(layer, path, signed.options.understood);
  return [...keys].map((key) => [key, scheme]);
}

/** The headers by which a key is looked up. In a `mac` message, each direct recipient has the `kid` of one. */
function lookupsFor({ headers }: Signature, { recipients }: CoseMessage): CoseHeaders[] {
  const { protected: signed, unprotected, alg } = headers;
  const kids = recipients?.filter((one) => one.alg === DIRECT).map(({ kid }) => kid ?? headers.kid) ?? [headers.kid];
  return kids.map((kid) => ({
    protected: signed,
    unprotected,
    ...(alg !== undefined && { alg }),
    ...(kid && { kid }),
  }));
}

function schemeOf(
  { layer, path, headers, covered }: Signature,
  { message, options: { algorithms } }: SignedMessage,
): Scheme {
  const violation = (reason: string): Violation => violationAt(layer, path, "cose-alg", "RFC 9052 §3.1", reason);
  const alg = algorithmFor(covered, algorithms);
  if (alg === undefined) {
    const reason =
      "alg is not in the protected header, so anyone could have chosen it; name the one that you expect in algorithms";
    throw new VerificationError("undecided", violation(reason), "algorithms");
  }
  const claimed = headers.alg ?? alg;
  if (algorithms?.includes(claimed as number) === false)
    throw new VerificationError(
      "forged",
      violation(`algorithm ${formatKey(claimed)} is not among those that are accepted`),
    );
  const scheme = SCHEMES.get(alg);
  if (scheme === undefined) {
    const reason = `algorithm ${formatKey(alg)} is not supported; ECDSA on the NIST curves, EdDSA, RSA and HMAC are`;
    throw new VerificationError("undecided", violation(reason));
  }
  if (message.type?.startsWith("mac") !== (scheme.kty === "oct"))
    throw new VerificationError(
      "forged",
      violation(`algorithm ${alg} (${scheme.name}) is not for a ${message.type} message`),
    );
  return scheme;
}

function wrongSignature({ field, path }: Signature, { kty, name }: Scheme): VerificationError {
  const [noun, step, section] = kty === "oct" ? ["MAC", "tag", "6.3"] : ["signature", "signature", "4.4"];
  const reason = `the ${noun} does not verify with this key under ${name}`;
  return new VerificationError(
    "forged",
    violationAt(field, [...path, step], "cose-signature", `RFC 9052 §${section}`, reason),
  );
}
