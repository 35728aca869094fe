import { KeyIdentities } from "../read/key-identity.js";
import { RawItem } from "../read/raw-item.js";
import { exactArgumentAt, headLengthOf, INDEFINITE, type Integer, integerAt } from "../wire/head.js";
import { lastOf } from "../wire/last.js";
import { Outline } from "../wire/outline.js";
import { writeAnyValue } from "../write/write-value.js";

const NO_CHILDREN: readonly CborNode[] = /* @__PURE__ */ Object.freeze([]);

/** An item with the way to those inside it: a node of the tree that `parse` gives. */
export class CborNode extends RawItem {
  /** @internal */
  private knownChildren: CborNode[] | undefined = undefined;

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

  /** The item as `decode` gives it with `exact`. */
  override get value(): unknown {
    return this.type === "integer" ? integerAt(this.source, this.start) : super.value;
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
        const parent = lastOf(open);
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

/** The items of a well-formed sequence. */
export function itemsOf(bytes: Uint8Array, from = 0): CborNode[] {
  const items: CborNode[] = [];
  for (let start = from; start < bytes.length; start = items[items.length - 1].end)
    items.push(new CborNode(bytes, start));
  return items;
}
