import type { BytesLike } from "@cbor-profiles/cbor";
import type { CoseMessage } from "../reading/message.js";
import { attemptsOn, bytesCovered, type VerifyOptions } from "./attempts.js";
import type { VerifyingKeyLike } from "./verifying-key.js";

/**
 * Verifies a `sign1`, `sign` or `mac0` message, or a `mac` message with a direct key, and gives what `readCose` gives.
 * The key decides which algorithms may be used, and is never taken from the message. Certificate chains and the claims
 * themselves, such as `exp`, are left to the caller.
 * @param bytes The encoded COSE structure.
 * @param key COSE key bytes, a JWK or a `CryptoKey`.
 * @param options The profile and other options. Each has a default.
 * @throws CborError, as a rejection, where the message is invalid, the key does not fit, or the signature does not verify.
 * @example
 * const { claims } = await verifyCose(token, jwk, { cwt: true });
 */
export async function verifyCose(
  bytes: BytesLike,
  key: VerifyingKeyLike,
  options: VerifyOptions = {},
): Promise<CoseMessage> {
  const { message, attempts } = await attemptsOn(bytes, key, options);
  for (const { verifies, signature, covered } of attempts)
    if (await verifies(signature, bytesCovered(covered))) return message;
  throw attempts[0].failure();
}
