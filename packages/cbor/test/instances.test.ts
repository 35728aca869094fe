import { runInNewContext } from "node:vm";
import { describe, expect, test } from "vitest";
import { decoded, encoded, refusal } from "../../../conformance/test/support.js";
import { defineProfile, encode, Indefinite, Tag } from "../src/index.js";
import {
  DecimalFraction,
  dateStringInSeconds,
  decimalFraction,
  fullDateAsDays,
  jsMap,
  Uuid,
  uuid,
} from "../src/tags/index.js";

const amounts = new WeakMap();
class WithJson {
  #cents = 1;
  toJSON() {
    return this.#cents;
  }
}
class WithGetter {
  constructor() {
    amounts.set(this, 1);
  }
  get cents() {
    return amounts.get(this);
  }
}
class WithMethod {
  #cents = 1;
  cents() {
    return this.#cents;
  }
}
class WithSymbol {
  [Symbol("cents")] = 1;
}
class Point {
  x = 1;
}

describe("state that lies elsewhere is refused", () => {
  test.each([WithJson, WithGetter, WithMethod, WithSymbol, class Derived extends WithMethod {}])("in %o", (Type) => {
    const error = refusal(() => encode({ price: new Type() }));
    expect(error).toMatchObject({ rule: "unsupported-value", path: ["price"] });
    expect(error.message).toMatch(new RegExp(`instance of ${Type.name} .*codec.*toCBOR.*instances`));
  });

  const builtIns = () => [
    new Date(0),
    new Map([[1, 2]]),
    new Set([1]),
    Uint8Array.of(1),
    Int16Array.of(1),
    new ArrayBuffer(1),
    /a/,
  ];
  test.each(builtIns().map((value) => [value]))("behind a proxy of %o", (value) => {
    expect(refusal(() => encode(new Proxy(value, {})))?.rule).toBe("unsupported-value");
  });

  test.each([
    [Object.create({ a: 1 })],
    [Object.assign(Object(5), { unit: "m" })],
    [Object.assign(new WeakMap(), { a: 1 })],
  ])("in %o", (value) => {
    expect(refusal(() => encode(value))?.rule).toBe("unsupported-value");
  });

  test.each([
    [{ secret: 1, toCBOR: () => 0 }],
    [Object.assign([1], { toCBOR: () => 0 })],
    [new Tag(1, 2)],
    [new WithJson()],
  ])("inside an Indefinite of %o", (value) =>
    expect(refusal(() => encode(new Indefinite(value)))?.rule).toBe("unsupported-value"),
  );
});

test("a refusal names what it is, and the way out", () => {
  expect(refusal(() => encode(new Map().keys())).message).toContain("a Map Iterator");
  expect(refusal(() => encode(new URL("https://example.com"))).message).toContain("the uri codec");
});

describe("instances", () => {
  test('"refuse" takes plain data of any realm, and whatever has a form of its own', () => {
    const plain = [
      runInNewContext("({ x: 1 })"),
      Object.assign(Object.create(null), { x: 1 }),
      { toCBOR: () => 1 },
      new Date(0),
    ];
    expect(encoded(plain, { instances: "refuse" })).toBe("84a1617801a161780101c100");
    expect(encoded(new Point(), { instances: "refuse", tags: [{ tag: 9, type: Point, encode: ({ x }) => x }] })).toBe(
      "c901",
    );
  });

  test('"refuse" refuses classes, old-style ones too', () => {
    for (const value of [new Point(), Object.assign(Object.create({ method() {} }), { x: 1 })])
      expect(refusal(() => encode([value], { instances: "refuse" }))).toMatchObject({
        rule: "unsupported-value",
        path: [0],
      });
  });

  test("a function gives what to write, or the instance for its properties", () => {
    const instances = (value) => value.toJSON?.() ?? value;
    expect(encoded([new WithJson(), new Point(), new URL("a:b"), { x: 2 }], { instances })).toBe(
      "8401a161780163613a62a1617802",
    );
    expect(refusal(() => encode(new WithMethod(), { instances })).rule).toBe("unsupported-value");
  });

  test("a function that gives nothing, or leads round in a circle, is an error", () => {
    expect(refusal(() => encode(new Point(), { instances: () => undefined })).rule).toBe("unsupported-value");
    expect(refusal(() => encode(new Point(), { instances: (point) => [point] })).rule).toBe("circular");
    expect(() => encode(1, { instances: "json" })).toThrow(TypeError);
  });
});

describe("tag codecs", () => {
  test("matches chooses any object, and its content may be the object itself", () => {
    const tags = [{ tag: 9, matches: (value) => value.kind === 1, encode: (value) => value }];
    expect(encoded([{ kind: 1 }, { kind: 2 }, null], { tags })).toBe("83c9a1646b696e6401a1646b696e6402f6");
    expect(() => encode(1, { tags: [{ tag: 9, matches: () => true }] })).toThrow(/encode in the codec for tag 9/);
  });

  function OldStyle() {}
  OldStyle.prototype = { method() {} };
  class Duck {
    quacks = true;
    static [Symbol.hasInstance](value) {
      return value.quacks;
    }
  }
  class List extends Array {}
  test.each([
    [Object, { a: 1 }],
    [Array, []],
    [List, new List()],
    [Map, new Map()],
    [Uint8Array, Buffer.of()],
    [Buffer, Buffer.of()],
    [Tag, new Tag(1, 1)],
    [OldStyle, Object.assign(new OldStyle(), { a: 1 })],
    [Duck, { quacks: true }],
  ])("a codec for %o goes before the usual form", (type, value) => {
    expect(encoded(value, { tags: [{ tag: 9, type, encode: () => 0 }] })).toBe("c900");
  });

  test("a float is no integer to a ready codec", () => {
    expect(decoded("c482f93c00f94000", { tags: [decimalFraction] })).toEqual(new Tag(4, [1, 2]));
    expect(decoded("c48201f94000", { tags: [decimalFraction] })).toEqual(new Tag(4, [1, 2]));
    expect(decoded("d864f93c00", { tags: [fullDateAsDays] })).toEqual(new Tag(100, 1));
  });

  test("jsMap keeps a Map a Map, in its order, and leaves objects alone", () => {
    const hex = "d90103a26132a0613101";
    const map = decoded(hex, { tags: [jsMap] });
    expect([...map]).toEqual([
      ["2", {}],
      ["1", 1],
    ]);
    expect(encoded(map, { tags: [jsMap] })).toBe(hex);
    expect(decoded("d9010301", { tags: [jsMap] })).toEqual(new Tag(259, 1));
  });

  test.each([
    [999, "1970-01-01T00:00:00Z"],
    [-1, "1969-12-31T23:59:59Z"],
  ])("dateStringInSeconds writes %i ms as %s", (time, text) => {
    expect(encoded(new Date(time), { tags: [dateStringInSeconds] })).toBe(encoded(new Tag(0, text)));
  });
});

test.each([
  [".0123456789Z", 12],
  [".000000000000000000009Z", 0],
  [".9999Z", 999],
  [".5Z", 500],
  [".05+00:00", 50],
  ["-00:01", 60_000],
])("a date that ends in %s is %i ms on", (ending, milliseconds) => {
  expect(decoded(encoded(new Tag(0, `1970-01-01T00:00:00${ending}`)))).toEqual(new Date(milliseconds));
});

test('integers: "bigint" gives every integer so, and tags still understand them', () => {
  const options = { integers: "bigint", tags: [decimalFraction, fullDateAsDays] };
  expect(decoded("8600201b0020000000000000c24101f93c00a10102", options)).toEqual([
    0n,
    -1n,
    2n ** 53n,
    1n,
    1,
    new Map([[1n, 2n]]),
  ]);
  const [date, fraction, day, tag] = decoded("84c101c4822003d86401c901", options);
  expect([date, `${fraction}`, `${day}`, tag]).toEqual([new Date(1000), "3e-1", "1970-01-02", new Tag(9, 1n)]);
});

describe("a subclass of a built-in", () => {
  const withField = (Base, ...parameters) =>
    new (class extends Base {
      sign = true;
    })(...parameters);
  class Hidden extends Array {
    #sign = true;
    sign() {
      return this.#sign;
    }
  }

  test.each([
    ["Array with a field", Object.assign(withField(Array), [5]), "8105"],
    ["Array with a private field", Hidden.of(5), "8105"],
    ["Map with a field", withField(Map, [[1, 2]]), "a10102"],
    ["Set with a field", withField(Set, [1]), "d901028101"],
    ["Date with a field", withField(Date, 0), "c100"],
    ["Uint8Array with a field", withField(Uint8Array, [1]), "4101"],
    ["Int8Array with a field", withField(Int8Array, [1]), "d8484101"],
  ])("such as %s is left to instances", (_, value, hex) => {
    expect(refusal(() => encode(value, { instances: "refuse" })).rule).toBe("unsupported-value");
    expect(encoded(value, { instances: () => "asked" })).toBe(encoded("asked"));
    expect([encoded(value), encoded(value, { instances: (same) => same })]).toEqual([hex, hex]);
  });

  test("without fields keeps its built-in form", () => {
    const values = [class extends Array {}.of(5), new (class extends Map {})(), Buffer.of(1), runInNewContext("[1]")];
    expect(encoded(values, { instances: "refuse" })).toBe("848105a041018101");
  });
});

test.each([
  ["BYTES_PER_ELEMENT", { BYTES_PER_ELEMENT: 4 }],
  ["a constructor property", { constructor: 1 }],
  ["the string tag Error", { a: 1, [Symbol.toStringTag]: "Error" }],
  ["the string tag Map", { a: 1, [Symbol.toStringTag]: "Map" }],
  ["the string tag Date", { a: 1, [Symbol.toStringTag]: "Date" }],
])("a record with %s is a map on every path", (_, record) => {
  const hex = encoded(new Map(Object.entries(record)));
  const everyOption = [{}, { instances: "refuse" }, { tags: [{ tag: 9, matches: () => false, encode: () => 0 }] }];
  for (const value of [record, Object.assign(Object.create(null), record)])
    for (const options of everyOption) expect(encoded(value, options)).toBe(hex);
});

test("getters run in the order of the output, whatever was encoded before", () => {
  const profile = defineProfile({ name: "fresh", extends: "cde" });
  const counting = (first, second) => {
    let count = 0;
    const counter = { enumerable: true, get: () => ++count };
    return Object.defineProperties({}, { [first]: counter, [second]: counter });
  };
  expect(encoded(counting("b", "a"), { profile })).toBe("a2616101616202");
  for (let index = 0; index < 9000; index++) encode({ [`key ${index}`]: 0 }, { profile });
  expect(encoded(counting("d", "c"), { profile })).toBe("a2616301616402");
});

test.each([
  ["a typed array", Float32Array.of(1), "d855440000803f"],
  ["a UUID", new Uuid("00000000-0000-0000-0000-000000000000"), `d82550${"00".repeat(16)}`],
  ["a decimal fraction", new DecimalFraction(1, 2), "c4820102"],
  ["a set", new Set([Uint8Array.of(1)]), "d9010281c900"],
])("a codec does not choose the content that the tag of %s prescribes", (_, value, hex) => {
  const tags = [uuid, decimalFraction, ...[Uint8Array, Array].map((type) => ({ tag: 9, type, encode: () => 0 }))];
  expect(encoded(value, { tags })).toBe(hex);
});
