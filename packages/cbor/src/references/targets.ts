import { type CborNode, shortestHeadLength } from "@cbor-profiles/core";
import {
  isInlineRecord,
  isRecordReference,
  RECORD_DEFINITIONS,
  SHAREABLE,
  SHARED_REFERENCE,
  STRING_NAMESPACE,
  STRING_REFERENCE,
} from "./tags.js";
/** What each reference in some items stands for, by the offset of its tag. One that leads nowhere is left out. */
export type Targets = ReadonlyMap<number, CborNode>;

/** A string reference leads to a string, a shared one to its tag 28, and a record to its array of names. */
export function targetsIn(items: readonly CborNode[]): Targets {
  const resolver = new Resolver();
  for (const item of items) {
    // Records last through a sequence, as cbor-x's streams need. Shared values do not.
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
    else if (type === "array" || type === "map") for (const member of node.members()) this.visit(member);
    else if ((type === "text" || type === "bytes") && this.strings && !node.indefinite) {
      if (isWorthNumbering(node.argument as number, this.strings.length)) this.strings.push(node);
    }
  }

  private tagged(node: CborNode, content: CborNode): void {
    const { tag } = node;
    const { strings, records } = this;
    const index = content.type === "integer" ? (content.value as number) : -1;
    let target: CborNode | undefined;
    if (tag === STRING_NAMESPACE) this.strings = [];
    else if (tag === STRING_REFERENCE) target = strings?.[index];
    else if (tag === SHAREABLE) this.shareable.push(node);
    else if (tag === SHARED_REFERENCE) target = this.shareable[index];
    else if (content.type === "array") {
      if (isRecordReference(tag)) target = records.get(tag);
      else if (isInlineRecord(tag)) [target] = this.define(content.members().slice(0, 2));
      else if (tag === RECORD_DEFINITIONS) {
        this.records = new Map(records);
        this.define(content.members().slice(0, -1));
      }
    }
    if (target) this.targets.set(node.start, target);
    this.visit(content);
    this.strings = strings;
    this.records = records;
  }

  /** Takes a first id, and a list of names for it and for each id after it. Gives the lists, or none where they are not such. */
  private define([id, ...lists]: readonly CborNode[]): readonly CborNode[] {
    const first = id?.type === "integer" ? (id.value as number) : -1;
    if (
      !isRecordReference(first) ||
      !isRecordReference(first + lists.length - 1) ||
      lists.some(({ type }) => type !== "array")
    )
      return [];
    for (const [index, names] of lists.entries()) this.records.set(first + index, names);
    return lists;
  }
}
