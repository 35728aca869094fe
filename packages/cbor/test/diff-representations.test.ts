import { expect, test } from "vitest";
import { fromEdn } from "../../edn/src/index.js";
import { diff } from "../src/index.js";

const DAWN = '0("1970-01-01T00:00:00Z")';

test.each([
  ['259({"a": 1})', '{"a": 1}', [[[], /^only the first has tag 259$/]]],
  [
    '259({"a": 1})',
    '{"a": 2}',
    [
      [[], /^only the first has tag 259$/],
      [["a"], /^1 against 2$/],
    ],
  ],
  [
    "[[1]]",
    "[1000([2])]",
    [
      [[0], /^only the second has tag 1000$/],
      [[0, 0], /^1 against 2$/],
    ],
  ],
  ["1000([1])", "1001([1])", [[[], /^the first has tag 1000, and the second has tag 1001$/]]],
  ['55799({"a": 1})', '{"a": 1}', [[[], /^only the first has the tag that marks CBOR/]]],
  ["55799(18([]))", "18([])", [[[], /^only the first has the tag that marks CBOR \(55799\)$/]]],
  [
    "24(<<[1]>>)",
    "<<[2]>>",
    [
      [[], /tag 24$/],
      [[0], /^1 against 2$/],
    ],
  ],
  ["h'f5ed'", "[245, 237]", [[[], /^the same bytes, as a byte string and as an array of integers$/]]],
  ["[-11, -19]", "h'f5ed'", [[[], /^the same bytes, as an array of integers and as a byte string$/]]],
  ["h'f5ed'", "[245, 238]", [[[], /^different bytes, .* at their byte 1: 237 against 238$/]]],
  ["h'01'", "[257]", [[[], /^h'01' against \[…\]$/]]],
  [
    "64(h'01')",
    "[1]",
    [
      [[], /tag 64$/],
      [[], /^the same bytes/],
    ],
  ],
  ["'Pod'", '"Pod"', [[[], /^the same bytes, as a byte string and as text$/]]],
  ["'Pod'", '"Pods"', [[[], /^different bytes, .* at their byte 3: nothing against 115$/]]],
  ['{0: "a"}', '{"0": "a"}', [[[], /^the key is an integer in the first and text in the second/]]],
  [
    '{"-1": "a"}',
    '{-1: "b"}',
    [
      [[], /^the key is text in the first/],
      [["-1"], /^"a" against "b"$/],
    ],
  ],
  ["{'k': 1}", '{"k": 1}', [[[], /^the key is a byte string in the first and text/]]],
  ['{0: 1, "0": 2}', '{"0": 2}', [[[0], /^1 against nothing$/]]],
  [
    "{0: 1}",
    '{"00": 1}',
    [
      [[0], /against nothing$/],
      [["00"], /^nothing against/],
    ],
  ],
  [
    "['Pod', 1]",
    '[0, "Pod", 1]',
    [
      [[0], /^nothing against 0$/],
      [[0], /^the same bytes/],
    ],
  ],
  [
    "[100(1)]",
    "[0, 1]",
    [
      [[0], /^nothing against 0$/],
      [[0], /tag 100$/],
    ],
  ],
  [
    "[h'01']",
    "[[0], [1]]",
    [
      [[0], /^nothing against/],
      [[0], /^the same bytes/],
    ],
  ],
  [
    "[{0: 1}]",
    '[7, {"0": 1}]',
    [
      [[0], /^nothing against 7$/],
      [[0], /^the key is/],
    ],
  ],
  ['{0: 1, "a": 2}', '{"a": 2, "0": 1}', [[[], /^the key is/]]],
  ["{h'01': 1}", "{[1]: 1}", [[[], /^the key is a byte string/]]],
  ["{18446744073709551616: 1}", '{"18446744073709551616": 1}', [[[], /^the same number, as a bignum and as text/]]],
  ["1(1700000000)", '0("2023-11-14T22:13:20.0000001Z")', [[[], /^different instants/]]],
  ["1(0)", DAWN, [[[], /^the same instant, as a number and as text/]]],
  ['0("1970-01-01T01:00:00.5+01:00")', "1(0.5)", [[[], /^the same instant, as text and as a number/]]],
  ["1(0)", '0("1970-01-01T00:00:00.0001Z")', [[[], /^different instants/]]],
  [DAWN, '0("1970-01-01T00:00:00.000+00:00")', [[[], /^the same instant, in two spellings/]]],
  [
    "55799(1(0))",
    DAWN,
    [
      [[], /marks CBOR/],
      [[], /^the same instant/],
    ],
  ],
  [
    "[28([1]), 29(0)]",
    "[[1], [1]]",
    [
      [[0], /tag 28$/],
      [[1], /^29\(0\) against \[…\]$/],
    ],
  ],
])("%s against %s", (a, b, expected) => {
  const { same, differences } = diff(fromEdn(a), fromEdn(b), { embedded: true });
  expect(same).toBe("no");
  expect(differences.map(({ path, message, cause }) => [[...path], message, cause])).toEqual(
    expected.map(([path, words]) => [path, expect.stringMatching(words), "value"]),
  );
});

test("where a bignum is no integer, the message says which is which", () => {
  const [{ message }] = diff(fromEdn("2(h'01')"), fromEdn("1"), { profile: "bc-dcbor" }).differences;
  expect(message).toMatch(/^the same number, as a bignum and as an integer/);
});
