import { type CborNode, toNfc } from "@cbor-profiles/core";
import { numberOf } from "./key-pairing.js";

/** The fingerprint of a smaller item is worked out again for each array around it. */
const LARGE_ITEM = 128;

const scratch = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

function mixed(hash: number, part: number): number {
  const product = Math.imul(hash ^ part, 0x9e37_79b1);
  return product ^ (product >>> 15);
}

/**
 * Hashes of items in one buffer. Two items that any profile could take for one value get the same hash. They only guide
 * the alignment of arrays, so two that are the same by chance hide no difference.
 */
export class Fingerprints {
  private readonly ofLarge = new Map<number, number>();

  ofMembers(array: CborNode): Int32Array {
    const hashes: number[] = [];
    for (let member = array.after(undefined); member; member = array.after(member)) hashes.push(this.of(member));
    return Int32Array.from(hashes);
  }

  private of(node: CborNode): number {
    if (node.end - node.start <= LARGE_ITEM) return this.compute(node);
    const hash = this.ofLarge.get(node.start) ?? this.compute(node);
    this.ofLarge.set(node.start, hash);
    return hash;
  }

  private compute(node: CborNode): number {
    const number = numberOf(node);
    if (number !== undefined) {
      // Adding zero turns -0 into 0.
      scratch.setFloat64(0, Number.isNaN(Number(number)) ? 0.1 : Number(number) + 0);
      return mixed(mixed(1, scratch.getInt32(0)), scratch.getInt32(4));
    }
    const { type } = node;
    let hash = mixed(node.first >> 5, type === "tag" || type === "simple" ? Number(node.argument) : 0);
    if (type === "bytes") return (node.payload as Uint8Array).reduce(mixed, hash);
    if (type === "text") {
      const text = node.value as string;
      const normal = toNfc(text) ?? text;
      for (let index = 0; index < normal.length; index++) hash = mixed(hash, normal.charCodeAt(index));
    } else if (type === "map") {
      for (let key = node.after(undefined); key; ) {
        const value = node.after(key) as CborNode;
        // A sum does not depend on the order of the entries.
        hash = (hash + mixed(mixed(2, this.of(key)), this.of(value))) | 0;
        key = node.after(value);
      }
    } else
      for (let member = node.after(undefined); member; member = node.after(member)) hash = mixed(hash, this.of(member));
    return hash;
  }
}
