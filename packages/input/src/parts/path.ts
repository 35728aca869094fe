/** Paths as the reports print them: `$.a.b[0]["c d"][-1]`. */
import { CborError, type CborNode, decode } from "@cbor-profiles/cbor";
import { quote, utf8Slice } from "@cbor-profiles/core";
import { fromEdn, toEdn } from "@cbor-profiles/edn";
import { InputError } from "../forms/reading.js";

/** One step of a path as it was written, and the keys that it can mean, the most likely first. */
export interface Step {
  readonly text: string;
  readonly keys: readonly unknown[];
}

const STEP = /\.([^.[]+)|\.?\[((?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[^\]"'])+)\]/y;

export function stepsOf(path: string): Step[] {
  // The dollar sign needs quoting in a shell, so it may be left out.
  const bare = path.trim().replace(/^\$(?=$|[.[])/, "");
  const text = /^([.[]|$)/.test(bare) ? bare : `.${bare}`;
  const steps: Step[] = [];
  for (let at = 0; at < text.length && text !== "."; at = STEP.lastIndex) {
    STEP.lastIndex = at;
    const [written, name, literal] = STEP.exec(text) ?? refuse(path, text.slice(at));
    steps.push({ text: written, keys: name === undefined ? keysIn(literal, path) : withInteger(name) });
  }
  return steps;
}

function withInteger(name: string): unknown[] {
  return /^-?\d{1,15}$/.test(name) ? [name, Number(name)] : [name];
}

function keysIn(literal: string, path: string): unknown[] {
  let key: unknown;
  try {
    key = decode(fromEdn(literal), { exact: true });
  } catch (error) {
    if (!(error instanceof CborError)) throw error;
    // The key is not notation, probably because a shell removed its quotes.
    return /^[\w .:/-]+$/.test(literal) ? [literal] : refuse(path, `[${literal}]`);
  }
  // JSON has only text keys, and JSONPath puts those in single quotes.
  if (typeof key === "number") return [key, `${key}`];
  return literal.startsWith("'") && key instanceof Uint8Array ? [utf8Slice(key, 0, key.length), key] : [key];
}

function refuse(path: string, rest: string): never {
  throw new InputError(
    `the path ${quote(path)} cannot be read from ${quote(rest)} on; a path looks like $.a[0]["b c"]`,
  );
}

/** Formats one step. Unlike `formatPath` it never shortens a key, so the result can be passed to --at. */
export function stepTo(key: CborNode | number): string {
  if (typeof key === "number") return `[${key}]`;
  const isWord = key.type === "text" && /^[a-z_][\w-]*$/i.test(key.value as string);
  return isWord ? `.${key.value}` : `[${toEdn(key.bytes, { maxDepth: Number.POSITIVE_INFINITY })}]`;
}
