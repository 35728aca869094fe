/** The properties that a map's members become under `named: true`. Decoding, encoding and the types all ask here. */

import { BYTES, NEGATIVE, TEXT, UNSIGNED } from "@cbor-profiles/core";
import { alternativesOf } from "./alternatives.js";
import type { Definitions } from "./definitions.js";
import { boundsOf } from "./linker.js";
import { type Leaf, planOf } from "./map-plan.js";
import type { Mark } from "./marks.js";
import type { Type, TypeOf } from "./syntax.js";

/** The property for the members that have none of their own. */
export const REST = "$rest";

export class Fields {
  /** An object of fields; a `Map`; or, where every key is some text, an object with those keys. */
  readonly form: "fields" | "map" | "record";
  private readonly keys = new Map<string, Mark>();

  constructor(leaves: readonly Leaf[], definitions: Definitions) {
    const all = leaves.flatMap((leaf) => (leaf.keys ?? []).map((key) => ({ key, name: wishedName(leaf, key) })));
    // Where two keys would have one name, text keeps its own, and else the first in the schema does.
    for (const { key, name } of [...all.filter(({ key }) => typeof key === "string"), ...all])
      if (name !== REST && !this.keys.has(name)) this.keys.set(name, key);
    const isAllText = leaves.every(({ key }) => [...kindsOf(key, definitions)].every((kind) => kind === "text"));
    this.form = all.length > 0 ? "fields" : isAllText ? "record" : "map";
  }

  /** The key that a property stands for. */
  keyOf(name: string): Mark | undefined {
    return this.keys.get(name);
  }

  /** The property for a key where this entry takes it. Without one, the member goes into the rest. */
  nameOf(leaf: Leaf, key: unknown): string | undefined {
    const name = leaf.keys?.includes(key as Mark) ? wishedName(leaf, key as Mark) : undefined;
    return name !== undefined && this.keys.get(name) === key ? name : undefined;
  }
}

function wishedName({ names }: Leaf, key: Mark): string {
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
