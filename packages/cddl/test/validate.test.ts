import { encode } from "@cbor-profiles/cbor";
import { fromEdn } from "@cbor-profiles/edn";
import { describe, expect, test } from "vitest";
import { fromHex, nested, refusal } from "../../../conformance/test/support.js";
import { compile } from "../src/index.js";

const validate = (schema, instance, options) => compile(schema).validate(fromEdn(instance), options);
const json = JSON.stringify;
const SOCKET = "$$e //= (? k: int) $$e //= (j: int)";

test.each([
  ["a = uint", ["0", "1_3"], ["-1", "1.0", "2(h'01')"]],
  [
    "a = 1 / -0x10 / 1.5 / 0x1p2 / 18446744073709551616",
    ["1", "-16", "1.5_3", "4.0", "18446744073709551616"],
    ["1.0", "4"],
  ],
  [
    `a = "é\\u{1F600}" / 'b\\'' / h'01 ; c\n 02' / b64'_w'`,
    ['(_ "é", "😀")', "'b\\''", "h'0102'", "h'ff'"],
    ["'é😀'", '"b\'"'],
  ],
  ["a = 1..3 / 5...7 / 0.5..1.0 / low .. high low = 10 high = 11", ["3", "6", "0.75", "11"], ["4", "7", "2.0"]],
  ["a = float16", ["1.5_3", "NaN_3", "65504.0"], ["1.1", "100000.0", "1", "float'7fc00001'"]],
  ["a = float32", ["1.5", "100000.0"], ["1.1"]],
  [
    "a = #7.<20..21> / #7.32 / #0.24 / #4.1 / #6.<9..10>(int) / #6.11",
    ["true", "simple(32)", "255", "[0]", "10(1)", '11("")'],
    ["null", "256", "[]", '9("")', "12(1)"],
  ],
  ["a = time / decfrac / ~uri", ["1(1.5)", "4([1, 18446744073709551616])", '"x"'], ['32("x")', "4([1])"]],
  [
    "a = [int, ? tstr, * bool, 1*2 nil]",
    ["[1, null]", '[_ 1, "a", true, true, null, null]'],
    ["[1]", "[1, null, null, null]", "{}"],
  ],
  ["a = [* (k: tstr, v: int)]", ["[]", '["a", 1, "b", 2]'], ['["a"]', '["a", 1, "b"]']],
  ["a = [int // int, tstr // ]", ["[1]", '[1, "a"]', "[]"], ['["a"]']],
  ["a = [* int, int]", [], ["[1]", "[1, 2]"]],
  ["a = [* (? int)]", ["[]", "[1, 2]"], ['["a"]']],
  ["a = [g] g = (int, ? g)", ["[1, 2, 3]"], ["[]"]],
  [
    "a = {x: int, ? 1: tstr, 'b' => nil}",
    ["{'b': null, \"x\": 1}", '{"x": 1, 1_1: "a", \'b\': null}'],
    ['{"x": 1}', "{\"x\": 1, 'b': null, 2: 0}"],
  ],
  ['a = {? "k" => int, * tstr => any}', ['{"k": "s"}'], ["{1: 1}"]],
  ['a = {? "k" ^ => int, * tstr => any}', ['{"k": 1, "z": []}'], ['{"k": "s"}']],
  ["a = {? (k: int), * tstr => any}", ["{}"], ['{"k": "s"}']],
  ["a = {* tstr => any, k: int}", ['{"z": 0, "k": 1}'], ['{"z": 0}']],
  [
    "a = {t: 1, x: int // t: 2, y: int // t: 2, y: int, z: int}",
    ['{"t": 2, "y": 0}', '{"t": 2, "y": 0, "z": 0}'],
    ['{"t": 2, "x": 0}'],
  ],
  [
    "a = {2*3 int => tstr, * (tstr => int)}",
    ['{1: "", "a": 1, 2: "", "b": 2}'],
    ['{1: ""}', '{1: "", 2: "", 3: "", 4: ""}'],
  ],
  ["a = {(int => int, x: 1) // (int => int, x: 2)}", ['{5: 5, "x": 2}'], ['{"x": 2}']],
  [
    "a = {* $$more, ? s: $none} $$more //= (x: int) $$more //= (y: $t) $t /= 1 $t /= 2",
    ["{}", '{"y": 2, "x": 1}'],
    ['{"y": 3}', '{"s": 1}'],
  ],
  ["a = p<int, p<tstr, nil>> p<A, B> = [A, B]", ['[1, ["a", null]]'], ["[1, [1, null]]"]],
  ["a = tree<int> tree<T> = T / [tree<T>, tree<T>]", ["[[1, 2], 3]"], ['[[1, ""], 3]']],
  ["a = {i<3>} i<B> = (B => int, (B .plus 1) => tstr)", ['{3: 0, 4: ""}'], ["{3: 0}"]],
  ["a = [~b, nil] / {~c, y: 2} b = [int, int] c = {x: 1}", ["[1, 2, null]", '{"x": 1, "y": 2}'], ["[[1, 2], null]"]],
  ["a = &(r: 1, g) / &g g = (x: 2 // y: 3)", ["1", "3"], ["4", '"r"']],
  ["a = tstr .size 2 / bstr .size (1..2) / uint .size 1", ['"é"', "h'00'", "255"], ['"a"', "''", "256"]],
  ["a = uint .bits f / bstr .bits (0 / 9) f = &(x: 0, y: 63)", ["9223372036854775809", "h'0102'"], ["2", "h'0001'"]],
  ["a = (number .ge 1) .lt 2.5", ["1", "2.0"], ["0", "2.5", "NaN"]],
  ['a = number .eq 1 / tstr .ne "x" / [int] .eq [1]', ["1.0", '"y"', "[1]"], ["2", '"x"', "[2]"]],
  [
    'a = (0..9) .and (5..20) / tstr .within "a" / nil .default nil / bool .feature "f"',
    ["5", '"a"', "null", "true"],
    ["4", '"b"'],
  ],
  [
    "a = 1 .plus 1.5 / 1.5 .plus 1 / \"a\" .cat 'b' / \"x\" .det '\n  c\n   d\n '",
    ["2", "2.5", '"ab"', '"x\\nc\\n d\\n"'],
    ["2.0", "'ab'"],
  ],
  ["a = bytes .cbor [int]", ["<<[_ 1]>>", "(_ h'81', h'01')"], ["<<[]>>", "<<[1], 1>>", "''", "h'ff'"]],
  ["a = bytes .cborseq [* int]", ["''", "<<1, 2_0>>"], ['<<1, "">>']],
  ["a = #6.24(bytes .cde any)", ["24(<<{1: 2.0}>>)"], ["24(<<{2: 0, 1: 0}>>)", "24(<<1_0>>)"]],
  ["a = bytes .dcbor any", ["<<2>>"], ["<<2.0>>", "<<undefined>>"]],
  [
    "a = [bytes .cdeseq [* any], bytes .dcborseq [int, int]]",
    ["[<<2.0, 1>>, <<1, 2>>]"],
    ["[<<1, 1_0>>, <<1, 2>>]", "['', <<1>>]"],
  ],
  [
    "a = [any .serial prefp, any .serial dtrm]",
    ["[_ {2: 0, 1: 0}, <<1_0>>]"],
    ["[1_0, 0]", "[0, {2: 0, 1: 0}]", "[float'7e01', 0]"],
  ],
  ["a = bytes .cborseq ([* int] .serial dtrm)", ["h''", "h'0102'"], ["h'011801'"]],
  ["a = uint .size (uint .ge 9)", ["1"], ["-1"]],
  ["a = uint .size (uint .lt 2)", ["255"], ["256"]],
  ["a = bytes .dcbor [float16, 2.0, 1.0..3.0]", ["<<[20, 2, 3]>>"], ["<<[65537, 2, 3]>>", "<<[20, 2, 4]>>"]],
  ["a = [#6.201(float), float]", ["[201(1), 1.0]"], ["[201(1), 1]"]],
  // Maps: cuts, wildcards, sockets and choices of groups.
  [
    "m = {(k: int // j: int), * tstr => any}",
    ['{"j": 1}', '{"k": 1, "z": 0}', '{"k": 1, "j": 1}'],
    ['{"k": "x", "j": 1}'],
  ],
  ["m = {* tstr ^ => int, k: tstr}", [], ['{"k": "x"}']],
  ["m = {? k: int, + tstr => any}", ['{"k": 1, "z": 0}'], ['{"k": 1}']],
  [`m = {* $$e} ${SOCKET}`, ['{"j": 1}', '{"j": 1, "k": 1}', "{}"], ['{"j": "x"}']],
  [`m = {* $$e, * tstr => any} ${SOCKET}`, ['{"j": 1, "z": 0}'], ['{"j": "x"}', '{"k": "x"}']],
  ["m = {tstr => any, tstr => int}", ['{"b": "x", "a": 1}', '{"a": 1, "b": "x"}'], ['{"a": "y", "b": "x"}']],
  ["m = {* tstr => any, g} g = (k: int)", ['{"k": 1}'], ['{"k": "x"}']],
  ["m = {(x: 1 // x: 1, y: 2), ? z: 3}", ['{"x": 1, "y": 2}'], ['{"y": 2}']],
  ["m = {k: int // * tstr => any}", ['{"k": 1, "z": 0}'], ['{"k": "x"}']],
  ["m = {t: 1, x: int // t: 2, * tstr => any}", ['{"t": 2, "x": "s"}'], ['{"t": 1, "x": "s"}']],
  ["m = {? (a: int, b: int), * tstr => any}", ['{"a": 1}', '{"b": "x"}'], ['{"a": 1, "b": "x"}']],
  ["m = {g} g = (int => int, tstr => int, ? g)", ['{1: 1, 2: 2, "a": 1, "b": 2}'], ['{1: 1, 2: 2, "a": 1}', "{}"]],
])("%s accepts %j and refuses %j", (schema, valid, invalid) => {
  expect([...valid, ...invalid].filter((instance) => validate(schema, instance).ok)).toEqual(valid);
});

test.each([
  ["a|b+", ["a", "bb"], ["ab", "xa", "a\n"]],
  ["^a$", ["^a$"], ["a"]],
  [".{2}", ["😀é"], ["a\n", "a\r", "a"]],
  ["\\d\\w\\s", ["٣é\t"], ["1_ ", "1a\f"]],
  ["[a-z-[aeiou]]+[^\\S\\n][-+]", ["xyz -"], ["a -", "x\n-"]],
  ["\\i\\c*\\p{Lu}\\P{IsBasicLatin}", ["_a-1Éé"], ["1aÉé", "aÉe"]],
  ["(a+)+b", ["aab"], ["a".repeat(5000)]],
])(".regexp %s has XSD's meaning", (pattern, valid, invalid) => {
  const schema = compile(`a = tstr .regexp ${json(pattern)}`);
  expect([...valid, ...invalid].filter((text) => schema.validate(encode(text)).ok)).toEqual(valid);
});

describe("a mismatch is reported at the deepest place", () => {
  test.each([
    [
      "a = {x: [* p]} p = {age: uint}",
      '{"x": [{"age": 1}, {"age": "9"}]}',
      ["x", 1, "age"],
      15,
      'expected uint, found the text "9"',
    ],
    ["a = int / [tstr / nil]", "[1]", [0], 1, "expected tstr / nil, found the integer 1"],
    ["a = [x: int, y: int]", "[1]", [], 0, "expected y: int, found the end of the array after 1 item"],
    ["a = [int]", "[1, 2]", [1], 2, "expected the end of the array, found the integer 2"],
    ["a = {x: int, y: int}", '{"x": 1}', [], 0, "expected a member with the key y, found none"],
    ["a = {? (x: int), ? y: int}", '{"z": 1}', [], 1, 'expected no more members, found the key "z"'],
    ["a = {* tstr => int}", '{"y": 1, "z": null}', ["z"], 6, "expected int, found null"],
    ["a = {t: 1, x: int} / {t: 2, y: int}", '{"t": 2, "y": null}', ["y"], 6, "expected int, found null"],
    ["a = [tstr .size 2]", '["a"]', [0], 1, 'expected tstr .size 2, found the text "a"'],
    [
      "a = [nil, bytes .cbor {k: bytes .cborseq [* int]}]",
      '[null, <<{"k": <<1, 1.5>>}>>]',
      [1, "k", 1],
      8,
      "expected int, found the float 1.5",
    ],
  ])("%s refuses %s at %j", (schema, instance, path, offset, message) => {
    expect(validate(schema, instance).violations).toMatchObject([{ rule: "cddl", path, offset, message }]);
  });

  test("a profile's own violation comes through, at its outer offset", () => {
    expect(compile("leaf = #6.24(bytes .cde any)").validate(fromHex("d81847a2616201616102")).violations).toMatchObject([
      { rule: "sorted-keys", offset: 7 },
    ]);
    expect(validate("a = {k: any .serial dtrm}", '{"k": [1_0]}').violations).toMatchObject([
      { rule: "shortest-argument", offset: 4, path: ["k", 0] },
    ]);
  });
});

test("profile and rule", () => {
  expect(validate("a = [tstr] b = [int]", "[1_0]", { profile: "cde" }).violations.map(({ rule }) => rule)).toEqual([
    "shortest-argument",
    "cddl",
  ]);
  expect(validate("a = [tstr] b = [int]", "[1_0]", { rule: "b" })).toEqual({ ok: true, violations: [] });
  expect(validate("a = any", "{1: 0, 1: 0}").violations[0].rule).toBe("unique-keys");
  expect(compile("a = any").validate(fromHex("81")).violations[0].rule).toBe("truncated");
  expect(() => validate("a = any", "0", { rule: "c" })).toThrow(TypeError);
});

test.each([
  ["", 1, 1, /no rule/],
  ["a = [int,\n  oops]", 2, 3, /oops is not defined/],
  ["a = [int", 1, 9, /expected "]"/],
  ["a = {x: }", 1, 9, /expected a type/],
  ["a int", 1, 3, /expected "="/],
  ["a = 1\na = 2", 2, 1, /defined twice/],
  ["a = p<1, 2> p<T> = T", 1, 5, /takes 1 argument, not 2/],
  ["a = 1..2.0", 1, 5, /two integers or two floats/],
  ["a = [3*2 int]", 1, 6, /never be met/],
  ["a = ~int", 1, 5, /unwrapped/],
  ['a = tstr .regexp "a{2"', 1, 18, /ends too early/],
  ['a = tstr .regexp "(?i)a"', 1, 18, /nothing to repeat/],
  ["a = tstr .regexp nil", 1, 18, /takes one text string/],
  ["a = any .serial cde", 1, 17, /prefp or dtrm/],
  ["a = b b = a", 1, 5, /nothing but itself/],
  ["a = int / a", 1, 11, /left-recursive/],
  ["a = [g] g = (? int, g)", 1, 21, /left-recursive/],
  ["a = int\nint = number", 2, 1, /in the prelude, int is left-recursive/],
  ["a = number\nfloat = 1.5\nint<T> = T", 3, 1, /in the prelude, int takes 1 argument, not 0/],
  ["a = 1\nint<T> /= T", 2, 1, /in the prelude, int was given another number of parameters/],
  ["a = integer\nbiguint = integer", 2, 1, /in the prelude, biguint is left-recursive/],
  ["a = bigint\nbiguint = integer", 2, 1, /in the prelude, bigint is left-recursive/],
  ["a = f<int> f<T> = f<[T]>", 1, 1, /too deep/],
  [";# include other\na = 1", 1, 1, /"other" is not among the imports/],
  [";# import other\na = b", 2, 5, /import of other was not given/],
])("the schema %j is refused at %i:%i", (text, line, column, message) => {
  expect(refusal(() => compile(text))).toMatchObject({ line, column, message: expect.stringMatching(message) });
});

test("an operator that is not supported is an error once it is reached, never a pass", () => {
  const schema = 'a = int / tstr .abnf "x" / any';
  expect(validate(schema, "1").ok).toBe(true);
  expect(refusal(() => validate(schema, '"x"')).message).toBe(
    "line 1, column 11: the control operator .abnf is not supported",
  );
});

test("files and modules form one schema", () => {
  const imports = { base: ";# import deep\nid = num other = 0 $s /= 3", deep: ";# import base\nnum = uint" };
  const accepts = (text, instance) => compile(text, { imports }).validate(fromEdn(instance)).ok;
  expect(accepts(";# import base\na = [id, other] other = 1", "[5, 1]")).toBe(true);
  expect(accepts(";# import base as b\na = [b.id, id] id = tstr", '[5, ""]')).toBe(true);
  expect(compile(";# include base\na = 1", { imports: (name) => imports[name] }).rules).toEqual([
    "a",
    "id",
    "other",
    "$s",
    "num",
  ]);
  const files = [
    { name: "one", text: "a = $s" },
    { name: "two", text: "$s /= b" },
  ];
  expect(refusal(() => compile(files)).message).toBe("two, line 1, column 7: b is not defined");
});

describe("cost", () => {
  test("nested choices do not multiply", () => {
    const instance = encode(nested(200, null, (inner) => [inner, 3]));
    expect(compile("a = [a, 1] / [a, 2] / [a, 3] / nil").validate(instance).ok).toBe(true);
  });

  test("runaway backtracking ends in a limit", () => {
    const schema = compile('a = [g] g = ((int, g, "x") // (int, g, "y") // int)');
    expect(schema.validate(encode(Array(60).fill(1))).violations).toMatchObject([{ rule: "limit" }]);
  });

  test("an instance as deep as maxDepth allows is validated", () => {
    const maps = encode(nested(1023, {}, (k) => ({ k })));
    expect(compile("a = {? k: a / int, * tstr => any}").validate(maps).violations).toEqual([]);
    expect(compile("a = [a] / int").validate(encode(nested(1024))).violations).toEqual([]);
    expect(compile("a = {? k: a}").validate(encode(nested(1023, {}, (k) => ({ k })))).violations).toEqual([]);
  });
});
