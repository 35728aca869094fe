import { toHex } from "../vector-table.js";
import type { Library } from "./samples.js";

const CLASSES = ["Tag", "Simple", "Float", "FullDate", "Uuid", "DecimalFraction", "Bigfloat", "EmbeddedCbor"] as const;

/** A decoded value on one line, with its types and its order. It uses none of the library's printers. */
export function describe(value: unknown, library: Library): string {
  const list = (items: Iterable<unknown>): string => Array.from(items, (item) => describe(item, library)).join(", ");
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value !== "object" || value === null) return Object.is(value, -0) ? "-0" : `${value}`;
  if (Array.isArray(value)) return `[${list(value)}]`;
  if (value.constructor === Uint8Array) return `h'${toHex(value as Uint8Array)}'`;
  if (value instanceof Date) return `Date(${value.getTime()})`;
  if (value instanceof URL) return `URL(${value.href})`;
  if (Symbol.iterator in value) return `${value.constructor.name}(${list(value as Iterable<unknown>)})`;
  return `${CLASSES.find((name) => value instanceof library[name]) ?? ""}{${list(Object.entries(value))}}`;
}
