/**
 * Several CBOR items can decode to the same JavaScript value. This file lists those that `encode` does not write by
 * default.
 */

import { type CborNode, encode, Float, Tag } from "@cbor-profiles/cbor";
import { isBignum } from "@cbor-profiles/cbor/internal";
import { concat, fromHex, NEGATIVE_BIGNUM, SELF_DESCRIBED, SIMPLE_OR_FLOAT, TAG } from "@cbor-profiles/core";
import { constantsOf, constantsWithin } from "../schema/constants.js";
import type { Definitions } from "../schema/definitions.js";
import type { Type, TypeOf } from "../schema/syntax.js";
import { shortestHead } from "./edits.js";

const [DATE_STRING, EPOCH_DATE, POSITIVE_BIGNUM] = [0, 1, 2];
const [UINT8_ARRAY, LAST_TYPED_ARRAY] = [64, 87];
/** The bits of a typed array's tag (RFC 8746 §2.1). */
const [LITTLE_ENDIAN, FLOATING] = [4, 16];
/** The most bytes that a bignum is padded to. */
const MAX_PADDED_BYTES = 1024;

/** If the type requires a tag that `decode` drops from around this item, returns the head of that tag. */
export function droppedTagFor(type: TypeOf<"tag">, node: CborNode, definitions: Definitions): Uint8Array | undefined {
  const dropped = node.type === "bytes" ? [UINT8_ARRAY, SELF_DESCRIBED] : [SELF_DESCRIBED];
  const asked = type.argument && constantsOf(type.argument, definitions);
  const tag = dropped.find((number) => asked?.includes(BigInt(number)));
  return tag === undefined ? undefined : tagHead(tag);
}

/** The other items with the same value that are worth trying for a type. */
export function otherForms(type: Type, node: CborNode, definitions: Definitions): Uint8Array[] {
  const { tag } = node;
  if (type.kind !== "tag") {
    const mayBeFloat = type.kind === "major" ? type.major === SIMPLE_OR_FLOAT : type.kind !== "control";
    const value = mayBeFloat && node.type === "integer" ? node.value : undefined;
    return typeof value === "number" ? [encode(new Float(value))] : [];
  }
  const mentioned = type.content ? constantsWithin(type.content, definitions) : [];
  if (node.type === "integer" || isBignum(node))
    return bignums(
      BigInt(node.value as bigint),
      mentioned.map((one) => (typeof one === "object" ? one.length : one)),
    );
  if (tag === EPOCH_DATE) return dateStrings(node.children[0], mentioned);
  const isTypedArray = typeof tag === "number" && tag >= UINT8_ARRAY && tag <= LAST_TYPED_ARRAY;
  return isTypedArray && node.children[0].type === "bytes" ? inOtherByteOrder(tag, node.children[0]) : [];
}

function tagHead(tag: number): Uint8Array {
  return shortestHead(TAG, tag);
}

/** The shortest bignum, and one padded to each size that the schema mentions. */
function bignums(value: bigint, sizes: readonly unknown[]): Uint8Array[] {
  const magnitude = value < 0n ? -1n - value : value;
  const digits = magnitude === 0n ? "" : magnitude.toString(16);
  const shortest = Math.ceil(digits.length / 2);
  const head = tagHead(value < 0n ? NEGATIVE_BIGNUM : POSITIVE_BIGNUM);
  return [shortest, ...sizes.map(Number).filter((size) => size > shortest && size <= MAX_PADDED_BYTES)].map((size) =>
    concat([head, encode(fromHex(digits.padStart(2 * size, "0")))]),
  );
}

/** The time with and without a fraction of a second, and any text constant in the schema that means the same time. */
function dateStrings(seconds: CborNode, mentioned: readonly unknown[]): Uint8Array[] {
  const date = new Date(Math.round(Number(seconds.value) * 1000));
  if (+date / 1000 !== Number(seconds.value) || !/^\d{4}-/.test(date.toISOString())) return [];
  const spelled = mentioned.filter((text) => typeof text === "string" && Date.parse(text) === +date);
  const texts = [date.toISOString().replace(".000Z", "Z"), date.toISOString(), ...spelled];
  return texts.map((text) => encode(new Tag(DATE_STRING, text)));
}

function inOtherByteOrder(tag: number, content: CborNode): Uint8Array[] {
  const width = (tag & FLOATING ? 2 : 1) << (tag & 3);
  const bytes = content.payload as Uint8Array;
  if (width === 1 || bytes.length % width !== 0) return [];
  const swapped = bytes.map((_, index) => bytes[index ^ (width - 1)]);
  return [concat([tagHead(tag ^ LITTLE_ENDIAN), encode(swapped)])];
}
