/** A reference is an index into the items before it, so an edit can change the target of a reference elsewhere. */
import { CborNode, compareBytes, ItemScanner, KeyNames, lastOf } from "@cbor-profiles/core";
import { isPositional, RECORD_DEFINITIONS, SHAREABLE, SHARED_NAMESPACE, STRING_NAMESPACE } from "../references/tags.js";
import { type Targets, targetsIn } from "../references/targets.js";
import type { Revision } from "./revision.js";

/** The first reference or record of the input whose meaning the edit changes, if there is one. */
export function affectedReference(before: Revision, after: Revision, isAddition: boolean): CborNode | undefined {
  const [oldTargets, newTargets] = [before, after].map(({ root }) => targetsIn([root]));
  const broken = isAddition ? brokenByAddition(before, after.node, oldTargets) : undefined;
  if (broken) return broken;
  const left = new Map([...newTargets].map(([offset, target]) => [after.positionOf(offset), target]));
  const equal = new Map<CborNode, CborNode>();

  function isSame(old: CborNode, now: CborNode): boolean {
    const isUntouched = !before.overlaps(old) && !after.overlaps(now);
    if (equal.get(old) === now || (isUntouched && before.positionOf(old.start) === after.positionOf(now.start)))
      return true;
    // A different item is an equivalent target if it has the same bytes, unless their meaning depends on their
    // position.
    const content = old.tag === SHAREABLE ? old.children[0] : old;
    if (compareBytes(old.bytes, now.bytes) !== 0 || holdsPositionalTag(content)) return false;
    equal.set(old, now);
    return true;
  }

  for (const [offset, old] of oldTargets) {
    const position = before.positionOf(offset);
    if (position === undefined) continue;
    const now = left.get(position);
    if (now === undefined || !isSame(old, now)) return new CborNode(before.root.source, offset);
    left.delete(position);
  }
  // The references that remain had no target before the edit, or are part of the new value.
  left.delete(undefined);
  return left.size > 0 ? (lastOf(before.enclosing) ?? before.root) : undefined;
}

/**
 * Finds what an added member would break: a record, whose values are matched by position, or a key that is a reference
 * and may equal the new key.
 */
function brokenByAddition({ enclosing }: Revision, added: CborNode, targets: Targets): CborNode | undefined {
  const [container, tag] = [...enclosing].reverse();
  if (container.type === "array")
    return tag && (targets.has(tag.start) || tag.tag === RECORD_DEFINITIONS) ? tag : undefined;
  const names = new KeyNames();
  const name = names.of(added.source, added.start);
  const mayEqual = (key: CborNode): boolean => {
    const meaning = resolved(key, targets);
    if (!holdsPositionalTag(meaning)) return names.of(meaning.source, meaning.start) === name;
    return added.type === "array" || added.type === "map" || added.type === "tag";
  };
  return container.entries.find(([key]) => holdsPositionalTag(key) && mayEqual(key))?.[0];
}

const WRAPPING_TAGS: readonly unknown[] = [SHAREABLE, STRING_NAMESPACE, SHARED_NAMESPACE];

/** What a reference, or an item inside tags that only wrap it, stands for. */
function resolved(item: CborNode, targets: Targets): CborNode {
  const seen = new Set<number>();
  let node = item;
  while (node.type === "tag" && !seen.has(node.start)) {
    seen.add(node.start);
    const [content] = node.children;
    if (WRAPPING_TAGS.includes(node.tag)) node = content;
    else if (content.type === "integer") node = targets.get(node.start) ?? node;
  }
  return node;
}

function holdsPositionalTag({ source, start }: CborNode): boolean {
  let isFound = false;
  new ItemScanner(start).advance(source, {
    enter(at) {
      isFound ||= isPositional(new CborNode(source, at).tag ?? 0);
      return undefined;
    },
    leave() {},
  });
  return isFound;
}
