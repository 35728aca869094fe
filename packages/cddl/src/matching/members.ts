/** Reads the members of a map for the matcher. */

import { type CborNode, encode } from "@cbor-profiles/cbor";
import { MAP } from "@cbor-profiles/core";
import { type Fields, REST } from "../schema/fields.js";
import type { Mark } from "../schema/marks.js";
import { shortestHead } from "./edits.js";
import type { Edit } from "./notes.js";
import { integerOf, numberOf } from "./scalars.js";
import type { Numbers } from "./scope.js";

export interface Pair {
  readonly key: CborNode;
  readonly value: CborNode;
  /** The text or the number that the key is, or that its name stands for. */
  readonly constant: unknown;
  /** The name that stands in the key's place. */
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
  const pairs = pairsOf(map).flatMap((pair) => {
    const { key, value, constant: name } = pair;
    if (name === REST && value.type === "map" && !value.indefinite) {
      edits.push({ start: key.start, end: value.start + value.headLength, bytes: new Uint8Array() });
      return pairsOf(value);
    }
    const constant = typeof name === "string" ? fields.keyOf(name) : undefined;
    if (typeof constant !== "bigint") return pair;
    edits.push({ start: key.start, end: key.end, bytes: encode(constant) });
    return { ...pair, constant, name: name as string };
  });
  if (!map.indefinite && pairs.length !== map.argument)
    edits.push({ start: map.start, end: map.start + map.headLength, bytes: shortestHead(MAP, pairs.length) });
  return [pairs, edits];
}

export function markOf(node: CborNode | undefined, numbers: Numbers): Mark | undefined {
  return node?.type === "text" ? (node.value as string) : node && integerOf(node, numbers);
}

export function markUnder(key: Mark | undefined, pairs: readonly Pair[], numbers: Numbers): Mark | undefined {
  return key === undefined ? undefined : markOf(pairs.find(({ constant }) => constant === key)?.value, numbers);
}
