import type { BytesLike } from "@cbor-profiles/core";
import { CWT_TAG } from "../checking/identify.js";
import { keyChooser } from "../keys/choose-keys.js";
import type { KeyLookup, KeyOrKeySet, VerifyingKeyLike } from "../keys/key-forms.js";
import { VerificationError, violationAt } from "../keys/verification-error.js";
import { claimsPayload } from "../reading/claims.js";
import type { CoseMessage } from "../reading/message.js";
import { genuineSignature } from "./attempts.js";
import { headerIn, signedContent } from "./covered.js";
import { readSigned, type Signature, type SignedMessage, type VerifyOptions } from "./signatures.js";

/**
 * Verifies a `sign1`, `sign` or `mac0` message, or a `mac` message with a direct key, and gives its parts. `claims`,
 * `payload`, `protected` and `alg` depend only on the signed bytes and your options. The key decides which algorithms
 * may be used. Certificate chains and dates, and the claims themselves, such as `exp`, are left to the caller.
 * @param bytes The encoded COSE structure.
 * @param key A key or certificate, a set of keys, or a function that finds the key for a signature.
 * @param options The profile and other options. Each has a default.
 * @throws CborError, as a rejection, where the message is invalid or not genuine, or the key cannot be used.
 * @example
 * const { claims } = await verifyCose(token, jwks, { cwt: true });
 */
export function verifyCose(bytes: BytesLike, key: VerifyingKeyLike, options?: VerifyOptions): Promise<CoseMessage>;
/**
 * The same with the other forms of a key.
 * @param bytes The encoded COSE structure.
 * @param key PEM, a key of Node's, a `Map`, a key set, or a function that finds the key for a signature.
 * @param options The profile and other options. Each has a default.
 * @example
 * await verifyCose(token, ({ kid }) => lookUp(kid));
 */
export function verifyCose(
  bytes: BytesLike,
  key: KeyOrKeySet | KeyLookup,
  options?: VerifyOptions,
): Promise<CoseMessage>;
export async function verifyCose(
  bytes: BytesLike,
  key: KeyOrKeySet | KeyLookup,
  options: VerifyOptions = {},
): Promise<CoseMessage> {
  const chooseKeys = keyChooser(key);
  const signed = readSigned(bytes, options);
  const signature = await genuineSignature(signed, chooseKeys);
  refuseClaimsByTagAlone(signed, signature);
  return { ...unsignedParts(signed.message, signature), ...signedContent(signature.covered, signed.options) };
}

/**
 * Tag 61 is not signed, so it cannot make the payload claims. A caller who relied on it would silently get other
 * claims, or none.
 */
function refuseClaimsByTagAlone({ root, options }: SignedMessage, { covered: { headers, payload } }: Signature): void {
  if (root.tag !== CWT_TAG || options.cwt !== undefined) return;
  const header = headerIn(headers[0]);
  if (claimsPayload(payload, header, false) || !claimsPayload(payload, header, true)) return;
  const reason = "only tag 61, which is not signed, says that the payload is claims; give cwt: true or cwt: false";
  throw new VerificationError("undecided", violationAt(root, [], "cwt-claim", "RFC 8392 §6", reason));
}

function unsignedParts(message: CoseMessage, { index, headers: { kid } }: Signature): Omit<CoseMessage, "protected"> {
  const { type, unprotected, signature, recipients, signers } = message;
  return {
    type,
    unprotected,
    ...(kid && { kid }),
    ...(signature && { signature }),
    ...(recipients && { recipients }),
    ...(signers && { signer: index, signers: signers.map((one, at) => ({ ...one, verified: at === index })) }),
  };
}
