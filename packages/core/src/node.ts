import { concat } from "./bytes.js";
import { formatKey } from "./errors.js";
import {
  argumentAt,
  exactArgumentAt,
  headLengthOf,
  INDEFINITE,
  type Integer,
  type ItemType,
  integerAt,
  typeOf,
} from "./head.js";
import { KeyIdentities } from "./key-identity.js";
import { Outline } from "./outline.js";
import { exactValueAt } from "./read.js";
import { writeAnyValue } from "./write.js";

const NO_CHILDREN: readonly CborNode[] = Object.freeze([]);

/** One item as it was received. A node reads from the input's memory, so leave that unchanged while it is in use. */
export class CborNode {
  /** The offset of the item's first byte. */
  readonly start: number;
  /** @internal */
  readonly source: Uint8Array;
  /** @internal */
  private knownEnd: number | undefined;
  /** @internal */
  private knownChildren: CborNode[] | undefined = undefined;

  /** @internal The item at `start` is well-formed. */
  constructor(source: Uint8Array, start: number, end?: number) {
    this.start = start;
    this.source = source;
    this.knownEnd = end;
  }

  /** What the item is. A bignum is a `tag`. */
  get type(): ItemType {
    return typeOf(this.source[this.start]);
  }

  /** The offset after the item's last byte. */
  get end(): number {
    if (this.knownEnd === undefined) {
      const outline = new Outline(this.start);
      outline.advance(this.source);
      this.knownEnd = outline.position;
    }
    return this.knownEnd;
  }

  /** The item's original encoding, as a view of the input. */
  get bytes(): Uint8Array {
    return this.source.subarray(this.start, this.end);
  }

  /** The bytes in the item's head: 1, 2, 3, 5 or 9. */
  get headLength(): number {
    return headLengthOf(this.source[this.start]);
  }

  /** The head's argument: a length, a tag number, an integer's magnitude or a float's bits. None if indefinite. */
  get argument(): Integer | undefined {
    return this.indefinite ? undefined : exactArgumentAt(this.source, this.start);
  }

  /** Whether the item has an indefinite length. */
  get indefinite(): boolean {
    return (this.source[this.start] & 31) === INDEFINITE;
  }

  /** A tag's number. */
  get tag(): Integer | undefined {
    return this.type === "tag" ? this.argument : undefined;
  }

  /** An array's items, a map's keys and values in turn, a tag's content, or the chunks of an indefinite string. */
  get children(): readonly CborNode[] {
    const { type } = this;
    if (type !== "array" && type !== "map" && type !== "tag" && !this.indefinite) return NO_CHILDREN;
    return this.knownChildren ?? this.buildTree();
  }

  /** A map's keys and values, in their order. */
  get entries(): [key: CborNode, value: CborNode][] {
    const children = this.type === "map" ? this.children : NO_CHILDREN;
    return Array.from({ length: children.length / 2 }, (_, index) => [children[2 * index], children[2 * index + 1]]);
  }

  /** The bytes inside a byte or text string: a view, or a copy where chunks had to be joined. */
  get payload(): Uint8Array | undefined {
    if (this.type !== "bytes" && this.type !== "text") return undefined;
    if (this.indefinite) return concat(this.children.map((chunk) => chunk.payload as Uint8Array));
    const from = this.start + this.headLength;
    return this.source.subarray(from, from + argumentAt(this.source, this.start));
  }

  /** The item as `decode` gives it with `exact`. */
  get value(): unknown {
    return this.type === "integer" ? integerAt(this.source, this.start) : exactValueAt(this.source, this.start);
  }

  /**
   * Walks down by map key or array index, looking through tags on the way. The node at the end keeps its tags.
   * Keys match by value, however they were written. Gives `undefined` where there is no such item.
   */
  get(...path: unknown[]): CborNode | undefined {
    let node: CborNode | undefined = this;
    for (const step of path) {
      while (node?.type === "tag") node = node.children[0];
      if (node?.type === "map") node = node.lookUp(step);
      else node = node?.type === "array" && typeof step === "number" ? node.children[step] : undefined;
    }
    return node;
  }

  /** A short name for the item, fit for a message. */
  toString(): string {
    return this.end - this.start > 4096 ? `(${this.type} of ${this.end - this.start} bytes)` : formatKey(this.value);
  }

  /** @internal */
  private lookUp(key: unknown): CborNode | undefined {
    let index = keyIndexes.get(this);
    if (index === undefined) {
      const identities = new KeyIdentities();
      const values = new Map(this.entries.map(([name, value]) => [identities.of(this.source, name.start), value]));
      index = { identities, values };
      keyIndexes.set(this, index);
    }
    return index.values.get(index.identities.of(writeAnyValue(key), 0));
  }

  /** @internal The whole subtree is built in one pass, so that walking down costs no rescan. */
  private buildTree(): CborNode[] {
    const open: CborNode[] = [];
    new Outline(this.start).advance(this.source, {
      enter: (start) => {
        const parent = open.at(-1);
        const node = parent ? new CborNode(this.source, start) : this;
        if (parent?.knownChildren) parent.knownChildren.push(node);
        else if (parent) parent.knownChildren = [node];
        open.push(node);
        return undefined;
      },
      leave: (end) => {
        (open.pop() as CborNode).knownEnd = end;
      },
    });
    this.knownChildren ??= [];
    return this.knownChildren;
  }
}

const keyIndexes = new WeakMap<CborNode, { identities: KeyIdentities; values: Map<unknown, CborNode> }>();
