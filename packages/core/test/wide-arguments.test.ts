import { expect, test } from "vitest";
import { decoded, encoded, refusal } from "../../../conformance/test/support.js";
import { Tag } from "../../cbor/src/index.js";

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
    expect(decoded(`82${hex}01`, { profile })).toEqual([value, 1]);
    expect(encoded(value, { profile })).toBe(hex);
    expect(refusal(() => decoded(hex.slice(0, 8), { profile })).rule).toBe("truncated");
  }
  for (const [hex, value] of itemsWith(argument, 8)) {
    expect(decoded(`82${hex}01`)).toEqual([value, 1]);
    expect(refusal(() => decoded(hex, { profile })).rule).toBe("shortest-argument");
  }
  expect(decoded(hexOf(1, argument, 4), { integers: "bigint" })).toBe(-1n - BigInt(argument));
});

test.each([2 ** 32, 2 ** 53 - 2])("the argument %i takes eight bytes", (argument) => {
  for (const [hex, value] of itemsWith(argument, 8)) {
    expect(decoded(`82${hex}01`, { profile })).toEqual([value, 1]);
    expect(encoded(value, { profile })).toBe(hex);
  }
});

test("integer keys are accepted exactly if they ascend in their shortest forms", () => {
  const shortest = { "00": 0, 17: 23, 1818: 24, "18ff": 255, 190100: 256, 190101: 257, "19ffff": 65_535 };
  const negative = { 20: -1, 37: -24, 3818: -25, 390100: -257, "39ffff": -65_536 };
  const long = { 190000: 0, "1900ff": 255, "1a00000100": 256, 390017: -24 };
  const keys = { ...shortest, ...negative, ...long };
  const names = Object.keys(keys);
  let accepted = 0;
  for (const triple of names.flatMap((a) => names.flatMap((b) => names.map((c) => [a, b, c])))) {
    const map = `a3${triple.join("6100")}6100`;
    const entries = triple.map((hex) => [keys[hex], "\0"]);
    const [a, b, c] = triple;
    if (a < b && b < c && !triple.some((hex) => hex in long)) {
      expect([...decoded(map, { profile })]).toEqual(entries);
      accepted++;
    } else expect(refusal(() => decoded(map, { profile }))).toBeDefined();
    if (new Map(entries).size === 3) expect([...decoded(map)]).toEqual(entries);
    else expect(refusal(() => decoded(map)).rule).toBe("unique-keys");
  }
  // Any three of the twelve shortest keys have one order that ascends.
  expect(accepted).toBe((12 * 11 * 10) / 6);
});
