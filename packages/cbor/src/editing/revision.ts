/** A document before or after an edit. It is the outer document, or the CBOR in a byte string along the edit's path. */
import { type CborNode, lastOf } from "@cbor-profiles/core";

/**
 * What a route ends at: an item, a byte string that is edited inside, the gap where a member will be added, or the
 * added member.
 */
export type Site = "item" | "string" | "gap" | "added";

export class Revision {
  /** The items that enclose the edit, from the root inward. */
  readonly enclosing: readonly CborNode[];
  /** The item at the end of the route. For an added map entry, this is its key. */
  readonly node: CborNode;
  private readonly from: number;
  private readonly to: number;

  constructor(
    readonly root: CborNode,
    route: readonly number[],
    site: Site,
  ) {
    const nodes = [root];
    for (const index of route) nodes.push(nodes[nodes.length - 1].children[index]);
    this.node = nodes.pop() as CborNode;
    this.enclosing = nodes;
    const parent = lastOf(nodes) as CborNode;
    if (site === "gap") {
      this.from = this.node?.start ?? parent.end - Number(parent.indefinite);
      this.to = this.from;
    } else {
      this.from = this.node.start + Number(site === "string");
      this.to = (site === "added" && parent.type === "map" ? (parent.after(this.node) as CborNode) : this.node).end;
    }
  }

  /**
   * Maps an offset to a number that is the same before and after the edit. Returns `undefined` for an offset inside the
   * edit.
   */
  positionOf(offset: number): number | undefined {
    if (offset >= this.to) return offset - this.root.end;
    if (offset >= this.from) return undefined;
    // The head of a container that gains a member can grow.
    const parent = lastOf(this.enclosing);
    return parent && offset > parent.start ? offset - parent.headLength + 1 : offset;
  }

  overlaps({ start, end }: CborNode): boolean {
    return start < this.to && end > this.from;
  }
}
