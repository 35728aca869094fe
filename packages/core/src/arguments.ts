import { quote } from "./quote.js";

/** The built-in kind of a value, which unlike `instanceof` holds across realms. */
export function kindOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

/** Names a JavaScript value in a message. */
export function nameOf(value: unknown): string {
  if (typeof value === "string") return `the string ${quote(value)}`;
  if (typeof value === "number" || typeof value === "bigint") return `the ${typeof value} ${value}`;
  if (typeof value === "function" || typeof value === "symbol") return `a ${typeof value}`;
  if (typeof value !== "object" || value === null) return String(value);
  const kind = kindOf(value);
  return `${/^[AEIO]/.test(kind) ? "an" : "a"} ${kind}`;
}

export function wrongArgument(name: string, wanted: string, value: unknown): never {
  throw new TypeError(`${name} must be ${wanted}, not ${nameOf(value)}`);
}

export function requireOneOf<Value>(name: string, allowed: readonly Value[], value: unknown): Value {
  if (allowed.includes(value as Value)) return value as Value;
  return wrongArgument(name, `one of ${allowed.join(", ")}`, value);
}

export function requireArray(name: string, value: unknown): void {
  if (!Array.isArray(value)) wrongArgument(name, "an array", value);
}

/** A misspelt field would silently switch a check off, so it is an error. */
export function requireFields(name: string, known: readonly string[], value: unknown): void {
  if (typeof value !== "object" || value === null || Array.isArray(value)) wrongArgument(name, "an object", value);
  for (const field of Object.keys(value)) requireOneOf(`a field of ${name}`, known, field);
}
