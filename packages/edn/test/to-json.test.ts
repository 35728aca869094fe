import { expect, test } from "vitest";
import { fromEdn, toJson } from "../src/index.js";

// From RFC 8949 §6.1, except that a bignum is a number.
test.each([
  ['{"a": [1, -2.5, true, null]}', '{"a":[1,-2.5,true,null]}', []],
  ["[18446744073709551616]", "[18446744073709551616]", []],
  [`{"a": [h'fbff'], "b": 1(0)}`, '{"a":["-_8"],"b":0}', [["a", 0], ["b"]]],
  ["23(h'ff')", '"FF"', [[]]],
  ['{1: [NaN, undefined], "1": 0}', '{"1":[null,null],"1":0}', [[], [1, 0], [1, 1], []]],
])("%s becomes %s, and each loss is told with its path", (notation, json, paths) => {
  const told = [];
  expect(toJson(fromEdn(notation), { onLoss: (_, path) => told.push([...path]) })).toBe(json);
  expect(told).toEqual(paths);
});

test("a reference is not told as a mere tag", () => {
  const told = [];
  toJson(fromEdn("[28([1]), 29(0)]"), { onLoss: (message) => told.push(message) });
  expect(told).toEqual(["a tag was dropped", expect.stringContaining("expand")]);
});

test("it indents as JSON.stringify does, and parts a sequence by line ends", () => {
  expect(toJson(fromEdn('{"a": [1, {}]}'), { indent: 3 })).toBe(JSON.stringify({ a: [1, {}] }, null, 3));
  expect(toJson(Uint8Array.of(1, 2), { sequence: true })).toBe("1\n2");
});

test("it refuses what misses the profile, and passes on what onLoss throws", () => {
  expect(() => toJson(fromEdn('{"a": 1, "a": 2}'))).toThrow("unique-keys");
  expect(() => toJson(fromEdn("1_0"), { profile: "cde" })).toThrow("shortest-argument");
  const onLoss = (message) => {
    throw new RangeError(message);
  };
  expect(() => toJson(fromEdn("1(0)"), { onLoss })).toThrow(new RangeError("a tag was dropped"));
});
