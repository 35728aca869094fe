/** The head of an item (RFC 8949 §3): a major type, additional information, and an argument. */

export const UNSIGNED = 0;
export const NEGATIVE = 1;
export const BYTES = 2;
export const TEXT = 3;
export const ARRAY = 4;
export const MAP = 5;
export const TAG = 6;
export const SIMPLE_OR_FLOAT = 7;

/** Additional information: the argument follows in 1, 2, 4 or 8 bytes, or there is none. */
export const ONE_BYTE = 24;
export const TWO_BYTES = 25;
export const FOUR_BYTES = 26;
export const EIGHT_BYTES = 27;
export const INDEFINITE = 31;

export const BREAK = 0xff;

export const FALSE = 20;
export const TRUE = 21;
export const NULL = 22;
export const UNDEFINED = 23;

export const POSITIVE_BIGNUM = 2;
export const NEGATIVE_BIGNUM = 3;

export function isBignumTag(tag: unknown): boolean {
  return tag === POSITIVE_BIGNUM || tag === NEGATIVE_BIGNUM;
}

export const MAX_ARGUMENT = 0xffff_ffff_ffff_ffffn;

/** A `number` while safe, else a `bigint`. */
export type Integer = number | bigint;

/** What an item is, by its first byte. A bignum is a tag. */
export type ItemType = "integer" | "bytes" | "text" | "array" | "map" | "tag" | "float" | "simple";

/** What can have an indefinite length. */
export type IndefiniteType = "array" | "map" | "text" | "bytes";

const TYPES: readonly ItemType[] = ["integer", "integer", "bytes", "text", "array", "map", "tag", "simple"];

export function typeOf(first: number): ItemType {
  return first >= 0xf9 && first <= 0xfb ? "float" : TYPES[first >> 5];
}

/** The bytes in a head that starts with `first`. */
export function headLengthOf(first: number): number {
  const info = first & 31;
  return info < ONE_BYTE || info > EIGHT_BYTES ? 1 : 1 + (1 << (info - ONE_BYTE));
}

export function shortestHeadLength(argument: Integer): number {
  return argument < 24 ? 1 : argument < 0x100 ? 2 : argument < 0x1_0000 ? 3 : argument < 0x1_0000_0000 ? 5 : 9;
}

/** The argument of a complete head. Past 2^53 it is rounded, which no length can tell. */
export function argumentAt(bytes: Uint8Array, start: number): number {
  const info = bytes[start] & 31;
  if (info < ONE_BYTE) return info;
  if (info === ONE_BYTE) return bytes[start + 1];
  if (info === TWO_BYTES) return (bytes[start + 1] << 8) | bytes[start + 2];
  if (info === FOUR_BYTES) return wordAt(bytes, start + 1);
  return info === EIGHT_BYTES ? wordAt(bytes, start + 1) * 0x1_0000_0000 + wordAt(bytes, start + 5) : 0;
}

export function wordAt(bytes: Uint8Array, at: number): number {
  return ((bytes[at] << 24) | (bytes[at + 1] << 16) | (bytes[at + 2] << 8) | bytes[at + 3]) >>> 0;
}

export function exactArgumentAt(bytes: Uint8Array, start: number): Integer {
  const rounded = argumentAt(bytes, start);
  if (rounded <= Number.MAX_SAFE_INTEGER) return rounded;
  return (BigInt(wordAt(bytes, start + 1)) << 32n) | BigInt(wordAt(bytes, start + 5));
}

/** The value of an item of major type 0 or 1. */
export function integerAt(bytes: Uint8Array, start: number): Integer {
  const argument = exactArgumentAt(bytes, start);
  if (bytes[start] >> 5 === UNSIGNED) return argument;
  return argument < Number.MAX_SAFE_INTEGER ? -1 - Number(argument) : -1n - BigInt(argument);
}

const MAX_SAFE = 0x1f_ffff_ffff_ffffn;

/** It compares before it converts, since Hermes 0.12 makes -1 of `Number(2n ** 64n - 1n)`. */
export function isSafe(value: bigint): boolean {
  return value <= MAX_SAFE && value >= -MAX_SAFE;
}

export function narrow(value: bigint): Integer {
  return isSafe(value) ? Number(value) : value;
}

/** Whether an item is an integer or a definite string, with the shortest head. No other such item equals it. */
export function hasOneForm(bytes: Uint8Array, start: number): boolean {
  const first = bytes[start];
  const info = first & 31;
  if (first >> 5 > TEXT) return false;
  if (info <= ONE_BYTE) return info < ONE_BYTE || bytes[start + 1] >= ONE_BYTE;
  if (info === TWO_BYTES) return bytes[start + 1] !== 0;
  return info !== INDEFINITE && shortestHeadLength(argumentAt(bytes, start)) === headLengthOf(first);
}
