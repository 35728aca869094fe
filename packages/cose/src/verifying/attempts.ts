/** From a message and a key to the signatures that the key could have made, and the bytes that each covers. */
import { type BytesLike, CborError, type CborNode, encode, type OwnedBytes } from "@cbor-profiles/cbor";
import { copyOfOptions } from "@cbor-profiles/cbor/internal";
import { compareBytes, formatKey, type Path, toBytes, wrongArgument } from "@cbor-profiles/core";
import { LEGAL } from "../checking/examination.js";
import { ALG } from "../checking/header-kinds.js";
import { critViolation } from "../reading/crit.js";
import type { CoseHeaders, CoseMessage } from "../reading/message.js";
import { type ReadOptions, readMessage } from "../reading/read-cose.js";
import { protectedOf, type StructureOptions } from "../reading/structures.js";
import { SCHEMES } from "./schemes.js";
import { misfitOf, type Verifier, type VerifyingKeyLike, verifierFor, verifyingKey } from "./verifying-key.js";

/** Options for `verifyCose`. */
export interface VerifyOptions extends Omit<ReadOptions, "lenient">, Omit<StructureOptions, "type" | "signer"> {
  /** The algorithms to accept, by number. The default is all that fit the key. Naming exactly one allows an `alg` that is not protected. */
  readonly algorithms?: readonly number[];
  /** The index of the one signature to try in a `sign` message. By default, any signature by the key will do. */
  readonly signer?: number;
}

/** The parts of a `Sig_structure` or a `MAC_structure` (RFC 9052 §4.4, §6.3). */
export interface Covered {
  readonly context: string;
  /** The protected header of the message, then that of the signer if there is one. */
  readonly headers: readonly Uint8Array[];
  readonly aad: Uint8Array;
  readonly payload: Uint8Array;
}

export function bytesCovered({ context, headers, aad, payload }: Covered): OwnedBytes {
  return encode([context, ...headers, aad, payload]);
}

export interface Attempt {
  readonly covered: Covered;
  readonly signature: OwnedBytes;
  readonly verifies: Verifier;
  /** The error for when it does not verify. */
  readonly failure: () => CborError;
}

const OWN_OPTIONS = ["algorithms", "externalAad", "payload", "signer", "type", "understood", "cwt"];
const CONTEXTS = { sign1: "Signature1", sign: "Signature", mac0: "MAC0", mac: "MAC" };
const DIRECT = -6;

function errorAt(node: CborNode, path: Path, rule: string, spec: string, message: string): CborError {
  return new CborError({ rule, offset: node.start, length: node.end - node.start, path, message, spec }, LEGAL.name);
}

/** @throws CborError where the message is invalid, or has no signature that the key may be tried on. */
export async function attemptsOn(
  bytes: BytesLike,
  givenKey: VerifyingKeyLike,
  options: VerifyOptions,
): Promise<{ message: CoseMessage; attempts: Attempt[] }> {
  const { algorithms, externalAad, payload, signer, understood = [], ...common } = copyOfOptions(options, OWN_OPTIONS);
  if (algorithms !== undefined && !(Array.isArray(algorithms) && algorithms.every(Number.isInteger)))
    wrongArgument("algorithms", "an array of the numbers of algorithms", algorithms);
  if (signer !== undefined && !(Number.isInteger(signer) && signer >= 0)) wrongArgument("signer", "an index", signer);
  if (!Array.isArray(understood)) wrongArgument("understood", "an array of labels", understood);
  if ((common as ReadOptions).lenient)
    wrongArgument("lenient", "left out, since only a valid message can be genuine", true);
  // Copies, since the caller's own could change while WebCrypto is at work.
  const aad = toBytes(externalAad ?? new Uint8Array(), "externalAad").slice();
  const detached = payload === undefined ? undefined : toBytes(payload, "payload").slice();
  const key = verifyingKey(givenKey);
  const { message, body } = readMessage(toBytes(bytes).slice(), common, detached);
  const type = message.type ?? (key.kty === "oct" ? "mac0" : "sign1");
  if (!(type in CONTEXTS))
    throw errorAt(body, [], "cose-type", "RFC 9052 §2", `this is an ${type} message, which has no signature or MAC`);
  const content = contentOf(message, body, detached);
  requireUnderstood(body, [], understood);
  if (type === "mac" && !message.recipients?.some(({ alg }) => alg === DIRECT))
    throw errorAt(
      body.children[4],
      ["recipients"],
      "cose-recipient",
      "RFC 9053 §6.1.1",
      "no recipient has a direct key (-6), and no other kind is supported",
    );

  async function attemptOn(headers: CoseHeaders, layer: CborNode, path: Path): Promise<Attempt> {
    const refuse = (reason: string, rule = "cose-alg"): never => {
      throw errorAt(layer, path, rule, "RFC 9052 §3.1", reason);
    };
    const only = algorithms?.length === 1 ? algorithms[0] : undefined;
    if (!headers.protected.has(ALG) && only === undefined)
      refuse(
        "alg is not in the protected header, so anyone could have chosen it; name the one that you expect in algorithms",
      );
    const alg = headers.alg ?? only;
    if (algorithms?.includes(alg as number) === false)
      refuse(`algorithm ${formatKey(alg)} is not among those that are accepted`);
    const scheme =
      SCHEMES.get(alg) ??
      refuse(`algorithm ${formatKey(alg)} is not supported; ECDSA on the NIST curves, EdDSA, RSA and HMAC are`);
    const isMac = type.startsWith("mac");
    if (isMac !== (scheme.kty === "oct")) refuse(`algorithm ${alg} (${scheme.name}) is not for a ${type} message`);
    const misfit = misfitOf(key, alg, scheme);
    if (misfit) refuse(`algorithm ${alg} (${scheme.name}) does not fit the key: ${misfit}`, "cose-key");
    if (layer !== body) requireUnderstood(layer, path, understood);
    const field = layer.children[layer === body ? 3 : 2];
    const words = `the ${isMac ? "MAC" : "signature"} does not verify with this key under ${scheme.name}`;
    return {
      covered: {
        context: CONTEXTS[type as keyof typeof CONTEXTS],
        headers: [...new Set([body, layer])].map(({ children }) => protectedOf(children)),
        aad,
        payload: content,
      },
      signature: (field.payload as Uint8Array).slice(),
      verifies: await verifierFor(key, scheme),
      failure: () =>
        errorAt(
          field,
          [...path, isMac ? "tag" : "signature"],
          "cose-signature",
          `RFC 9052 §${isMac ? "6.3" : "4.4"}`,
          words,
        ),
    };
  }

  const layers = message.signers?.map(
    (one, index) => [one, body.children[3].children[index], ["signatures", index]] as const,
  ) ?? [[message, body, []] as const];
  const chosen = signer === undefined ? layers : layers.slice(signer, signer + 1);
  const attempts: Attempt[] = [];
  let refusal: CborError | undefined;
  for (const [headers, layer, path] of chosen) {
    try {
      attempts.push(await attemptOn(headers, layer, path));
    } catch (error) {
      if (!(error instanceof CborError)) throw error;
      refusal ??= error;
    }
  }
  if (attempts.length > 0) return { message: { ...message, type }, attempts };
  throw (
    refusal ?? errorAt(body, [], "cose-signature", "RFC 9052 §4.1", `this message has no signature at index ${signer}`)
  );
}

function contentOf({ payload }: CoseMessage, body: CborNode, detached: Uint8Array | undefined): Uint8Array {
  const refuse = (message: string): never => {
    throw errorAt(body.children[2], ["payload"], "cose-signature", "RFC 9052 §4.1", message);
  };
  if (payload && detached && compareBytes(payload, detached) !== 0)
    refuse("a payload was given, but the message holds another one");
  return payload ?? detached ?? refuse("the payload is detached, so it must be given");
}

function requireUnderstood(layer: CborNode, path: Path, understood: readonly unknown[]): void {
  const violation = critViolation(layer, path, understood);
  if (violation) throw new CborError(violation, LEGAL.name);
}
