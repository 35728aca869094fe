import { encode } from "@cbor-profiles/cbor";
import { fromEdn } from "@cbor-profiles/edn";
import { describe, expect, test } from "vitest";
import { compile } from "../src/index.js";

const TYPES = [
  ...["uint", "nint", "float", "float16", "#7", "bool", "nil", "bstr", "tstr", "#4", "#5", "#6", "any", "bigint"],
  ...[
    "1",
    "-1",
    "1.0",
    "1.5",
    '"a"',
    "'a'",
    "18446744073709551616",
    "0..9",
    "-9..-1",
    "0.5..2.5",
    "0..18446744073709551617",
  ],
  ...[
    "[* int]",
    "{* tstr => any}",
    "#6.1(int)",
    "(int / tstr) .ne 2",
    "(nil / [int])",
    "bstr .cbor int",
    "&(x: 1, y: 'a')",
  ],
];
const JSON_TEXTS = ["1", "-1", "1.0", "-1.0", "1.5", '"a"', "null", "true", "[1]", '{"a": 1}', "18446744073709551616"];
const ITEMS = [...JSON_TEXTS, "'a'", "h'01'", "1(0)", "simple(9)"].map((notation) => fromEdn(notation));

// The matcher leaves out the options that cannot take an item's type. Alone, a type is matched without that step.
test.each(TYPES)("%s takes the same items in a choice as alone", (type) => {
  const verdicts = (schema) => [
    ...ITEMS.flatMap((bytes) => ["general", "dcbor"].map((profile) => schema.validate(bytes, { profile }).ok)),
    ...JSON_TEXTS.map((text) => schema.validateJson(text).ok),
  ];
  const alone = verdicts(compile(`a = ${type}`));
  expect(alone).toContain(true);
  expect(verdicts(compile(`a = "other" / (#6.99(nil) / ${type}) / [nil]`))).toEqual(alone);
});

test.each([
  ["a = {? 1 => int, 1*1 int => any}", "{1: 5}", true],
  ["a = {? 1 => int, 1*1 int => any}", "{1: 5, 2: 5, 3: 5}", false],
  ["a = {* (1 => int // 2 => int), + int => any}", "{1: 5, 2: 5}", true],
  ["a = {1 ^ => int, + int => any}", "{1: 5}", false],
])("a member that fits its own entry can still go to a wildcard: %s on %s", (schema, instance, ok) => {
  expect(compile(schema).validate(fromEdn(instance)).ok).toBe(ok);
});

test("a feature on a key is reported, and does not keep the key from being decoded", () => {
  const schema = compile('a = {* (("iss" .feature "json") / (1 .feature "cbor")) => tstr}');
  expect(schema.validate(fromEdn('{1: "me"}')).features).toEqual(["cbor"]);
  expect(schema.decode(fromEdn('{1: "me"}'))).toEqual(new Map([[1, "me"]]));
  expect(() => schema.decode(fromEdn('{2: "me"}'))).toThrow("(cddl");
});

describe("what a type comes to for one major type is remembered", () => {
  test("without hiding a feature from validate, whichever call comes first", () => {
    const schema = compile('a = [* b]  b = (tstr .feature "json") / (uint .feature "cbor")');
    for (const [value, features] of [
      [[1], ["cbor"]],
      [
        ["x", 1],
        ["cbor", "json"],
      ],
      [[1], ["cbor"]],
    ]) {
      expect(schema.decode(encode(value))).toEqual(value);
      expect(schema.validate(encode(value)).features.sort()).toEqual(features);
      expect(() => schema.decode(encode([...value, -1]))).toThrow("expected b");
    }
  });

  test("and does not keep the schema from choosing another form", () => {
    const schema = compile("a = [float / tstr]");
    expect(schema.validate(encode([2])).ok).toBe(false);
    expect([...schema.encode([2])]).toEqual([0x81, 0xf9, 0x40, 0x00]);
  });
});
