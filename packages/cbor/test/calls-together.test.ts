import { describe, expect, test } from "vitest";
import { fromHex, refusal, toHex } from "../../../conformance/test/support.js";
import { fromEdn, toEdn } from "../../edn/src/index.js";
import {
  check,
  decode,
  decodeFirst,
  decodeStream,
  defineProfile,
  diff,
  Embedded,
  encode,
  expand,
  Float,
  parse,
  replace,
  rules,
  Tag,
} from "../src/index.js";
import { jsMap } from "../src/tags/index.js";

const replaced = (notation, ...edit) => toEdn(replace(fromEdn(notation), ...edit), { embedded: "all" });
const RECORDS = '[57343([57344, ["a", "b"], 1, 2]), 57344([3, 4])]';

describe("replace", () => {
  test.each([
    ['{"a": 1}', ["b"], 2, { tags: [jsMap] }, '{"a": 1, "b": 2}'],
    ["{259({}): 1}", [new Map()], 2, { tags: [jsMap] }, "{259({}): 2}"],
    ["{259({}): 1}", [new Tag(259, new Map())], 2, { tags: [jsMap] }, "{259({}): 2}"],
    ["{1: 0, 1.0: 0}", [new Float(1)], 2, { profile: "dcbor" }, "{1: 0, 1.0: 2}"],
    ["[28([1]), 28([2]), 29(0)]", [1], [9], {}, "[28([1]), [9], 29(0)]"],
    ["[28([1]), 29(0)]", [1], 5, {}, "[28([1]), 5]"],
    ['256(["alice", "bobby", "carol", 25(1)])', [0], "alfred", {}, '256(["alfred", "bobby", "carol", 25(1)])'],
    ['256([["alice", 1], 25(0)])', [0], ["alice", 2], {}, '256([["alice", 2], 25(0)])'],
    [RECORDS, [1, 0], 9, {}, RECORDS.replace("[3,", "[9,")],
    ["{2: 0_0, 1: 0}", [1], 5, { profile: "cde" }, "{2: 0_0, 1: 5}"],
  ])("in %s, setting %j to %j with %j is local", (input, path, value, options, expected) => {
    expect(replaced(input, path, value, options)).toBe(expected);
  });

  test.each([
    ["[28([1]), 28([2]), 29(0)]", [0], [9], [2]],
    ["[28([1]), 29(0)]", [0, 0], 9, [1]],
    ["[0, 28([1]), 29(0)]", [0], new Tag(28, 9), [2]],
    ['256(["alice", "bobby", "carol", 25(1)])', [0], "al", [3]],
    ["256([<<[1, 2]>>, 25(0)])", [0, 0], 9, [1]],
    ["[24(<<[28(1), 29(0)]>>)]", [0, 0], 9, [0, 1]],
    ['256(["alice", {25(0): 1}])', [1, "alice"], 2, [1]],
    [RECORDS, [0], 9, [1]],
    [RECORDS, [0, 1, 0], "c", [0]],
    [RECORDS, [1, 2], 9, [1]],
  ])("in %s, setting %j to %j would change what a reference stands for", (input, path, value, place) => {
    expect(refusal(() => replaced(input, path, value))).toMatchObject({ rule: "unsupported-value", path: place });
  });

  test("does not look for CBOR in a bignum", () => {
    const bignum = fromEdn("2(h'81480102030405060708')");
    expect(refusal(() => replace(bignum, [0], 1, { profile: "cde" })).rule).toBe("unsupported-value");
    expect(parse(bignum).open()).toBeUndefined();
  });

  test.each([
    ["258([1, 2])", [1], 1],
    ["258([1, 2])", [2], 1],
    ["258([<<[1]>>, <<[2]>>])", [1, 0], 1],
    ["[0_0, <<258([1, 2])>>]", [1, 1], 1],
  ])("in %s, setting %j to %j breaks the rule on the tag around it", (input, path, value) => {
    const profile = defineProfile({ name: "sets", extends: "cde", rules: [rules["unique-members"]] });
    expect(refusal(() => replaced(input, path, value, { profile })).rule).toBe("unique-members");
  });
});

describe("expand", () => {
  const record = fromEdn('57343([57344, ["b", "a"], 1, 2])');

  test("keeps a profile that its input meets", () => {
    expect(toEdn(expand(record, { profile: "cde" }))).toBe('{"a": 2, "b": 1}');
    expect(toEdn(expand(record))).toBe('{"b": 1, "a": 2}');
  });

  test("refuses keys that turn out to be equal, except under well-formed", () => {
    const twins = fromEdn('256({"alice": 1, 25(0): 2})');
    expect(refusal(() => expand(twins)).rule).toBe("unique-keys");
    expect(toEdn(expand(twins, { profile: "well-formed" }))).toBe('{"alice": 1, "alice": 2}');
  });
});

describe("more bytes cannot help", () => {
  test("CBOR that is cut off inside a byte string", async () => {
    const [bytes, options] = [fromHex("d818418201"), { embedded: true }];
    expect(refusal(() => decodeFirst(bytes, options))).toMatchObject({ rule: "malformed", offset: 3 });
    await expect(decodeStream([bytes], options).next()).rejects.toMatchObject({ rule: "malformed", offset: 3 });
  });

  test.each([
    ["5a7fffffff", "limit"],
    ["9864", "limit"],
    ["9f010203", "limit"],
    ["9f0102", "truncated"],
    ["4301", "truncated"],
  ])("an item that cannot fit maxItemBytes: %s is %s", (hex, rule) => {
    expect(refusal(() => decodeFirst(fromHex(hex), { maxItemBytes: 4 })).rule).toBe(rule);
  });
});

describe("one idea of the same", () => {
  test.each([
    ["c24101", "01", "bc-dcbor", "no"],
    ["c24101", "c2420001", "bc-dcbor", "no"],
    ["c24101", "c2580101", "bc-dcbor", "value"],
    ["c24101", "01", "cde", "value"],
    ["f93e00", "fa3fc00000", "ctap2", "no"],
    ["f93e00", "fa3fc00000", "general", "value"],
  ])("%s and %s under %s are the same: %s", (a, b, profile, same) => {
    expect(diff(fromHex(a), fromHex(b), { profile }).same).toBe(same);
  });

  test("a path names a bignum key by its tag where that makes it another key", () => {
    const [{ path }] = check(fromHex("a20100c24101f94000"), { profile: "bc-dcbor" }).violations;
    expect(path).toEqual([new Tag(2, Uint8Array.of(1))]);
    expect(toHex(replace(fromHex("a20100c24101f94000"), path, 2, { profile: "bc-dcbor" }))).toBe("a20100c2410102");
  });

  test("a path ends at the map whose key holds the embedded CBOR", () => {
    const bytes = fromEdn('{"a": {24(<<{"b": 1_0}>>): 0}}');
    expect(check(bytes, { profile: "cde", embedded: true }).violations[0].path).toEqual(["a"]);
  });
});

test("an undefined property is refused with the name of the option that leaves it out", () => {
  const messageFor = (value) => refusal(() => encode(value, { profile: "dcbor" })).message;
  expect(messageFor({ note: undefined })).toContain("omitUndefined");
  expect(messageFor(new Embedded({ note: undefined }))).toContain("omitUndefined");
  expect(messageFor([undefined])).not.toContain("omitUndefined");
});

test("the stack overflow of QuickJS is a limit", () => {
  const overflow = () => {
    throw Object.assign(new Error("stack overflow"), { name: "InternalError" });
  };
  expect(refusal(() => decode(fromHex("c900"), { tags: [{ tag: 9, decode: overflow }] })).rule).toBe("limit");
});

test("replace names the limit on depth that the caller set", () => {
  expect(() => replace(encode([[1]]), [0, 0], [[1]], { maxDepth: 3 })).toThrow("maxDepth (3)");
});
