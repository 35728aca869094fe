import {
  BREAK,
  CborNode,
  compareBytes,
  type Finding,
  type Inspection,
  type Integer,
  indefiniteHead,
  isBignumTag,
  type OwnedBytes,
  type Pipeline,
  type Rule,
  type RuleEvent,
  refuses,
  Sink,
  sizedHead,
  sortKeys,
  Writer,
} from "@cbor-profiles/core";

/** These speak of a key in its map, not of how the key itself is written. */
const KEY_EVENTS: readonly RuleEvent[] = ["key", "adjacentKeys", "descendingKey", "duplicateKey"];

/** What the rules hold against one item. */
interface Charges {
  longHead?: boolean;
  indefinite?: boolean;
  /** The rules that refuse its value. */
  readonly rules: Rule[];
}

/** Copies a tree, writing anew only the items that rules refused. What it cannot mend it copies, for a check to find. */
export class Rewriter {
  private readonly out = new Sink();
  private readonly writer = new Writer();
  private readonly charges = new Map<number, Charges>();
  /** The offsets of all findings, ascending. */
  private readonly offsets: number[];
  /** For each map that was sorted, its entries' old indexes. */
  private readonly orders = new Map<CborNode, number[]>();

  constructor(
    findings: readonly Finding[],
    private readonly inspection: Inspection,
  ) {
    this.offsets = findings.map(({ offset }) => offset);
    for (const { offset, subscriber } of findings) {
      if (subscriber === undefined || KEY_EVENTS.includes(subscriber.event)) continue;
      const charges = this.charges.get(offset) ?? { rules: [] };
      if (subscriber.event === "longHead" || subscriber.event === "indefinite") charges[subscriber.event] = true;
      else charges.rules.push(subscriber.rule);
      this.charges.set(offset, charges);
    }
  }

  rewrite(items: readonly CborNode[]): OwnedBytes {
    for (const item of items) this.item(item, this.inspection.pipeline);
    return this.out.output().slice();
  }

  /** The input item from which the output item at `offset` was made. */
  originOf(inputs: readonly CborNode[], outputs: readonly CborNode[], offset: number): CborNode {
    let index = outputs.findIndex((output) => output.end > offset);
    let [input, output] = [inputs[index], outputs[index]];
    while (output.start < offset && output.type === input.type && output.children.length === input.children.length) {
      index = output.children.findIndex((child) => child.end > offset);
      const order = this.orders.get(input);
      [input, output] = [input.children[order ? 2 * order[index >> 1] + (index & 1) : index], output.children[index]];
    }
    return input;
  }

  private item(node: CborNode, pipeline: Pipeline): void {
    if (!this.hasFindings(node)) {
      this.out.raw(node.bytes);
      return;
    }
    const { type } = node;
    const isRefused = Boolean(this.charges.get(node.start)?.rules.length);
    if (type === "map") this.map(node, pipeline);
    else if (type === "tag") this.tag(node, pipeline);
    else if (type === "text" || type === "bytes") this.string(node, pipeline, isRefused);
    else if (type === "float") this.float(node, pipeline);
    else if (type === "array") {
      const isOpen = this.head(node, node.children.length);
      for (const child of node.children) this.item(child, pipeline);
      if (isOpen) this.out.byte(BREAK);
    } else this.head(node, node.argument as Integer);
  }

  private hasFindings({ start, end }: CborNode): boolean {
    let low = 0;
    for (let high = this.offsets.length; low < high; ) {
      const middle = (low + high) >>> 1;
      if (this.offsets[middle] < start) low = middle + 1;
      else high = middle;
    }
    return this.offsets[low] < end;
  }

  /** Writes an item's head as it was, unless that was refused. Tells whether a break must close the item. */
  private head(node: CborNode, argument: Integer): boolean {
    const charges = this.charges.get(node.start);
    const major = node.source[node.start] >> 5;
    const staysIndefinite = node.indefinite && !charges?.indefinite;
    if (staysIndefinite) indefiniteHead(this.out, major);
    else sizedHead(this.out, major, argument, charges?.longHead || node.indefinite ? undefined : node.headLength);
    return staysIndefinite;
  }

  /** A float that is only out of order as a key keeps its bytes. */
  private float(node: CborNode, pipeline: Pipeline): void {
    const { value } = node;
    if (this.charges.has(node.start)) this.scalar(value, pipeline);
    else this.out.raw(node.bytes);
  }

  private string(node: CborNode, pipeline: Pipeline, isRefused: boolean): void {
    if (isRefused && node.type === "text" && pipeline.encoding.text === "nfc") {
      this.scalar(node.value, pipeline);
      return;
    }
    const payload = node.payload as Uint8Array;
    if (this.head(node, payload.length)) {
      for (const chunk of node.children) this.string(chunk, pipeline, false);
      this.out.byte(BREAK);
    } else {
      this.out.raw(payload);
    }
  }

  private tag(node: CborNode, pipeline: Pipeline): void {
    const tag = node.tag as Integer;
    const [content] = node.children;
    const rules = this.charges.get(node.start)?.rules ?? [];
    if (rules.length > 0 && isBignumTag(tag) && content.type === "bytes") {
      this.out.bigInteger(BigInt(node.value as Integer));
      return;
    }
    this.head(node, tag);
    const mended = rules.map((rule) => rule.mendTag?.(tag, content)).find((value) => value !== undefined);
    if (mended === undefined) this.item(content, pipeline.inside(tag));
    else this.scalar(mended, pipeline.inside(tag));
  }

  private map(node: CborNode, pipeline: Pipeline): void {
    const { out } = this;
    const { children } = node;
    const isOpen = this.head(node, children.length / 2);
    // Keys are rewritten first and set aside, since their order depends on their new bytes.
    const start = out.position;
    const bounds = [0];
    for (let index = 0; index < children.length; index += 2) {
      this.item(children[index], pipeline);
      bounds.push(out.position - start);
    }
    const keys = out.bytes.slice(start, out.position);
    out.position = start;
    const order = sortKeys(keys, bounds, isOrderRefused(keys, bounds, pipeline) ? pipeline.encoding.keys : "insertion");
    this.orders.set(node, order);
    for (const index of order) {
      out.raw(keys.subarray(bounds[index], bounds[index + 1]));
      this.item(children[2 * index + 1], pipeline);
    }
    if (isOpen) out.byte(BREAK);
  }

  /** Writes a value by the encoding choices, leaving the verdict to the final check. */
  private scalar(value: unknown, pipeline: Pipeline): void {
    this.writer.write(value, { pipeline, maxDepth: this.inspection.maxDepth }, 0);
    this.out.raw(this.writer.output());
  }
}

function isOrderRefused(keys: Uint8Array, bounds: readonly number[], { on }: Pipeline): boolean {
  for (let index = 2; index < bounds.length; index++) {
    const previous = new CborNode(keys, bounds[index - 2], bounds[index - 1]);
    const key = new CborNode(keys, bounds[index - 1], bounds[index]);
    if (refuses(on.adjacentKeys, key, previous)) return true;
    if (compareBytes(previous.bytes, key.bytes) > 0 && refuses(on.descendingKey, key, previous)) return true;
  }
  return false;
}
