import { type CborNode, shortestHeadLength } from "@cbor-profiles/core";
import {
  isInlineRecord,
  isRecordReference,
  RECORD_DEFINITIONS,
  SHAREABLE,
  SHARED_NAMESPACE,
  SHARED_REFERENCE,
  STRING_NAMESPACE,
  STRING_REFERENCE,
} from "./tags.js";

/**
 * The target of each reference, keyed by the offset of the reference's tag. References without a target are left out.
 */
export type Targets = ReadonlyMap<number, CborNode>;

/** A string reference leads to a string, a shared one to its tag 28, and a record to its array of names. */
export function targetsIn(items: readonly CborNode[]): Targets {
  const resolver = new Resolver();
  for (const item of items) {
    // Record definitions carry over between the items of a sequence, as cbor-x's streams need. Shared values do not.
    resolver.shareable = [];
    resolver.visit(item);
  }
  return resolver.targets;
}

/** A string gets a number only where it is no shorter than a reference to that number would be. */
function isWorthNumbering(length: number, number: number): boolean {
  return length >= shortestHeadLength(number) + 2;
}

class Resolver {
  readonly targets = new Map<number, CborNode>();
  shareable: CborNode[] = [];
  private strings: CborNode[] | undefined;
  private records = new Map<unknown, CborNode>();

  visit(node: CborNode): void {
    const { type } = node;
    if (type === "tag") this.tagged(node, node.members()[0]);
    else if (type === "array" || type === "map")
      for (let member = node.after(undefined); member; member = node.after(member)) this.visit(member);
    else if ((type === "text" || type === "bytes") && this.strings && !node.indefinite) {
      if (isWorthNumbering(node.argument as number, this.strings.length)) this.strings.push(node);
    }
  }

  private tagged(node: CborNode, content: CborNode): void {
    const { tag } = node;
    const { strings, records, shareable } = this;
    const index = content.type === "integer" ? (content.value as number) : -1;
    if (tag === STRING_NAMESPACE) this.strings = [];
    else if (tag === SHARED_NAMESPACE) this.shareable = [];
    else if (tag === SHAREABLE) this.shareable.push(node);
    else if (tag === STRING_REFERENCE) this.link(node, strings?.[index]);
    else if (tag === SHARED_REFERENCE) this.link(node, this.shareable[index]);
    else if (isRecordReference(tag) && content.type === "array") this.link(node, records.get(tag));
    else if (tag === RECORD_DEFINITIONS) this.records = new Map(records);

    if (content.type === "array" && (isInlineRecord(tag) || tag === RECORD_DEFINITIONS))
      this.define(node, content.members());
    else this.visit(content);
    this.strings = strings;
    this.shareable = shareable;
    this.records = records;
  }

  private link(node: CborNode, target: CborNode | undefined): void {
    if (target) this.targets.set(node.start, target);
  }

  /** The members are a first id, a list of names for it and perhaps for the ids after it, and then values. */
  private define(node: CborNode, members: readonly CborNode[]): void {
    const isInline = isInlineRecord(node.tag);
    const first = members[0]?.type === "integer" ? Number(members[0].value) : -1;
    members.forEach((member, index) => {
      this.visit(member);
      const isList = index > 0 && (isInline ? index === 1 : index < members.length - 1);
      const names = isList && isRecordReference(first + index - 1) ? this.unshared(member) : undefined;
      if (names?.type !== "array") return;
      this.records.set(first + index - 1, names);
      if (isInline) this.link(node, names);
    });
  }

  /** With `structuredClone`, cbor-x writes a list of names as a shared value too. */
  private unshared(node: CborNode): CborNode | undefined {
    const shared = node.tag === SHARED_REFERENCE ? this.targets.get(node.start) : node;
    return shared?.tag === SHAREABLE ? shared.children[0] : shared;
  }
}
