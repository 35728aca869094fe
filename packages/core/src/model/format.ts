import { toHex } from "../wire/hex.js";
import { Float } from "./float.js";
import { escaped, quote } from "./quote.js";
import { Simple } from "./simple.js";
import { Tag } from "./tag.js";
import type { Path, Violation } from "./violation.js";
export function formatViolation({ offset, path, message, rule, spec }: Violation): string {
  return `byte ${offset} at ${formatPath(path)}: ${escaped(message)} (${rule}, ${spec})`;
}

const STEPS_SHOWN = 24;
const LONGEST_WORD = 48;

const startsWord = (character: string): boolean =>
  (character >= "a" && character <= "z") || (character >= "A" && character <= "Z") || character === "_";

function isWord(step: unknown): boolean {
  if (typeof step !== "string" || step.length > LONGEST_WORD || !startsWord(step.charAt(0))) return false;
  return [...step].every((character) => startsWord(character) || "0123456789-".includes(character));
}

/** As in `$.claims[4]["a b"]`. A very long path is cut. */
export function formatPath(path: Path): string {
  const steps = path.slice(0, STEPS_SHOWN).map((step) => (isWord(step) ? `.${step}` : `[${formatKey(step)}]`));
  return `$${steps.join("")}${path.length > STEPS_SHOWN ? "…" : ""}`;
}

/** A short name for a decoded key, close to diagnostic notation. */
export function formatKey(key: unknown): string {
  if (typeof key === "string") return quote(key);
  if (typeof key === "bigint" && BigInt.asIntN(256, key) !== key) return "a bignum";
  if (key instanceof Float) return formatFloat(key.value);
  if (key instanceof Tag) return `${key.tag}(${key.value instanceof Tag ? "…" : formatKey(key.value)})`;
  if (key instanceof Simple) return `simple(${key.value})`;
  if (key instanceof Uint8Array) return `h'${toHex(key.subarray(0, 16))}${key.length > 16 ? "…" : ""}'`;
  if (Array.isArray(key)) return "[…]";
  return key instanceof Map ? "{…}" : `${key}`;
}

export function formatFloat(value: number): string {
  if (Object.is(value, -0)) return "-0.0";
  // From 10^21 on, a number prints with an exponent.
  return Number.isInteger(value) && Math.abs(value) < 1e21 ? `${value}.0` : `${value}`;
}

function isPlainStep(step: unknown): boolean {
  return typeof step === "string" || Number.isSafeInteger(step);
}

/** For JSON, text and integer steps stay as they are. Any other key is named as in a message. */
export function plainPath(path: Path): unknown[] {
  return path.map((step) => (isPlainStep(step) ? step : formatKey(step)));
}

/** Makes a path fit for a result. `JSON.stringify` would throw on a `bigint` in it, and garble any other unusual key. */
export function toPath(steps: Path): Path {
  if ("toJSON" in steps || Object.isFrozen(steps) || steps.every(isPlainStep)) return steps;
  return Object.defineProperty(steps, "toJSON", { value: () => plainPath(steps) });
}
