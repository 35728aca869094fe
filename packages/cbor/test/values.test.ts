import { runInNewContext } from "node:vm";
import { describe, expect, test } from "vitest";
import { decoded, encoded, fromHex, refusal } from "../../../conformance/test/support.js";
import { check, decode, Encoded, encode, encodeInto, Float, Indefinite, Simple, Tag } from "../src/index.js";

test.each([
  [0, "00"],
  [Number.MAX_SAFE_INTEGER, "1b001fffffffffffff"],
  [2n ** 53n, "1b0020000000000000"],
  [Number.MIN_SAFE_INTEGER, "3b001ffffffffffffe"],
  [-(2n ** 53n), "3b001fffffffffffff"],
  [2n ** 64n, "c249010000000000000000"],
  [-(2n ** 64n) - 1n, "c349010000000000000000"],
  [1.1, "fb3ff199999999999a"],
  [[1.1, "a", 1.5], "83fb3ff199999999999a6161f93e00"],
  [-0, "f98000"],
  [Number.NEGATIVE_INFINITY, "f9fc00"],
  [[false, true, null, undefined, new Simple(16), new Simple(255)], "86f4f5f6f7f0f8ff"],
  [{ a: 1, b: [2, 3] }, "a26161016162820203"],
  [{ constructor: 1, toCBOR: 2 }, "a26b636f6e7374727563746f720166746f43424f5202"],
  [new Map([[1, 2]]), "a10102"],
  [new Tag(2n ** 64n - 1n, 0), "dbffffffffffffffff00"],
  [new Date(1363896240000), "c11a514b67b0"],
  [new Date(1363896240500), "c1fb41d452d9ec200000"],
  [new Date(-1000), "c120"],
  [new Set([1, "a"]), "d9010282016161"],
  [Uint8ClampedArray.of(1), "d8444101"],
  [Int8Array.of(-1), "d84841ff"],
  [Uint16Array.of(1, 0x203), "d8454401000302"],
  [Int32Array.of(-2), "d84e44feffffff"],
  [BigUint64Array.of(1n), "d847480100000000000000"],
  [Float32Array.of(1.5), "d855440000c03f"],
  [Float64Array.of(1.5), "d85648000000000000f83f"],
])("%o is %s, both ways", (value, hex) => {
  expect(encoded(value)).toBe(hex);
  expect(decoded(hex)).toEqual(value);
});

describe("decoding", () => {
  const dateString = (text) => encoded(new Tag(0, text));

  test.each([
    ["c24101", 1],
    ["c340", -1],
    ["d9d9f7820102", [1, 2]],
    ["d840420102", Uint8Array.of(1, 2)],
    ["d8414400010203", Uint16Array.of(1, 0x203)],
    ["d852483ff8000000000000", Float64Array.of(1.5)],
    ["d84b48fffffffffffffffe", BigInt64Array.of(-2n)],
    ["7f657374726561646d696e67ff", "streaming"],
    ["5f4201024043030405ff", Uint8Array.of(1, 2, 3, 4, 5)],
    [dateString("2013-03-21T22:04:00.1239+02:00"), new Date(1363896240123)],
    [dateString("0001-01-01T00:00:00Z"), new Date(-62135596800000)],
  ])("%s decodes to %o", (hex, value) => {
    expect(decoded(hex)).toEqual(value);
  });

  test.each([
    ...["yesterday", "2013-03-21", "2013-02-30T00:00:00Z", "2016-12-31T23:59:60Z", "2013-03-21T24:00:00Z"].map(
      (text) => new Tag(0, text),
    ),
    ...[Number.NaN, 1e20, 2n ** 60n].map((seconds) => new Tag(1, seconds)),
    ...[[1, 1], [-0], "text"].map((content) => new Tag(258, content)),
    new Tag(69, Uint8Array.of(1, 2, 3)),
    new Tag(69, [1]),
    new Tag(76, Uint8Array.of(1)),
    new Tag(84, Uint8Array.of(0, 0x3c)),
  ])("%o stays a Tag, since its type cannot hold it", (tag) => {
    expect(decode(encode(tag))).toStrictEqual(tag);
  });

  test("dates keep every millisecond", () => {
    for (const time of [1, -1, 999, 1363896240001, 8.64e15 - 1, 1 - 8.64e15, 4398046511104001]) {
      expect(decode(encode(new Date(time))).getTime()).toBe(time);
    }
  });

  test("exact and maps", () => {
    expect(decoded("a1616184f94000f97e00f97e01c100", { exact: true })).toEqual(
      new Map([["a", [new Float(2), Number.NaN, Float.fromBits(0x7e01n, 16), new Tag(1, 0)]]]),
    );
    expect(decoded("a16161a0", { maps: "map" })).toEqual(new Map([["a", new Map()]]));
  });

  test("byte strings are plain copies, or views when asked", () => {
    const input = Buffer.from("420102", "hex");
    const [copy, view] = [decode(input), decode(input, { copy: false })];
    input[1] = 9;
    expect([copy, view]).toStrictEqual([Uint8Array.of(1, 2), Uint8Array.of(9, 2)]);
  });
});

describe("encoding", () => {
  class Point {
    x = 1;
    get ignored() {
      return 2;
    }
  }

  test.each([
    [new Float(2), "general", "f94000"],
    [new Float(2), "dcbor", "02"],
    [new Float(2, 64), "dcbor", "02"],
    [new Float(1.5, 64), "general", "fb3ff8000000000000"],
    [new Float(1.5, 32), "ctap2", "fa3fc00000"],
    [new Float(1.5, 64), "cde", "f93e00"],
    [new Float(1.5, 16), "dag-cbor", "fb3ff8000000000000"],
    [Float.fromBits(0x7fc02000n, 32), "general", "fa7fc02000"],
    [Float.fromBits(0x7fc02000n, 32), "cde", "f97e01"],
    [Float.fromBits(0x3c00n, 16), "cde", "f93c00"],
    [new Indefinite([1, 2]), "preferred", "9f0102ff"],
    [new Indefinite([]), "general", "9fff"],
    [new Indefinite({ b: 1, a: 2 }), "general", "bf616201616102ff"],
    [new Indefinite(new Map([[1, 2]])), "general", "bf0102ff"],
    [new Indefinite(["a", "b"]), "general", "7f61616162ff"],
    [new Indefinite(["a", "b"], "array"), "general", "9f61616162ff"],
    [new Indefinite([Uint8Array.of(1), Buffer.of(2)]), "general", "5f41014102ff"],
    [
      new Indefinite([
        [1],
        new Indefinite({ b: 1, a: 2 }),
        new Indefinite(["e", "\u0301"]),
        new Indefinite([Buffer.of(1)]),
      ]),
      "dcbor",
      "848101a261610261620162c3a94101",
    ],
    [[new Encoded(fromHex("1800"))], "general", "811800"],
    [
      new Map([
        [new Encoded(fromHex("02")), 0],
        [1, 0],
      ]),
      "cde",
      "a201000200",
    ],
    [new Set(["b", 10, "a", -1]), "cde", "d90102840a2061616162"],
    [new Tag(201, { b: -0, a: "e\u0301" }), "general", "d8c9a2616162c3a9616200"],
    [[new Tag(201, 0), { b: -0, a: 1 }], "general", "82d8c900a26162f98000616101"],
    [
      new Tag(
        201,
        new Map([
          [-1, 0],
          [24, 0],
        ]),
      ),
      "length-first",
      "d8c9a21818002000",
    ],
    [new Point(), "general", "a1617801"],
    [Object.assign(Object.create({ inherited: 1 }), { a: 1 }), "general", "a1616101"],
    [Object.assign(Object.create(null), { a: 1 }), "general", "a1616101"],
    [Object.assign([1], { toCBOR: () => new Tag(9, 1) }), "general", "c901"],
    [new Array(2), "general", "82f7f7"],
    [Uint8Array.of(1, 2).buffer, "general", "420102"],
    [Uint16Array.of(1, 2, 3).subarray(1, 2), "general", "d845420200"],
  ])("%o under %s is %s", (value, profile, hex) => {
    expect(encoded(value, { profile })).toBe(hex);
  });

  test("values and bytes from another realm", () => {
    const value = runInNewContext(
      "[new Map([[1, 2]]), new Set([1]), new Date(0), Uint8Array.of(1), Int8Array.of(1), { a: [] }]",
    );
    expect(encoded(value)).toBe("86a10102d901028101c1004101d8484101a1616180");
    expect(decode(runInNewContext("Uint8Array.of(0x41, 1)"))).toStrictEqual(Uint8Array.of(1));
    expect(decode(runInNewContext("Uint8Array.of(1).buffer"))).toBe(1);
  });

  test("omitUndefined drops properties and nothing else", () => {
    const value = { a: undefined, b: [undefined], c: new Map([[1, undefined]]) };
    expect(encoded(value, { omitUndefined: true })).toBe("a2616281f76163a101f7");
  });

  test("a getter runs once, and cannot slip a value under another key", () => {
    let calls = 0;
    const counting = {
      get a() {
        return ++calls;
      },
    };
    expect([encoded(counting, { profile: "cde" }), calls]).toEqual(["a1616101", 1]);
    const deleting = {
      get a() {
        return delete this.b;
      },
      b: 0,
      c: 1,
    };
    expect(decode(encode(deleting))).toStrictEqual({ a: true, b: undefined, c: 1 });
  });

  test.each([
    () => {},
    Symbol("s"),
    new Date(Number.NaN),
    /a/,
    Promise.resolve(),
    new WeakMap(),
    Object.assign(new Error("lost"), { code: 1 }),
    new URL("https://example.com"),
    [].values(),
    Object(1),
    new Set([1, 1n]),
  ])("%o is unsupported, and its place is named", (value) => {
    const error = refusal(() => encode({ z: 0, list: [1, value] }, { profile: "cde" }));
    expect(error).toMatchObject({ rule: "unsupported-value", path: ["list", 1], profile: "cde" });
  });

  test("Encoded must be one conforming item", () => {
    const inList = (hex) => refusal(() => encode([0, new Encoded(fromHex(hex)), 0], { profile: "cde" }));
    expect(inList("811800")).toMatchObject({ rule: "shortest-argument", offset: 3, path: [1, 0] });
    expect(["81", "", "0000"].map((hex) => inList(hex).rule)).toEqual(["truncated", "truncated", "trailing-bytes"]);
  });

  test("the result is a plain array that owns its buffer", () => {
    for (const size of [0, 100, 5000, 100_000]) {
      const bytes = encode("x".repeat(size));
      encode("y".repeat(size));
      expect([bytes.constructor, bytes.byteOffset, bytes.buffer.byteLength]).toEqual([Uint8Array, 0, bytes.length]);
      expect(decode(bytes)).toBe("x".repeat(size));
    }
  });

  test("encodeInto writes only what it counts, and nothing where there is no room", () => {
    const target = new Uint8Array(5).fill(9);
    expect(encodeInto([1, 2], target.subarray(1))).toBe(3);
    expect(refusal(() => encodeInto("too long", target)).message).toMatch(/takes 9 bytes.*room for 5/);
    expect(target).toEqual(Uint8Array.of(9, 0x82, 1, 2, 9));
  });
});

test.each([
  [() => decode("a0"), /input must be a Uint8Array.*not the string "a0"/],
  [() => decode([1]), /not an Array/],
  [() => check(null), /not null/],
  [() => check(Uint16Array.of(1)), /not a Uint16Array/],
  [() => encode(1, "cde"), /options must be an object/],
  [() => encode(1, { profile: "CDE" }), /one of general, preferred.*bc-dcbor, well-formed, not the string "CDE"/],
  [() => encode(1, { profile: "toString" }), /one of general/],
  [() => encode(1, { profile: { name: "x" } }), /result of defineProfile/],
  [() => encode(1, { profile: null }), /not null/],
  [() => encode(1, { profle: "cde" }), /one of profile.*"profle"/],
  [() => encode(1, { maxDepth: -1 }), /maxDepth must be an integer of 0 or more/],
  [() => encode(1, { maxDepth: Number.NaN }), /maxDepth/],
  [() => encode(1, { tags: {} }), /tags must be an array/],
  [() => encode(1, { tags: [null] }), /a tag codec must be an object/],
  [() => encode(1, { tags: [{ tag: 9, type: Date }] }), /encode in the codec for tag 9/],
  [() => encode(1, { tags: [{ tag: 9, encode() {}, decode() {} }] }), /type in the codec for tag 9/],
  [() => decode(Buffer.of(0), { exact: 1 }), /true or false/],
  [() => decode(Buffer.of(0), { maps: "Map" }), /one of auto, map/],
  [() => check(Buffer.of(0), { maxViolations: 0 }), /1 or more/],
  [() => new Tag(-1, 0), /tag number/],
  [() => new Tag(2n ** 64n, 0), /tag number/],
  [() => new Simple(24), /0 to 23/],
  [() => new Float("1"), /must be a number/],
  [() => new Float(1.1, 16), /holds exactly/],
  [() => new Float(1, 8), /16, 32, 64/],
  [() => Float.fromBits(0x10000n, 16), /16-bit bigint/],
  [() => new Indefinite("text"), /an array, a Map or an object/],
  [() => new Indefinite([1], "text"), /one of array/],
])("a wrong argument is a TypeError: %s", (call, message) => {
  expect(call).toThrow(TypeError);
  expect(call).toThrow(message);
});
