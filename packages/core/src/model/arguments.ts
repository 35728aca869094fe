import { quote } from "./quote.js";

/** The built-in kind of a value, which unlike `instanceof` holds across realms. */
export function kindOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

/** Names a JavaScript value in a message. */
export function nameOf(value: unknown): string {
  if (typeof value === "string") return `the string ${quote(value)}`;
  if (typeof value === "number" || typeof value === "bigint") return `the ${typeof value} ${value}`;
  if (typeof value === "boolean" || value === null || value === undefined) return `${value}`;
  return withArticle(kindOf(value));
}

function withArticle(noun: string): string {
  return `${"AEIO".includes(noun[0]) ? "an" : "a"} ${noun}`;
}

export function wrongArgument(name: string, wanted: string, value: unknown): never {
  throw new TypeError(`${name} must be ${wanted}, not ${nameOf(value)}`);
}

export function requireOneOf<Value>(name: string, allowed: readonly Value[], value: unknown): Value {
  if (allowed.includes(value as Value)) return value as Value;
  return wrongArgument(name, `one of ${allowed.join(", ")}`, value);
}

export function requireObject(name: string, value: unknown): asserts value is object {
  if (typeof value !== "object" || value === null || Array.isArray(value)) wrongArgument(name, "an object", value);
}
