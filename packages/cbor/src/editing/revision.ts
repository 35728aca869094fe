/** One side of an edit: the input or the result, or the CBOR in one of the byte strings on the way. */
import { type CborNode, lastOf } from "@cbor-profiles/core";

/** What is at the end of a route: an item, a byte string that is edited inside, nothing yet, or the member that was added. */
export type Site = "item" | "string" | "gap" | "added";

export class Revision {
  /** The items that enclose the edit, from the root inward. */
  readonly enclosing: readonly CborNode[];
  /** The item at the end of the route. Of an added entry, that is its key. */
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

  /** A number for an offset that is the same on both sides of the edit, or `undefined` for one inside it. */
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
