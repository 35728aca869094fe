import { describe, expect, test } from "vitest";
import { decoded, encoded, found, fromHex, refusal } from "../../../conformance/test/support.js";
import { check, encode, Float, parse, Tag } from "../src/index.js";

const violations = (hex, profile = "cde") => check(fromHex(hex), { profile }).violations;

test("a violation says where, why and what would be right", () => {
  const hex = "a166636c61696d73a2616201616102";
  expect(violations(hex)).toEqual([
    {
      rule: "sorted-keys",
      offset: 12,
      length: 2,
      path: ["claims"],
      message: 'key "a" must come before "b"',
      spec: "RFC 8949 §4.2.1",
    },
  ]);
  expect(refusal(() => decoded(hex, { profile: "cde" })).message).toBe(
    'not cde: byte 12 at $.claims: key "a" must come before "b" (sorted-keys, RFC 8949 §4.2.1)',
  );
  expect(check(fromHex(hex))).toStrictEqual({ ok: true, violations: [] });
});

test.each([
  ["82009f0102ff", [1], 4],
  ["a101c6811800", [1, 0], 2],
  ["a141011800", [Uint8Array.of(1)], 2],
  ["a1f93c001800", [new Float(1)], 2],
  ["a18101a161611800", [[1], "a"], 2],
  ["81a181180000", [0], 2],
  ["a16161830102", ["a"], 3],
  ["8201ff", [1], 1],
])("the fault in %s lies at %o, for %i bytes", (hex, path, length) => {
  expect(violations(hex)[0]).toMatchObject({ path, length });
});

test("a path leads to its item in the tree", () => {
  const hex = "a20100f93c00a1410182001800";
  const [{ path, offset }] = violations(hex);
  expect(parse(fromHex(hex)).get(...path).start).toBe(offset);
});

test.each([
  ["a byte string key", new Map([[Uint8Array.of(1), { "a b": [undefined] }]]), `$[h'01']["a b"][0]`],
  ["an array key", new Map([[[1, new Tag(9, new Map()), 3, 4, 5], undefined]]), "$[[…]]"],
  ["a tagged key", new Map([[new Tag(9, new Map()), undefined]]), "$[9({…})]"],
  ["a bignum key", new Map([[2n ** 300n, undefined]]), "$[a bignum]"],
  ["a key with control characters", { "\u001b[2J\u009b\u202e": undefined }, '$["\\u001b[2J\\u009b\\u202e"]'],
  ["a long key", { ["x".repeat(999)]: undefined }, `$["${"x".repeat(48)}"…]`],
])("a path names %s briefly and safely", (_, value, path) => {
  expect(refusal(() => encode(value, { profile: "dcbor" })).message).toContain(` at ${path}: `);
});

test("maxViolations cuts the list short, and says so", () => {
  const bytes = fromHex(`9903e9${"1800".repeat(1001)}`);
  expect(check(bytes, { profile: "cde" })).toMatchObject({ ok: false, cutShort: true, violations: { length: 1000 } });
  expect(check(bytes, { profile: "cde", maxViolations: 1001 }).cutShort).toBeUndefined();
  expect(found("83180018001800", { profile: "cde", maxViolations: 2 })).toEqual([
    "shortest-argument@1",
    "shortest-argument@3",
  ]);
});

test("sequence takes any number of items", () => {
  expect(found("", { sequence: true })).toEqual([]);
  expect(found("0018008118001901", { sequence: true, profile: "cde" })).toEqual([
    "shortest-argument@1",
    "shortest-argument@4",
    "truncated@6",
  ]);
});

describe("embedded", () => {
  const options = { profile: "cde", embedded: true };

  test.each([
    ["d81847a2616201616102", ["sorted-keys@7"]],
    ["d83f43001800", ["shortest-argument@4"]],
    ["d818420000", ["trailing-bytes@4"]],
    ["d81840", ["malformed@2"]],
    ["d81845d818421800", ["shortest-argument@6"]],
    ["d8185f42820041184100ff", ["definite-length@2", "shortest-argument@7"]],
    ["d8c9d81841f7", ["simple-values@5"]],
    ["82d8184218001800", ["shortest-argument@4", "shortest-argument@6"]],
    ["421800", []],
  ])("%s has the violations %j", (hex, expected) => {
    expect(found(hex, options)).toEqual(expected);
  });

  test("is off unless asked for, and paths go on inside", () => {
    const hex = encoded({ a: new Tag(24, fromHex("a161621800")) });
    expect(found(hex, { profile: "cde" })).toEqual([]);
    expect(check(fromHex(hex), options).violations[0].path).toEqual(["a", "b"]);
  });
});

describe("parse", () => {
  const root = parse(fromHex("a3180182f6d87a9f05ff61627f6161ff410102"));

  test("get walks by the value of keys, and through tags", () => {
    expect(root.get(1, 1)).toMatchObject({ type: "tag", tag: 122, start: 5, end: 10 });
    expect(root.get(1n, 1, 0).value).toBe(5);
    expect(root.get(Uint8Array.of(1)).value).toBe(2);
    expect(root.get()).toBe(root);
  });

  test("what is not there is undefined", () => {
    for (const path of [["1"], [1, 2], [1, "length"], ["b", 0], [9, 9]]) expect(root.get(...path)).toBeUndefined();
  });

  test("nodes tell how they were written", () => {
    expect(root.entries.map(([key]) => key.headLength)).toEqual([2, 1, 1]);
    expect(root.get("b")).toMatchObject({
      indefinite: true,
      argument: undefined,
      payload: Uint8Array.of(0x61),
      entries: [],
    });
    expect(root.payload).toBeUndefined();
  });
});
