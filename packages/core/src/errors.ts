import { kindOf } from "./arguments.js";
import { brand } from "./brand.js";
import { toHex } from "./bytes.js";
import { engineLimit } from "./platform.js";
import { printable, quote } from "./quote.js";
import { Float, Simple, Tag } from "./values.js";

/** What is wrong where no rule is at stake. */
export type FaultId = "truncated" | "malformed" | "trailing-bytes" | "limit" | "unsupported-value" | "circular";

export const FAULT_SPECS: Record<FaultId, string> = {
  truncated: "RFC 8949 appendix F",
  malformed: "RFC 8949 appendix F",
  "trailing-bytes": "RFC 8949 appendix F",
  limit: "RFC 8949 §10",
  "unsupported-value": "RFC 8949 §2",
  circular: "RFC 8949 §2",
};

/** Map keys and array indexes, from the outermost item inward. Tags add no step. */
export type Path = readonly unknown[];

/** One place where bytes fall short of a profile. */
export interface Violation<Id extends string = string> {
  /** The id of the rule that refuses the item, or a `FaultId`. */
  readonly rule: Id;
  /** The first byte of the item at fault; for order and duplicates, of the later key. */
  readonly offset: number;
  /** The bytes in that item, as far as it could be read. */
  readonly length: number;
  /** The way to the item. For a fault in a key, the way to its map. */
  readonly path: Path;
  /** What was found, and what would be right. */
  readonly message: string;
  /** The document and section that say so. */
  readonly spec: string;
}

/** Bytes or a value that fall short of a profile. When encoding, `offset` counts in the output. */
export class CborError extends Error implements Violation {
  static {
    brand(CborError, "CborError");
  }

  override readonly name = "CborError";
  /** The id of the rule that refuses the item, or a `FaultId`. */
  readonly rule: FaultId | (string & {});
  /** The first byte of the item at fault. */
  readonly offset: number;
  /** The bytes in that item, as far as it could be read. */
  readonly length: number;
  /** The way to the item. */
  readonly path: Path;
  /** The document and section that say what is right. */
  readonly spec: string;
  /** The name of the profile in force. */
  readonly profile: string;

  constructor(violation: Violation, profile: string) {
    super(`${violation.rule in FAULT_SPECS ? "" : `not ${profile}: `}${formatViolation(violation)}`);
    this.rule = violation.rule;
    this.offset = violation.offset;
    this.length = violation.length;
    this.path = violation.path;
    this.spec = violation.spec;
    this.profile = profile;
  }
}

export function fault(rule: FaultId, message: string, offset = 0, length = 0, path: Path = []): Violation {
  return { rule, offset, length, path, message, spec: FAULT_SPECS[rule] };
}

/** The violation in an error, with the message that it had before the place was added. */
export function violationOf({ rule, offset, length, path, spec, message }: CborError): Violation {
  const place = `byte ${offset} at ${formatPath(path)}: `;
  const bare = message.slice(message.indexOf(place) + place.length, -` (${rule}, ${spec})`.length);
  return { rule, offset, length, path, message: bare, spec };
}

/** Runs work that recurses or grows with its input, and reports the engine's limits as ours. */
export function withinLimits<Result>(profile: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw new CborError(fault("limit", engineLimit(error)), profile);
  }
}

export function formatViolation({ offset, path, message, rule, spec }: Violation): string {
  return `byte ${offset} at ${formatPath(path)}: ${printable(message)} (${rule}, ${spec})`;
}

const STEPS_SHOWN = 12;

/** As in `$.claims[4]["a b"]`. The middle of a very long path is left out. */
export function formatPath(path: Path): string {
  const format = (steps: Path): string =>
    steps
      .map((step) =>
        typeof step === "string" && /^[A-Za-z_][\w-]{0,47}$/.test(step) ? `.${step}` : `[${formatKey(step)}]`,
      )
      .join("");
  if (path.length <= 2 * STEPS_SHOWN) return `$${format(path)}`;
  return `$${format(path.slice(0, STEPS_SHOWN))}…${format(path.slice(-STEPS_SHOWN))}`;
}

/** A short name for a decoded key, close to diagnostic notation. */
export function formatKey(key: unknown, depth = 0): string {
  const inner = (item: unknown): string => (depth > 1 ? "…" : formatKey(item, depth + 1));
  if (typeof key === "string") return quote(key);
  if (typeof key === "bigint" && BigInt.asIntN(256, key) !== key) return "a bignum";
  if (key instanceof Float) return Object.is(key.value, -0) ? "-0.0" : `${key.value}`.replace(/^-?\d+$/, "$&.0");
  if (key instanceof Tag) return `${key.tag}(${inner(key.value)})`;
  if (key instanceof Simple) return `simple(${key.value})`;
  if (key instanceof Uint8Array) return `h'${toHex(key.subarray(0, 16))}${key.length > 16 ? "…" : ""}'`;
  if (Array.isArray(key)) return `[${key.slice(0, 4).map(inner).join(", ")}${key.length > 4 ? ", …" : ""}]`;
  return kindOf(key) === "Map" ? "{…}" : String(key);
}
