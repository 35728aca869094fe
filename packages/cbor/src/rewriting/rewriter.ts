import {
  BREAK,
  type CborNode,
  encodeUnvalidated,
  type Inspection,
  type Integer,
  indefiniteHead,
  isBignumTag,
  itemsOf,
  lastOf,
  OffsetMap,
  type OwnedBytes,
  type Pipeline,
  RawItem,
  refusesPair,
  Sink,
  sizedHead,
  sortKeys,
  type Violation,
} from "@cbor-profiles/core";
import { placedAt } from "../references/placed-at.js";
import type { NeededFix } from "./needed-fixes.js";

/**
 * Copies a tree, and re-encodes only the items that rules refused. An item that cannot be fixed is copied, for the
 * final check to report.
 */
export class Rewriter {
  private readonly out = new Sink();
  /** A scratch buffer, used as a stack, that holds a map's rewritten keys while its values are written. */
  private readonly scratch = new Sink();
  /** For each map, the input indexes of its entries in output order. Only `locateInInput` needs them. */
  private orders: Map<number, number[]> | undefined;

  constructor(
    private readonly fixes: ReadonlyMap<number, NeededFix>,
    private readonly inspection: Inspection,
  ) {}

  rewrite(items: readonly CborNode[]): OwnedBytes {
    this.out.reserve(lastOf(items)?.end ?? 0);
    for (const item of items) this.item(item, this.inspection.pipeline);
    return this.out.output().slice();
  }

  /** Moves a violation that was found in the output to the input item that the offending item was made from. */
  locateInInput(inputs: readonly CborNode[], violation: Violation): Violation {
    const { offset } = violation;
    this.orders = new Map();
    const outputs = itemsOf(this.rewrite(inputs));
    let index = outputs.findIndex((output) => output.end > offset);
    let [input, output] = [inputs[index], outputs[index]];
    while (output.start < offset && output.type === input.type) {
      if (output.type === "bytes" && !output.indefinite) {
        const inside = { ...violation, offset: offset - output.start - output.headLength };
        return (new OffsetMap().inside(input) as OffsetMap).toOuter(inside);
      }
      if (output.children.length === 0 || output.children.length !== input.children.length) break;
      index = output.children.findIndex((child) => child.end > offset);
      const order = this.orders.get(input.start);
      [input, output] = [input.children[order ? 2 * order[index >> 1] + (index & 1) : index], output.children[index]];
    }
    return placedAt(input, violation, this.inspection.pipeline);
  }

  private item(node: CborNode, pipeline: Pipeline): void {
    const { type } = node;
    const fix = this.fixes.get(node.start);
    if (fix === undefined && type !== "array" && type !== "map" && type !== "tag" && !node.indefinite) {
      this.out.range(node.source, node.start, node.end);
      return;
    }
    if (type === "map") this.map(node, pipeline);
    else if (type === "tag") this.tag(node, pipeline);
    else if (type === "text" || type === "bytes") this.string(node, pipeline, Boolean(fix?.rules.length));
    else if (type === "float") this.scalar(node.value, pipeline);
    else if (type === "array") {
      const isOpen = this.head(node, node.argument ?? node.members().length);
      for (let child = node.after(undefined); child; child = node.after(child)) this.item(child, pipeline);
      if (isOpen) this.out.byte(BREAK);
    } else this.head(node, node.argument as Integer);
  }

  /** Writes an item's head as it was, unless that was refused. Tells whether a break must close the item. */
  private head(node: CborNode, argument: Integer): boolean {
    const fixes = this.fixes.get(node.start);
    const major = node.source[node.start] >> 5;
    const staysIndefinite = node.indefinite && !fixes?.indefinite;
    if (staysIndefinite) indefiniteHead(this.out, major);
    else sizedHead(this.out, major, argument, fixes?.longHead || node.indefinite ? undefined : node.headLength);
    return staysIndefinite;
  }

  private string(node: CborNode, pipeline: Pipeline, isRefused: boolean): void {
    if (isRefused && node.type === "text" && pipeline.encoding.text === "nfc") {
      this.scalar(node.value, pipeline);
      return;
    }
    const payload = node.payload as Uint8Array;
    if (this.head(node, payload.length)) {
      for (const chunk of node.members()) this.string(chunk, pipeline, false);
      this.out.byte(BREAK);
    } else {
      this.out.raw(payload);
    }
  }

  private tag(node: CborNode, pipeline: Pipeline): void {
    const tag = node.tag as Integer;
    const [content] = node.members();
    const rules = this.fixes.get(node.start)?.rules ?? [];
    if (rules.length > 0 && isBignumTag(tag) && content.type === "bytes") {
      this.out.bigInteger(BigInt(node.value as Integer));
      return;
    }
    this.head(node, tag);
    const normalized = rules.map((rule) => rule.mendTag?.(tag, content)).find((value) => value !== undefined);
    if (normalized === undefined) this.item(content, pipeline.inside(tag));
    else this.scalar(normalized, pipeline.inside(tag));
  }

  private map(node: CborNode, pipeline: Pipeline): void {
    const { out } = this;
    const children = node.members();
    const isOpen = this.head(node, children.length / 2);
    // Keys are rewritten first and moved to the scratch buffer, since their order depends on their new bytes.
    const bounds = [out.position];
    for (let index = 0; index < children.length; index += 2) {
      this.item(children[index], pipeline);
      bounds.push(out.position);
    }
    out.moveTo(this.scratch, bounds);
    const keys = this.scratch.bytes;
    const order = sortKeys(keys, bounds, isOrderRefused(keys, bounds, pipeline) ? pipeline.encoding.keys : "insertion");
    this.orders?.set(node.start, order);
    for (const index of order) {
      out.range(keys, bounds[index], bounds[index + 1]);
      this.item(children[2 * index + 1], pipeline);
    }
    this.scratch.position = bounds[0];
    if (isOpen) out.byte(BREAK);
  }

  /** Encodes a value with the profile's encoding options. The final check validates the result. */
  private scalar(value: unknown, pipeline: Pipeline): void {
    encodeUnvalidated(this.out, value, { pipeline, maxDepth: this.inspection.maxDepth });
  }
}

function isOrderRefused(keys: Uint8Array, bounds: readonly number[], pipeline: Pipeline): boolean {
  for (let index = 2; index < bounds.length; index++) {
    const previous = new RawItem(keys, bounds[index - 2], bounds[index - 1], pipeline.valueAt);
    const key = new RawItem(keys, bounds[index - 1], bounds[index], pipeline.valueAt);
    if (refusesPair(pipeline, previous, key)) return true;
  }
  return false;
}
