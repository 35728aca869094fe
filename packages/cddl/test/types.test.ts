import { decode, encode } from "@cbor-profiles/cbor";
import { fromEdn } from "@cbor-profiles/edn";
import fc from "fast-check";
import { expect, test } from "vitest";
import { assigning, typeCheck } from "../../../conformance/src/type-check.js";
import { compile } from "../src/index.js";
import { anyGroups, memberLists, textOf } from "./generated.js";

/** A schema, instances of its rule `a`, and instances that its type must not hold. */
const CASES = [
  ['a = 1 / -2 / "x" / 1.5 / true / nil', ["-2", '"x"', "1.5", "null"], ["2", '"y"', "false"]],
  [
    "a = [uint, 0..9, uint .size 4, float, bytes]",
    ["[18446744073709551615, 1, 2, NaN, '']"],
    ["[0, 9007199254740993, 0, 0, '']", '[0, 0, 0, 0, ""]'],
  ],
  ["a = [protected: int, ? name: tstr]", ["[1]", '[1, "a"]'], ["[]", "[1, 2]"]],
  ["a = [? int, ? tstr, bool]", ['["a", true]', "[1, false]"], ['["a", 1, true]']],
  ["a = [+ int, tstr, * nil]", ['[1, 2, "a", null]'], ["[]", "[1, true]"]],
  ["a = [* (k: tstr, v: int)]", ['["a", 1]'], ["[null]"]],
  ["a = [g] g = (int, ? g)", ["[1, 2, 3]"], ['["a"]']],
  ["a = [~b, nil] b = [2*3 int]", ["[1, 2, null]"], ["[1, null]"]],
  ['a = {name: tstr, ? "e-mail": tstr, * tstr => int}', ['{"name": "a", "n": 1}'], ["{}", '{"name": "a", "n": null}']],
  ["a = {t: 1, x: int // t: 2, y: tstr}", ['{"t": 2, "y": ""}'], ['{"t": 2, "x": 1}']],
  ['a = {1: tstr, ? -1: [a], "1": nil}', ['{1: "", "1": null}'], ["{1: true}", "{}"]],
  ["a = {? 1: tstr}", ["{}", '{1: ""}'], ["{1: 1}"]],
  ["a = {* int => bool} / {+ bytes => nil}", ["{}", "{1: true}", "{'': null}"], ["{1: 1}"]],
  [
    "a = {* $$e, ? s: $t} $$e //= (x: int) $$e //= (2: nil) $t /= 1 $t /= 2",
    ['{"s": 2}', '{2: null, "x": 1}'],
    ['{"s": 3}'],
  ],
  ["a = tree<int> tree<T> = T / [tree<T>, tree<T>]", ["[[1, 2], 3]"], ['[1, ""]']],
  ['a = keyed<"k", int> keyed<K, V> = {K => V}', ['{"k": 1}'], ['{"j": 1}']],
  ["a = list<g> list<G> = [G] g = (int, tstr)", ['[1, ""]'], ["[1]"]],
  [
    "a = time / #6.99([a]) / bigint / #6.258([* tstr]) / #6.65(bytes)",
    ["1(0)", "99([1(0)])", "2(h'01')", '258(["a"])', "65(h'0001')"],
    ["99([null])", "258([1])"],
  ],
  ["a = #6.55799([int]) / #7.99", ["55799([1])", "simple(99)"], ["[null]"]],
  ["a = #6.55799(a) / int", ["55799(1)"], []],
  ["a = &(red: 1, green: 2)", ["2"], ["3"]],
  [
    "a = [Map, date, a-b, a_b, $a] Map = 1 date = time a-b = 2 a_b = 3 $a /= 4",
    ["[1, 1(0), 2, 3, 4]"],
    ["[1, 1(0), 3, 2, 4]"],
  ],
];

test.each([
  ["a = [b // c] b = (0, int) c = (1, [* a])", "export type A = B | C;"],
  ["a = [name: tstr, * $$more]", "export type A = [name: string];"],
  ["a = [bool, * bstr .cbor a]", "export type A = [boolean, ...Uint8Array[]];"],
])("%s is described as a person would", (text, line) => {
  expect(compile(text).toTypeScript().split("\n")).toContain(line);
});

test("what matches a rule has its type, and planted mismatches do not", () => {
  const trials = CASES.map(([text, valid, invalid]) => {
    const schema = compile(text);
    const values = [
      ...valid.map((instance) => schema.decode(fromEdn(instance))),
      ...invalid.map((instance) => decode(fromEdn(instance))),
    ];
    return { module: schema.toTypeScript(), statements: values.map((value) => assigning("A", value)) };
  });
  const verdicts = typeCheck(trials).map(({ ofModule, ofStatements }, index) => {
    const [text, valid, invalid] = CASES[index];
    return [text, ofModule, [...valid, ...invalid].filter((_, at) => ofStatements[at] === undefined)];
  });
  expect(verdicts).toEqual(CASES.map(([text, valid]) => [text, [], valid]));
});

test("no type is narrower than its generated schema", () => {
  const trials = fc
    .sample(
      fc.tuple(anyGroups, fc.array(memberLists, { minLength: 20, maxLength: 20 })),
      Number(process.env.MAP_RUNS ?? 150),
    )
    .map(([group, instances]) => {
      const schema = compile(`a = {${textOf(group)}}`);
      const matching = instances
        .map((members) => encode(new Map(members)))
        .filter((bytes) => schema.validate(bytes).ok);
      return { module: schema.toTypeScript(), statements: matching.map((bytes) => assigning("A", decode(bytes))) };
    });
  expect(trials.flatMap(({ statements }) => statements).length).toBeGreaterThan(200);
  expect(
    typeCheck(trials).flatMap(({ ofModule, ofStatements }) => [...ofModule, ...ofStatements.filter(Boolean)]),
  ).toEqual([]);
});

test("get knows each key's type, and claims no more than the schema does", () => {
  const module = compile("a = {1: tstr, ? 4: 0..9, ? -1 => bool, * int => nil}").toTypeScript();
  const reading = (key, type) => `const read = (a: A): ${type} => a.get(${key});`;
  const statements = [
    reading(1, "string"),
    reading(4, "number | undefined"),
    reading(-1, "boolean | null | undefined"),
    reading(4, "number"),
    reading(-1, "boolean | undefined"),
  ];
  expect(typeCheck([{ module, statements }])[0].ofStatements.map(Boolean)).toEqual([false, false, false, true, true]);
});

test("the schema's comments become TSDoc", () => {
  const module = compile(`
; A person,
; or a firm. */
party-info = {
  ; Shown to others.
  name: tstr,
  ? age: 0..150 ; in years,
                ; rounded down
}
claims = { iss => tstr } ; for @someone
iss = 1
`).toTypeScript();
  expect(module).toContain(`/**
 * A person,
 * or a firm. *\\/
 */
export type PartyInfo = {
  /** Shown to others. */
  name: string;
  /**
   * in years,
   * rounded down
   */
  age?: number;
};

/** for \\@someone */
export type Claims = KeyedMap<{
  /** iss */
  1: string;
}>;`);
});
