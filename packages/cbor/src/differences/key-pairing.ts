import {
  type CborNode,
  Float,
  type Integer,
  isBignumTag,
  KeyIdentities,
  toNfc,
  writeAnyValue,
} from "@cbor-profiles/core";
/** Finds the keys of two maps that belong together. Both maps lie in one buffer. */
export class KeyPairing {
  private readonly likenesses = new Map<CborNode, string>();
  private readonly identities = new KeyIdentities();
  private readonly forms = new KeyIdentities(true);

  /**
   * From indexes in the first map to those in the second: equal keys first, then keys that only look alike. Where a
   * profile compares keys by their bytes, one map can hold 0 both as an integer and as a bignum, so the form comes first.
   */
  pair(keysA: CborNode[], keysB: CborNode[], comparesBytes: boolean): Map<number, number> {
    const partners = new Map<number, number>();
    const taken = new Set<number>();
    const namings = [
      (key: CborNode) => this.identities.of(key.source, key.start),
      (key: CborNode) => this.likeness(key),
    ];
    if (comparesBytes) namings.unshift((key) => this.forms.of(key.source, key.start));
    for (const nameOf of namings) {
      const free = new Map<string, number[]>();
      for (let index = keysB.length - 1; index >= 0; index--) {
        if (taken.has(index)) continue;
        const name = nameOf(keysB[index]);
        if (!free.get(name)?.push(index)) free.set(name, [index]);
      }
      keysA.forEach((key, index) => {
        const partner = partners.has(index) ? undefined : free.get(nameOf(key))?.pop();
        if (partner === undefined) return;
        partners.set(index, partner);
        taken.add(partner);
      });
    }
    return partners;
  }

  /** A key's name once its text is normalized, its whole floats are integers, and its NaNs are one. */
  private likeness(node: CborNode): string {
    let name = this.likenesses.get(node);
    if (name !== undefined) return name;
    const { type } = node;
    const isCompound = type === "array" || type === "map" || (type === "tag" && numberOf(node) === undefined);
    let parts = isCompound ? node.children.map((child) => this.likeness(child)) : [];
    if (type === "map") parts = parts.flatMap((key, index) => (index % 2 ? [] : key + parts[index + 1])).sort();
    name = this.identities.numbered(
      isCompound ? `~${node.tag ?? type}${parts}` : this.identities.of(writeAnyValue(reduced(node)), 0),
    );
    this.likenesses.set(node, name);
    return name;
  }
}

export function reduced(leaf: CborNode): unknown {
  const number = numberOf(leaf);
  if (number instanceof Float) return Number.isInteger(number.value) ? BigInt(number.value) : number.value;
  return leaf.type === "text" ? (toNfc(leaf.value as string) ?? leaf.value) : leaf.value;
}

/** The value of an integer or a bignum, or any float as a `Float`. */
export function numberOf(node: CborNode): Integer | Float | undefined {
  if (node.type === "float") return node.value instanceof Float ? node.value : new Float(node.value as number);
  const isBignum = isBignumTag(node.tag) && node.children[0].type === "bytes";
  return isBignum || node.type === "integer" ? (node.value as Integer) : undefined;
}
