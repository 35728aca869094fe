import { fromEdn } from "@cbor-profiles/edn";
import { expect, test } from "vitest";
import { compile } from "../src/index.js";

test.each([
  ['c = {(m: "a", p: {x: int}) // (m: "b", p: int)}', '{"m": "a", "p": {}}', ["p"], /key x, found none/],
  ['c = {(p: {x: int}, m: "a") // (p: int, m: "b") // z: 1}', '{"m": "b", "p": {}}', ["p"], /expected int/],
  ['c = {m: "a", p: [[int]]} / {m: "b", p: int}', '{"m": "b", "p": [["x"]]}', ["p"], /expected int, found an array/],
  ["c = [(0, [[int]]) // (1, int)]", '[1, [["x"]]]', [1], /expected int/],
  ['c = {(m: "a", p: int) // (m: "b", p: int)}', '{"m": "c", "p": 1}', ["m"], /expected "a" or "b"/],
  ["c = {* id => int} id = bstr .size 2", "{h'00': 1}", [], /in a key, expected id, .*so 2 bytes/],
  ["c = {+ id => int} id = bstr .size 2", "{h'00': 1}", [], /in a key, expected id/],
  ["c = {* [int, tstr] => int}", "{[1, 2]: 1}", [], /in a key, expected tstr/],
  ["c = {1: int, $$ext}", "{1: 1}", [], /\$\$ext is required, but is a socket with no choice/],
  ["c = [int, $$ext]", "[1]", [], /\$\$ext is required, but is a socket with no choice/],
  ["c = n n = int .size 2", "-1", [], /c is int .size 2 \(/],
])("%s on %s names the cause", (text, instance, path, message) => {
  const [violation] = compile(text).validate(fromEdn(instance)).violations;
  expect([[...violation.path], violation.message]).toEqual([path, expect.stringMatching(message)]);
});

test("a cut in a choice that the discriminant rules out still holds", () => {
  const schema = compile("c = {(x: int, t: 1 // t: 2), * tstr => any}");
  expect(['{"t": 2, "x": "s"}', '{"t": 2, "x": 1}'].map((one) => schema.validate(fromEdn(one)).ok)).toEqual([
    false,
    true,
  ]);
});

test.each([
  ["a = [* {b}] b = {x: int}", /b stands in a map, so it needs a key/],
  ["a = [g / int] g = (int, int)", /g is a group/],
  ["a = [* #6.9(g)] g = (int, int)", /g is a group/],
  ["a = {? g => int} g = (int, int)", /g is a group/],
  ["a = [* box<int>] box<T> = {T}", /needs a key/],
  ['a = [* int .lt "x"]', /.lt takes a number/],
  ["a = [b, c]\nz = [d, e, f, b]", /b is not defined, nor are c \(line 1\), d \(line 2\), e \(line 2\), f \(line 2\)/],
  [String.raw`a = tstr .regexp "([a-z]{1,63}\\.){0,16}"`, /at most 1000 when nested ones are multiplied/],
  ["m = [1 2] m = [12]", /defined twice/],
  ["m = 1 m = 1.0", /defined twice/],
  ["a = &s s = {x: 1}", /takes a group/],
])("compile refuses %s", (text, message) => expect(() => compile(text)).toThrow(message));

test.each([
  ["int .size 2", 1],
  ["[* int] .size 2", 1],
  ["(uint / bstr / tstr) .size 2", 0],
])("%s has %i warnings", (type, count) => expect(compile(`a = ${type}`).warnings).toHaveLength(count));

test("a name that is imported under a prefix keeps its own name as an alias", () => {
  const schema = compile("a = [b<tstr>, z.b<nil>]\n;# import b from m as z", {
    imports: { m: "b<T> = [c, T] c = int" },
  });
  expect(['[[1, ""], [1, null]]', "[[1, 1], [1, null]]"].map((one) => schema.validate(fromEdn(one)).ok)).toEqual([
    true,
    false,
  ]);
});

test(".serial takes the name of a text", () => {
  const schema = compile('a = int .serial name name = "dtrm"');
  expect(["1", "1_0"].map((one) => schema.validate(fromEdn(one)).ok)).toEqual([true, false]);
});

test("allowUndefined leaves regular expressions as XSD has them", () => {
  const schema = compile('a = tstr .regexp "^a" b = missing c = tstr .regexp gone', { allowUndefined: true });
  expect(['"^a"', '"a"'].map((one) => schema.validate(fromEdn(one)).ok)).toEqual([true, false]);
  expect(() => schema.validate(fromEdn("1"), { rule: "b" })).toThrow(/missing is not defined/);
});
