import { type BytesLike, CborError, type ParseOptions, replace, type Violation } from "@cbor-profiles/cbor";
import {
  copyOfOptions,
  refuseEmbeddedAll,
  requireOneItem,
  resolveLimits,
  validateOptions,
} from "@cbor-profiles/cbor/internal";
import {
  CborNode,
  DEFAULT_MAX_VIOLATIONS,
  guarded,
  isOneItem,
  lastOf,
  type Path,
  pipelineOf,
  requireOneOf,
  toBytes,
  wrongArgument,
} from "@cbor-profiles/core";
import { CheckContext, type CheckSettings, COSE_VALIDITY } from "../checking/check-context.js";
import { checkItem } from "../checking/check-item.js";
import { isNull } from "../checking/fields.js";
import { CWT_TAG, identify, typeIn, withoutSelfDescription } from "../checking/identify.js";
import type { Expectation } from "../checking/message.js";
import { requireValid } from "../checking/require-valid.js";
import { type CoseType, type CoseViolation, MESSAGE_TYPES } from "../checking/result.js";
import { claimsOf } from "./claims.js";
import { critViolation } from "./crit.js";
import type { CoseMessage } from "./message.js";
import { fieldsOf, partsOf, protectedHeaderIn } from "./parts.js";

/** Options for `readCose`. */
export interface ReadOptions extends ParseOptions {
  /** What the message is, where neither a tag nor an algorithm tells. A message of another type is refused. */
  readonly type?: Exclude<CoseType, "key" | "key-set">;
  /**
   * With `true`, the payload must be a valid claims set or a nested token, as for `checkCwt`. With `false`, it is not
   * claims, whatever it looks like, and `claims` are those of the protected header.
   */
  readonly cwt?: boolean;
  /** The header labels that you handle. Any other that `crit` lists, beyond those of RFC 9052, is refused. */
  readonly understood?: readonly (number | bigint | string)[];
  /** For debugging: gives the parts of an invalid message as far as they can be told, with `violations`. */
  readonly lenient?: boolean;
}

/**
 * The parts of a valid COSE message, unverified. With a `profile`, the message must meet that in every layer, too.
 * @param bytes The encoded COSE structure.
 * @param options The profile and other options. Each has a default.
 * @throws CborError with the first fault, where it is invalid or is no message.
 * @example
 * const { alg, kid, payload } = readCose(token);
 */
export const readCose: (bytes: BytesLike, options?: ReadOptions) => CoseMessage = /* @__PURE__ */ guarded(
  function readCose(bytes: BytesLike, options: ReadOptions = {}): CoseMessage {
    return readMessage(toBytes(bytes), options, undefined).message;
  },
);

/** `detached` is the payload of a message that does not carry its own. Claims are read from it as from an attached one. */
export function readMessage(
  source: Uint8Array,
  options: ReadOptions,
  detached: Uint8Array | undefined,
): { message: CoseMessage; body: CborNode; root: CborNode; maxDepth: number } {
  const { type: given, cwt, understood, lenient, settings } = resolveReadOptions(options);
  requireOneItem(source, options, "readCose");
  const root = isOneItem(source, settings.maxDepth)
    ? withoutSelfDescription(new CborNode(source, 0, source.length))
    : undefined;
  const identity = root && identify(root, given);
  const body = identity?.body;
  const type = identity && typeIn(identity);
  const fields = fieldsOf(body);
  const header = protectedHeaderIn(fields);
  const isSupplied = detached !== undefined && fields.length > 3 && isNull(fields[2]);
  const payload = isSupplied ? detached : fields[2]?.type === "bytes" ? fields[2].payload : undefined;
  const isEncrypted = type === "encrypt0" || type === "encrypt";
  const isTagged = root?.tag === CWT_TAG;
  const { maxDepth } = settings;
  const claims = claimsOf(header, isEncrypted ? undefined : payload, {
    cwt: cwt ?? (isTagged || undefined),
    lenient,
    maxDepth,
  });
  const whole = isSupplied ? replace(source, [2], detached, { maxDepth }) : source;
  const expected: Expectation = {
    type: given,
    isCwt: cwt,
    hasClaims: cwt === false ? false : claims.isPayload || undefined,
  };
  if (!lenient) requireValid(whole, expected, settings);
  const isStrict = lenient || settings.pipeline.profile !== COSE_VALIDITY || settings.embedded;
  const own = [
    identity && typeViolation(source, identity.types, type),
    body && understood && unknownCrit(body, [], understood, type === "sign"),
  ];
  const violations = [
    ...(isStrict ? checkItem(new CheckContext(settings), whole, expected).violations : []),
    ...own.flatMap((violation): CoseViolation[] =>
      violation ? [{ ...violation, layer: violation.rule === "cose-crit" ? "protected" : "envelope" }] : [],
    ),
  ];
  if (!lenient && violations.length > 0) throw new CborError(violations[0], settings.pipeline.profile.name);
  const message = partsOf(body, type, claims.map);
  return {
    message: lenient ? { ...message, violations } : message,
    body: body as CborNode,
    root: root as CborNode,
    maxDepth,
  };
}

function resolveReadOptions(options: ReadOptions): ReadOptions & { settings: CheckSettings } {
  const { type, cwt, understood, lenient, ...common } = validateOptions(
    copyOfOptions(options, OWN_OPTIONS),
    OWN_OPTIONS,
  );
  if (type !== undefined) requireOneOf("type", MESSAGE_TYPES, type);
  requireOneOf("cwt", [true, false], cwt ?? false);
  requireOneOf("lenient", [true, false], lenient ?? false);
  if (understood !== undefined && !Array.isArray(understood))
    wrongArgument("understood", "an array of labels", understood);
  const limits = resolveLimits(common);
  refuseEmbeddedAll(limits.embedded);
  const pipeline = common.profile === undefined ? pipelineOf(COSE_VALIDITY) : limits.pipeline;
  const settings = { ...limits, pipeline, maxViolations: DEFAULT_MAX_VIOLATIONS, opensNested: true };
  return { type, cwt, understood, lenient, settings };
}

const OWN_OPTIONS = ["type", "cwt", "understood", "lenient"];

/** The violation for valid COSE that is not a message, or whose type is ambiguous. */
function typeViolation(
  source: Uint8Array,
  types: readonly CoseType[],
  type: CoseType | undefined,
): Violation | undefined {
  if (MESSAGE_TYPES.includes(types[0]) && (type !== undefined || types[0] !== "sign")) return undefined;
  const found =
    types[0] === "sign"
      ? "an untagged one that could be sign or encrypt; give its type"
      : type
        ? `a ${type}`
        : "another item";
  const message = `expected a COSE message, found ${found}`;
  return { rule: "cose-type", offset: 0, length: source.length, path: [], message, spec: "RFC 9052 §2" };
}

/** The first `crit` label that the caller does not handle, in a message or in its signers and recipients. */
function unknownCrit(
  layer: CborNode,
  path: Path,
  understood: readonly unknown[],
  hasSigners = false,
): Violation | undefined {
  let violation = critViolation(layer, path, understood);
  const members = fieldsOf(lastOf(fieldsOf(layer).slice(3)));
  for (const [index, member] of members.entries())
    violation ??= unknownCrit(member, [...path, hasSigners ? "signatures" : "recipients", index], understood);
  return violation;
}
