import { type CborItem, compareLengthFirst, defineRule, type Rule } from "@cbor-profiles/core";

function outOfOrder(key: CborItem, previous: CborItem): string {
  return `key ${key} must come before ${previous}`;
}

/** Keys stand in the bytewise order of their encodings. */
export const sortedKeys: Rule<"sorted-keys"> = defineRule({
  id: "sorted-keys",
  spec: "RFC 8949 §4.2.1",
  descendingKey: outOfOrder,
});

/** For keys of one of these types with shortest heads, bytewise order is also length-first order. */
const SORTED_BY_THEIR_HEADS = ["integer", "bytes", "text"] as const;

/**
 * Shorter keys come first, as in RFC 7049. Inside tag 201 the rule yields to dCBOR's bytewise order, which stored data
 * has there.
 */
export const keysSortedByLength: Rule<"sorted-keys"> = defineRule({
  id: "sorted-keys",
  spec: "RFC 8949 §4.2.3",
  yieldsTo: "dcbor",
  acceptsAscending: SORTED_BY_THEIR_HEADS,
  adjacentKeys: (key, previous) =>
    compareLengthFirst(previous.bytes, key.bytes) > 0 ? outOfOrder(key, previous) : undefined,
});

export function compareByMajorType(a: Uint8Array, b: Uint8Array): number {
  return (a[0] >> 5) - (b[0] >> 5) || compareLengthFirst(a, b);
}

/** Keys stand by major type, then length, then bytes. */
export const keysSortedByMajorType: Rule<"sorted-keys"> = defineRule({
  id: "sorted-keys",
  spec: "CTAP2 canonical CBOR",
  acceptsAscending: SORTED_BY_THEIR_HEADS,
  adjacentKeys: (key, previous) =>
    compareByMajorType(previous.bytes, key.bytes) > 0 ? outOfOrder(key, previous) : undefined,
});
