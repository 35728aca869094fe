import { guarded } from "../model/guarded.js";
import { KeyNames } from "../read/key-equality.js";
import { RawItem } from "../read/raw-item.js";
import type { Pipeline } from "../rules/pipeline.js";
import { exactArgumentAt, headLengthOf, INDEFINITE, type Integer } from "../wire/head.js";
import { endOfItem, Outline } from "../wire/outline.js";
import { writeAnyValue } from "../write/write-value.js";

/** The end of a smaller item is found again for each level around it. That of a larger one is remembered, which keeps a walk linear. */
const LARGE_ITEM = 128;

function endsOfLargeItems(source: Uint8Array, start: number): Map<number, number> {
  const ends = new Map<number, number>();
  const open: number[] = [];
  new Outline(start).advance(source, {
    enter: (at) => void open.push(at),
    leave(end) {
      const at = open.pop() as number;
      if (end - at > LARGE_ITEM) ends.set(at, end);
    },
  });
  return ends;
}

const NO_CHILDREN: readonly CborNode[] = /* @__PURE__ */ Object.freeze([]);

/** An item with the way to those inside it: a node of the tree that `parse` gives. */
export class CborNode extends RawItem {
  /** @internal */
  private knownChildren: readonly CborNode[] | undefined = undefined;
  /** @internal */
  private largeEnds: ReadonlyMap<number, number> | undefined = undefined;
  /** @internal The rules that hold for this item, which say what keys are equal. Without any, RFC 8949 does. */
  pipeline: Pipeline | undefined = undefined;

  /** The bytes in the item's head: 1, 2, 3, 5 or 9. */
  get headLength(): number {
    return headLengthOf(this.first);
  }

  /** The head's argument: a length, a tag number, an integer's magnitude or a float's bits. None if indefinite. */
  get argument(): Integer | undefined {
    return this.indefinite ? undefined : exactArgumentAt(this.source, this.start);
  }

  /** Whether the item has an indefinite length. */
  get indefinite(): boolean {
    return (this.first & 31) === INDEFINITE;
  }

  /** A tag's number. */
  get tag(): Integer | undefined {
    return this.type === "tag" ? this.argument : undefined;
  }

  /** An array's items, a map's keys and values in turn, a tag's content, or the chunks of an indefinite string. */
  get children(): readonly CborNode[] {
    this.knownChildren ??= this.members();
    return this.knownChildren;
  }

  /** @internal The children, made anew. A walk that uses these holds only the nodes around its place in memory. */
  members(): readonly CborNode[] {
    const { type } = this;
    if (type !== "array" && type !== "map" && type !== "tag" && !this.indefinite) return NO_CHILDREN;
    const members: CborNode[] = [];
    for (let member = this.after(undefined); member; member = this.after(member)) members.push(member);
    return members;
  }

  /** @internal The member that follows another, or the first, of an item that has members. */
  after(previous: CborNode | undefined): CborNode | undefined {
    const { source, start, end } = this;
    const at = previous === undefined ? start + this.headLength : previous.end;
    if (at >= (this.indefinite ? end - 1 : end)) return undefined;
    if (end - start > LARGE_ITEM) this.largeEnds ??= endsOfLargeItems(source, start);
    const largeEnds = end - start > LARGE_ITEM ? this.largeEnds : undefined;
    const member = new CborNode(source, at, largeEnds?.get(at) ?? endOfItem(source, at));
    member.largeEnds = largeEnds;
    member.pipeline = this.pipeline && this.type === "tag" ? this.pipeline.inside(this.tag as Integer) : this.pipeline;
    return member;
  }

  /** A map's keys and values, in their order. */
  get entries(): [key: CborNode, value: CborNode][] {
    const children = this.type === "map" ? this.children : NO_CHILDREN;
    return Array.from({ length: children.length / 2 }, (_, index) => [children[2 * index], children[2 * index + 1]]);
  }

  /**
   * Walks down by map key or array index, looking through tags on the way. The node at the end keeps its tags.
   * Keys match as the profile compares them, however they were written. Gives `undefined` where there is no such item.
   */
  get(...path: unknown[]): CborNode | undefined {
    let node: CborNode | undefined = this;
    for (const step of path) {
      while (node?.type === "tag") node = node.children[0];
      if (node?.type === "map") node = lookUp(node, step);
      else node = node?.type === "array" && typeof step === "number" ? node.children[step] : undefined;
    }
    return node;
  }
}

const keyIndexes = new WeakMap<CborNode, { names: KeyNames; values: Map<unknown, CborNode> }>();

const lookUp = /* @__PURE__ */ guarded((map: CborNode, key: unknown): CborNode | undefined => {
  let index = keyIndexes.get(map);
  if (index === undefined) {
    const names = new KeyNames(map.pipeline?.keyEquality);
    const values = new Map(map.entries.map(([name, value]) => [names.ofContent(map.source, name.start), value]));
    index = { names, values };
    keyIndexes.set(map, index);
  }
  return index.values.get(index.names.ofContent(writeAnyValue(key), 0));
});

/** The items of a well-formed sequence. */
export function itemsOf(bytes: Uint8Array, from = 0): CborNode[] {
  const items: CborNode[] = [];
  for (let start = from; start < bytes.length; start = items[items.length - 1].end)
    items.push(new CborNode(bytes, start));
  return items;
}
