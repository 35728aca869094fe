/** Extracts the signatures of a message, and the bytes that each covers. */

import { copyOfOptions } from "@cbor-profiles/cbor/internal";
import {
  type BytesLike,
  type CborNode,
  compareBytes,
  type OwnedBytes,
  type Path,
  toBytes,
  type Violation,
  wrongArgument,
} from "@cbor-profiles/core";
import { SCHEMES } from "../keys/schemes.js";
import { VerificationError, violationAt } from "../keys/verification-error.js";
import { critViolation } from "../reading/crit.js";
import type { CoseHeaders, CoseMessage } from "../reading/message.js";
import { type ReadOptions, readMessage } from "../reading/read-cose.js";
import { protectedOf, type StructureOptions } from "../reading/structures.js";
import type { Covered } from "./covered.js";

/** Options for `verifyCose`. */
export interface VerifyOptions extends Omit<ReadOptions, "lenient">, Omit<StructureOptions, "type" | "signer"> {
  /** The algorithms to accept, by number. The default is all that fit the key. Naming exactly one allows an `alg` that is not protected. */
  readonly algorithms?: readonly number[];
  /** The index of the one signature to try in a `sign` message. By default, any signature by the key will do. */
  readonly signer?: number;
}

/** One signature or MAC of a message. */
export interface Signature {
  /** Its position in a `sign` message. */
  readonly index: number | undefined;
  /** The array that holds it, which is a signer or the message itself. */
  readonly layer: CborNode;
  readonly path: Path;
  readonly field: CborNode;
  readonly bytes: OwnedBytes;
  readonly headers: CoseHeaders;
  readonly covered: Covered;
}

/** A valid message that has all it needs to be verified. */
export interface SignedMessage {
  readonly message: CoseMessage;
  readonly root: CborNode;
  readonly signatures: readonly Signature[];
  readonly options: Pick<VerifyOptions, "algorithms" | "cwt"> & {
    readonly understood: readonly unknown[];
    readonly maxDepth: number;
  };
}

const OWN_OPTIONS = ["algorithms", "externalAad", "payload", "signer", "type", "understood", "cwt"];
const CONTEXTS = new Map<unknown, string>([
  ["sign1", "Signature1"],
  ["sign", "Signature"],
  ["mac0", "MAC0"],
  ["mac", "MAC"],
]);
export const DIRECT = -6;

/** @throws CborError where the message is invalid, or cannot be verified with any key. */
export function readSigned(bytes: BytesLike, options: VerifyOptions): SignedMessage {
  const { algorithms, externalAad, payload, signer, understood = [], ...common } = copyOfOptions(options, OWN_OPTIONS);
  if (algorithms !== undefined && !(Array.isArray(algorithms) && algorithms.every(Number.isInteger)))
    wrongArgument("algorithms", "an array of the numbers of algorithms", algorithms);
  if (signer !== undefined && !(Number.isInteger(signer) && signer >= 0)) wrongArgument("signer", "an index", signer);
  if (!Array.isArray(understood)) wrongArgument("understood", "an array of labels", understood);
  if ((common as ReadOptions).lenient)
    wrongArgument("lenient", "left out, since only a valid message can be genuine", true);
  // The inputs are copied, since the caller could change them while WebCrypto is at work.
  const aad = toBytes(externalAad ?? new Uint8Array(), "externalAad").slice();
  const detached = payload === undefined ? undefined : toBytes(payload, "payload").slice();
  const { message, body, root, maxDepth } = readMessage(toBytes(bytes).slice(), common, detached);
  const type = message.type ?? (SCHEMES.get(algorithms?.[0])?.kty === "oct" ? "mac0" : "sign1");
  const context = CONTEXTS.get(type);
  if (context === undefined)
    throw new VerificationError(
      "undecided",
      violationAt(body, [], "cose-type", "RFC 9052 §2", `this is an ${type} message, which has no signature or MAC`),
    );
  const content = contentOf(body.children[2], detached);
  requireUnderstood(body, [], understood);
  if (type === "mac" && !message.recipients?.some(({ alg }) => alg === DIRECT)) {
    const reason = "no recipient has a direct key (-6), and no other kind is supported";
    throw new VerificationError(
      "undecided",
      violationAt(body.children[4], ["recipients"], "cose-recipient", "RFC 9053 §6.1.1", reason),
    );
  }

  const signatureIn = (layer: CborNode, headers: CoseHeaders, index?: number): Signature => {
    const field = layer.children[layer === body ? 3 : 2];
    const signedHeaders = [...new Set([body, layer])].map(({ children }) => protectedOf(children));
    return {
      index,
      layer,
      path: index === undefined ? [] : ["signatures", index],
      field,
      bytes: (field.payload as Uint8Array).slice(),
      headers,
      covered: { context, headers: signedHeaders, aad, payload: content },
    };
  };
  const all = message.signers?.map((one, index) => signatureIn(body.children[3].children[index], one, index)) ?? [
    signatureIn(body, message),
  ];
  const signatures = signer === undefined ? all : all.slice(signer, signer + 1);
  if (signatures.length === 0)
    throw new VerificationError(
      "forged",
      violationAt(body, [], "cose-signature", "RFC 9052 §4.1", `this message has no signature at index ${signer}`),
    );
  return {
    message: { ...message, type },
    root,
    signatures,
    options: { algorithms: algorithms?.slice(), understood: [...understood], cwt: common.cwt, maxDepth },
  };
}

function contentOf(field: CborNode, detached: Uint8Array | undefined): Uint8Array {
  const violation = (message: string): Violation =>
    violationAt(field, ["payload"], "cose-signature", "RFC 9052 §4.1", message);
  const content = field.payload ?? detached;
  if (content === undefined)
    throw new VerificationError("undecided", violation("the payload is detached, so it must be given"), "payload");
  if (detached && compareBytes(content, detached) !== 0)
    throw new VerificationError("forged", violation("a payload was given, but the message holds another one"));
  return content;
}

export function requireUnderstood(layer: CborNode, path: Path, understood: readonly unknown[]): void {
  const violation = critViolation(layer, path, understood);
  if (violation) throw new VerificationError("undecided", violation, "understood");
}
