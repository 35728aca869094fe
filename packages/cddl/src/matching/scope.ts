import type { ItemType } from "@cbor-profiles/cbor";
import { CborNode, type Pipeline } from "@cbor-profiles/core";
/**
 * How integers relate to floats: distinct as in CBOR, with whole floats reduced as in dCBOR, or one kind as in JSON.
 */
export type NumberModel = "distinct" | "reduced" | "json";

/**
 * The bytes being matched: the outermost ones, CBOR embedded in a byte string, or a value decoded from a text string.
 */
export interface Scope {
  readonly bytes: Uint8Array;
  readonly numbers: NumberModel;
  /** Added to an offset, this identifies an item across all scopes, for memoizing. */
  readonly base: number;
  /**
   * The string that holds these bytes, and its scope. Bytes that `areDerived` were decoded from it, so have no offsets
   * in it.
   */
  readonly holder?: { readonly string: CborNode; readonly scope: Scope; readonly areDerived: boolean };
  /** How many of the enclosing strings had to be joined from chunks. */
  readonly joins: number;
  /** Whether these bytes are a sequence, which counts as an array. */
  readonly isSequence?: boolean;
  /** For the outermost bytes, the caller's pipeline, which decides how keys appear in a path. */
  readonly pipeline?: Pipeline;
  /**
   * For the outermost bytes, the integer keys that were given as properties such as "4", by the offset of their value.
   */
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

/** The offset of a node in the outermost bytes, or `undefined` if it is inside a chunked or derived string. */
export function outerOffsetOf(node: CborNode, scope: Scope): number | undefined {
  let offset = node.start;
  for (let { holder } = scope; holder; { holder } = holder.scope) {
    const { string, areDerived } = holder;
    if (areDerived || string.indefinite) return undefined;
    offset += string.start + string.headLength;
  }
  return offset;
}
