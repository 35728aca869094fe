import { spawnSync } from "node:child_process";
import { encode, Float } from "@cbor-profiles/cbor";
import { fromEdn } from "@cbor-profiles/edn";
import { describe, expect, test } from "vitest";
import { refusal, toHex } from "../../../conformance/test/support.js";
import { compile } from "../src/index.js";

const validate = (schema, instance, options) => compile(schema).validate(fromEdn(instance), options);
const json = JSON.stringify;

test("a float type takes what reduction makes of a float, and no other integer", () => {
  const under = (profile, instance) => validate("a = {t: float}", `{"t": ${instance}}`, { profile }).ok;
  expect([under("dcbor", 20), under("dcbor", 20.5), under("cde", 20), under("dcbor", 2n ** 53n + 1n)]).toEqual([
    true,
    true,
    false,
    false,
  ]);
});

test("a rule may be given twice in the same words", () => {
  expect(compile("m = [1, 2] ; one\nm = [ 1 2 ]").rules).toEqual(["m"]);
});

// The spellings of "fo" and "foob" are those of RFC 4648 §10, and "BB8" is that of RFC 9285 §4.3.
test.each([
  ["text .b64u 'fo'", ["Zm8"], ["Zm8=", "Zm9", "Zg"]],
  ["text .b64u h'fbff'", ["-_8"], ["+/8"]],
  ["text .b64u-sloppy 'fo'", ["Zm8", "Zm9"], ["Zm8="]],
  ["text .b64c 'fo'", ["Zm8="], ["Zm8", "Zm9=", "Zm8=="]],
  ["text .b64c-sloppy 'fo'", ["Zm9="], ["Zm9"]],
  ["text .b32 'foob'", ["MZXW6YQ"], ["MZXW6YQ=", "mzxw6yq", "MZXW6YR"]],
  ["text .h32 'foob'", ["CPNMUOG"], ["MZXW6YQ"]],
  ["text .hex 'fo'", ["666f", "666F"], ["666", "0x666f"]],
  ["text .hexlc bytes", ["666f", ""], ["666F", "6"]],
  ["text .hexuc bytes", ["666F"], ["666f"]],
  ["text .b45 bytes", ["BB8"], ["GGW", "B", "bb8"]],
  ["text .b64u (bytes .cbor [int])", ["gQE"], ["gWA"]],
  ["text .base10 (-5..18446744073709551616)", ["0", "-5", "18446744073709551616"], ["-0", "01", "+1", "-6", "", "1.0"]],
  [
    "text .json {iss: text, ? n: uint}",
    ['{"iss": "a", "n": 1e1}'],
    ['{"iss": 1}', '{"iss": "a",}', '{"iss": "a", "iss": "b"}'],
  ],
  ['text .join [b, ".", b, ".", b] b = text .base10 (0..255)', ["1.20.255"], ["1.2", "1.2.256", "1..2"]],
  ["text .join [text .size 1, bytes .size 1, h'a9']", ["aé"], ["ab"]],
  ["text .join []", [""], ["a"]],
  ['text .printf (["0x%04x", 1..20])', ["0x0013", "0x0001"], ["0x1234", "0x13", "0x000A"]],
  ['text .printf (["%s=%+d%%", "a" / "b", int])', ["a=+1%", "b=-20%"], ["c=+1%", "a=1%"]],
  ['text .printf (["%.2f %c %#b", 0.0..1.0, 0xe9, uint])', ["0.50 é 0b101"], ["0.5 é 0b101", "1.50 é 0b1"]],
])("%s accepts %j and refuses %j", (type, valid, invalid) => {
  const schema = compile(`a = ${type}`);
  expect([...valid, ...invalid].filter((text) => schema.validate(encode(text)).ok)).toEqual(valid);
});

test(".printf prints as the system's printf does", () => {
  const cases = [
    ...["%5d", "%-5d|", "%05d", "%+.3d", "% d", "%.0d"].flatMap((format) =>
      [0, 7, -42].map((value) => [format, `${value}`]),
    ),
    ...["%#o", "%#x", "%#06X", "%u"].flatMap((format) => [0, 255].map((value) => [format, `${value}`])),
    ...["%f", "%.0f", "%#.0f", "%08.1f", "%e", "%.0E", "%g", "%#g", "%.2g"].flatMap((format) =>
      ["0.0", "2.5", "-0.25", "99.5", "1048576.0", "0.00006103515625"].map((value) => [format, value]),
    ),
    ["%5s|", '"ab"'],
    ["%-5.1s|", '"ab"'],
  ];
  const args = [
    `${cases.map(([format]) => format).join("\\n")}`,
    ...cases.map(([, value]) => value.replaceAll('"', "")),
  ];
  const lines = spawnSync("printf", args, { encoding: "utf8", env: { ...process.env, LC_ALL: "C" } }).stdout.split(
    "\n",
  );
  const accepts = ([format, value], text) =>
    compile(`a = text .printf ([${json(format)}, ${value}])`).validate(encode(text)).ok;
  expect(cases.filter((one, index) => !accepts(one, lines[index]) || accepts(one, `${lines[index]}0`))).toEqual([]);
  expect(accepts(["%a", "-2.5"], "-0x1.4p+1")).toBe(true);
  expect(() => accepts(["%ld", "1"], "1")).toThrow("cannot have the conversion");
});

describe("validateJson", () => {
  const schema = compile("a = {n: uint .size 1, ? f: float, ? e: 10 / 1.0, ? b: bytes, ? l: [* tstr]}");

  test("has one kind of number", () => {
    for (const n of ["10", "10.0", "1e1", "100e-1"])
      expect(schema.validateJson(`{"n": ${n}, "f": 1, "e": ${n}}`).ok).toBe(true);
    expect(schema.validateJson('{"n": 0, "e": 1}').ok).toBe(true);
    for (const n of ["1.5", "-1.0", "256.0", '"1"']) expect(schema.validateJson(`{"n": ${n}}`).ok).toBe(false);
  });

  test.each([
    ['{"f": 100000000000000000000, "n": 1, "l": ["a\\"", [ 1 ]]}', "cddl", "[ 1 ]", ["l", 1]],
    ['{"n": 1, "n": 2}', "unique-keys", '"n"', []],
    ['{"n": 1, "l": [}', "malformed", "}", []],
    ['{"n": 0x1}', "malformed", "x", []],
  ])("%s is refused at its place in the text", (text, rule, marked, path) => {
    const [{ offset, length, ...violation }] = schema.validateJson(text).violations;
    expect([violation, offset, length]).toMatchObject([{ rule, path }, text.lastIndexOf(marked), marked.length]);
  });
});

test("features are those of the choices that matched", () => {
  const schema = `a = [* (int .feature "i", nil // int .feature ["j", "detail"], true), ? m]
    m = {? k: tstr .feature "known", * (tstr .feature "other") => any}`;
  const features = (instance) => validate(schema, instance).features;
  expect(["[]", "[1, true, 2, true]", '[1, null, {"k": "s"}]', '[{"z": 0}]', "[1, null, 5]"].map(features)).toEqual([
    [],
    ["j"],
    ["i", "known"],
    ["other"],
    [],
  ]);
  expect(validate("a = int", "1").features).toEqual([]);
});

test("warnings, and what lenient lets through", () => {
  const text = 'a = tstr .regexp "^a[$]"\nb = bytes .oid [1]';
  expect(compile(text).warnings).toMatchObject([
    { line: 1, column: 18, message: expect.stringContaining('"^"') },
    { line: 2, column: 5, message: expect.stringContaining(".oid") },
  ]);
  const lenient = compile('a = tstr .regexp "^(?i)a\\\\b$"\nb = [nope]', { lenient: true });
  expect([lenient.validate(encode("A")).ok, lenient.warnings.map(({ message }) => message)]).toEqual([
    true,
    ["nope is not defined"],
  ]);
  expect(() => lenient.validate(encode([]), { rule: "b" })).toThrow("nope is not defined");
  expect(() => compile("a = [nope]", { lenient: true })).toThrow("nope is not defined");
});

test.each([
  [
    "a = [hash]\nhash = bytes .size 32",
    "[h'00']",
    "expected hash, found a byte string of 1 byte; hash is bytes .size 32, so 32 bytes (s.cddl, line 2)",
  ],
  ['a = {t: "a"} / {t: "b"} / {t: "c"}', '{"t": "d"}', 'expected "a", "b" or "c", found the text "d" (s.cddl, line 1)'],
  ['a = {t: "a" // t: "b"}', '{"t": "d"}', 'expected "a" or "b", found the text "d" (s.cddl, line 1)'],
  [
    "a = [$alg]\n$alg /= es256\n$alg /= -8\nes256 = -7",
    "[1]",
    "expected $alg, found the integer 1; $alg is es256 (-7) or -8 (s.cddl, line 2)",
  ],
  ["a = {\n iss => tstr }\niss = 1", "{1: 5}", "expected tstr, found the integer 5; key 1 is iss (s.cddl, line 2)"],
  ["a = {? &(aud: 3) => [tstr]}", "{3: [5]}", "expected tstr, found the integer 5; key 3 is aud (s.cddl, line 1)"],
  ["a = {iss => tstr}\niss = 1", "{}", "expected a member with the key iss, found none; iss is 1 (s.cddl, line 2)"],
  ["a = {x: int // y: int}", "{}", "expected a member with the key x or y, found none (s.cddl, line 1)"],
  [
    "a = {x: int // y: int}",
    '{"x": 1, "y": 1}',
    expect.stringMatching(/^expected no more members beside the others, found the key "y"/),
  ],
  ["a = {? (x: int, y: int)}", '{"x": 1}', "expected a member with the key y, found none (s.cddl, line 1)"],
  ["a = text .b64u (bytes .size 2)", '"AQ"', "expected bytes .size 2, found a byte string of 1 byte (s.cddl, line 1)"],
])("%s explains %s", (text, instance, message) => {
  expect(validate([{ name: "s.cddl", text }], instance).violations).toMatchObject([{ message }]);
});

test("decode and encode hold a value to the schema", () => {
  const schema = compile("a = {1: tstr, ? 2: float} b = [* int]");
  const value = new Map([
    [2, new Float(2)],
    [1, "a"],
  ]);
  expect(toHex(schema.encode(value, { profile: "cde" }))).toBe("a201616102f94000");
  expect(schema.decode(fromEdn('{1: "a"}'))).toEqual(new Map([[1, "a"]]));
  expect(schema.decode(fromEdn("[1]"), { rule: "b", integers: "bigint" })).toEqual([1n]);
  expect(refusal(() => schema.decode(fromEdn("{1: 1}")))).toMatchObject({ rule: "cddl", offset: 2, path: [1] });
  expect(refusal(() => schema.decode(fromEdn('{1_0: "a"}'), { profile: "cde" })).rule).toBe("shortest-argument");
  expect(refusal(() => schema.encode(["a"], { rule: "b" })).message).toMatch(/^not b: byte 1 at \$\[0\]: expected int/);
});
