/**
 * The properties that a map's members become under `named: true`. Decoding, encoding and type generation share this.
 */

import { encode } from "@cbor-profiles/cbor";
import { BYTES, NEGATIVE, TEXT, UNSIGNED } from "@cbor-profiles/core";
import { alternativesOf } from "./alternatives.js";
import type { Definitions } from "./definitions.js";
import type { FixedKey } from "./discriminants.js";
import { type Leaf, planOf } from "./map-plan.js";
import { boundsOf } from "./operands.js";
import type { Type, TypeOf } from "./syntax.js";

/** The property that holds the members which have no name. */
export const REST = "$rest";

export class Fields {
  /** What the map decodes to: an object with named fields, a `Map`, or a record if every key is arbitrary text. */
  readonly form: "fields" | "map" | "record";
  /** Whether "$rest" is itself a key of the map. */
  readonly hasRestKey: boolean;
  private readonly keys = new Map<string, FixedKey>();
  /** The fixed integer keys, with their encodings. */
  private readonly integers: ReadonlyMap<unknown, Uint8Array>;
  private readonly takesOtherIntegers: boolean;

  constructor(leaves: readonly Leaf[], definitions: Definitions) {
    const all = leaves.flatMap((leaf) => (leaf.keys ?? []).map((key) => ({ key, name: preferredName(leaf, key) })));
    // If two keys want the same name, a text key wins, and otherwise the first in the schema.
    for (const { key, name } of [...all.filter(({ key }) => typeof key === "string"), ...all])
      if (name !== REST && !this.keys.has(name)) this.keys.set(name, key);
    const isAllText = leaves.every(({ key }) => [...kindsOf(key, definitions)].every((kind) => kind === "text"));
    this.form = all.length > 0 ? "fields" : isAllText ? "record" : "map";
    this.hasRestKey = all.some(({ key }) => key === REST);
    this.integers = new Map(all.flatMap(({ key }) => (typeof key === "bigint" ? [[key, encode(key)]] : [])));
    this.takesOtherIntegers =
      this.integers.size > 0 && leaves.some(({ key, keys }) => !keys && kindsOf(key, definitions).has("integer"));
  }

  /** The integer key that a numeral property such as `4` stands for, even if `decode` would give it another name. */
  integerOf(name: string): bigint | undefined {
    const integer = isNumeral(name) && !this.keys.has(name) ? BigInt(name) : undefined;
    return this.takesOtherIntegers || this.integers.has(integer) ? integer : undefined;
  }

  encoded(key: bigint): Uint8Array {
    return this.integers.get(key) ?? encode(key);
  }

  /** The key that a property stands for. */
  keyOf(name: string): FixedKey | undefined {
    return this.keys.get(name);
  }

  /** The property for a key that this entry accepts. A member without one goes into `$rest`. */
  nameOf(leaf: Leaf, key: unknown): string | undefined {
    const name = leaf.keys?.includes(key as FixedKey) ? preferredName(leaf, key as FixedKey) : undefined;
    return name !== undefined && this.keys.get(name) === key ? name : undefined;
  }
}

export function isNumeral(text: string): boolean {
  return /^(0|-?[1-9]\d*)$/.test(text);
}

function preferredName({ names }: Leaf, key: FixedKey): string {
  return names.get(key) ?? `${key}`;
}

const known = new WeakMap<Type, Fields>();

export function fieldsOf(group: TypeOf<"group">, definitions: Definitions): Fields {
  let fields = known.get(group);
  if (fields === undefined) {
    fields = new Fields(planOf(group, definitions).leaves, definitions);
    known.set(group, fields);
  }
  return fields;
}

const keyAliases = new WeakMap<Type, ReadonlySet<unknown>>();

/** Every way to write the discriminant key of a choice of maps: the key itself, and its name in each map. */
export function keyAliasesOf(key: FixedKey, choice: Type, definitions: Definitions): ReadonlySet<unknown> {
  let found = keyAliases.get(choice);
  if (found === undefined) {
    const groups = alternativesOf(choice, definitions).flatMap((type) =>
      type.kind === "map" ? [type.inner as TypeOf<"group">] : [],
    );
    const leaves = groups.flatMap((group) => planOf(group, definitions).byConstant.get(key) ?? []);
    found = new Set([key, `${key}`, ...leaves.map((leaf) => preferredName(leaf, key))]);
    keyAliases.set(choice, found);
  }
  return found;
}

export type KeyKind = "text" | "integer" | "bytes" | "other";

/** The kinds of key that a type may have. */
export function kindsOf(key: Type, definitions: Definitions): Set<KeyKind> {
  const kinds = new Set<KeyKind>();
  for (const type of alternativesOf(key, definitions)) {
    const bound =
      type.kind === "range" ? boundsOf(type, definitions)[0] : type.kind === "constant" ? type.value : undefined;
    const major = type.kind === "major" ? type.major : undefined;
    if (type.kind === "any") kinds.add("text").add("integer").add("other");
    else if (typeof bound === "string" || major === TEXT) kinds.add("text");
    else if (typeof bound === "object" || major === BYTES) kinds.add("bytes");
    else kinds.add(typeof bound === "bigint" || major === UNSIGNED || major === NEGATIVE ? "integer" : "other");
  }
  return kinds;
}
