import type { ItemType } from "@cbor-profiles/cbor";
import { CborNode, type Pipeline } from "@cbor-profiles/core";
/** How numbers are read: as CBOR has them, as dCBOR has reduced them, or as JSON's one kind. */
export type NumberModel = "distinct" | "reduced" | "json";

/** The outer bytes, or the CBOR inside one string or spelled by it. */
export interface Scope {
  readonly bytes: Uint8Array;
  readonly numbers: NumberModel;
  /** Added to an offset, this gives a number that no item of another scope has. */
  readonly base: number;
  /** The string that holds these bytes, and its own scope. Where they `areDerived` from it, they have no offsets in it. */
  readonly holder?: { readonly string: CborNode; readonly scope: Scope; readonly areDerived: boolean };
  /** How many of the strings around had to be joined from chunks. */
  readonly joins: number;
  /** Whether these bytes are a sequence, which counts as an array. */
  readonly isSequence?: boolean;
  /** For the outer bytes, the rules of the call, by which the keys in a path are named. */
  readonly pipeline?: Pipeline;
  /** For the outer bytes, the integer keys that were given as properties, by the offset of their value. */
  readonly numeralKeys?: ReadonlyMap<number, unknown>;
}

/** RFC 8610 §3.8.4 takes a sequence as an array of its items. */
export class SequenceNode extends CborNode {
  constructor(bytes: Uint8Array) {
    super(bytes, 0, bytes.length);
  }

  override get type(): ItemType {
    return "array";
  }

  override get indefinite(): boolean {
    return false;
  }

  override after(previous: CborNode | undefined): CborNode | undefined {
    const start = previous?.end ?? 0;
    return start < this.end ? new CborNode(this.source, start) : undefined;
  }
}

/** The offset of a node in the outermost bytes, if it stands there as it is. */
export function outerOffsetOf(node: CborNode, scope: Scope): number | undefined {
  let offset = node.start;
  for (let { holder } = scope; holder; { holder } = holder.scope) {
    const { string, areDerived } = holder;
    if (areDerived || string.indefinite) return undefined;
    offset += string.start + string.headLength;
  }
  return offset;
}
