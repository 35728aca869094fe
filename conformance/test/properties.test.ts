import { check, convert, decode, defineProfile, diff, encode, Float, parse } from "@cbor-profiles/cbor";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { FLOAT_LAYOUTS, floatOf } from "../src/reference-parser.js";
import { referenceCheck } from "../src/reference-rules.js";
import { KEEPS_BYTES } from "../src/run-vectors.js";
import {
  anyBytes,
  assertExamining,
  encoded,
  fromHex,
  items,
  PROFILE_NAMES,
  places,
  refusal,
  texts,
  toHex,
  values,
} from "./support.js";

describe.each(PROFILE_NAMES)("under %s", (profile) => {
  test("what encode writes passes check and the reference checker", () => {
    let written = 0;
    fc.assert(
      fc.property(values, (value) => {
        if (refusal(() => encode(value, { profile }))) return;
        written++;
        expect(places(check(encode(value, { profile }), { profile }))).toEqual([]);
        expect(referenceCheck(encode(value, { profile }), profile)).toEqual([]);
      }),
    );
    expect(written).toBeGreaterThan(100);
  });

  test("check finds what the reference checker finds", () => {
    fc.assert(
      fc.property(anyBytes, (bytes) => {
        const expected = referenceCheck(bytes, profile);
        const actual = places(check(bytes, { profile }));
        if (/^(truncated|malformed|trailing)/.test(expected[0])) expect(actual).toContain(expected[0]);
        else expect(actual.sort(), toHex(bytes)).toEqual(expected.sort());
      }),
      { numRuns: 1500 },
    );
  });

  test("decode and parse throw exactly when check is not ok, and say what it says first", () => {
    let refused = 0;
    assertExamining(30, [anyBytes], (bytes) => {
      const [first] = check(bytes, { profile }).violations;
      for (const call of [decode, parse]) {
        const error = refusal(() => call(bytes, { profile }));
        if (first) expect(error).toMatchObject({ ...first, message: expect.stringContaining(first.message), profile });
        else expect(error).toBeUndefined();
      }
      if (first) refused++;
      return first === undefined;
    });
    expect(refused).toBeGreaterThan(100);
  });

  test("convert gives conforming bytes, changes them no further, and keeps the value", () => {
    assertExamining(50, [items], (bytes) => {
      if (refusal(() => convert(bytes, { profile }))) return false;
      const converted = convert(bytes, { profile });
      expect(referenceCheck(converted, profile)).toEqual([]);
      expect(convert(converted, { profile })).toEqual(converted);
      expect(diff(bytes, converted, { profile: toHex(bytes).includes("c9") ? "dcbor" : profile }).same).not.toBe("no");
      return true;
    });
  });

  test("reading by remembered key sequences equals reading key by key", () => {
    // A text hook must see every key, so it switches the remembering off.
    const plain = defineProfile({
      name: profile,
      extends: profile,
      rules: [{ id: "sees-all", text: () => undefined, float: () => undefined }],
    });
    assertExamining(30, [anyBytes, fc.boolean()], (bytes, exact) => {
      expect(check(bytes, { profile })).toEqual(check(bytes, { profile: plain }));
      if (!check(bytes, { profile }).ok) return false;
      expect(decode(bytes, { profile, exact })).toEqual(decode(bytes, { profile: plain, exact }));
      return true;
    });
  });

  test("writing an object by a remembered plan equals writing a Map of its entries", () => {
    const outcome = (value) => refusal(() => encode(value, { profile }))?.message ?? encoded(value, { profile });
    assertExamining(150, [fc.dictionary(texts, fc.integer(), { noNullPrototype: true })], (object) => {
      const expected = outcome(new Map(Object.entries(object)));
      expect([outcome(object), outcome(object)]).toEqual([expected, expected]);
      return !expected.includes(" ");
    });
  });
});

test.each([
  ["preferred", "general"],
  ["basic", "preferred"],
  ["ordinary", "basic"],
  ["cde", "basic"],
  ["deterministic", "ordinary"],
  ["deterministic", "cde"],
  ["dcbor", "deterministic"],
  ["length-first", "ordinary"],
  ["drisl", "dag-cbor"],
  ["cde", "cbor-core"],
  ["dcbor", "bc-dcbor"],
])("what %s accepts, %s accepts", (stricter, looser) => {
  assertExamining(50, [items], (bytes) => {
    if (!check(bytes, { profile: stricter }).ok) return false;
    expect(places(check(bytes, { profile: looser }))).toEqual([]);
    return true;
  });
});

test.each(KEEPS_BYTES)("exact values encode back to the same bytes under %s", (profile) => {
  fc.assert(
    fc.property(items, (bytes) => {
      fc.pre(check(bytes, { profile }).ok);
      expect(encoded(decode(bytes, { profile, exact: true }), { profile })).toBe(toHex(bytes));
    }),
  );
});

test.each(["deterministic", "cde", "dcbor", "length-first", "ctap2", "dag-cbor"])(
  "insertion order never changes the bytes under %s",
  (profile) => {
    const options = { profile };
    /** Keys that the profile takes, and that stay distinct under it. */
    const acceptedOf = (keys) => {
      const accepted = keys.filter((key) => !refusal(() => encode(new Map([[key, 0]]), options)));
      const lookalike = (key) =>
        refusal(() => encode(key, { profile: "dcbor" })) ? "" : encoded(key, { profile: "dcbor" });
      return [...new Map(accepted.map((key) => [lookalike(key), key])).values()];
    };
    const twoOrders = (keys) =>
      fc.array(keys, { maxLength: 150, size: "medium" }).chain((list) => {
        const entries = acceptedOf(list).map((key, index) => [key, index]);
        return fc.tuple(fc.constant(entries), fc.shuffledSubarray(entries, { minLength: entries.length }));
      });
    const isReordered =
      (build) =>
      ([a, b]) => {
        expect(encoded(build(a), options)).toBe(encoded(build(b), options));
        return a.some((entry, index) => entry !== b[index]);
      };
    assertExamining(250, [twoOrders(texts)], isReordered(Object.fromEntries));
    assertExamining(
      50,
      [twoOrders(values)],
      isReordered((entries) => new Map(entries)),
      { numRuns: 100 },
    );
  },
);

test("all 65,536 half floats are read, judged, written and shortened exactly", () => {
  const wrong = [];
  for (let bits = 0; bits < 0x10000; bits++) {
    const hex = `f9${bits.toString(16).padStart(4, "0")}`;
    const bytes = fromHex(hex);
    const { value, negative, significand } = floatOf({ major: 7, info: 25, argument: BigInt(bits) });
    const double = Buffer.alloc(9, 0xfb);
    if (!Number.isNaN(value)) double.writeDoubleBE(value, 1);
    else double.writeBigUInt64BE(((negative ? 0xfffn : 0x7ffn) << BigInt(FLOAT_LAYOUTS[27][1])) | significand, 1);
    const isRight =
      Object.is(decode(bytes, { profile: "cde" }), value) &&
      encoded(decode(bytes, { exact: true }), { profile: "cde" }) === hex &&
      (Number.isNaN(value) || encoded(new Float(value)) === hex) &&
      check(bytes, { profile: "dcbor" }).ok === (Number.isNaN(value) ? bits === 0x7e00 : !Number.isInteger(value)) &&
      toHex(convert(double, { profile: "cde" })) === hex;
    if (!isRight) wrong.push(hex);
  }
  expect(wrong).toEqual([]);
});
