import { describe, expect, test } from "vitest";
import { encoded, fromHex, refusal, toHex } from "../../../conformance/test/support.js";
import { compare, convert, defineProfile, diff } from "../src/index.js";

const converted = (hex, profile, options) => toHex(convert(fromHex(hex), { profile, ...options }));

describe("convert", () => {
  test.each([
    ["9f1801fa3fc00000ff", "general", "9f1801fa3fc00000ff"],
    ["9f1801fa3fc00000ff", "preferred", "9f01f93e00ff"],
    ["7f7801616162ff", "preferred", "7f61616162ff"],
    ["bf616201616102ff", "basic", "a2616201616102"],
    ["bf61620161611802ff", "preferred", "bf616201616102ff"],
    ["a2180200181800", "cde", "a20200181800"],
    ["a21818002000", "length-first", "a22000181800"],
    ["a2fa3fc00000000100", "ctap2", "a20100fa3fc0000000"],
    ["82c24101f93c00", "dag-cbor", "8201fb3ff0000000000000"],
    ["82f93c00d8c9f93c00", "general", "82f93c00d8c901"],
    ["a20200f93c0000", "dcbor", "a201000200"],
    ["d9d9f7c11801", "cde", "d9d9f7c101"],
  ])("%s under %s changes only what is forbidden", (hex, profile, expected) => {
    expect(converted(hex, profile)).toBe(expected);
  });

  test.each([
    ["bf6162180061618200f7ff", "simple-values", 9, ["a", 1]],
    ["81a3f94900006161000a00", "unique-keys", 9, [0]],
    ["9f1800c348ffffffffffffffffff", "integer-range", 3, [1]],
    ["7f61c361a9ff", "valid-utf8", 1, []],
    ["c1c24101", "tag-content", 0, []],
    ["821800", "truncated", 0, []],
  ])("%s has no dCBOR form, and the error points into the input", (hex, rule, offset, path) => {
    expect(refusal(() => converted(hex, "dcbor"))).toMatchObject({ rule, offset, path, profile: "dcbor" });
  });

  test("a sequence is converted item by item", () => {
    expect(converted("18019fff", "cde", { sequence: true })).toBe("0180");
    expect(refusal(() => converted("1801f7", "dcbor", { sequence: true })).offset).toBe(2);
  });
});

test("compare gives each profile's verdict with the converted bytes or the error", () => {
  const rows = compare(fromHex("82f94000f7"));
  expect(rows.filter(({ ok }) => !ok).map(({ profile }) => profile)).toEqual([
    "dcbor",
    "dag-cbor",
    "drisl",
    "bc-dcbor",
  ]);
  expect(rows.find(({ profile }) => profile === "dcbor")).toMatchObject({
    violations: { length: 2 },
    error: { rule: "simple-values" },
  });
  const own = defineProfile({ name: "own", extends: "dcbor" });
  expect(compare(fromHex("f94000"), { profiles: ["cde", own] })).toMatchObject([
    { profile: "cde", ok: true, converted: fromHex("f94000") },
    { profile: "own", ok: false, converted: fromHex("02") },
  ]);
  expect(compare(fromHex("ff")).every(({ error }) => error.rule === "malformed")).toBe(true);
});

describe("diff", () => {
  const summary = (a, b, options) => {
    const { same, differences } = diff(fromHex(a), fromHex(b), options);
    return [
      same,
      ...differences.map(
        ({ cause, path, offsetA, offsetB }) => `${cause} ${JSON.stringify(path)} ${offsetA} ${offsetB}`,
      ),
    ];
  };

  test.each([
    ["8101", "8101", ["bytes"]],
    ["a2616101616202", "a2616202616101", ["value", "key-order [] 1 1"]],
    ["820102", "82180102", ["value", "head-width [0] 1 1"]],
    ["01", "c24101", ["value", "head-width [] 0 0"]],
    ["c24101", "c25f4101ff", ["value", "indefinite-length [] 0 0"]],
    ["c901", "d80901", ["value", "head-width [] 0 0"]],
    ["a10100", "a1180100", ["value", "head-width [] 1 1"]],
    ["a16161f93e00", "a16161fa3fc00000", ["value", 'float-width ["a"] 3 3']],
    ["f97e00", "fa7fc00000", ["value", "float-width [] 0 0"]],
    ["8101", "9f01ff", ["value", "indefinite-length [] 0 0"]],
    ["7f626162ff", "7f61616162ff", ["value", "indefinite-length [] 0 0"]],
    ["7f6161ff", "7f780161ff", ["value", "head-width [] 1 1"]],
    ["02", "f94000", ["no", "integer-vs-float [] 0 0"]],
    ["a10200", "a1f9400000", ["no", "integer-vs-float [] 1 1"]],
    ["62c3a9", "6365cc81", ["no", "unicode-form [] 0 0"]],
    ["a162c3a900", "a16365cc8100", ["no", "unicode-form [] 1 1"]],
    ["f90000", "f98000", ["no", "value [] 0 0"]],
    ["f97e00", "f97e01", ["no", "value [] 0 0"]],
    ["83f4016161", "83f5f93e004161", ["no", "value [0] 1 1", "value [1] 2 2", "value [2] 3 5"]],
    ["8101", "820102", ["no", "value [1] 0 2"]],
    ["a1616101", "a1616201", ["no", 'value ["a"] 3 0', 'value ["b"] 0 3']],
    ["61ff", "61fe", ["no", "value [] 0 0"]],
    ["a201000101", "a201000102", ["no", "value [1] 4 4"]],
  ])("%s against %s gives %j", (a, b, expected) => {
    expect(summary(a, b)).toEqual(expected);
  });

  test("what dcbor writes alike is one value under it", () => {
    expect(summary("840262c3a9f97e00f90000", "84f940006365cc81f97e01f98000", { profile: "dcbor" })[0]).toBe("value");
  });

  test("keys of any size and build pair up by their likeness", () => {
    const withKey = (text) =>
      encoded(
        new Map([
          [
            new Map([
              [text, ["x".repeat(999)]],
              [1, 1],
            ]),
            0,
          ],
        ]),
      );
    expect(summary(withKey("é"), withKey("e\u0301"), { profile: "dcbor" })).toEqual(["value", "unicode-form [] 2 2"]);
  });

  test("the verdict holds when the list is cut short", () => {
    const result = diff(fromHex(encoded([0, 0, 1])), fromHex("831800180002"), { maxViolations: 1 });
    expect(result).toMatchObject({ same: "no", cutShort: true, differences: { length: 1 } });
  });

  test("broken input is an error", () => {
    expect(refusal(() => summary("00", "81")).rule).toBe("truncated");
  });
});

test.each([
  ["bc-dcbor", "0 and a bignum 0", "a2c240010002", "a20002c24001"],
  ["bc-dcbor", "the same with long heads", "a2c2580001180002", "a20002c24001"],
  ["bc-dcbor", "the same in arrays", "a281c24001810002", "a281000281c24001"],
  ["cbor-core", "both zeros", "a2fa8000000001fa0000000002", "a2f9000002f9800001"],
])("diff under %s pairs keys that only their form tells apart: %s", (profile, _, unsorted, sorted) => {
  expect(converted(unsorted, profile)).toBe(sorted);
  expect(diff(fromHex(unsorted), fromHex(sorted), { profile }).same).toBe("value");
  // Elsewhere they are one key twice, whose order decides which value wins.
  expect(diff(fromHex(unsorted), fromHex(sorted)).same).toBe("no");
});
