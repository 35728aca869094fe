import { scannedEnd } from "../check/embedded.js";
import { DEFAULT_MAX_DEPTH, type Extent, type Inspection, inspect } from "../check/inspect.js";
import { KeyNames, lookupEquality } from "../check/key-equality.js";
import { RawItem } from "../check/raw-item.js";
import { exactValueAt, pipelineOf } from "../decode/exact-value.js";
import { encodeValue, plainSettings } from "../encode/encode-value.js";
import { brand } from "../model/brand.js";
import { guarded } from "../model/guarded.js";
import { counted } from "../model/quote.js";
import type { Pipeline } from "../rules/pipeline.js";
import { wellFormed } from "../rules/profile.js";
import { viewOfRange } from "../wire/bytes.js";
import { exactArgumentAt, headLengthOf, INDEFINITE, type Integer, type ItemType, isBignumTag } from "../wire/head.js";
import { endOfItem, ItemScanner } from "../wire/item-scanner.js";

/** The end of a small and shallow item is found again for each level around it. Any other is remembered, which keeps a walk linear. */
const LARGE_ITEM = 128;
const DEEP_ITEM = 8;

function endsOfLargeItems(source: Uint8Array, start: number): Map<number, number> {
  const ends = new Map<number, number>();
  const open: number[] = [];
  /** This many of the open items, from the outermost on, are known to be deep. */
  let deep = 0;
  new ItemScanner(start).advance(source, {
    enter(at) {
      deep = Math.max(deep, open.push(at) - DEEP_ITEM);
      return undefined;
    },
    leave(end) {
      const at = open.pop() as number;
      if (end - at > LARGE_ITEM || open.length < deep) ends.set(at, end);
      deep = Math.min(deep, open.length);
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

  /** @internal */
  constructor(source: Uint8Array, start: number, end?: number) {
    super(source, start, end, exactValueAt);
  }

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
    this.knownChildren ??= membersOf(this);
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
    const { largeEnds } = this;
    const member = new CborNode(source, at, largeEnds?.get(at) ?? endOfItem(source, at));
    member.largeEnds = largeEnds;
    member.pipeline = this.pipeline && this.type === "tag" ? this.pipeline.inside(this.tag as Integer) : this.pipeline;
    return member;
  }

  /** A map's keys and values, in their order. */
  get entries(): [key: CborNode, value: CborNode][] {
    const children = this.type === "map" ? this.children : NO_CHILDREN;
    const entries: [CborNode, CborNode][] = [];
    for (let index = 0; index < children.length; index += 2) entries.push([children[index], children[index + 1]]);
    return entries;
  }

  /**
   * Walks down by map key or array index, looking through tags on the way. The node at the end keeps its tags.
   * Keys match as the profile compares them, however they were written. Gives `undefined` where there is no such item.
   */
  get(...path: unknown[]): CborNode | undefined {
    return nodeAt(this, path);
  }

  /** @internal The value of a map under a key, which is given as bytes. */
  valueUnder(key: Uint8Array): CborNode | undefined {
    return lookUp(this, key);
  }

  /**
   * The node of the one item that this byte string holds, looking through tags around the string. It is `undefined`
   * for anything else, and for a bignum. Its `start` and `end` count in the outer input, unless the string is in chunks.
   */
  open(): CborNode | undefined {
    return opened(this);
  }

  /** The item's type, its place and a short description, in place of the whole input that the node refers to. */
  toJSON(): { type: ItemType; start: number; end: number; summary: string } {
    const { type, start, end } = this;
    return { type, start, end, summary: type === "array" || type === "map" ? describeItem(this) : `${this}` };
  }

  /** @internal */
  [Symbol.for("nodejs.util.inspect.custom")](): string {
    const { type, start, end, summary } = this.toJSON();
    return `CborNode { type: '${type}', start: ${start}, end: ${end}, summary: ${summary} }`;
  }
}
brand(CborNode, "CborNode");

const membersOf = /* @__PURE__ */ guarded((node: CborNode): readonly CborNode[] => node.members());

const nodeAt = /* @__PURE__ */ guarded((root: CborNode, path: readonly unknown[]): CborNode | undefined => {
  let node: CborNode | undefined = root;
  for (const step of path) {
    while (node?.type === "tag") node = node.children[0];
    if (node?.type === "map") node = lookUp(node, encodeAnyValue(step));
    else node = node?.type === "array" && typeof step === "number" ? node.children[step] : undefined;
  }
  return node;
});

const opened = /* @__PURE__ */ guarded((node: CborNode): CborNode | undefined => {
  let string = node;
  while (string.type === "tag" && !isBignumTag(string.tag)) string = string.after(undefined) as CborNode;
  return string.type === "bytes" ? itemsInside(string, "one")?.[0] : undefined;
});

const keyIndexes = new WeakMap<CborNode, { names: KeyNames; values: Map<unknown, CborNode> }>();

function lookUp(map: CborNode, key: Uint8Array): CborNode | undefined {
  let index = keyIndexes.get(map);
  if (index === undefined) {
    const names = new KeyNames(lookupEquality(map.pipeline?.keyEquality));
    const values = new Map(map.entries.map(([name, value]) => [names.of(map.source, name.start), value]));
    index = { names, values };
    keyIndexes.set(map, index);
  }
  return index.values.get(index.names.of(key, 0));
}

/** The items of a well-formed sequence. */
export function itemsOf(bytes: Uint8Array, from = 0): CborNode[] {
  const items: CborNode[] = [];
  for (let start = from; start < bytes.length; start = items[items.length - 1].end)
    items.push(new CborNode(bytes, start));
  return items;
}

/** The root of one well-formed item, whose keys compare as under a pipeline. */
export function treeOf(bytes: Uint8Array, pipeline: Pipeline): CborNode {
  const root = new CborNode(bytes, 0, bytes.length);
  root.pipeline = pipeline;
  return root;
}

/**
 * The items in a byte string, or `undefined` where those are not well-formed. They lie in the string's own source, or if
 * it is in chunks, in a copy of its content.
 */
export function itemsInside(
  string: CborNode,
  extent: Extent,
  overrides: Partial<Pick<Inspection, "depth" | "maxDepth" | "onTag">> = {},
): CborNode[] | undefined {
  const { indefinite, source, end } = string;
  const bytes = indefinite ? (string.payload as Uint8Array) : viewOfRange(source, 0, end);
  const start = indefinite ? 0 : string.start + string.headLength;
  const inspection = {
    maxDepth: Infinity,
    ...overrides,
    pipeline: pipelineOf(wellFormed),
    extent,
    start,
  };
  if (inspect(bytes, inspection).length > 0) return undefined;
  const items = extent === "one" ? [{ start, end: bytes.length }] : itemsOf(bytes, start);
  return items.map((item) => {
    const node = new CborNode(indefinite ? bytes : source, item.start, item.end);
    node.pipeline = string.pipeline;
    return node;
  });
}

export function isOneItem(bytes: Uint8Array, maxDepth: number = DEFAULT_MAX_DEPTH): boolean {
  if (scannedEnd(bytes) !== bytes.length) return false;
  return inspect(bytes, { pipeline: pipelineOf(wellFormed), maxDepth }).length === 0;
}

/** A value in its preferred form, under no rule. */
export function encodeAnyValue(value: unknown): Uint8Array {
  return encodeValue(value, plainSettings({ pipeline: pipelineOf(wellFormed), maxDepth: DEFAULT_MAX_DEPTH }));
}

/** Says what was found, as in "an array of 3 items" or `the text "a"`. */
export function describeItem(node: CborNode): string {
  const { type } = node;
  if (type === "array") return `an array of ${counted(node.argument ?? node.children.length, "item")}`;
  if (type === "map") return `a map of ${counted(node.argument ?? node.children.length / 2, "pair")}`;
  if (type === "bytes") return `a byte string of ${counted((node.payload as Uint8Array).length, "byte")}`;
  if (type === "tag") return `an item with tag ${node.tag}`;
  return type === "simple" ? `${node}` : `the ${type} ${node}`;
}
