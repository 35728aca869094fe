import { describe, expect, test } from "vitest";
import { decoded, encoded, found, fromHex, refusal, toHex } from "../../../conformance/test/support.js";
import { check, convert, createCodec, decode, decodeFirst, encode, Float, parse, Tag } from "../src/index.js";

describe("faults that other libraries have", () => {
  test.each([
    ["an oversized map head", { k: 7 }, "general", "a1616b07"],
    [
      "bytewise order",
      new Map([
        [-1, 0],
        [24, 0],
      ]),
      "cde",
      "a21818002000",
    ],
    [
      "length-first order",
      new Map([
        [24, 0],
        [-1, 0],
      ]),
      "length-first",
      "a22000181800",
    ],
    ["order by JavaScript strings", { up: true, z: 1 }, "cde", "a2617a01627570f5"],
    ["order by UTF-16 units", { "😀": 0, "～a": 0 }, "cde", "a264efbd9e610064f09f988000"],
    ["a Buffer through toJSON", Buffer.from([0xc0, 0xde]), "general", "42c0de"],
    ["32-bit arithmetic", [5000000000, -5000000000], "general", "821b000000012a05f2003b000000012a05f1ff"],
    ["bignum edges", [1000n, -(2n ** 64n)], "general", "821903e83bffffffffffffffff"],
    ["reduction past 2^53", 2 ** 60, "dcbor", "1b1000000000000000"],
    ["no reduction past 2^53", 2 ** 60, "cde", "fa5d800000"],
    ["-0 kept", [0, -0], "cde", "8200f98000"],
    ["-0 reduced", [0, -0], "dcbor", "820000"],
    ["a NaN from the CPU", new Float64Array(BigUint64Array.of(0xfff8000000000001n).buffer)[0], "cde", "f97e00"],
  ])("encode writes the right bytes in the case of %s", (_, value, profile, hex) => {
    expect(encoded(value, { profile })).toBe(hex);
  });

  test.each([
    [
      "equal byte arrays",
      new Map([
        [Uint8Array.of(1), 0],
        [Uint8Array.of(1), 0],
      ]),
      "general",
      "unique-keys",
    ],
    [
      "1 and 1n",
      new Map([
        [1, 0],
        [1n, 0],
      ]),
      "general",
      "unique-keys",
    ],
    [
      "keys equal by reduction",
      new Map([
        [10, 0],
        [new Float(10), 0],
      ]),
      "dcbor",
      "unique-keys",
    ],
    [
      "large keys equal by reduction",
      new Map([
        [2 ** 60, 0],
        [2n ** 60n, 0],
      ]),
      "dcbor",
      "unique-keys",
    ],
    ["keys equal by NFC", { é: 0, "e\u0301": 0 }, "dcbor", "unique-keys"],
    ["a 65-bit negative", -(2n ** 64n), "dcbor", "integer-range"],
    ["a short lone surrogate", "a\udc00", "general", "valid-utf8"],
    ["a long lone surrogate", `${"a".repeat(5000)}\udc00`, "general", "valid-utf8"],
    ["a lone surrogate in a key", { "\ud800": 1 }, "dcbor", "valid-utf8"],
    ["undefined", { a: undefined }, "dcbor", "simple-values"],
    ["undefined under tag 201", new Tag(201, [undefined]), "general", "simple-values"],
    ["the wrong content", new Tag(1, "x"), "general", "tag-content"],
  ])("encode refuses %s, each time", (_, value, profile, rule) => {
    for (let time = 0; time < 3; time++) expect(refusal(() => encode(value, { profile })).rule).toBe(rule);
  });

  test("distinct keys are not merged", () => {
    expect([...decoded("a20100f93c0000").keys()]).toEqual([1, new Float(1)]);
    expect([...decoded("a20400613401").keys()]).toEqual([4, "4"]);
    expect(decoded("a2f97e0000f97e0100").size).toBe(2);
    expect([...decoded("a2616100d9d9f7616101").keys()]).toEqual(["a", new Tag(55799, "a")]);
    expect(encoded(decoded("a1f9800000"))).toBe("a1f9800000");
  });

  test("a map that turns out to need a Map keeps its order", () => {
    expect([...decoded("a46162006132006131000100").keys()]).toEqual(["b", "2", "1", 1]);
  });

  test("__proto__ is an own property", () => {
    const hex = "a1695f5f70726f746f5f5fa1617801";
    for (const object of [decoded(hex), decoded(hex)]) {
      expect(Object.getPrototypeOf(object)).toBe(Object.prototype);
      expect(Object.keys(object)).toEqual(["__proto__"]);
      expect(encoded(object)).toBe(hex);
    }
  });

  test("only a view's own bytes are read", () => {
    const { buffer } = fromHex("fffff93e00ff");
    for (const view of [new Uint8Array(buffer, 2, 3), new DataView(buffer, 2, 3), Buffer.from(buffer, 2, 3)]) {
      expect(decode(view)).toBe(1.5);
      expect(encoded(view)).toBe("43f93e00");
    }
    expect(check(new Uint8Array(buffer, 2, 2)).violations[0].rule).toBe("truncated");
  });

  test("nothing changes past a threshold", () => {
    const many = Object.fromEntries(Array.from({ length: 65536 }, (_, index) => [`k${(index * 7919) % 65536}`, index]));
    const bytes = encode(many, { profile: "cde" });
    expect(toHex(bytes.subarray(0, 8))).toBe("ba00010000626b30");
    expect(decode(bytes, { profile: "cde" })).toEqual(many);
    expect(encoded(new Uint8Array(70000).fill(7))).toBe(`5a00011170${"07".repeat(70000)}`);
    for (const [count, head] of [
      [11, "76"],
      [12, "7818"],
      [127, "78fe"],
      [128, "790100"],
      [32768, "7a00010000"],
    ]) {
      expect(encoded("é".repeat(count))).toBe(head + "c3a9".repeat(count));
    }
  });

  test.each(["fa7f800001", "f9fe00"])("the NaN %s keeps its bits", (hex) => {
    expect(found(hex, { profile: "cde" })).toEqual([]);
    expect(found(hex, { profile: "ordinary" })).toEqual(["canonical-nan@0"]);
    expect(encoded(decoded(hex, { exact: true }), { profile: "cde" })).toBe(hex);
    expect(encoded(decoded(hex, { exact: true }), { profile: "ordinary" })).toBe("f97e00");
    expect(toHex(convert(fromHex(`9f${hex}ff`), { profile: "cde" }))).toBe(`81${hex}`);
  });

  test("a byte-order mark stays", () => {
    expect(decoded("64efbbbf41")).toBe("\ufeffA");
    expect(decode(encode(`\ufeff${"A".repeat(900)}`))).toHaveLength(901);
  });

  test("bytes after a COSE key are an error, or the rest", () => {
    expect(refusal(() => decoded("a10102a16178f5"))).toMatchObject({ rule: "trailing-bytes", offset: 3, length: 4 });
    expect(decodeFirst(fromHex("a10102a16178f5"))).toEqual([new Map([[1, 2]]), fromHex("a16178f5")]);
  });

  test.each(["c074323031332d30332d32315432303a30343a30305a", "c1fb41d452d9ec07e6b4"])(
    "the date %s stays exact",
    (hex) => {
      expect(encoded(decoded(hex, { exact: true }))).toBe(hex);
    },
  );

  test("the original bytes can be hashed", () => {
    expect(toHex(parse(fromHex("81d87a9f05ff")).get(0).bytes)).toBe("d87a9f05ff");
    expect(toHex(convert(fromHex("d9001847a2616201616102"), { profile: "cde" }))).toBe("d81847a2616201616102");
  });

  test("two codecs with one tag do not collide", () => {
    const [first, second] = ["first", "second"].map((name) => createCodec({ tags: [{ tag: 24, decode: () => name }] }));
    const bytes = fromHex("d8184100");
    expect([first.decode(bytes), second.decode(bytes), decode(bytes)]).toEqual([
      "first",
      "second",
      new Tag(24, Uint8Array.of(0)),
    ]);
  });

  test("encode and decode can be called from within each other", () => {
    const value = {
      z: "x",
      get b() {
        return encode({ d: 1, c: 2 }, { profile: "cde" });
      },
      a: { toCBOR: () => encode("in") },
    };
    expect(encoded(value, { profile: "cde" })).toBe("a361614362696e616247a2616302616401617a6178");
    expect(decoded("83f93e00d81843f94100f93e00", { tags: [{ tag: 24, decode: (bytes) => decode(bytes) }] })).toEqual([
      1.5, 2.5, 1.5,
    ]);
  });

  test("a failed call leaves nothing behind", () => {
    expect(
      refusal(() =>
        encode(
          new Tag(
            201,
            new Map([
              [[Symbol()], 1],
              [2, 2],
            ]),
          ),
        ),
      ).rule,
    ).toBe("unsupported-value");
    expect(encoded({ b: -0, a: undefined })).toBe("a26162f980006161f7");
    expect(refusal(() => decoded("d8c9a1a1f93c00")).rule).toBe("truncated");
    expect(decoded("f93c00")).toBe(1);
  });
});
