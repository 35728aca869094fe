import { type BytesLike, CborError, decode, type Options, type OwnedBytes } from "@cbor-profiles/cbor";
import { checked, pipelineFor } from "@cbor-profiles/cbor/internal";
import { CborNode, guarded, lastOf, MAP, requireOneOf, toBytes } from "@cbor-profiles/core";
import { checkCose, checkCwt } from "./check-cose.js";
import { LEGAL } from "./checking/examination.js";
import { sizeOf } from "./checking/fields.js";
import { ALG, CONTENT_TYPE, CWT_CLAIMS, KID } from "./checking/header-kinds.js";
import { identify } from "./checking/identify.js";
import { requireValid } from "./checking/require-valid.js";
import { type CoseType, MESSAGE_TYPES } from "./checking/result.js";
/** Options for `readCose`. */
export interface ReadOptions extends Options {
  /** What the message is, where neither a tag nor an algorithm tells. A message of another type is refused. */
  readonly type?: Exclude<CoseType, "key" | "key-set">;
}

/** The headers of a message, a signer or a recipient. */
export interface CoseHeaders {
  /** The headers that the signature, MAC or cipher covers. */
  readonly protected: Map<unknown, unknown>;
  /** The headers that anyone can change. */
  readonly unprotected: Map<unknown, unknown>;
  /** The algorithm. A protected value wins over an unprotected one. */
  readonly alg?: number | bigint | string;
  /** The key's id. A protected value wins over an unprotected one. */
  readonly kid?: OwnedBytes;
}

/** One signature of a `sign` message. */
export interface CoseSigner extends CoseHeaders {
  /** The signature. */
  readonly signature: OwnedBytes;
}

/** One recipient of a `mac` or `encrypt` message. */
export interface CoseRecipient extends CoseHeaders {
  /** The encrypted key, unless it is detached. */
  readonly ciphertext?: OwnedBytes;
  /** The next layer of recipients. */
  readonly recipients?: CoseRecipient[];
}

/** The parts of a message, as far as it has them. None of it is verified. */
export interface CoseMessage extends CoseHeaders {
  /** What the message is, where that could be told. */
  readonly type: CoseType | undefined;
  /** What is signed or MACed, unless it is detached. */
  readonly payload?: OwnedBytes;
  /** What is encrypted, unless it is detached. */
  readonly ciphertext?: OwnedBytes;
  /** The signature of a `sign1` message, or the tag of a MAC. */
  readonly signature?: OwnedBytes;
  /** The signatures of a `sign` message. */
  readonly signers?: CoseSigner[];
  /** The recipients of a `mac` or `encrypt` message. */
  readonly recipients?: CoseRecipient[];
  /** The payload, if it is a valid claims set; else the claims in the protected header. A nested token is not opened. */
  readonly claims?: Map<unknown, unknown>;
}

/**
 * The parts of a valid COSE message, for a verifier. With a `profile`, the message must meet that in every layer, too.
 * @throws CborError with the first fault, where it is invalid or is no message.
 */
export const readCose = /* @__PURE__ */ guarded(function readCose(
  bytes: BytesLike,
  options: ReadOptions = {},
): CoseMessage {
  const source = toBytes(bytes);
  const { type: given, profile, maxDepth } = checked(options, ["type"]);
  if (given !== undefined) requireOneOf("type", MESSAGE_TYPES, given);
  const { type, isCwt } = requireValid(source, { type: given }, maxDepth);
  if (profile !== undefined) {
    const [violation] = checkCose(source, { type: given, profile, maxDepth, maxViolations: 1 }).violations;
    if (violation) throw new CborError(violation, pipelineFor(profile).profile.name);
  }
  const { body, types } = identify(new CborNode(source, 0), given);
  if (!MESSAGE_TYPES.includes(types[0]) || (type === undefined && types[0] === "sign")) {
    const found =
      types[0] === "sign"
        ? "an untagged one that could be sign or encrypt; give its type"
        : `a ${type ?? "countersignature"}`;
    const message = `expected a COSE message, found ${found}`;
    throw new CborError(
      { rule: "cose-type", offset: 0, length: source.length, path: [], message, spec: "RFC 9052 §2" },
      LEGAL.name,
    );
  }
  return new MessageReader({ maxDepth }).message(body.children, type, isCwt);
});

class MessageReader {
  constructor(private readonly limits: Options) {}

  message(fields: readonly CborNode[], type: CoseType | undefined, isCwt: boolean): CoseMessage {
    const headers = this.headers(fields);
    const isEncrypted = type === "encrypt0" || type === "encrypt";
    const content = copyOf(fields[2]);
    const last = lastOf(fields) as CborNode;
    const contentType = headers.protected.get(CONTENT_TYPE) ?? headers.unprotected.get(CONTENT_TYPE);
    const mayBeClaims = content && !isEncrypted && (isCwt || contentType === undefined);
    const inHeader = this.protectedMap(fields[0])?.get(CWT_CLAIMS);
    const claims = (mayBeClaims ? this.claimsIn(content, isCwt) : undefined) ?? inHeader;
    return withoutAbsent({
      type,
      ...headers,
      [isEncrypted ? "ciphertext" : "payload"]: content,
      signature: fields[3] && copyOf(fields[3]),
      signers: type === "sign" ? last.children.map(({ children }) => this.signer(children)) : undefined,
      recipients: type === "mac" || type === "encrypt" ? this.recipients(last) : undefined,
      claims: claims && this.map(claims),
    });
  }

  /** Most tokens do not say that they are one. Without a registered claim, though, a map is just a map. */
  private claimsIn(payload: Uint8Array, isCwt: boolean): CborNode | undefined {
    if (payload[0] >> 5 !== MAP || !checkCwt(payload, { ...this.limits, profile: LEGAL }).valid) return undefined;
    const map = new CborNode(payload, 0);
    return isCwt || map.entries.some(([key]) => key.type === "integer") ? map : undefined;
  }

  private signer(fields: readonly CborNode[]): CoseSigner {
    return { ...this.headers(fields), signature: copyOf(fields[2]) as OwnedBytes };
  }

  private recipients(list: CborNode): CoseRecipient[] {
    return list.children.map(({ children: fields }) =>
      withoutAbsent({
        ...this.headers(fields),
        ciphertext: copyOf(fields[2]),
        recipients: fields[3] && this.recipients(fields[3]),
      }),
    );
  }

  private headers([serialized, unprotected]: readonly CborNode[]): CoseHeaders {
    const [signed, unsigned] = [this.map(this.protectedMap(serialized)), this.map(unprotected)];
    const [alg, kid] = [ALG, KID].map((label) => signed.get(label) ?? unsigned.get(label));
    return withoutAbsent({ protected: signed, unprotected: unsigned, alg, kid } as CoseHeaders);
  }

  private protectedMap(serialized: CborNode): CborNode | undefined {
    return sizeOf(serialized) > 0 ? new CborNode(serialized.payload as Uint8Array, 0) : undefined;
  }

  /** A `Map` whatever its keys are, with values as `decode` gives them. */
  private map(node: CborNode | undefined): Map<unknown, unknown> {
    const options = { ...this.limits, profile: LEGAL };
    return new Map(node?.entries.map(([key, value]) => [key.value, decode(value.bytes, options)]));
  }
}

function copyOf(field: CborNode): OwnedBytes | undefined {
  return field.type === "bytes" ? new Uint8Array(field.payload as Uint8Array) : undefined;
}

function withoutAbsent<Parts extends object>(parts: Parts): Parts {
  return Object.fromEntries(
    Object.entries(parts).filter(([name, part]) => part !== undefined || name === "type"),
  ) as Parts;
}
