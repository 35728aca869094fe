import { type CborNode, type Integer, type Limits, MOST_JOINED_LEVELS, toNfc, toUtf8 } from "@cbor-profiles/core";
import { contentOf } from "./contents.js";
import { bytesIn, digitsOf, instantOf } from "./representations.js";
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

function hashOfBytes(bytes: Uint8Array): number {
  return bytes.reduce(mixed, 3);
}

/**
 * Hashes of items in one buffer. Two items that any profile could take for one value get the same hash. They only guide
 * the alignment of arrays, so two that are the same by chance hide no difference.
 */
export class Fingerprints {
  private readonly ofLarge = new Map<number, number>();
  private computed = 0;
  private knownOfData: Fingerprints | undefined;

  constructor(
    private readonly limits: Limits,
    /** How many strings had to be joined from chunks to get this buffer. */
    private readonly joins = 0,
    /** Whether tags, and the ways to represent bytes, dates and integer keys, leave a hash the same. */
    private readonly isOfData = false,
  ) {}

  get ofData(): Fingerprints {
    this.knownOfData ??= new Fingerprints(this.limits, this.joins, true);
    return this.knownOfData;
  }

  /** For a buffer that holds the content of strings in this one. */
  forJoined(): Fingerprints {
    return new Fingerprints(this.limits, this.joins + 1, this.isOfData);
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
    if (content === undefined) return hashOfBytes(string.payload as Uint8Array);
    const inner = string.indefinite ? this.forJoined() : this;
    return content.items.reduce((hash, item) => mixed(hash, inner.of(item, depth)), 4);
  }

  private compute(node: CborNode, depth: number, tag: Integer | undefined): number {
    const number = numberOf(node) ?? (this.isOfData ? instantOf(node)?.seconds : undefined);
    if (number !== undefined) {
      // Adding zero turns -0 into 0.
      scratch.setFloat64(0, Number.isNaN(Number(number)) ? 0.1 : Number(number) + 0);
      return mixed(mixed(1, scratch.getInt32(0)), scratch.getInt32(4));
    }
    const { type } = node;
    let hash = mixed(node.first >> 5, type === "tag" || type === "simple" ? Number(node.argument) : 0);
    if (type === "bytes") return this.ofBytes(node, depth, tag);
    if (this.isOfData && type === "tag") return this.of(node.after(undefined) as CborNode, depth + 1, node.tag);
    const bytes = this.isOfData ? bytesIn(node) : undefined;
    if (bytes) return hashOfBytes(bytes);
    if (type === "text") {
      const text = node.value as string;
      const normal = toNfc(text) ?? text;
      for (let index = 0; index < normal.length; index++) hash = mixed(hash, normal.charCodeAt(index));
    } else if (type === "map") {
      for (let key = node.after(undefined); key; ) {
        const value = node.after(key) as CborNode;
        const digits = this.isOfData ? digitsOf(key) : undefined;
        const ofKey = digits === undefined ? this.of(key, depth + 1) : hashOfBytes(toUtf8(digits));
        // A sum does not depend on the order of the entries.
        hash = (hash + mixed(mixed(2, ofKey), this.of(value, depth + 1))) | 0;
        key = node.after(value);
      }
    } else
      for (let member = node.after(undefined); member; member = node.after(member))
        hash = mixed(hash, this.of(member, depth + 1, node.tag));
    return hash;
  }
}
