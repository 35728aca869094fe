import { describe, expect, test } from "vitest";
import { encoded, found, fromHex, nested, refusal, toHex } from "../../../conformance/test/support.js";
import { toEdn } from "../../edn/src/index.js";
import { check, convert, decode, defineProfile, diff, encode, Indefinite, Tag } from "../src/index.js";

describe.each([
  ["arrays", (inner) => [inner]],
  ["objects", (inner) => ({ b: inner, a: 0 })],
  [
    "keys",
    (inner) =>
      new Map([
        [inner, 0],
        [1, 0],
      ]),
  ],
  ["tags", (inner) => new Tag(201, inner)],
  ["indefinite arrays", (inner) => new Indefinite([inner])],
])("nested %s", (_, wrap) => {
  test("pass every call at 1,024 levels", () => {
    const value = nested(1024, 0, wrap);
    const [loose, strict] = [encode(value), encode(value, { profile: "dcbor" })];
    expect(toHex(convert(loose, { profile: "dcbor" }))).toBe(toHex(strict));
    expect(encoded(decode(loose), { profile: "dcbor" })).toBe(toHex(strict));
    expect(diff(loose, strict).same).not.toBe("no");
    expect(toEdn(loose).length).toBeGreaterThan(2048);
  });

  test("are a limit at 1,025, both ways", () => {
    const value = nested(1025, 0, wrap);
    expect(refusal(() => encode(value)).rule).toBe("limit");
    expect(refusal(() => decode(encode(value, { maxDepth: 1025 }))).rule).toBe("limit");
  });
});

test.each([
  [new Date(0), 1],
  [2n ** 64n, 1],
  [new Set([1]), 2],
  [[], 1],
])("%o takes %i levels, both ways", (value, maxDepth) => {
  expect(decode(encode(value, { maxDepth }), { maxDepth })).toEqual(value);
  expect(refusal(() => encode(value, { maxDepth: maxDepth - 1 })).rule).toBe("limit");
  expect(check(encode(value), { maxDepth: maxDepth - 1 }).violations[0].rule).toBe("limit");
});

describe("a cycle is circular", () => {
  test("and its path ends where it first closes", () => {
    const object = { list: [0] };
    object.list.push(object);
    for (const maxDepth of [3, 1024, Number.POSITIVE_INFINITY]) {
      expect(refusal(() => encode(object, { maxDepth }))).toMatchObject({ rule: "circular", path: ["list", 1] });
    }
  });

  test("through keys, sets, tags and toCBOR", () => {
    const [map, set, list] = [new Map([[0, 0]]), new Set(), []];
    map.set(map, 1);
    set.add(set);
    list.push(new Tag(9, list));
    const itself = { toCBOR: () => itself };
    const wrapping = { toCBOR: () => [wrapping] };
    for (const value of [map, set, list, itself, wrapping])
      expect(refusal(() => encode(value, { profile: "cde" })).rule).toBe("circular");
  });

  test("but a value that appears twice is fine, at any depth", () => {
    const shared = { toCBOR: () => [1] };
    expect(encoded(nested(40, [shared, shared]))).toBe(`${"81".repeat(40)}8281018101`);
  });
});

test("1,024 combining marks are normalized, and 1,025 are a limit", () => {
  const run = (count) => `x${"\u0301".repeat(count)}`;
  expect(decode(encode(run(1024), { profile: "dcbor" }), { profile: "dcbor" })).toBe(run(1024));
  const checkingOnly = defineProfile({ name: "checking", extends: "dcbor", encoding: { text: "keep" } });
  for (const profile of ["dcbor", checkingOnly])
    expect(refusal(() => encode([run(1025)], { profile }))).toMatchObject({ rule: "limit", path: [0] });
  expect(found(encoded(run(1025)), { profile: "dcbor" })).toEqual(["limit@0"]);
});

test("long keys are told apart by their last byte, and named briefly", () => {
  const key = (last) => "k".repeat(10_000) + last;
  expect(
    check(
      encode(
        new Map([
          [key("b"), 0],
          [key("a"), 0],
        ]),
      ),
    ).ok,
  ).toBe(true);
  expect(
    refusal(() =>
      encode(
        new Map([
          [[key("a")], 0],
          [[key("a")], 0],
        ]),
      ),
    ).message,
  ).toContain("key (long array) equals");
});

test("embedded strings in chunks are opened 16 deep", () => {
  const boxes = (depth) => nested(depth, fromHex("00"), (inner) => encode(new Tag(24, new Indefinite([inner]))));
  expect([16, 17].map((depth) => check(boxes(depth), { embedded: true }).violations[0]?.rule)).toEqual([
    undefined,
    "limit",
  ]);
});

test("a limit of the engine in a getter is placed at that property", () => {
  const value = {
    a: [1, 2],
    get b() {
      return value.b;
    },
  };
  expect(refusal(() => encode(value))).toMatchObject({ rule: "limit", offset: 8, path: ["b"] });
});

test("the error for undefined names omitUndefined only while that is off", () => {
  const value = new Map([["a", undefined]]);
  expect(refusal(() => encode({ a: undefined }, { profile: "dcbor" })).message).toContain("omitUndefined");
  expect(refusal(() => encode(value, { profile: "dcbor", omitUndefined: true })).message).not.toContain(
    "omitUndefined",
  );
});
