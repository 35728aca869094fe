/** Tells the command line and the playground whether a message is genuine, and if not, which common mistake explains it. */

import { violationOf } from "@cbor-profiles/cbor/internal";
import { ARRAY, CborError, CborNode, EMBEDDED_ITEM, isOneItem, type Path, toHex } from "@cbor-profiles/core";
import type { Find } from "../checking/search.js";
import { keyChooser } from "../keys/choose-keys.js";
import type { KeyOrKeySet } from "../keys/key-forms.js";
import { type MissingOption, VerificationError } from "../keys/verification-error.js";
import { readCose } from "../reading/read-cose.js";
import { type Attempt, genuineSignature } from "./attempts.js";
import { bytesCovered } from "./covered.js";
import { mistakesIn } from "./mistakes.js";
import { readSigned, type VerifyOptions } from "./signatures.js";

export type Genuineness = "genuine" | "not genuine" | "cannot tell";

export interface Authenticity {
  /** The way to the message in its document. */
  readonly path: Path;
  readonly outcome: Genuineness;
  readonly genuine: boolean;
  /** In a `sign` message, the index of the signature that verified. */
  readonly signer?: number;
  /** Why it is not known to be genuine. */
  readonly reason?: string;
  /** The option that would let it be verified. */
  readonly missing?: MissingOption | "type" | "maxDepth";
  /** The mistake that explains why the signature fails. The message is still not genuine. */
  readonly cause?: string;
  /** The bytes that should have been signed, in hex. They are given only if no mistake explains the failure. */
  readonly toBeSigned?: string;
  /** What remains unverified although the message is genuine. */
  readonly caveat?: string;
}

const MAX_ATTEMPTS_EXPLAINED = 4;
const MDOC_CAVEAT = "The digests of the items were not checked, so the items themselves may have been changed.";

/** Verifies each signed or MACed message of a document that is not nested in another find. */
export async function authenticityOf(
  finds: readonly Find[],
  key: KeyOrKeySet,
  options: VerifyOptions,
): Promise<Authenticity[]> {
  const outcomes: Authenticity[] = [];
  for (const { found, isCwt, level } of finds) {
    const { type, path, bytes, valid } = found;
    if (level > 0 || type === "key" || type === "key-set" || (path.length > 0 && type?.startsWith("encrypt"))) continue;
    const diagnosis = await diagnose(bytes, key, { ...options, type, cwt: isCwt }, valid);
    outcomes.push({ path, genuine: diagnosis.outcome === "genuine", ...diagnosis });
  }
  return outcomes;
}

/** A document is not genuine if any of its messages is not, or if it has no signature at all. */
export function overallOutcome(outcomes: readonly Authenticity[]): Genuineness {
  if (outcomes.length === 0 || outcomes.some(({ outcome }) => outcome === "not genuine")) return "not genuine";
  return outcomes.every(({ genuine }) => genuine) ? "genuine" : "cannot tell";
}

/** Why a message has its outcome, as a clause. */
export function reasonFor({ reason, signer }: Authenticity): string {
  return reason ?? `${signer === undefined ? "it" : `its signature at index ${signer}`} verifies with this key`;
}

type Diagnosis = Omit<Authenticity, "path" | "genuine">;

async function diagnose(
  bytes: Uint8Array,
  key: KeyOrKeySet,
  options: VerifyOptions,
  isValid: boolean,
): Promise<Diagnosis> {
  const failed: Attempt[] = [];
  try {
    const chooseKeys = keyChooser(key);
    const signed = readSigned(bytes, { ...options, algorithms: options.algorithms ?? onlyAlgorithm(bytes, options) });
    const { covered, index: signer } = await genuineSignature(signed, chooseKeys, failed);
    return { outcome: "genuine", signer, ...(isMobileSecurityObject(covered.payload) && { caveat: MDOC_CAVEAT }) };
  } catch (error) {
    if (!(error instanceof CborError)) throw error;
    const reason = violationOf(error).message;
    if (error instanceof VerificationError && error.failure !== "forged")
      return { outcome: "cannot tell", reason, missing: error.missing };
    if (error.rule === "limit") return { outcome: "cannot tell", reason, missing: "maxDepth" };
    if (error.rule === "cose-type" && isValid && options.type === undefined && bytes[0] >> 5 === ARRAY)
      return { outcome: "cannot tell", reason, missing: "type" };
    return { outcome: "not genuine", reason, ...(await explanationOf(failed)) };
  }
}

/**
 * The one algorithm that the message names. Even an unprotected `alg` is tried, since the report warns of it and the
 * key must fit it.
 */
function onlyAlgorithm(bytes: Uint8Array, { type, cwt, maxDepth }: VerifyOptions): number[] | undefined {
  const message = readCose(bytes, { type, cwt, maxDepth });
  const layers = message.signers ?? [message];
  const named = new Set(layers.flatMap(({ alg }) => (alg === undefined ? [] : [alg])));
  const [alg] = named;
  return named.size === 1 && typeof alg === "number" ? [alg] : undefined;
}

async function explanationOf(failed: readonly Attempt[]): Promise<Pick<Authenticity, "cause" | "toBeSigned">> {
  for (const { signature, verifies } of failed.slice(0, MAX_ATTEMPTS_EXPLAINED))
    for (const [cause, bytes, covered] of mistakesIn(signature)) if (await verifies(bytes, covered)) return { cause };
  return failed.length > 0 ? { toBeSigned: toHex(bytesCovered(failed[0].signature.covered)) } : {};
}

/** Whether the payload is what an mdoc's issuer signs (ISO/IEC 18013-5 §9.1.2.4), which holds only the digests of the items. */
function isMobileSecurityObject(payload: Uint8Array): boolean {
  const item = isOneItem(payload) ? new CborNode(payload, 0, payload.length) : undefined;
  const object = item?.tag === EMBEDDED_ITEM ? item.children[0].open() : item;
  return object?.entries.some(([key]) => key.type === "text" && key.value === "valueDigests") === true;
}
