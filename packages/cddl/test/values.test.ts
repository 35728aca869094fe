import { CborError, decode, Embedded, encode, Tag } from "@cbor-profiles/cbor";
import { fromEdn, toEdn } from "@cbor-profiles/edn";
import { describe, expect, test } from "vitest";
import { compile } from "../src/index.js";

describe("the schema chooses the form", () => {
  test.each([
    ["{t: float}", '{"t": 20.0}'],
    ["[1.0, 0.0..9.0, float .ge 1, float16]", "[1.0, 2.0, 3.0, 4.0]"],
    ["[* float, int]", "[1.0, 2.0, 3]"],
    ["[tdate, tdate]", '[0("2013-03-21T20:04:00Z"), 0("2013-03-21T20:04:00.500Z")]'],
    ['#6.0("2013-03-21T21:04:00+01:00")', '0("2013-03-21T21:04:00+01:00")'],
    ["#6.1(float)", "1(5.0)"],
    ["[biguint, bignint, biguint, #6.2(bstr .size 4)]", "[2(h'01'), 3(h'01'), 2(h''), 2(h'00000001')]"],
    ["#6.55799([float])", "55799([1.0])"],
    ["#6.55799(#6.64(bstr))", "55799(64(h'01'))"],
    ["[#6.65(bstr), #6.82(bstr)]", "[65(h'0001'), 82(h'3ff0000000000000')]"],
    ["#6.258([* float])", "258([1.0])"],
    ["{* tdate => float}", '{0("2013-03-21T20:04:00Z"): 1.0}'],
  ])("%s writes %s back as it was read", (type, instance) => {
    const schema = compile(`a = ${type}`);
    for (const named of [false, true])
      expect(schema.encode(schema.decode(fromEdn(instance), { named }), { named })).toEqual(fromEdn(instance));
  });

  test("the default form stays wherever it matches", () => {
    expect(compile("a = [float / int, tdate / time]").encode([1, new Date(0)])).toEqual(fromEdn("[1, 1(0)]"));
  });

  test.each([
    ["a = {t: float, n: tstr}", { t: 1, n: 2 }, /at \$\.n: expected tstr/],
    ["a = #6.55799(a) / tstr", 1, /expected/],
    ["a = bstr .cbor float", encode(1), /expected float/],
  ])("%s still refuses what no form fits", (text, value, message) => {
    expect(() => compile(text).encode(value)).toThrow(message);
  });

  test("a form that the profile forbids is not written", () => {
    expect(() => compile("a = biguint").encode(1, { profile: "cde" })).toThrow(/expected/);
  });
});

describe("named fields", () => {
  const map = (...entries) => new Map(entries);
  test.each([
    ["{&(iss: 1) => tstr, ? exp => int} exp = 4", '{1: "me", 4: 5}', { iss: "me", exp: 5 }],
    ["{1: int, -2: int, n: int}", '{1: 1, -2: 2, "n": 3}', { 1: 1, "-2": 2, n: 3 }],
    ["{? 1: int}", "{}", {}],
    [
      "{? &(a: 1) => int, * any => any}",
      '{1: "x", "a": 2, "$rest": 3}',
      { $rest: map([1, "x"], ["a", 2], ["$rest", 3]) },
    ],
    ["{n: int, * tstr => int}", '{"n": 1, "m": 2}', { n: 1, $rest: map(["m", 2]) }],
    ["{a: int, &(a: 1) => int}", '{"a": 1, 1: 2}', { a: 1, $rest: map([1, 2]) }],
    ['{"1": int, 1: int}', '{"1": 1, 1: 2}', { 1: 1, $rest: map([1, 2]) }],
    ['{"$rest": {* int => int}}', '{"$rest": {1: 2}}', { $rest: map(["$rest", map([1, 2])]) }],
    ["{* label => int} label = int / tstr", '{"a": 1}', map(["a", 1])],
    ["{* int => int}", "{}", map()],
    ["{* tstr => b} b = {&(x: 1) => int}", '{"$rest": {1: 2}}', { $rest: { x: 2 } }],
    ["{(1: 2, &(crv: -1) => int) // (1: 3, &(n: -1) => bstr)}", "{1: 3, -1: h''}", { 1: 3, n: new Uint8Array() }],
    ["{* &(a: 1, b: 2) => int}", "{2: 0}", { b: 0 }],
    ['{"__proto__": {1: int}}', '{"__proto__": {1: 1}}', Object.fromEntries([["__proto__", { 1: 1 }]])],
    [
      "[#6.9(b), #6.258([b]), #6.55799(b), any] b = {&(x: 1) => float}",
      "[9({1: 1.0}), 258([{1: 2.0}]), 55799({1: 3.0}), {1: 4}]",
      [new Tag(9, { x: 1 }), new Set([{ x: 2 }]), { x: 3 }, map([1, 4])],
    ],
    ["bstr .cbor {&(x: 1) => int}", "<<{1: 1}>>", fromEdn("{1: 1}")],
  ])("%s reads %s as %o, and writes it back", (type, instance, value) => {
    const schema = compile(`a = ${type}`);
    expect(schema.decode(fromEdn(instance), { named: true })).toEqual(value);
    expect(decode(schema.encode(value, { named: true }))).toEqual(decode(fromEdn(instance)));
  });

  const claims = compile("c = {&(zed: 1) => int, &(a: 2) => int, * int => any}");
  test("keys are sorted by what is written, not by their names", () => {
    const bytes = claims.encode({ a: 2, $rest: map([0, 0]), zed: 1 }, { named: true, profile: "cde" });
    expect(toEdn(bytes)).toBe("{0: 0, 1: 1, 2: 2}");
  });

  test.each([
    [{ zed: 1, a: "x" }, /at \$\.a: expected int/],
    [{ zed: 1, a: 2, typo: 3 }, /"typo"/],
    [{ zed: 1, a: 2, $rest: map([1, 5]) }, /unique-keys/],
  ])("%o is refused", (value, message) => expect(() => claims.encode(value, { named: true })).toThrow(message));
});

describe("sequences", () => {
  const options = { sequence: true };
  test.each([
    ["m = uint", "034101", false],
    ["m = uint", "", false],
    ["m = uint", "03", false],
    ["m = [uint, bstr]", "034101", true],
    ["m = [* uint]", "", true],
    ["m = [+ uint]", "", false],
    ["m = [* uint]", "0118", false],
  ])("%s takes the sequence '%s': %s", (text, hex, ok) =>
    expect(compile(text).validate(Buffer.from(hex, "hex"), options).ok).toBe(ok),
  );

  test("a mismatch names its item, and values go there and back", () => {
    const schema = compile("m = [float, {&(x: 1) => int}]");
    expect(schema.validate(Uint8Array.of(0xf9, 0, 0, 0xa1, 1, 0xf6), options).violations[0].path).toEqual([1, 1]);
    const bytes = schema.encode([0, { x: 2 }], { ...options, named: true });
    expect([...bytes]).toEqual([0xf9, 0, 0, 0xa1, 1, 2]);
    expect(schema.decode(bytes, { ...options, named: true })).toEqual([0, { x: 2 }]);
  });
});

test("a bignum tag around text is a CborError, also after an Embedded", () => {
  const value = [new Embedded("x"), new Tag(2, "name")];
  expect(() => compile("a = [any, biguint]").encode(value, { profile: "well-formed" })).toThrow(CborError);
});
