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
  type Pipeline,
  Sink,
  tooDeep,
} from "@cbor-profiles/core";
import { placedAt } from "./placed-at.js";
import {
  isInlineRecord,
  isPositional,
  RECORD_DEFINITIONS,
  SHAREABLE,
  SHARED_NAMESPACE,
  SHARED_REFERENCE,
  STRING_NAMESPACE,
  STRING_REFERENCE,
} from "./tags.js";
import { type Targets, targetsIn } from "./targets.js";

interface ExpansionLimits {
  readonly maxDepth: number;
  readonly maxItemBytes: number;
  readonly pipeline: Pipeline;
}

/** Writes out the references in some items. A first pass only counts, so that the size is known before any of it is allocated. */
export function expanded(items: readonly CborNode[], limits: ExpansionLimits): OwnedBytes {
  const targets = targetsIn(items);
  const output = new Uint8Array(new Expansion(targets, limits, undefined).all(items));
  new Expansion(targets, limits, output).all(items);
  return output;
}

/** Where an item was first written, so that it can be copied from there, and how many levels it has. */
type Written = readonly [start: number, end: number, height: number];

/** One pass over the input. Each method that takes an item returns the item's nesting height after expansion. */
class Expansion {
  private position = 0;
  /** What has been referred to, by offset. An entry is `undefined` while its item is being written. */
  private readonly written = new Map<number, Written | undefined>();
  private readonly head = new Sink();

  constructor(
    private readonly targets: Targets,
    private readonly limits: ExpansionLimits,
    private readonly output: Uint8Array | undefined,
  ) {}

  /** Expands every item, and returns the size of the output. */
  all(items: readonly CborNode[]): number {
    for (const item of items) this.item(item);
    if (items.length > 0) this.requireWithinLimits(items[0], 0, 0);
    return this.position;
  }

  private item(node: CborNode): number {
    const { source, type, tag, start, end } = node;
    if (tag !== undefined && isPositional(tag)) return this.writeOut(node, node.after(undefined) as CborNode);
    if (type !== "array" && type !== "map" && type !== "tag") return this.copy(source, start, end);
    const from = this.position;
    let height = this.copy(source, start, start + node.headLength);
    for (let member = node.after(undefined); member; member = node.after(member))
      height = Math.max(height, this.item(member));
    if (node.indefinite) this.copy(source, end - 1, end);
    return this.requireWithinLimits(node, from, height + 1);
  }

  private copy(bytes: Uint8Array, from: number, to: number): number {
    if (this.output) copyRange(bytes, from, to, this.output, this.position);
    this.position += to - from;
    return 0;
  }

  private writeOut(node: CborNode, content: CborNode): number {
    const { tag } = node;
    if (tag === STRING_NAMESPACE || tag === SHARED_NAMESPACE) return this.item(content);
    if (tag === SHAREABLE) return this.once(content, node);
    if (tag === RECORD_DEFINITIONS) {
      const value = content.type === "array" ? lastOf(content.members()) : undefined;
      return this.item(
        value ?? this.fail("malformed", `tag ${tag} must hold an array of an id, lists of names and a value`, node),
      );
    }
    const target = this.targets.get(node.start);
    if (target === undefined) this.fail("malformed", `${node} refers to nothing that is defined before it`, node);
    if (tag === STRING_REFERENCE) return this.item(target);
    if (tag === SHARED_REFERENCE) return this.once(target.after(undefined) as CborNode, node);
    return this.record(node, target.children, content.members().slice(isInlineRecord(tag) ? 2 : 0));
  }

  private record(node: CborNode, names: readonly CborNode[], values: readonly CborNode[]): number {
    if (values.length > names.length)
      this.fail(
        "malformed",
        `this record has ${counted(values.length, "value")} for ${counted(names.length, "name")}`,
        node,
      );
    const { head, position: from } = this;
    head.position = 0;
    head.head(MAP, values.length);
    let height = this.copy(head.bytes, 0, head.position);
    for (const [index, value] of values.entries())
      height = Math.max(height, this.once(names[index], node), this.item(value));
    return this.requireWithinLimits(node, from, height + 1);
  }

  /**
   * Expands a target the first time and copies that output afterwards, so the time is linear in the input and the
   * output.
   */
  private once(target: CborNode, user: CborNode): number {
    const { position, written } = this;
    const known = written.get(target.start);
    if (known) {
      const [start, end, height] = known;
      this.output?.copyWithin(position, start, end);
      this.position += end - start;
      return height;
    }
    if (written.has(target.start))
      this.fail("circular", "this reference lies inside the value that it refers to", user);
    written.set(target.start, undefined);
    const height = this.item(target);
    written.set(target.start, [position, this.position, height]);
    return height;
  }

  private requireWithinLimits(node: CborNode, from: number, height: number): number {
    const { maxDepth, maxItemBytes } = this.limits;
    if (this.position - from > maxItemBytes)
      this.fail("limit", `written out, this is larger than maxItemBytes, which is ${maxItemBytes}`, node);
    if (height > maxDepth) this.fail("limit", `written out, ${tooDeep(maxDepth)}`, node);
    return height;
  }

  private fail(rule: FaultId, message: string, node: CborNode): never {
    const { pipeline } = this.limits;
    throw new CborError(placedAt(node, fault(rule, message), pipeline), pipeline.profile.name);
  }
}
