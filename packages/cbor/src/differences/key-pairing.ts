import {
  type CborNode,
  compareItems,
  encodeAnyValue,
  hasOneForm,
  type KeyEquality,
  KeyNames,
  lookupEquality,
} from "@cbor-profiles/core";
import { dataOf } from "./representations.js";
import { numberOf, reduced } from "./scalars.js";

/** Up to this many keys, comparing each with all the others is cheaper than naming them. */
const FEW_KEYS = 8;
const SMALL_KEY = 32;

/** Finds the keys of two maps that belong together, and of the maps inside those keys. All lie in one buffer. */
export class KeyPairing {
  private likenesses: Map<number, string> | undefined;
  private readonly names: Partial<Record<KeyEquality, KeyNames>> = {};

  /**
   * For each key of the first map, the index of its partner in the second, or -1. Keys that are equal under the
   * profile are paired first, then those equal by value, and last those that only look alike.
   */
  pair(keysA: CborNode[], keysB: CborNode[], equality: KeyEquality): number[] {
    const taken = keysB.map(() => false);
    const isFew = keysB.length <= FEW_KEYS && keysA.every(isOneForm) && keysB.every(isOneForm);
    let isInStep = true;
    // Where that gives the same pairs as naming would, bytes are compared: among a few plain keys, or while both maps start alike.
    const partners = keysA.map((key, turn) => {
      const { source, start, end } = key;
      // A large key may hold maps, whose keys would then be compared once for each level.
      const isComparable = end - start <= SMALL_KEY || isOneForm(key);
      const isTwin = (index: number): boolean =>
        isComparable && taken[index] === false && compareItems(source, start, keysB[index].start, end - start) === 0;
      isInStep &&= isTwin(turn);
      const partner = isInStep ? turn : isFew ? keysB.findIndex((_, index) => isTwin(index)) : -1;
      if (partner >= 0) taken[partner] = true;
      return partner;
    });
    for (const by of new Set([lookupEquality(equality), "value"] as const))
      pairByName(keysA, keysB, partners, (key) => this.namesBy(by).of(key.source, key.start));
    pairByName(keysA, keysB, partners, (key) => this.likeness(key));
    return partners;
  }

  /** Also pairs the keys that hold the same data in another type or under other tags. */
  pairByData(keysA: CborNode[], keysB: CborNode[], partners: number[]): void {
    pairByName(keysA, keysB, partners, (key) => {
      const data = dataOf(key);
      return typeof data === "string" ? data : this.likeness(data);
    });
  }

  private namesBy(equality: KeyEquality): KeyNames {
    this.names[equality] ??= new KeyNames(equality);
    return this.names[equality];
  }

  /** A key's name once its text is normalized, its whole floats are integers, and its NaNs are one. */
  private likeness(node: CborNode): string {
    this.likenesses ??= new Map();
    let name = this.likenesses.get(node.start);
    if (name !== undefined) return name;
    const { type } = node;
    const isCompound = type === "array" || type === "map" || (type === "tag" && numberOf(node) === undefined);
    let parts = isCompound ? node.members().map((child) => this.likeness(child)) : [];
    if (type === "map") parts = parts.flatMap((key, index) => (index % 2 ? [] : key + parts[index + 1])).sort();
    const names = this.namesBy("value");
    name = names.numbered(isCompound ? `~${node.tag ?? type}${parts}` : names.of(encodeAnyValue(reduced(node)), 0));
    this.likenesses.set(node.start, name);
    return name;
  }
}

/** Gives each key of the first map that has no partner yet the first free key of the second with the same name. */
function pairByName(keysA: CborNode[], keysB: CborNode[], partners: number[], nameOf: (key: CborNode) => string): void {
  if (!partners.includes(-1)) return;
  const taken = new Set(partners);
  const free = new Map<string, number[]>();
  for (let index = keysB.length - 1; index >= 0; index--) {
    if (taken.has(index)) continue;
    const name = nameOf(keysB[index]);
    if (!free.get(name)?.push(index)) free.set(name, [index]);
  }
  for (const [index, key] of free.size > 0 ? keysA.entries() : [])
    if (partners[index] < 0) partners[index] = free.get(nameOf(key))?.pop() ?? -1;
}

function isOneForm({ source, start }: CborNode): boolean {
  return hasOneForm(source, start);
}
