import { describe, expect, test } from "vitest";
import { encoded, refusal } from "../../../conformance/test/support.js";
import { Embedded, encode, Float, Indefinite, Tag } from "../../cbor/src/index.js";

test.each([
  [0, "00"],
  [-0, "f98000"],
  [-1, "20"],
  [-25, "3818"],
  [2 ** 31 - 1, "1a7fffffff"],
  [2 ** 31, "1a80000000"],
  [2 ** 32, "1b0000000100000000"],
  [-(2 ** 31), "3a7fffffff"],
  [-(2 ** 31) - 1, "3a80000000"],
  [-(2 ** 32) - 1, "3b0000000100000000"],
  [-0.5, "f9b800"],
])("a number keeps its value on both sides of 32 bits: %d", (number, hex) => {
  expect(encoded(number)).toBe(hex);
});

test.each([
  ["an array", () => [1], "8101"],
  ["bytes", () => Uint8Array.of(1), "4101"],
  ["a Map", () => new Map([[1, 2]]), "a10102"],
  ["an object", () => ({ a: 1 }), "a1616101"],
  ["a Tag", () => new Tag(9, 1), "c901"],
])("toCBOR comes first for %s, however many had none before", (_, make, hex) => {
  const values = [...Array.from({ length: 5000 }, make), Object.assign(make(), { toCBOR: () => 7 }), make()];
  expect(encoded(values)).toBe(`99138a${hex.repeat(5000)}07${hex}`);
});

describe.each([
  ["a Uint8Array", (byte) => Uint8Array.of(byte)],
  ["a Buffer", (byte) => Buffer.of(byte)],
])("a key that is %s, and is changed while its Map is written,", (_, keyOf) => {
  /** The keys are 05 and 06, until the first value turns the second into `byte`. */
  function changingTo(byte) {
    const key = keyOf(6);
    return new Map([
      [keyOf(5), { toCBOR: () => key.fill(byte).length }],
      [key, 2],
    ]);
  }

  test("is written if it is still in order", () => {
    expect(encoded(changingTo(7), { profile: "cde" })).toBe("a2410501410702");
    expect(encoded(changingTo(1))).toBe("a2410501410102");
  });

  test.each([
    [1, "cde", "sorted-keys"],
    [5, "cde", "unique-keys"],
    [5, "general", "unique-keys"],
  ])("is refused as %d under %s", (byte, profile, rule) => {
    const refusalOf = (value) => refusal(() => encode(value, { profile }));
    expect(refusalOf(changingTo(byte))).toMatchObject({ rule, offset: 4 });
    expect(refusalOf(new Embedded(changingTo(byte)))).toMatchObject({ rule, offset: 5 });
    expect(refusalOf(new Map([[changingTo(byte), 0]]))).toMatchObject({ rule, offset: 5 });
  });
});

test("a Map that changes while it is written is written as it was", () => {
  const map = new Map();
  const meddler = {
    toCBOR() {
      map.delete(2);
      map.set(0, 0).set(3, 9);
      return 1;
    },
  };
  map.set(1, meddler).set(2, 2).set(3, 3);
  expect(encoded(map, { profile: "cde" })).toBe("a3010102020303");
});

test("a subclass of Map is written as its iterator of entries has it", () => {
  class Doubling extends Map {
    *[Symbol.iterator]() {
      for (const [key, value] of this.entries()) yield [key, 2 * value];
    }
  }
  expect(encoded(new Doubling([[1, 2]]))).toBe("a10104");
});

test.each([
  [{ keys: 1, values: [1] }, "a10102"],
  [{ keys: () => [9].values(), values: () => [].values() }, "a10102"],
  [{ [Symbol.iterator]: () => [[3, 4]].values() }, "a10304"],
])("of the properties that a Map has been given, only its iterator of entries counts (%#)", (properties, hex) => {
  expect(encoded(Object.assign(new Map([[1, 2]]), properties))).toBe(hex);
});

test("an error in the only key of an indefinite map has the place of that map", () => {
  expect(refusal(() => encode([new Indefinite(new Map([[Symbol(), 1]]))]))).toMatchObject({ offset: 1, path: [0] });
});

test.each(["general", "cde"])("under %s, a Map has the entries that it yields, whatever its size says", (profile) => {
  class Expiring extends Map {
    *[Symbol.iterator]() {
      for (const entry of this.entries()) if (entry[1] !== "expired") yield entry;
    }
  }
  const withSize = (size, entries) => Object.defineProperty(new Map(entries), "size", { value: size });
  const maps = [
    new Expiring().set(1, 2).set(3, "expired").set(4, 5),
    new Expiring().set(3, "expired"),
    withSize(3, [[1, 2]]),
    withSize(0, [[1, 2]]),
    withSize(1, []),
  ];
  expect(maps.map((map) => encoded(map, { profile }))).toEqual(["a201020405", "a0", "a10102", "a10102", "a0"]);
});

test.each(["general", "cde"])("under %s, a Map that yields a key twice is refused", (profile) => {
  class Multimap extends Map {
    *[Symbol.iterator]() {
      for (const [key, values] of this.entries()) for (const value of values) yield [key, value];
    }
  }
  const map = new Multimap().set(1, [1, 2]);
  expect(refusal(() => encode(map, { profile }))).toMatchObject({ rule: "unique-keys", offset: 3 });
  expect(encoded(map, { profile: "well-formed" })).toBe("a201010102");
});

test("byte string keys that turn into equal floats of two widths are refused", () => {
  const [single, double] = [Uint8Array.of(2), Uint8Array.of(3)];
  const meddler = {
    toCBOR() {
      single.toCBOR = () => new Float(1.5, 32);
      double.toCBOR = () => new Float(1.5, 64);
      return 0;
    },
  };
  const map = new Map().set(Uint8Array.of(1), meddler).set(single, 0).set(double, 0);
  expect(refusal(() => encode(map))).toMatchObject({ rule: "unique-keys", offset: 10 });
});

test.each([
  [Uint16Array.of(1), "d845420100"],
  [new DataView(new ArrayBuffer(2)), "420000"],
])("a view is no plain object, whatever its constructor says (%#)", (view, hex) => {
  expect(encoded(Object.assign(view, { constructor: Object }))).toBe(hex);
});
