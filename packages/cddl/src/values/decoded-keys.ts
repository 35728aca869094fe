/**
 * Remembers the keys that each named object was decoded from, and their order. They are kept in a `WeakMap`, so that
 * the objects stay plain.
 */

import { Float, Simple, Tag } from "@cbor-profiles/cbor";
import { type Captures, eachCapture } from "../matching/captures.js";
import { type Fields, REST } from "../schema/fields.js";
import type { Type } from "../schema/syntax.js";

export interface DecodedKeys {
  readonly fields: Fields;
  /** In the order of the bytes. A member without a name went into `$rest`. */
  readonly members: readonly (readonly [key: unknown, name: string | undefined])[];
  /** The names of the members that were `undefined` in a `Map`, where `omitUndefined` would not have left them out. */
  readonly undefinedNames: readonly string[];
}

/** `null` is for a map that has no names in place of its keys. */
const decodedKeys = new WeakMap<object, DecodedKeys | null>();

export function rememberKeys(map: object, decoded: DecodedKeys | null): void {
  decodedKeys.set(map, decoded);
}

/** The results of `decode`, with the type that each was matched as. */
const roots = new WeakMap<object, Type>();

export function rememberRoot(value: unknown, root: Type): void {
  if (typeof value === "object" && value !== null) roots.set(value, root);
}

export function wasDecodedAs(value: unknown, root: Type): boolean {
  return roots.get(value as object) === root;
}

/** Records that a value, and all inside it, was decoded without names. */
export function rememberAsDecoded(value: unknown): void {
  if (typeof value !== "object" || value === null || ArrayBuffer.isView(value) || decodedKeys.has(value)) return;
  decodedKeys.set(value, null);
  const isCollection = value instanceof Map || value instanceof Set;
  const isTraversable =
    Array.isArray(value) || value instanceof Tag || Object.getPrototypeOf(value) === Object.prototype;
  for (const part of isCollection ? value : isTraversable ? Object.values(value) : []) rememberAsDecoded(part);
}

type Properties = Record<string, unknown>;

/** The decoded members that an object still has, in their original order. */
function* membersOf(
  object: Properties,
  decoded: DecodedKeys,
  omitsUndefined: boolean,
): Generator<[key: unknown, name: string | undefined, value: unknown]> {
  const rest = object[REST];
  for (const [key, name] of decoded.members) {
    if (name === undefined) {
      if (rest instanceof Map && rest.has(key)) yield [key, name, rest.get(key)];
    } else if (isOwn(object, name) && !isOmitted(object, name, decoded, omitsUndefined))
      yield [key, name, object[name]];
  }
}

const isOwn = (object: object, name: string): boolean => Object.prototype.propertyIsEnumerable.call(object, name);

function isOmitted(
  object: Properties,
  name: string,
  { undefinedNames }: DecodedKeys,
  omitsUndefined: boolean,
): boolean {
  return object[name] === undefined && (name === REST || (omitsUndefined && !undefinedNames.includes(name)));
}

/** Puts the keys back into the maps of one value, which gives what `decode` would have given without names. */
export class KeyRestorer {
  /** Whether every map so far came from `decode`, and has gained no member. */
  isComplete = true;
  /** For each map type in the schema, how many names have been turned back into keys. */
  private readonly counts = new Map<Fields, number>();

  constructor(private readonly omitsUndefined: boolean) {}

  substitute(value: object): object | undefined {
    const decoded = decodedKeys.get(value);
    if (decoded === undefined && mayBeMap(value)) this.isComplete = false;
    if (!decoded || !this.isComplete) return undefined;
    const object = value as Properties;
    const map = new Map<unknown, unknown>();
    let named = 0;
    for (const [key, name, member] of membersOf(object, decoded, this.omitsUndefined)) {
      map.set(key, member);
      if (name !== undefined) named++;
    }
    this.counts.set(decoded.fields, (this.counts.get(decoded.fields) ?? 0) + named);
    const names = Object.keys(object).filter((name) => !isOmitted(object, name, decoded, this.omitsUndefined));
    const rest = object[REST];
    this.isComplete = map.size === (rest instanceof Map ? names.length - 1 + rest.size : names.length);
    return map;
  }

  /** Whether a match gave the same names again. It may not, under another schema or after a change to the value. */
  agreesWith(captures: Captures, isSameRule: boolean): boolean {
    // Under another rule, a map that had no names may be meant to have some.
    if (this.counts.size === 0 && !isSameRule)
      return ![...eachCapture(captures)].some((capture) => "fields" in capture && capture.fields.form === "fields");
    for (const capture of eachCapture(captures))
      if ("fields" in capture)
        for (const name of capture.names.values())
          if (name !== undefined) this.counts.set(capture.fields, (this.counts.get(capture.fields) ?? 0) - 1);
    return [...this.counts.values()].every((count) => count <= 0);
  }
}

function mayBeMap(value: object): boolean {
  return !(
    Array.isArray(value) ||
    ArrayBuffer.isView(value) ||
    [Tag, Set, Date, Float, Simple].some((type) => value instanceof type)
  );
}

/** The object with its members in the order in which they were decoded, followed by any new ones. Names stay names. */
export function inDecodedOrder(value: object, omitsUndefined: boolean): object | undefined {
  const decoded = decodedKeys.get(value);
  const object = value as Properties;
  if (decoded === null || Object.getPrototypeOf(value) !== Object.prototype) return undefined;
  if (decoded === undefined) {
    if (!isOwn(object, REST) || object[REST] !== undefined) return undefined;
    return Object.fromEntries(Object.entries(object).filter(([name]) => name !== REST));
  }
  const ordered = new Map<unknown, unknown>();
  const rest = object[REST];
  const left = rest instanceof Map ? new Map(rest) : undefined;
  for (const [key, name, member] of membersOf(object, decoded, omitsUndefined)) {
    // Outside `$rest`, such a key would be mistaken for a name.
    if (
      name === undefined &&
      typeof key === "string" &&
      (key === REST || isOwn(object, key) || (decoded.fields.keyOf(key) ?? decoded.fields.integerOf(key)) !== undefined)
    )
      continue;
    ordered.set(name ?? key, member);
    if (name === undefined) left?.delete(key);
  }
  for (const name of Object.keys(object)) {
    if (ordered.has(name) || isOmitted(object, name, decoded, omitsUndefined) || (name === REST && left?.size === 0))
      continue;
    ordered.set(decoded.fields.integerOf(name) ?? name, name === REST && left ? left : object[name]);
  }
  return ordered;
}
