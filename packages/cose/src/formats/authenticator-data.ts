import { CborNode, isOneItem, MAP, scannedEnd } from "@cbor-profiles/core";

/** WebAuthn §6.1: a hash, the flags, a counter and an AAGUID come before the length of the credential's id. */
const FLAGS_AT = 32;
const ID_LENGTH_AT = 53;
const HAS_CREDENTIAL = 0x40;
const HAS_EXTENSIONS = 0x80;

/** The CBOR parts of WebAuthn's authenticator data, which is not CBOR as a whole. Neither part has been checked. */
export interface AuthenticatorData {
  readonly key: CborNode;
  /** All that follows the key. */
  readonly extensions: { readonly start: number; readonly bytes: Uint8Array } | undefined;
}

/** Recognizes authenticator data by its layout: the key's map must end it, or be followed by the map of extensions. */
export function authenticatorDataIn(bytes: Uint8Array): AuthenticatorData | undefined {
  if (bytes.length <= ID_LENGTH_AT + 2 || (bytes[FLAGS_AT] & HAS_CREDENTIAL) === 0) return undefined;
  const start = ID_LENGTH_AT + 2 + 256 * bytes[ID_LENGTH_AT] + bytes[ID_LENGTH_AT + 1];
  const end = bytes[start] >> 5 === MAP ? scannedEnd(bytes, start) : undefined;
  if (end === undefined) return undefined;
  const hasExtensions = (bytes[FLAGS_AT] & HAS_EXTENSIONS) !== 0 && bytes[end] >> 5 === MAP;
  if (end < bytes.length && !hasExtensions) return undefined;
  const extensions = hasExtensions ? { start: end, bytes: bytes.subarray(end) } : undefined;
  return { key: new CborNode(bytes, start, end), extensions };
}

/** Recognizes input that is authenticator data alone, without an attestation object around it. */
export function bareAuthenticatorData(bytes: Uint8Array): AuthenticatorData | undefined {
  const data = authenticatorDataIn(bytes);
  return data && isOneItem(data.key.bytes) && !isOneItem(bytes) ? data : undefined;
}
