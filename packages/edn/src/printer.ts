import type { CborNode, Integer } from "@cbor-profiles/cbor";
import { embeddingKindOf, isBignumTag, itemsInside, toHex, wrongArgument } from "@cbor-profiles/core";
import { bignumNotation, indicatorOf, scalarNotation } from "./scalar-notation.js";

/** Deeper items are indented no further, so that the text stays in proportion to the bytes. */
export const DEEPEST_INDENT = 40;
/** An array of up to this many bytes, with no container in it, stays on one line. */
const SHORT_ARRAY = 32;
const BYTES_OF_ABRIDGED = 16;

/**
 * Output is joined in blocks of this many parts, because millions of small strings take far more memory than their
 * text.
 */
const PARTS_PER_BLOCK = 4096;

/** What a front end knows about the item at an offset. */
export interface Annotation {
  /** Printed before the item, as a comment. */
  readonly name?: string;
  /** The byte string holds one CBOR item. */
  readonly opens?: boolean;
}

export interface Layout {
  readonly indent: number;
  readonly maxDepth: number;
  readonly embedded?: boolean | "all";
  /** A byte string longer than this is shown by its start and its length, so the text no longer reads back. */
  readonly longestBytes?: number;
  readonly annotations?: ReadonlyMap<number, Annotation>;
  /** Called with each item's offset and the range of the text that was printed for it. */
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
    if (this.parts.length < PARTS_PER_BLOCK) return;
    this.blocks.push(this.parts.join(""));
    this.parts = [];
  }

  private item(node: CborNode, depth: number, level: number, tag?: Integer): void {
    const { layout } = this;
    const annotation = layout.annotations?.get(node.start);
    if (annotation?.name) this.put(`/ ${annotation.name.replaceAll("/", "-")} / `);
    const from = this.length;
    const { type } = node;
    const inner = type === "bytes" && this.itemsIn(node, tag, depth, annotation);
    if (inner) this.members(node, inner, "<<", `>>${indicatorOf(node)}`, depth, level);
    else if (type === "tag") this.tag(node, depth, level);
    else if (type === "array" || type === "map") {
      const opener = (type === "map" ? "{" : "[") + indicatorOf(node);
      this.members(node, undefined, opener, type === "map" ? "}" : "]", depth + 1, level);
    } else if (!node.indefinite) this.put(this.abridged(node) ?? scalarNotation(node));
    else if (node.end - node.start > 2) this.members(node, undefined, "(_", ")", depth, level);
    else this.put(type === "text" ? '""_' : "''_");
    layout.onSpan?.(node.start, from, this.length);
  }

  /**
   * Returns the items embedded in a byte string. An indefinite-length string stays closed, because notation cannot
   * write <<…>> in chunks.
   */
  private itemsIn(
    string: CborNode,
    tag: Integer | undefined,
    depth: number,
    annotation?: Annotation,
  ): CborNode[] | undefined {
    const { embedded, maxDepth } = this.layout;
    if (string.indefinite) return undefined;
    const embeddingKind = annotation?.opens ? "one" : embeddingKindOf(string, tag, embedded);
    return (
      embeddingKind && itemsInside(string, embeddingKind === "sequence" ? embeddingKind : "one", { depth, maxDepth })
    );
  }

  private abridged(node: CborNode): string | undefined {
    const { longestBytes } = this.layout;
    if (longestBytes === undefined || node.type !== "bytes" || Number(node.argument) <= longestBytes) return undefined;
    return `h'${toHex((node.payload as Uint8Array).subarray(0, BYTES_OF_ABRIDGED))}...' / ${node.argument} bytes /`;
  }

  private tag(node: CborNode, depth: number, level: number): void {
    const digits = isBignumTag(node.tag) ? bignumNotation(node) : undefined;
    this.put(digits ?? `${node.tag}${indicatorOf(node)}(`);
    if (digits) return;
    this.item(node.members()[0], depth + 1, level, node.tag);
    this.put(")");
  }

  private members(
    node: CborNode,
    embedded: readonly CborNode[] | undefined,
    opener: string,
    closer: string,
    depth: number,
    level: number,
  ): void {
    const isMap = node.type === "map";
    let member = embedded ? embedded[0] : node.after(undefined);
    const isMultiline = this.layout.indent > 0 && member !== undefined && embedded?.length !== 1 && !this.isShort(node);
    const gap = isMultiline ? this.newLine(level + 1) : " ";
    const comma = isMultiline ? `,${gap}` : ", ";
    this.put(isMultiline || opener.includes("_") ? opener + gap : opener);
    for (let index = 0; member !== undefined; index++) {
      if (index > 0) this.put(isMap && index % 2 === 1 ? ": " : comma);
      this.item(member, depth, isMultiline ? level + 1 : level);
      member = embedded ? embedded[index + 1] : node.after(member);
    }
    this.put(isMultiline ? this.newLine(level) + closer : closer);
  }

  private newLine(level: number): string {
    return `\n${" ".repeat(this.layout.indent * Math.min(level, DEEPEST_INDENT))}`;
  }

  private isShort(node: CborNode): boolean {
    if (node.type === "map" || node.end - node.start > SHORT_ARRAY) return false;
    return node.members().every((child) => child.members().length === 0 && !this.layout.annotations?.has(child.start));
  }
}

export function requireIndent(indent: number): void {
  if (!Number.isInteger(indent) || indent < 0 || indent > 10)
    wrongArgument("indent", "an integer from 0 to 10", indent);
}
