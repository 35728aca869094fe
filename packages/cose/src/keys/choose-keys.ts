/** Chooses which of the caller's keys to try on one signature. */

import { compareBytes, quote } from "@cbor-profiles/core";
import { kidAsText } from "../reading/jwk.js";
import type { CoseHeaders } from "../reading/message.js";
import type { KeyLookup, KeyOrKeySet } from "./key-forms.js";
import { readKeys, type SetMember } from "./read-keys.js";
import type { Scheme } from "./schemes.js";
import { OtherPurposeError, VerificationError } from "./verification-error.js";
import { faultIfUseless, mismatchOf, type VerifyingKey } from "./verifying-key.js";

/**
 * Gives the keys to try, or the reason why none fits.
 * @throws CborError where the key that was meant cannot be used.
 */
export type KeyChooser = (headers: CoseHeaders, scheme: Scheme) => Promise<VerifyingKey[] | string>;

/** A key or a set is read at once, since the caller could change it while WebCrypto is at work. */
export function keyChooser(given: KeyOrKeySet | KeyLookup): KeyChooser {
  if (typeof given !== "function") {
    const keys = readKeys(given);
    return async ({ kid }, scheme) => choose(keys, kid, scheme);
  }
  return async (headers, scheme) => {
    const found = await given(headers);
    return found === undefined || found === null
      ? "the function gave no key for these headers"
      : choose(readKeys(found), headers.kid, scheme);
  };
}

function choose(
  keys: VerifyingKey | SetMember[],
  kid: Uint8Array | undefined,
  scheme: Scheme,
): VerifyingKey[] | string {
  if (Array.isArray(keys)) return chooseFromSet(keys, kid, scheme);
  const mismatch = mismatchOf(keys, scheme);
  if (mismatch === undefined) return [keys];
  const fault = faultIfUseless(keys);
  if (fault) throw fault;
  return `${scheme.name} does not fit the key: ${mismatch}`;
}

function chooseFromSet(members: SetMember[], kid: Uint8Array | undefined, scheme: Scheme): VerifyingKey[] | string {
  const candidates = members.filter(
    (member) => kid === undefined || member.kid === undefined || isSameKid(member.kid, kid),
  );
  const fitting = candidates.flatMap(({ key }) =>
    key instanceof VerificationError || mismatchOf(key, scheme) ? [] : [key],
  );
  if (fitting.length > 0) return fitting;
  const faultOf = ({ key }: SetMember): VerificationError | undefined =>
    key instanceof VerificationError ? key : faultIfUseless(key);
  // The key set is at fault only if it has no key that could verify anything, or if the message names a damaged one.
  const damaged = candidates.find(
    (member) =>
      kid && member.kid && member.key instanceof VerificationError && !(member.key instanceof OtherPurposeError),
  );
  const blamed = damaged ?? (members.every(faultOf) ? members[0] : undefined);
  if (blamed) throw faultOf(blamed);
  return `no key in the set fits ${scheme.name}${kid ? ` and the kid ${quote(kidAsText(kid))}` : ""}`;
}

function isSameKid(own: Uint8Array | string, kid: Uint8Array): boolean {
  return typeof own === "string" ? own === kidAsText(kid) : compareBytes(own, kid) === 0;
}
