import { Embedded, encode, Tag } from "@cbor-profiles/cbor";
import { jsMap } from "@cbor-profiles/cbor/tags";
import { fromEdn, toEdn } from "@cbor-profiles/edn";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { compile } from "../src/index.js";

const named = { named: true };

describe("names lose nothing", () => {
  test.each([
    ["{0: int, 1: int}", "{1: 5, 0: 6}"],
    ["{&(x: 1) => int, &(y: 3) => int, * int => any}", "{1: 1, 2: 2, 3: 3}"],
    ["{&(x: 1) => int} .within {* int => any}", "{1: 2}"],
    ["{* tstr => any} / {&(x: 1) => int}", "{1: 5}"],
    ["{&(x: 1) => int} / {&(x: 2) => int}", "{2: 5}"],
    ["{&(x: 1) => int} / any", '{"x": 5}'],
    ["{? &(x: 1) => int, * any => any}", '{"x": 1, {1: 2}: {"$rest": undefined}, 1: 2, "7": 0}'],
    ["#6.258([{0: float, 1: int}])", "258([{1: 1, 0: 1.0}])"],
  ])("%s gives %s back", (type, instance) => {
    const schema = compile(`a = ${type}`);
    expect(toEdn(schema.encode(schema.decode(fromEdn(instance), named), named))).toBe(instance);
  });

  test.each([
    ["#6.55799({1: int})", "55799({1: 1})", { exact: true }],
    ["{* {1: int, * any => int} => int}", '{{1: 1, "0": 1}: 1}', {}],
    ["#6.259({? &(y: 3) => int, * tstr => int})", '259({"y": 0})', { tags: [jsMap] }],
    ["{? 1: any, 2: int}", "{1: undefined, 2: 0}", { omitUndefined: true }],
  ])("%s gives %s back with %o", (type, instance, more) => {
    const [schema, options] = [compile(`a = ${type}`), { ...named, ...more }];
    expect(toEdn(schema.encode(schema.decode(fromEdn(instance), options), options))).toBe(instance);
  });

  const KEYS = [0, 1, 2, -1, "x", "y", "1", "$rest"];
  const { type, item } = fc.letrec((tie) => {
    const key = fc.constantFrom("0", "1", "&(x: 1)", "&(x: 2)", "&(y: -1)", '"x"', '"1"', '"$rest"', "&(x: 0, y: 1)");
    const entry = fc.tuple(key, tie("type")).map(([k, v]) => `? ${k} => ${v}`);
    const rest = fc.constantFrom("", "* int => any", "* tstr => any", "* any => any", "* any => any");
    const map = fc
      .tuple(fc.array(entry, { maxLength: 3 }), rest)
      .map(([all, last]) => `{${[...all, last].join(", ")}}`);
    return {
      type: fc.oneof(
        { maxDepth: 3 },
        fc.constantFrom("any", "int", "float"),
        map,
        map,
        fc
          .tuple(tie("type"), fc.constantFrom("/", "/", ".within", ".and"), tie("type"))
          .map(([a, by, b]) => `((${a}) ${by} (${b}))`),
      ),
      item: fc.oneof({ maxDepth: 2 }, fc.constant(1), {
        weight: 3,
        arbitrary: fc
          .uniqueArray(fc.tuple(fc.constantFrom(...KEYS), tie("item")), { selector: ([k]) => k, maxLength: 4 })
          .map((entries) => new Map(entries)),
      }),
    };
  });

  test("wherever bytes come back without names, they come back with them", () => {
    let examined = 0;
    for (const [text, values] of fc.sample(fc.tuple(type, fc.array(item, { minLength: 12, maxLength: 12 })), {
      seed: 8,
      numRuns: 400,
    })) {
      const schema = compile(`a = ${text}`);
      for (const bytes of values.map((value) => encode(value)).filter((one) => schema.validate(one).ok)) {
        const again = (options) => toEdn(schema.encode(schema.decode(bytes, options), options));
        const isNamed = Object.getPrototypeOf(schema.decode(bytes, named)) === Object.prototype;
        if (toEdn(encode(schema.decode(bytes))) !== toEdn(bytes)) continue;
        expect(again(named), text).toBe(toEdn(bytes));
        if (isNamed && bytes.length > 3) examined++;
      }
    }
    expect(examined).toBeGreaterThan(400);
  });
});

describe("a decoded object", () => {
  const schema = compile("a = [body] body = {? 0: int, ? 1: int, ? &(z: 2) => int, * int => any}");
  const decoded = () => schema.decode(fromEdn("[{2: 0, 9: 0, 1: 0}]"), named);

  test("stays plain", () => {
    const [body] = decoded();
    expect(body).toStrictEqual({ 1: 0, z: 0, $rest: new Map([[9, 0]]) });
    expect(Reflect.ownKeys(body)).toEqual(["1", "z", "$rest"]);
  });

  test.each([
    ["nothing is changed", () => {}, "{2: 0, 9: 0, 1: 0}"],
    ["a value is changed", (body) => Object.assign(body, { z: 5 }), "{2: 5, 9: 0, 1: 0}"],
    ["a member is deleted", (body) => delete body.z, "{9: 0, 1: 0}"],
    ["a member is set to undefined", (body) => Object.assign(body, { z: undefined, $rest: undefined }), "{1: 0}"],
    ["a member is added", (body) => Object.assign(body, { 0: 7 }), "{2: 0, 9: 0, 1: 0, 0: 7}"],
    ["one is added to the rest", (body) => body.$rest.set(8, 1), "{2: 0, 9: 0, 1: 0, 8: 1}"],
  ])("keeps its order by itself when %s", (_, change, expected) => {
    const [body] = decoded();
    change(body);
    expect(toEdn(schema.encode(body, { ...named, rule: "body", omitUndefined: true }))).toBe(expected);
  });

  test("is written by its names under another schema, and is not taken for a Map by a codec", () => {
    const value = compile("a = {&(x: 1) => int}").decode(fromEdn("{1: 5}"), named);
    const other = compile("a = {? &(x: 2) => int, * int => any}");
    expect(toEdn(other.encode(value, { ...named, tags: [jsMap] }))).toBe("{2: 5}");
  });
});

describe("an object that a program made", () => {
  const claims = "{? &(exp: 4) => uint, * (int / tstr) => any}";
  test.each([
    [claims, { $rest: undefined }, "{}"],
    [claims, { 4: 1 }, "{4: 1}"],
    [claims, { 7: 1 }, "{7: 1}"],
    [
      claims,
      new Map([
        [4, 1],
        ["7", 1],
      ]),
      '{4: 1, "7": 1}',
    ],
    [claims, { $rest: new Map([["4", 1]]) }, '{"4": 1}'],
    ["{&(x: 1) => int} .within {* int => any}", { x: 2 }, "{1: 2}"],
    ["{&(z: 1) => int, &(a: 2) => int} .serial dtrm", { a: 1, z: 2 }, "{1: 2, 2: 1}"],
    ["{&(t: 0) => 1, x: int} / {&(u: 0) => 2, y: int}", { u: 2, y: 0 }, '{0: 2, "y": 0}'],
  ])("%s writes %o", (text, value, expected) => {
    for (const profile of ["general", "dcbor"])
      expect(toEdn(compile(`a = ${text}`).encode(value, { ...named, profile }))).toBe(expected);
  });

  test.each([
    ["{2: int}", { 2: "x" }, "at $[2]:"],
    ["[{2: {-1: int}}]", [{ 2: { "-1": "x" } }], "at $[0][2][-1]:"],
    [claims, { $rest: null }, '"$rest"'],
    [claims, { 4: 1, exp: 2 }, "unique-keys"],
  ])("%s refuses %o", (text, value, words) => expect(() => compile(`a = ${text}`).encode(value, named)).toThrow(words));
});

describe("the schema chooses inside an Embedded", () => {
  const unsorted = new Embedded({ b: 1, a: 2 });
  test.each([
    ["bytes .cde {b: int, a: int}", unsorted, '<<{"a": 2, "b": 1}>>'],
    ["#6.24(bytes .dcbor {b: int, a: int})", new Tag(24, unsorted), '24(<<{"a": 2, "b": 1}>>)'],
    ["bytes .cbor ({b: int, a: int} .serial dtrm)", unsorted, '<<{"a": 2, "b": 1}>>'],
    ["bytes .cbor [{b: int, a: int} .serial dtrm]", new Embedded([unsorted.value]), '<<[{"a": 2, "b": 1}]>>'],
    ["bytes .cdeseq [{b: int, a: int}]", unsorted, '<<{"a": 2, "b": 1}>>'],
    ["bytes .dcborseq [any, int]", new Embedded([unsorted.value, 1]), '<<{"a": 2, "b": 1}, 1>>'],
    ["bytes .cde any", { toCBOR: () => new Embedded({ b: 1, a: 2 }) }, '<<{"a": 2, "b": 1}>>'],
    ["bytes .cbor [float]", new Embedded([20]), "<<[20.0]>>"],
    ["bytes .cde any", new Embedded({ b: new Set([2, 1]), a: 0 }), '<<{"a": 0, "b": 258([1, 2])}>>'],
    ["(bytes .size 7) .and (bytes .cde any)", unsorted, '<<{"a": 2, "b": 1}>>'],
    ["bytes .cbor [bytes .cde any]", new Embedded([unsorted]), '<<[<<{"a": 2, "b": 1}>>]>>'],
    [
      "[bytes .cbor any, bytes .cde any, any]",
      [unsorted, unsorted, unsorted],
      '[<<{"b": 1, "a": 2}>>, <<{"a": 2, "b": 1}>>, <<{"b": 1, "a": 2}>>]',
    ],
    ["[bytes .dcbor any, 0] / [bytes .cde any, 1]", [new Embedded({ b: -0, a: 0 }), 1], '[<<{"a": 0, "b": -0.0}>>, 1]'],
  ])("%s", (text, value, expected) => {
    for (const options of [{}, named]) expect(compile(`a = ${text}`).encode(value, options)).toEqual(fromEdn(expected));
  });

  test("whatever the profile around it", () => {
    const schema = compile("a = bytes .cde [float, undefined]");
    expect(schema.encode(new Embedded([2, undefined]), { profile: "dcbor" })).toEqual(fromEdn("<<[2.0, undefined]>>"));
  });

  test.each([
    ["bytes .dcbor any", new Embedded({ b: 1, a: undefined }), /^not dcbor: .*at \$\.a: undefined/],
    ["bytes .cde any", encode(unsorted.value), /^not cde: .*must come before/],
    ["bytes .cde {b: int, a: tstr}", unsorted, /at \$\.a: expected tstr/],
    ["bytes .cdeseq [int, int]", new Embedded([1, "x"]), /at \$\[1\]: expected int/],
    ["[bytes .cde any, tstr]", [unsorted, 1], /at \$\[1\]: expected tstr/],
  ])("%s names the real fault", (text, value, words) =>
    expect(() => compile(`a = ${text}`).encode(value)).toThrow(words),
  );

  test("a decoding error names the operator's profile", () => {
    expect(() => compile("a = any .serial dtrm").decode(encode(unsorted.value))).toThrow(/^not deterministic: /);
  });

  test("choices in each of many levels do not multiply", () => {
    let [value, writes] = [{ b: 1, a: { toCBOR: () => ++writes && 2 } }, 0];
    for (let level = 0; level < 12; level++) value = new Embedded([value, 1]);
    const schema = compile("a = bytes .cde [a, 0] / bytes .dcbor [a, 1] / {* tstr => int}");
    expect(schema.validate(schema.encode(value)).ok).toBe(true);
    expect(writes).toBeLessThan(2 ** 10);
  });
});
