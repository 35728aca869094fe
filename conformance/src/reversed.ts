import { decode, encode, Tag } from "@cbor-profiles/cbor";

/** The same item with the entries of all its maps in the opposite order. */
export function withKeysReversed(bytes: Uint8Array): Uint8Array {
  return encode(reversed(decode(bytes, { exact: true })));
}

function reversed(value: unknown): unknown {
  if (value instanceof Map) return new Map([...value].reverse().map(([key, member]) => [key, reversed(member)]));
  if (value instanceof Tag) return new Tag(value.tag, reversed(value.value));
  return Array.isArray(value) ? value.map(reversed) : value;
}
