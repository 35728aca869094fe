import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { fromHex, refusal, toHex } from "../../../conformance/test/support.js";
import { check, compare, decode, diff, encode, expand, Indefinite, parse, Tag } from "../src/index.js";

const nestedArrays = (depth, leaf = "00") => fromHex("81".repeat(depth) + leaf);

test("check and parse read as deep as maxDepth allows", () => {
  const options = { maxDepth: 20_000, profile: "cde" };
  expect(check(nestedArrays(16_000), options).ok).toBe(true);
  expect(parse(nestedArrays(16_000), options).get(...Array(16_000).fill(0)).value).toBe(0);
  const [violation] = check(nestedArrays(16_000, "1801"), options).violations;
  expect([violation.offset, violation.path.length]).toEqual([16_000, 16_000]);
  expect(check(fromHex(`${"a100c9".repeat(9000)}00`), options).ok).toBe(true);
  expect(check(nestedArrays(20_001), options).violations).toMatchObject([{ rule: "limit", offset: 20_000 }]);
  const unlimited = { maxDepth: 1e9 };
  expect(check(nestedArrays(50_000), unlimited).ok).toBe(true);
  expect(check(nestedArrays(50_001), unlimited).violations).toMatchObject([{ rule: "limit", offset: 50_000 }]);
});

describe("diff", () => {
  const differences = (a, b) => diff(encode(a), encode(b)).differences.map(({ path, message }) => [path, message]);
  const upTo = (count) => Array.from({ length: count }, (_, index) => index);

  test("decodes a large key once for all the differences under it", () => {
    const input = (item) => encode(new Map([[Array(100_000).fill(0), Array(1000).fill(item)]]));
    const result = diff(input(1), input(2));
    expect(result.differences.length).toBe(1000);
    expect(new Set(result.differences.map(({ path }) => path[0])).size).toBe(1);
  });

  test.each([
    ["an insertion", upTo(50), [0, "x", ...upTo(50).slice(1)], [[[1], 'nothing against "x"']]],
    ["a removal", upTo(50), upTo(50).slice(1), [[[0], "0 against nothing"]]],
    [
      "a shift",
      [1, 2, 3, 4],
      [0, 1, 2, 3],
      [
        [[0], "nothing against 0"],
        [[3], "4 against nothing"],
      ],
    ],
    [
      "a swap",
      [1, 2],
      [2, 1],
      [
        [[0], "1 against 2"],
        [[1], "2 against 1"],
      ],
    ],
    [
      "an insertion and a change",
      [1, [2], 3],
      [0, 1, [5], 3],
      [
        [[0], "nothing against 0"],
        [[1, 0], "2 against 5"],
      ],
    ],
  ])("counts %s in an array once", (_, a, b, expected) => expect(differences(a, b)).toEqual(expected));

  test("lines up items that are only written differently", () => {
    const result = diff(encode([{ a: 1, b: 2 }, [3]]), encode([0, { b: 2, a: 1 }, new Indefinite([3])]));
    expect(result.differences.map(({ cause }) => cause)).toEqual(["value", "key-order", "indefinite-length"]);
  });

  test("finds as many differences as items were inserted", () => {
    fc.assert(
      fc.property(
        fc.array(fc.nat(3), { maxLength: 60, size: "max" }),
        fc.array(fc.nat(), { maxLength: 8 }),
        (list, places) => {
          const longer = places.reduce(
            (items, place) => items.toSpliced(place % (items.length + 1), 0, place % 5),
            list,
          );
          expect([differences(list, longer).length, differences(longer, list).length]).toEqual([
            places.length,
            places.length,
          ]);
        },
      ),
    );
  });
});

test("tag 296 starts a scope for shared values, and the outer one goes on after it", () => {
  const scope = (text) => new Tag(296, [new Tag(28, text), new Tag(29, 0)]);
  const input = encode([new Tag(28, "x"), scope("a"), scope("b"), new Tag(28, "y"), new Tag(29, 1)]);
  expect(toHex(expand(input))).toBe(toHex(encode(["x", ["a", "a"], ["b", "b"], "y", "y"])));
});

test.each([
  ["1bffffffffffffffff", "18446744073709551615"],
  ["4101", "h'01'"],
  ["c91bffffffffffffffff", "9(18446744073709551615)"],
  ["6161", "a"],
  ["20", -1],
])("a path through the key %s goes into JSON as %o", (key, step) => {
  const bytes = fromHex(`a1${key}1801`);
  const asJson = (value) => JSON.parse(JSON.stringify(value));
  expect(asJson(check(bytes, { profile: "cde" })).violations[0].path).toEqual([step]);
  expect(asJson(refusal(() => decode(bytes, { profile: "cde" }))).path).toEqual([step]);
  expect(asJson(compare(bytes, { profiles: ["cde"] }))[0].violations[0].path).toEqual([step]);
  expect(asJson(diff(bytes, fromHex(`a1${key}01`))).differences[0].path).toEqual([step]);
  expect(check(bytes, { profile: "cde" }).violations[0].path).toStrictEqual([decode(fromHex(key))]);
});
