import { brand } from "./brand.js";
import { toHex } from "./bytes.js";
import { engineLimit } from "./engine-limit.js";
import { escaped, quote } from "./quote.js";
import { Float, Simple, Tag } from "./values.js";

/** What is wrong where no rule is at stake. */
export type FaultId = "truncated" | "malformed" | "trailing-bytes" | "limit" | "unsupported-value" | "circular";

const FAULT_IDS = /^(truncated|malformed|trailing-bytes|limit|unsupported-value|circular)$/;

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

  /** Always "CborError". */
  override readonly name = "CborError";
  /** The id of the rule that refuses the item, or a `FaultId`. */
  declare readonly rule: FaultId | (string & {});
  /** The first byte of the item at fault. */
  declare readonly offset: number;
  /** The bytes in that item, as far as it could be read. */
  declare readonly length: number;
  /** The way to the item. */
  declare readonly path: Path;
  /** The document and section that say what is right. */
  declare readonly spec: string;
  /** The name of the profile in force. */
  declare readonly profile: string;

  constructor(violation: Violation, profile: string) {
    const { message, ...place } = violation;
    super(`${FAULT_IDS.test(place.rule) ? "" : `not ${profile}: `}${formatViolation(violation)}`);
    Object.assign(this, place, { profile });
  }
}

export function fault(rule: FaultId, message: string, offset = 0, length = 0, path: Path = []): Violation {
  // The three faults of form are those that start with "t" or "m".
  const section = rule === "limit" ? "§10" : /^[tm]/.test(rule) ? "appendix F" : "§2";
  return { rule, offset, length, path, message, spec: `RFC 8949 ${section}` };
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
  return `byte ${offset} at ${formatPath(path)}: ${escaped(message)} (${rule}, ${spec})`;
}

const STEPS_SHOWN = 24;

/** As in `$.claims[4]["a b"]`. A very long path is cut. */
export function formatPath(path: Path): string {
  const steps = path
    .slice(0, STEPS_SHOWN)
    .map((step) =>
      typeof step === "string" && /^[a-z_][\w-]{0,47}$/i.test(step) ? `.${step}` : `[${formatKey(step)}]`,
    );
  return `$${steps.join("")}${path.length > STEPS_SHOWN ? "…" : ""}`;
}

/** A short name for a decoded key, close to diagnostic notation. */
export function formatKey(key: unknown): string {
  if (typeof key === "string") return quote(key);
  if (typeof key === "bigint" && BigInt.asIntN(256, key) !== key) return "a bignum";
  if (key instanceof Float) return formatFloat(key.value);
  if (key instanceof Tag || key instanceof Simple)
    return `${(key as Tag).tag ?? "simple"}(${key.value instanceof Tag ? "…" : formatKey(key.value)})`;
  if (key instanceof Uint8Array) return `h'${toHex(key.subarray(0, 16))}${key.length > 16 ? "…" : ""}'`;
  if (Array.isArray(key)) return "[…]";
  return key instanceof Map ? "{…}" : `${key}`;
}

export function formatFloat(value: number): string {
  return Object.is(value, -0) ? "-0.0" : `${value}`.replace(/^-?\d+$/, "$&.0");
}
