import { describe, expect, test } from "vitest";
import { decoded, encoded, found, fromHex } from "../../../conformance/test/support.js";
import { decode, defineProfile, Float, parse, Tag } from "../src/index.js";

const ONE_AND_BIGNUM = "a2016161c241016162";
const bignum = new Tag(2, Uint8Array.of(1));
const tagging = defineProfile({ name: "tagging", encoding: { bignums: "tags" } });
const enclosing = defineProfile({
  name: "enclosing",
  rules: [{ id: "inside", encloses: (tag) => (tag === 9 ? tagging : undefined) }],
});

describe.each([
  ["bc-dcbor", "bc-dcbor", ""],
  ["bignums as tags", tagging, ""],
  ["bignums as tags, inside a tag", enclosing, "c9"],
])("under %s, 1 and its bignum are two keys", (_, profile, tag) => {
  const bytes = fromHex(tag + ONE_AND_BIGNUM);

  test("to check and to encode", () => {
    expect(found(tag + ONE_AND_BIGNUM, { profile })).toEqual([]);
    expect(encoded(decode(bytes, { profile, exact: true }), { profile })).toBe(tag + ONE_AND_BIGNUM);
  });

  test("to the tree", () => {
    const root = parse(bytes, { profile });
    expect([root.get(1).value, root.get(bignum).value]).toEqual(["a", "b"]);
  });
});

test("outside that tag they are one", () => {
  expect(found(ONE_AND_BIGNUM, { profile: enclosing })).toEqual(["unique-keys@4"]);
  expect(parse(fromHex("a1c241016162"), { profile: enclosing }).get(1).value).toBe("b");
});

test("the two zeros are two keys of the tree only where the profile compares bytes", () => {
  const root = parse(fromHex("a2f900006161f980006162"), { profile: "cbor-core" });
  expect([0, -0].map((zero) => root.get(new Float(zero)).value)).toEqual(["a", "b"]);
  expect(parse(fromHex("a1f980006162")).get(new Float(0)).value).toBe("b");
});

describe.each([
  ["without unique-keys", defineProfile({ name: "lax", without: ["unique-keys"] })],
  [
    "where a rule lets them pass",
    defineProfile({ name: "lax", rules: [{ id: "unique-keys", duplicateKey: () => {} }] }),
  ],
])("%s, the last of two equal keys counts", (_, profile) => {
  test.each([
    ["byte strings", "4101", "4101"],
    ["a byte string and its chunks", "4101", "5f4101ff"],
    ["arrays", "8101", "811801"],
    ["maps in two orders", "a201000200", "a202000100"],
    ["tags", "c901", "c901"],
    ["dates", "c101", "c101"],
    ["zeros", "f90000", "f98000"],
    ["simple values", "f0", "f0"],
    ["an integer and its bignum", "01", "c24101"],
  ])("for %s", (_, first, second) => {
    const hex = `a4${first}01f402${second}03${first}04`;
    expect([...decoded(hex, { profile }).values()]).toEqual([4, 2]);
    expect(parse(fromHex(hex), { profile }).get(decoded(first, { exact: true })).value).toBe(4);
  });
});
