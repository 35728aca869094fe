/** Reads the members of a map for the matcher. */

import type { CborNode } from "@cbor-profiles/cbor";
import { MAP } from "@cbor-profiles/core";
import type { Discriminant, FixedKey } from "../schema/discriminants.js";
import { type Fields, REST } from "../schema/fields.js";
import type { Edit } from "./captures.js";
import { shortestHead } from "./edits.js";
import { integerOf, numberOf } from "./scalars.js";
import type { NumberModel } from "./scope.js";

export interface Pair {
  readonly key: CborNode;
  readonly value: CborNode;
  /** The text or the number that the key is, or that its name stands for. */
  readonly constant: unknown;
  /** The field name that was given in place of the key. */
  readonly name: string | undefined;
}

export function pairsOf(map: CborNode): Pair[] {
  const pairs: Pair[] = [];
  for (let key = map.after(undefined); key; ) {
    const value = map.after(key) as CborNode;
    pairs.push({ key, value, constant: key.type === "text" ? key.value : numberOf(key), name: undefined });
    key = map.after(value);
  }
  return pairs;
}

/** The members of an object with named fields, and the edits that turn it into the map that it stands for. */
export function pairsOfFields(map: CborNode, fields: Fields): [pairs: Pair[], edits: Edit[]] {
  const edits: Edit[] = [];
  const pairs: Pair[] = [];
  const given = pairsOf(map);
  // If any key is not text, the value was a `Map`, and its text keys are not numerals for integer keys.
  const wasObject = given.every(({ key }) => key.type === "text");
  for (const pair of given) {
    const { key, value, constant: name } = pair;
    if (isRest(pair) && !value.indefinite) {
      edits.push({ start: key.start, end: value.start + value.headLength, bytes: new Uint8Array() });
      for (const member of pairsOf(value)) pairs.push(member);
      continue;
    }
    const named = typeof name === "string" ? fields.keyOf(name) : undefined;
    const constant = named ?? (wasObject ? fields.integerOf(name as string) : undefined);
    if (typeof constant === "bigint") {
      edits.push({ start: key.start, end: key.end, bytes: fields.encoded(constant) });
      pairs.push({ key, value, constant, name: named === undefined ? undefined : (name as string) });
    }
    // No entry is named `$rest`, so a `$rest` that is not a map is refused instead of being written as a member.
    else pairs.push(wasObject && name === REST && !fields.hasRestKey ? { ...pair, name } : pair);
  }
  if (!map.indefinite && pairs.length !== map.argument)
    edits.push({ start: map.start, end: map.start + map.headLength, bytes: shortestHead(MAP, pairs.length) });
  return [pairs, edits];
}

export function discriminantOf(node: CborNode | undefined, numbers: NumberModel): Discriminant | undefined {
  return node?.type === "text" ? (node.value as string) : node && integerOf(node, numbers);
}

export function discriminantAtKey(
  key: FixedKey | undefined,
  pairs: readonly Pair[],
  numbers: NumberModel,
): Discriminant | undefined {
  return key === undefined ? undefined : discriminantOf(pairs.find(({ constant }) => constant === key)?.value, numbers);
}

/**
 * The discriminant of an object with named fields, if exactly one member (counting those in `$rest`) has one of these
 * keys.
 */
export function discriminantAtAnyKey(
  keys: ReadonlySet<unknown>,
  map: CborNode,
  numbers: NumberModel,
): Discriminant | undefined {
  const holders: Pair[] = [];
  for (const pair of pairsOf(map))
    for (const member of isRest(pair) ? pairsOf(pair.value) : [pair])
      if (keys.has(member.constant)) holders.push(member);
  return holders.length === 1 ? discriminantOf(holders[0].value, numbers) : undefined;
}

function isRest({ constant, value }: Pair): boolean {
  return constant === REST && value.type === "map";
}
