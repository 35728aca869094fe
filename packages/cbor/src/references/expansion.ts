import {
  CborError,
  type CborNode,
  copyRange,
  counted,
  type FaultId,
  fault,
  lastOf,
  MAP,
  type OwnedBytes,
  placedAt,
  Sink,
  tooDeep,
} from "@cbor-profiles/core";
import {
  isInlineRecord,
  isPositional,
  RECORD_DEFINITIONS,
  SHAREABLE,
  SHARED_REFERENCE,
  STRING_NAMESPACE,
  STRING_REFERENCE,
} from "./tags.js";
import { type Targets, targetsIn } from "./targets.js";

/** An item as it will be written: a stretch of some bytes, then other pieces, which may stand in many places. */
interface Piece {
  readonly bytes: Uint8Array;
  readonly from: number;
  readonly to: number;
  readonly parts: readonly Piece[];
  readonly size: number;
  readonly height: number;
  /** Where it was first written, so that it can be copied from there. */
  writtenAt: number;
}

const NO_PARTS: readonly Piece[] = [];

function stretch(bytes: Uint8Array, from: number, to: number): Piece {
  return { bytes, from, to, parts: NO_PARTS, size: to - from, height: 0, writtenAt: -1 };
}

/** Plans the output as a graph no larger than the input, so that its size is known before any of it is allocated. */
export class Expansion {
  /** The pieces of what can be referred to. One is `undefined` while it is being planned. */
  private readonly planned = new Map<number, Piece | undefined>();
  private readonly targets: Targets;

  constructor(
    private readonly source: Uint8Array,
    private readonly items: readonly CborNode[],
    private readonly limits: { readonly maxDepth: number; readonly maxItemBytes: number; readonly profile: string },
  ) {
    this.targets = targetsIn(items);
  }

  write(): OwnedBytes {
    const whole = this.joined(
      this.items[0],
      stretch(this.source, 0, 0),
      this.items.map((item) => this.plan(item)),
      0,
    );
    const output = new Uint8Array(whole.size);
    writePiece(whole, output, 0);
    return output;
  }

  private plan(node: CborNode): Piece {
    const { source } = this;
    const { type, tag, start, end } = node;
    if (tag !== undefined && isPositional(tag)) return this.writeOut(node, node.members()[0]);
    if (type !== "array" && type !== "map" && type !== "tag") return stretch(source, start, end);
    const parts = node.members().map((member) => this.plan(member));
    if (node.indefinite) parts.push(stretch(source, end - 1, end));
    return this.joined(node, stretch(source, start, start + node.headLength), parts, 1);
  }

  private writeOut(node: CborNode, content: CborNode): Piece {
    const { tag } = node;
    if (tag === STRING_NAMESPACE) return this.plan(content);
    if (tag === SHAREABLE) return this.once(content, node);
    if (tag === RECORD_DEFINITIONS) {
      const value = content.type === "array" ? lastOf(content.members()) : undefined;
      return this.plan(
        value ?? this.fail("malformed", `tag ${tag} must hold an array of an id, lists of names and a value`, node),
      );
    }
    const target = this.targets.get(node.start);
    if (target === undefined) this.fail("malformed", `${node} refers to nothing that is defined before it`, node);
    if (tag === STRING_REFERENCE) return this.once(target, node);
    if (tag === SHARED_REFERENCE) return this.once(target.children[0], node);
    return this.record(node, target.children, content.members().slice(isInlineRecord(tag) ? 2 : 0));
  }

  private record(node: CborNode, names: readonly CborNode[], values: readonly CborNode[]): Piece {
    if (values.length > names.length)
      this.fail(
        "malformed",
        `this record has ${counted(values.length, "value")} for ${counted(names.length, "name")}`,
        node,
      );
    const head = new Sink(16);
    head.head(MAP, values.length);
    const entries = values.flatMap((value, index) => [this.once(names[index], node), this.plan(value)]);
    return this.joined(node, stretch(head.bytes, 0, head.position), entries, 1);
  }

  private once(target: CborNode, user: CborNode): Piece {
    const known = this.planned.get(target.start);
    if (known) return known;
    if (this.planned.has(target.start))
      this.fail("circular", "this reference lies inside the value that it refers to", user);
    this.planned.set(target.start, undefined);
    const piece = this.plan(target);
    this.planned.set(target.start, piece);
    return piece;
  }

  private joined(node: CborNode, head: Piece, parts: readonly Piece[], levels: number): Piece {
    const { maxDepth, maxItemBytes } = this.limits;
    let [size, height] = [head.size, 0];
    for (const part of parts) {
      size += part.size;
      height = Math.max(height, part.height);
    }
    if (size > maxItemBytes)
      this.fail("limit", `written out, this is larger than maxItemBytes, which is ${maxItemBytes}`, node);
    if (height + levels > maxDepth) this.fail("limit", `written out, ${tooDeep(maxDepth)}`, node);
    return { ...head, parts, size, height: height + levels };
  }

  private fail(rule: FaultId, message: string, node: CborNode): never {
    throw new CborError(placedAt(node, fault(rule, message)), this.limits.profile);
  }
}

function writePiece(piece: Piece, output: Uint8Array, start: number): void {
  if (piece.writtenAt >= 0) {
    output.copyWithin(start, piece.writtenAt, piece.writtenAt + piece.size);
    return;
  }
  piece.writtenAt = start;
  copyRange(piece.bytes, piece.from, piece.to, output, start);
  let at = start + piece.to - piece.from;
  for (const part of piece.parts) {
    writePiece(part, output, at);
    at += part.size;
  }
}
