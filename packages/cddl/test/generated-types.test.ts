import { fromEdn } from "@cbor-profiles/edn";
import fc from "fast-check";
import { expect, test } from "vitest";
import { assigning, typeCheck } from "../../../conformance/src/type-check.js";
import { compile } from "../src/index.js";

const LEAVES = [
  ["int", "-3"],
  ["float", "2.0"],
  ["tstr", '"a"'],
  ["tdate", '0("2013-03-21T20:04:00Z")'],
  ["biguint", "2(h'01')"],
  ["#6.64(bstr)", "64(h'01')"],
  ["#6.65(bstr)", "65(h'0102')"],
  ["nil", "null"],
];
const COMBINATIONS = [
  ([a, x], [b, y]) => [`[${a}, ? (${b})]`, `[${x}, ${y}]`],
  ([a, x]) => [`list<(${a})>`, `[${x}, ${x}]`],
  ([a, x]) => [`[list<a> / (${a})]`, `[${x}]`],
  ([a, x]) => [`(list<a> / ${a})`, x],
  ([a], [b, y]) => [`(${a} / ${b})`, y],
  ([a, x]) => [`[n: ${a}, * a]`, `[${x}]`],
  ([a, x]) => [`[${a}, * #6.9(a)]`, `[${x}]`],
  ([a, x]) => [`#6.554(${a})`, `554(${x})`],
  ([a, x]) => [`#6.55799([${a}])`, `55799([${x}])`],
  ([a, x], [b, y]) => [`{&(one: 1) => ${a}, ? two: ${b}, * int => ${b}}`, `{1: ${x}, 7: ${y}}`],
  ([a], [b, y]) => [`{(m: "a", p: ${a}) // (m: "b", p: ${b})}`, `{"m": "b", "p": ${y}}`],
  ([a], [b, y]) => [`[(0, ${a}) // (1, ${b})]`, `[1, ${y}]`],
  ([a, x]) => [`{* (int / tstr) => ${a}}`, `{"k": ${x}}`],
  ([a]) => [`{? 1: ${a}}`, "{}"],
];
const typesWithInstances = (depth) =>
  depth === 0
    ? fc.constantFrom(...LEAVES)
    : fc
        .tuple(fc.constantFrom(...COMBINATIONS), typesWithInstances(depth - 1), typesWithInstances(depth - 1))
        .map(([combine, a, b]) => combine(a, b));

test("a random schema's module compiles, and its instance has its type and is written again", () => {
  const trials = fc.sample(typesWithInstances(3), { seed: 24, numRuns: 120 }).flatMap(([type, instance]) => {
    const schema = compile(`a = ${type} list<T> = [* T]`);
    return [false, true].map((named) => {
      const value = schema.decode(fromEdn(instance), { named });
      expect(schema.decode(schema.encode(value, { named }), { named }), type).toEqual(value);
      return { module: schema.toTypeScript({ named }), statements: [assigning("A", value)] };
    });
  });
  for (const [index, verdict] of typeCheck(trials).entries())
    expect(verdict, trials[index].module).toEqual({ ofModule: [], ofStatements: [undefined] });
}, 60_000);

const sixty = (choice, separator) =>
  Array.from({ length: 60 }, (_, index) => choice(index, index === 41 ? "tstr" : "int")).join(separator);

test("a choice narrows however wide it is, and code that would crash does not compile", () => {
  const rows = [
    [`a = [${sixty((n, type) => `(${n}, ${type})`, " // ")}]`, "a[0] === 41", "a[1]"],
    [`a = [(${sixty((n, type) => `(${n}, ${type})`, " // ")}), ? nil, ? 1]`, "a[0] === 41", "a[1]"],
    [`a = {(x: 1 // y: 2), (${sixty((n, type) => `(m: "${n}", p: ${type})`, " // ")})}`, 'a.m === "41"', "a.p"],
    [`a = ${sixty((n, type) => `#6.${n + 500}(${type})`, " / ")}`, "a.tag === 541", "a.value"],
    [`a = {${sixty((n, type) => `(&(kind: 1) => ${n}, 2: ${type})`, " // ")}}`, "a.kind === 41", "a[2]", true],
    ["a = {? 1: tstr}", "a instanceof Map", '(a.get(1) ?? "")'],
  ];
  const trials = rows.map(([text, guard, part, named]) => ({
    module: compile(text).toTypeScript({ named }),
    statements: [`(a: A): string => ${guard} ? ${part} : "";`, `(a: A): string => ${part};`],
  }));
  for (const verdict of typeCheck(trials))
    expect(verdict).toEqual({ ofModule: [], ofStatements: [undefined, expect.any(String)] });
}, 60_000);

test("no type hides a global, or has a name that a person would not choose", () => {
  const module = compile("big_int = int set<T> = [* T] role = $role $role /= 1").toTypeScript();
  expect([...module.matchAll(/export type (\w+)/g)].map(([, name]) => name)).toEqual([
    "BigIntType",
    "SetType",
    "Role",
    "RoleChoice",
  ]);
});
