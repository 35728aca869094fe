import { expect, test } from "vitest";
import { fromHex, refusal, toHex } from "../../../conformance/test/support.js";
import { decode, encode, Tag } from "../../cbor/src/index.js";

const profile = "cde";
const hexOf = (major, argument, width) =>
  ((major << 5) | (24 + Math.log2(width))).toString(16) + argument.toString(16).padStart(2 * width, "0");
const itemsWith = (argument, width) => [
  [hexOf(0, argument, width), argument],
  [hexOf(1, argument, width), -1 - argument],
  [`${hexOf(6, argument, width)}00`, new Tag(argument, 0)],
];

test.each([2 ** 31 - 1, 2 ** 31, 2 ** 32 - 1])("the argument %i takes four bytes", (argument) => {
  for (const [hex, value] of itemsWith(argument, 4)) {
    expect(decode(fromHex(`82${hex}01`), { profile })).toEqual([value, 1]);
    expect(toHex(encode(value, { profile }))).toBe(hex);
    expect(refusal(() => decode(fromHex(hex.slice(0, 8)), { profile })).rule).toBe("truncated");
  }
  for (const [hex, value] of itemsWith(argument, 8)) {
    expect(decode(fromHex(`82${hex}01`))).toEqual([value, 1]);
    expect(refusal(() => decode(fromHex(hex), { profile })).rule).toBe("shortest-argument");
  }
  expect(decode(fromHex(hexOf(1, argument, 4)), { integers: "bigint" })).toBe(-1n - BigInt(argument));
});

test.each([2 ** 32, 2 ** 53 - 2])("the argument %i takes eight bytes", (argument) => {
  for (const [hex, value] of itemsWith(argument, 8)) {
    expect(decode(fromHex(`82${hex}01`), { profile })).toEqual([value, 1]);
    expect(toHex(encode(value, { profile }))).toBe(hex);
  }
});
