import type { CborNode } from "@cbor-profiles/cbor";
import { isBignumTag } from "@cbor-profiles/core";
import { extentUnder, itemsInside } from "./embedded.js";
import { bignumNotation, indicatorOf, scalarNotation } from "./scalar-notation.js";

/** Deeper items are indented no further, so that the text stays in proportion to the bytes. */
export const DEEPEST_INDENT = 40;
/** An array of up to this many bytes, with no container in it, stays on one line. */
const SHORT_ARRAY = 32;

/** Small strings are joined as they come, since millions of them would take far more memory than their text. */
const PARTS_A_BLOCK = 4096;

/** What a front end knows about the item at an offset. */
export interface Remark {
  /** Printed before the item, as a comment. */
  readonly name?: string;
  /** The byte string holds one CBOR item. */
  readonly opens?: boolean;
}

export interface Layout {
  readonly indent: number;
  readonly maxDepth: number;
  readonly embedded?: boolean;
  readonly remarks?: ReadonlyMap<number, Remark>;
  /** Told which part of the text each item became. */
  readonly onSpan?: (offset: number, from: number, to: number) => void;
}

export class Printer {
  private readonly blocks: string[] = [];
  private parts: string[] = [];
  private length = 0;

  constructor(private readonly layout: Layout) {}

  print(items: readonly CborNode[]): string {
    items.forEach((item, index) => {
      if (index > 0) this.put(this.layout.indent > 0 ? ",\n" : ", ");
      this.item(item, 0, 0);
    });
    return this.blocks.join("") + this.parts.join("");
  }

  private put(text: string): void {
    this.parts.push(text);
    this.length += text.length;
    if (this.parts.length < PARTS_A_BLOCK) return;
    this.blocks.push(this.parts.join(""));
    this.parts = [];
  }

  private item(node: CborNode, depth: number, level: number, extent?: "one" | "sequence"): void {
    const { layout } = this;
    const remark = layout.remarks?.get(node.start);
    if (remark?.name) this.put(`/ ${remark.name.replaceAll("/", "-")} / `);
    const from = this.length;
    const { type } = node;
    const holds = remark?.opens ? "one" : extent;
    const inner = holds && itemsInside(node, holds, depth, layout.maxDepth);
    if (inner) this.members(node, inner, "<<", `>>${indicatorOf(node)}`, depth, level);
    else if (type === "tag") this.tag(node, depth, level);
    else if (type === "array" || type === "map") {
      const opener = (type === "map" ? "{" : "[") + indicatorOf(node);
      this.members(node, node.members(), opener, type === "map" ? "}" : "]", depth + 1, level);
    } else if (!node.indefinite) this.put(scalarNotation(node));
    else if (node.children.length > 0) this.members(node, node.children, "(_", ")", depth, level);
    else this.put(type === "text" ? '""_' : "''_");
    layout.onSpan?.(node.start, from, this.length);
  }

  private tag(node: CborNode, depth: number, level: number): void {
    const digits = isBignumTag(node.tag) ? bignumNotation(node) : undefined;
    this.put(digits ?? `${node.tag}${indicatorOf(node)}(`);
    if (digits) return;
    this.item(node.members()[0], depth + 1, level, this.layout.embedded ? extentUnder(node.tag) : undefined);
    this.put(")");
  }

  private members(
    node: CborNode,
    members: readonly CborNode[],
    opener: string,
    closer: string,
    depth: number,
    level: number,
  ): void {
    const isMap = node.type === "map";
    const isBroken =
      this.layout.indent > 0 && members.length > 0 && !(opener === "<<" && members.length === 1) && !this.isShort(node);
    const newLine = (steps: number): string => `\n${" ".repeat(this.layout.indent * Math.min(steps, DEEPEST_INDENT))}`;
    const gap = isBroken ? newLine(level + 1) : " ";
    this.put(isBroken || opener.includes("_") ? opener + gap : opener);
    for (let index = 0; index < members.length; index++) {
      if (index > 0) this.put(isMap && index % 2 === 1 ? ": " : `,${gap}`);
      this.item(members[index], depth, isBroken ? level + 1 : level);
    }
    this.put(isBroken ? newLine(level) + closer : closer);
  }

  private isShort(node: CborNode): boolean {
    if (node.type === "map" || node.end - node.start > SHORT_ARRAY) return false;
    return node.members().every((child) => child.members().length === 0 && !this.layout.remarks?.has(child.start));
  }
}
