import { type BytesLike, CborError, encode, type OwnedBytes, type Violation } from "@cbor-profiles/cbor";
import { copyOfOptions } from "@cbor-profiles/cbor/internal";
import {
  CborNode,
  compareBytes,
  DEFAULT_MAX_DEPTH,
  firstViolation,
  guarded,
  pipelineOf,
  requireOneOf,
  toBytes,
  wrongArgument,
} from "@cbor-profiles/core";
import { CheckContext, COSE_VALIDITY } from "../checking/check-context.js";
import { checkItem } from "../checking/check-item.js";
import { SHORT_COUNTERSIGNATURES, withoutCountersignatureTag } from "../checking/header-types.js";
import { countersignaturesIn } from "../checking/headers.js";
import { identify } from "../checking/identify.js";
import { type CoseType, MESSAGE_TYPES } from "../checking/result.js";

/** Options for building what is signed, MACed or authenticated. */
export interface StructureOptions {
  /** What the message is. Without a tag, the call itself usually settles that. */
  readonly type?: CoseType;
  /** The application's additional data. The default is none. */
  readonly externalAad?: BytesLike;
  /** The content of a message whose own is detached. */
  readonly payload?: BytesLike;
  /** The index of the signature in a `sign` message. For `toBeSigned`, the default is 0. */
  readonly signer?: number;
}

/** Options for `toBeCountersigned`. Without `signer` or `recipient`, the countersignature is on the message itself. */
export interface CountersignatureOptions extends StructureOptions {
  /** The index of the recipient that is countersigned. */
  readonly recipient?: number;
  /** The header: 11 or 12 (RFC 9338), or 7 or 9 (RFC 8152). The default is the first of those that is there. */
  readonly label?: 7 | 9 | 11 | 12;
  /** Which of several full countersignatures. The default is 0. */
  readonly index?: number;
}

const NOTHING = new Uint8Array();
const OPTIONS = ["type", "externalAad", "payload", "signer", "recipient", "label", "index"];

/** Violations of these rules do not change which bytes are covered. Real messages have them, and still verify. */
const TOLERATED = ["cose-header", "cose-key", "cose-both-buckets", "cose-recipient", "cwt-claim"];

/**
 * The `Sig_structure` of a `sign1` or `sign` message (RFC 9052 §4.4), from its protected bytes as received.
 * @param bytes The encoded COSE structure.
 * @param options The type of the message, and what is covered but not sent.
 * @throws CborError where the message is of another type, or its structure or labels are not legal.
 * @example
 * await crypto.subtle.sign(algorithm, key, toBeSigned(message));
 */
export const toBeSigned: (bytes: BytesLike, options?: StructureOptions) => OwnedBytes = /* @__PURE__ */ guarded(
  function toBeSigned(bytes: BytesLike, options: StructureOptions = {}): OwnedBytes {
    const { type, fields, aad } = open(bytes, options, ["sign1", "sign"]);
    const content = contentOf(fields[2], options);
    if (type === "sign")
      return encode([
        "Signature",
        protectedOf(fields),
        protectedOf(member(fields[3], "signer", options.signer ?? 0)),
        aad,
        content,
      ]);
    if (options.signer) wrongArgument("signer", "0 for a sign1 message", options.signer);
    return encode(["Signature1", protectedOf(fields), aad, content]);
  },
);

/**
 * The `MAC_structure` of a `mac0` or `mac` message (RFC 9052 §6.3). It throws as `toBeSigned` does.
 * @param bytes The encoded COSE structure.
 * @param options The type of the message, and what is covered but not sent.
 * @example
 * await crypto.subtle.sign("HMAC", key, toBeMaced(message));
 */
export const toBeMaced: (bytes: BytesLike, options?: StructureOptions) => OwnedBytes = /* @__PURE__ */ guarded(
  function toBeMaced(bytes: BytesLike, options: StructureOptions = {}): OwnedBytes {
    const { type, fields, aad } = open(bytes, options, ["mac0", "mac"]);
    return encode([type === "mac" ? "MAC" : "MAC0", protectedOf(fields), aad, contentOf(fields[2], options)]);
  },
);

/**
 * The `Enc_structure` of an `encrypt0` or `encrypt` message (RFC 9052 §5.3). It throws as `toBeSigned` does.
 * @param bytes The encoded COSE structure.
 * @param options The type of the message, and what is covered but not sent.
 * @example
 * const additionalData = encryptionAad(message);
 */
export const encryptionAad: (bytes: BytesLike, options?: StructureOptions) => OwnedBytes = /* @__PURE__ */ guarded(
  function encryptionAad(bytes: BytesLike, options: StructureOptions = {}): OwnedBytes {
    const { type, fields, aad } = open(bytes, options, ["encrypt0", "encrypt"]);
    return encode([type === "encrypt" ? "Encrypt" : "Encrypt0", protectedOf(fields), aad]);
  },
);

/**
 * What a countersignature in an unprotected header covers (RFC 9338 §3.3). It throws as `toBeSigned` does.
 * @param bytes The encoded COSE structure.
 * @param options The type of the message, and what is covered but not sent.
 * @example
 * const data = toBeCountersigned(message);
 */
export const toBeCountersigned: (bytes: BytesLike, options?: CountersignatureOptions) => OwnedBytes =
  /* @__PURE__ */ guarded(function toBeCountersigned(
    bytes: BytesLike,
    options: CountersignatureOptions = {},
  ): OwnedBytes {
    const { type, fields, aad, tolerated } = open(bytes, options, MESSAGE_TYPES);
    const { signer, recipient, index = 0 } = options;
    const position = signer ?? recipient;
    const list = fields[fields.length - 1];
    if (position !== undefined && list.type !== "array")
      wrongArgument("signer and recipient", `left out for a ${type} message`, position);
    const target =
      position === undefined ? fields : member(list, signer === undefined ? "recipient" : "signer", position);
    const present = [11, 12, 7, 9].filter((label) => target[1].get(label));
    if (present.length === 0) throw new TypeError("there is no countersignature in this unprotected header");
    const label = requireOneOf("label", present, options.label ?? present[0]);
    const header = target[1].get(label) as CborNode;
    const mismatch = tolerated.find(({ rule, offset }) => rule === "cose-header" && offset === header.start);
    if (mismatch) throw new CborError(mismatch, COSE_VALIDITY.name);

    const isShort = SHORT_COUNTERSIGNATURES.includes(label);
    const isVersion2 = label >= 11;
    const others = isVersion2
      ? target.slice(3).flatMap((field) => (field.type === "bytes" ? [field.payload] : []))
      : [];
    const context = `CounterSignature${isShort ? "0" : ""}${others.length > 0 ? "V2" : ""}`;
    const signatures = { children: isShort ? [] : countersignaturesIn(header).map(withoutCountersignatureTag) };
    const own = isShort ? (isVersion2 ? [] : [NOTHING]) : [protectedOf(member(signatures, "index", index))];
    return encode([
      context,
      protectedOf(target),
      ...own,
      aad,
      contentOf(target[2], options),
      ...(others.length > 0 ? [others] : []),
    ]);
  });

function open(
  bytes: BytesLike,
  options: StructureOptions,
  allowed: readonly CoseType[],
): { type: CoseType; fields: readonly CborNode[]; aad: Uint8Array; tolerated: readonly Violation[] } {
  const source = toBytes(bytes);
  for (const name of Object.keys(copyOfOptions(options))) requireOneOf("an option", OPTIONS, name);
  if (options.type !== undefined) requireOneOf("type", allowed, options.type);
  const aad = toBytes(options.externalAad ?? NOTHING, "externalAad");
  const broken = firstViolation(source, { pipeline: pipelineOf(COSE_VALIDITY), maxDepth: DEFAULT_MAX_DEPTH });
  if (broken) throw new CborError(broken, COSE_VALIDITY.name);

  const { body, types } = identify(new CborNode(source, 0), options.type);
  const type = options.type ?? types.find((candidate) => allowed.includes(candidate)) ?? allowed[0];
  const settings = {
    pipeline: pipelineOf(COSE_VALIDITY),
    maxDepth: DEFAULT_MAX_DEPTH,
    maxViolations: Number.POSITIVE_INFINITY,
    opensNested: false,
  };
  const { violations } = checkItem(new CheckContext(settings), source, { type, opensPayload: false });
  const violation = violations.find(({ rule }) => !TOLERATED.includes(rule));
  if (violation) throw new CborError(violation, COSE_VALIDITY.name);
  return { type, fields: body.children, aad, tolerated: violations };
}

/** The protected header as a signature covers it. An empty one is zero bytes, even if it was sent as an empty map. */
export function protectedOf([serialized]: readonly CborNode[]): Uint8Array {
  const bytes = serialized.payload as Uint8Array;
  return bytes.length === 0 || new CborNode(bytes, 0).children.length === 0 ? NOTHING : bytes;
}

function member({ children }: Pick<CborNode, "children">, name: string, index: number): readonly CborNode[] {
  const found = typeof index === "number" ? children[index] : undefined;
  return found?.children ?? wrongArgument(name, `an index below ${children.length}`, index);
}

function contentOf(field: CborNode, { payload }: StructureOptions): Uint8Array {
  const attached = field.payload;
  const given = payload === undefined ? undefined : toBytes(payload, "payload");
  if (attached && given && compareBytes(attached, given) !== 0)
    throw new TypeError("payload was given, but the message holds another one");
  return attached ?? given ?? wrongArgument("payload", "given, since this message's own is detached", payload);
}
