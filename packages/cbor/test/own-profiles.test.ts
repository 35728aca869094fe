import { describe, expect, test } from "vitest";
import { decoded, encoded, found, fromHex, refusal, toHex } from "../../../conformance/test/support.js";
import {
  check,
  convert,
  createCodec,
  defineProfile,
  encode,
  Float,
  Indefinite,
  profiles,
  rules,
  Tag,
} from "../src/index.js";

const withRule = (rule, base = "cde") =>
  defineProfile({ name: "own", extends: base, rules: [{ id: "mine", ...rule }] });

describe.each([
  ["integer", 7, 7],
  ["integer", 2n ** 70n, 2n ** 70n],
  ["float", 1.1, 1.1],
  ["text", "key", "key"],
  ["bytes", Uint8Array.of(1), Uint8Array.of(1)],
  ["simple", true, 21],
  ["tag", new Date(0), 1],
  ["unnormalizedText", "e\u0301", "e\u0301"],
  ["largeInteger", 2n ** 60n, 2n ** 60n],
  ["wholeFloat", 2 ** 60, 2 ** 60],
  ["nan", Number.NaN, 0x7e00n],
])("a %s hook refusing %o", (hook, value, argument) => {
  const profile = withRule({ [hook]: (seen) => (String(seen) === String(argument) ? "no" : undefined) });
  const holders = [
    value,
    [value],
    new Map([
      [value, null],
      [null, null],
    ]),
    new Set([value]),
    new Tag(99, value),
  ];
  if (typeof value === "string") holders.push({ [value]: null });

  test.each(holders.map((holder) => [holder]))("holds in both directions for %o", (holder) => {
    const hex = encoded(holder, { profile: "cde" });
    for (let time = 0; time < 2; time++) {
      expect(refusal(() => encode(holder, { profile }))).toMatchObject({
        rule: "mine",
        profile: "own",
        spec: "profile own",
      });
      expect(refusal(() => decoded(hex, { profile })).rule).toBe("mine");
      expect(refusal(() => convert(fromHex(hex), { profile })).rule).toBe("mine");
    }
  });
});

test("a rule holds inside tag 201, and sees strings whole", () => {
  const profile = withRule(
    { text: (text) => (text === "ab" ? "no" : undefined), bytes: (bytes) => (bytes.length > 1 ? "no" : undefined) },
    "general",
  );
  expect(found("d8c9626162", { profile })).toEqual(["mine@2"]);
  expect(found("827f61616162ff5f41014102ff", { profile })).toEqual(["mine@1", "mine@7"]);
});

test("one profile's verdict on a key does not reach another", () => {
  for (const hex of ["a2616200616100", "81a2616200616100"]) {
    expect(found(hex)).toEqual([]);
    expect(found(hex, { profile: "cde" })).toHaveLength(1);
  }
  expect(found("82a2616200616100d8c9a2616200616100")).toEqual(["sorted-keys@14"]);
});

test("without drops a rule", () => {
  const lenient = defineProfile({ name: "lenient", extends: "dcbor", without: ["preferred-bignum", "integer-range"] });
  expect(decoded("82c241013bffffffffffffffff", { profile: lenient })).toEqual([1, -(2n ** 64n)]);
  const lax = defineProfile({ name: "lax", without: ["unique-keys", "valid-utf8", "tag-content", "enclosed-dcbor"] });
  expect(decoded("84a261610161610261ffc201d8c9f7", { profile: lax })).toEqual([
    { a: 2 },
    "\ufffd",
    new Tag(2, 1),
    new Tag(201, undefined),
  ]);
});

test.each([
  [{ numbers: "reduce" }, new Float(2), "02"],
  [{ nan: "canonical" }, Float.fromBits(0x7e01n, 16), "f97e00"],
  [{ floats: "float64" }, [1.5, Number.NaN], "82fb3ff8000000000000fb7ff8000000000000"],
  [{ text: "nfc" }, ["e\u0301", new Indefinite(["e", "\u0301"])], "8262c3a97f62c3a9ff"],
  [
    { keys: "length-first" },
    new Map([
      [24, 0],
      [-1, 0],
    ]),
    "a22000181800",
  ],
  [{ keys: (a, b) => Buffer.compare(b, a) }, { a: 0, b: 0 }, "a2616200616100"],
])("the choice %o writes %o as %s", (encoding, value, hex) => {
  expect(encoded(value, { profile: defineProfile({ name: "own", encoding }) })).toBe(hex);
});

test.each([
  [{ keys: "insertion" }, { b: 0, a: 0 }, "sorted-keys"],
  [{ floats: "float64" }, 1.5, "shortest-float"],
  [{ numbers: "keep" }, -0, "numeric-reduction"],
  [{ text: "keep" }, { "e\u0301": 0 }, "nfc"],
  [{ nan: "keep" }, Float.fromBits(0x7e01n, 16), "canonical-nan"],
])("what the choice %o leaves, a rule refuses", (encoding, value, rule) => {
  const profile = defineProfile({ name: "own", extends: "dcbor", encoding });
  for (let time = 0; time < 2; time++) expect(refusal(() => encode(value, { profile })).rule).toBe(rule);
});

test("profiles and rules are frozen, and a later change to a rule reaches nothing", () => {
  const rule = { id: "mine", integer: () => "no" };
  const profile = defineProfile({ name: "own", rules: [rule] });
  rule.integer = () => undefined;
  expect(found("00", { profile })).toEqual(["mine@0"]);
  for (const part of [profile, profile.rules, profile.encoding, profiles, rules, rules.nfc])
    expect(Object.isFrozen(part)).toBe(true);
  expect(profiles["preferred-plus"]).toBe(profiles.ordinary);
});

test("a hook's own error passes through", () => {
  const profile = withRule({
    integer() {
      throw new RangeError("too large for me");
    },
  });
  expect(() => check(fromHex("00"), { profile })).toThrow(new RangeError("too large for me"));
});

test.each([
  [undefined, /must be an object/],
  [{}, /name must be a string/],
  [{ name: "x", extend: "cde" }, /"extend"/],
  [{ name: "x", extends: "nope" }, /one of general/],
  [{ name: "x", without: ["typo"] }, /one of valid-utf8.*"typo"/],
  [{ name: "x", rules: {} }, /rules must be an array/],
  [{ name: "x", rules: [{}] }, /with an id/],
  [{ name: "x", rules: [{ id: "a", flaot() {} }] }, /"flaot"/],
  [{ name: "x", rules: [{ id: "a", float: true }] }, /hook float of rule a must be a function/],
  [{ name: "x", encoding: [] }, /encoding must be an object/],
  [{ name: "x", encoding: { keys: "sorted" } }, /encoding.keys must be one of/],
])("the definition %o is a TypeError", (definition, message) => {
  expect(() => defineProfile(definition)).toThrow(message);
});

test("a predicate given as a hook is a TypeError", () => {
  expect(() => found("00", { profile: withRule({ integer: () => true }) })).toThrow(/a message or undefined, not true/);
});

test("a codec binds its options to every call, and a call's own go over them", () => {
  const codec = createCodec({ profile: "dcbor" });
  const float = fromHex("f94000");
  for (const call of ["decode", "decodeFirst", "parse"])
    expect(refusal(() => codec[call](float, { profile: undefined })).profile).toBe("dcbor");
  expect(refusal(() => [...codec.decodeSequence(float)]).rule).toBe("numeric-reduction");
  expect([codec.encode(-0), codec.encodeSequence([-0]), codec.convert(float)].map(toHex)).toEqual(["00", "00", "02"]);
  expect(codec.encodeInto(-0, new Uint8Array(1))).toBe(1);
  expect([codec.check(float).ok, codec.check(float, { profile: "cde" }).ok]).toEqual([false, true]);
  expect(codec.diff(float, fromHex("02")).same).toBe("value");
  expect(codec.compare(float)).toHaveLength(13);
  expect(() => createCodec({ profile: "x" })).toThrow(TypeError);
});
