import { type CborNode, type Integer, type Limits, MOST_JOINED_LEVELS, toNfc } from "@cbor-profiles/core";
import { contentOf } from "./contents.js";
import { numberOf } from "./scalars.js";

/** The fingerprint of an item with few bytes and few items inside is worked out again for each array around it. */
const LARGE_ITEM = 128;
const MANY_ITEMS = 12;

/** An array, or the items of a sequence. */
export type List = Pick<CborNode, "after">;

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
  private computed = 0;

  constructor(
    private readonly limits: Limits,
    /** How many strings had to be joined from chunks to get this buffer. */
    private readonly joins = 0,
  ) {}

  /** For a buffer that holds the content of strings in this one. */
  forJoined(): Fingerprints {
    return new Fingerprints(this.limits, this.joins + 1);
  }

  /** `depth` counts the items around the members. */
  ofMembers(list: List, depth: number): Int32Array {
    const hashes: number[] = [];
    for (let member = list.after(undefined); member; member = list.after(member)) hashes.push(this.of(member, depth));
    return Int32Array.from(hashes);
  }

  private of(node: CborNode, depth: number, tag?: Integer): number {
    const known = this.ofLarge.get(node.start);
    if (known !== undefined) return known;
    const before = this.computed++;
    const hash = this.compute(node, depth, tag);
    if (node.end - node.start > LARGE_ITEM || this.computed - before > MANY_ITEMS) this.ofLarge.set(node.start, hash);
    return hash;
  }

  private ofBytes(string: CborNode, depth: number, tag: Integer | undefined): number {
    const isOpenable = !string.indefinite || this.joins < MOST_JOINED_LEVELS;
    const content = isOpenable ? contentOf(string, tag, depth, this.limits) : undefined;
    if (content === undefined) return (string.payload as Uint8Array).reduce(mixed, 3);
    const inner = string.indefinite ? this.forJoined() : this;
    return content.items.reduce((hash, item) => mixed(hash, inner.of(item, depth)), 4);
  }

  private compute(node: CborNode, depth: number, tag: Integer | undefined): number {
    const number = numberOf(node);
    if (number !== undefined) {
      // Adding zero turns -0 into 0.
      scratch.setFloat64(0, Number.isNaN(Number(number)) ? 0.1 : Number(number) + 0);
      return mixed(mixed(1, scratch.getInt32(0)), scratch.getInt32(4));
    }
    const { type } = node;
    let hash = mixed(node.first >> 5, type === "tag" || type === "simple" ? Number(node.argument) : 0);
    if (type === "bytes") return this.ofBytes(node, depth, tag);
    if (type === "text") {
      const text = node.value as string;
      const normal = toNfc(text) ?? text;
      for (let index = 0; index < normal.length; index++) hash = mixed(hash, normal.charCodeAt(index));
    } else if (type === "map") {
      for (let key = node.after(undefined); key; ) {
        const value = node.after(key) as CborNode;
        // A sum does not depend on the order of the entries.
        hash = (hash + mixed(mixed(2, this.of(key, depth + 1)), this.of(value, depth + 1))) | 0;
        key = node.after(value);
      }
    } else
      for (let member = node.after(undefined); member; member = node.after(member))
        hash = mixed(hash, this.of(member, depth + 1, node.tag));
    return hash;
  }
}
