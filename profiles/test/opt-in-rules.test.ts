import { expect, test } from "vitest";
import { encoded, found, fromHex, refusal, toHex } from "../../conformance/test/support.js";
import { convert, defineProfile, encode, Float, rules, Tag } from "../../packages/cbor/src/index.js";

const profile = defineProfile({
  name: "tags",
  extends: "cde",
  rules: [rules["integer-epoch"], rules["normalized-mantissa"]],
});
const HUGE = 2n ** 70n + 1n;

test.each([
  ["integer-epoch", 1, new Float(1363896240), 1363896240],
  ["integer-epoch", 1, -0, 0],
  ["integer-epoch", 1, -(2 ** 64), -(2n ** 64n)],
  ["normalized-mantissa", 4, [0, 10], [1, 1]],
  ["normalized-mantissa", 4, [-3, -1500], [-1, -15]],
  ["normalized-mantissa", 4, [0, 10n ** 30n], [30, 1]],
  ["normalized-mantissa", 5, [-2, 6], [-1, 3]],
  ["normalized-mantissa", 5, [0, -8], [3, -1]],
  ["normalized-mantissa", 5, [0, 2n ** 81n], [81, 1]],
  ["normalized-mantissa", 5, [0, HUGE << 9n], [8, HUGE << 1n]],
])("%s refuses %i(%o), and convert mends it", (rule, tag, wrong, right) => {
  const hex = encoded(new Tag(tag, wrong));
  expect(found(hex, { profile })).toEqual([`${rule}@0`]);
  expect(refusal(() => encode(new Tag(tag, wrong), { profile })).rule).toBe(rule);
  expect(toHex(convert(fromHex(hex), { profile }))).toBe(encoded(new Tag(tag, right), { profile }));
});

test.each([
  [1, 1.5],
  [1, 2 ** 64],
  [1, Number.POSITIVE_INFINITY],
  [4, [-2, 27315]],
  [4, [0, 0]],
  [4, [0, 10, 0]],
  [4, ["a", 10]],
  [4, [0, "10"]],
  [4, 10],
  [5, [0, HUGE << 1n]],
  [6, [0, 10]],
])("%i(%o) is accepted", (tag, content) => {
  expect(found(encoded(new Tag(tag, content)), { profile })).toEqual([]);
});

test("a needless bignum is refused as a mantissa under any profile", () => {
  const loose = defineProfile({ name: "loose", rules: [rules["normalized-mantissa"]] });
  expect(toHex(convert(fromHex("c49f00c24103ff"), { profile: loose }))).toBe("c4820003");
  expect(found("c48200c200", { profile: loose })).toEqual(["tag-content@3"]);
});

test("an exponent that would leave 64 bits cannot be mended", () => {
  expect(refusal(() => convert(encode(new Tag(4, [2n ** 64n - 1n, 10])), { profile })).rule).toBe(
    "normalized-mantissa",
  );
});

test.each([
  ["d9010283010203", []],
  ["d901028201f93c00", []],
  ["d9010282011801", ["unique-members@0"]],
  ["81d901028201c24101", ["unique-members@1"]],
  ["d9010282a201000200a202000100", ["unique-members@0"]],
  ["d90103820101", []],
])("unique-members on %s", (hex, places) => {
  const sets = defineProfile({ name: "sets", rules: [rules["unique-members"]] });
  expect(found(hex, { profile: sets })).toEqual(places);
  expect(found(hex)).toEqual([]);
});
