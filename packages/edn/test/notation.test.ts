import { check, convert } from "@cbor-profiles/cbor";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { VECTORS } from "../../../conformance/src/load-vectors.js";
import { anyBytes, fromHex, items, refusal, toHex } from "../../../conformance/test/support.js";
import { annotate, fromEdn, TextError, toEdn } from "../src/index.js";
import { toJson } from "../src/to-json.js";

const hexOf = (text, options) => toHex(fromEdn(text, options));
const printed = (hex, options) => toEdn(fromHex(hex), options);

test.each(VECTORS.filter(({ notation }) => notation))("$notation is $hex", ({ notation, hex }) => {
  expect(hexOf(notation)).toBe(hex);
  expect(hexOf(printed(hex))).toBe(hex);
});

test("the figures of RFC 8949 appendix A print as they stand there", () => {
  const figures = VECTORS.filter(
    ({ group, notation }) => group.endsWith("8949 appendix A") && !notation.includes("\\u"),
  );
  expect(figures.map(({ hex }) => printed(hex))).toEqual(figures.map(({ notation }) => notation));
});

test("any valid item reads back as the same bytes, in every layout", () => {
  fc.assert(
    fc.property(items, fc.constantFrom(0, 2), fc.boolean(), (bytes, indent, embedded) => {
      fc.pre(check(bytes).violations.every(({ rule }) => rule !== "valid-utf8"));
      const text = toEdn(bytes, { indent, embedded });
      expect(text.replaceAll("\n", "")).not.toMatch(/\p{Cc}/u);
      expect(hexOf(text)).toBe(toHex(bytes));
    }),
    { numRuns: 2000 },
  );
});

describe("fromEdn", () => {
  test.each([
    ["\ufeff/a/ [1 /* b */ 2, # c\r\n 3, // d\n]", "83010203"],
    ["[0x1F, -0o17, +0b11, 1., .5, 1E1]", "86181f2e03f93c00f93800f94900"],
    ["0x1.8p1", "f94200"],
    ["0x1p-1074", "fb0000000000000001"],
    ["0x1.8p-1074", "fb0000000000000002"],
    ["0x1.00000000000008p0", "f93c00"],
    ["0x1.000000000000081p0", "fb3ff0000000000001"],
    ["-0x0p99999", "f98000"],
    ["\"a\" + h'62' + `c`", "63616263"],
    ["['a' +1]", "82416101"],
    ["h'0 1 /x/ 02' + b64'-_8'", "440102fbff"],
    ['<<1, "a">>_0', "5803016161"],
    ["``a`b```", "6461606260"],
    ["'\\'\"\\u{e9}'", "442722c3a9"],
    ["dt'1969-07-21T02:56:16.0Z'", "facb580cb0"],
    ["DT<<'1970-01-01T01:00:01+01:00'>>", "c101"],
    ["dt'1970-01-01T00:00:01Z'_1", "190001"],
    ["IP'2001:db8:ff::/36'", "d8368218244420010db8"],
    ["ip'::ffff:1.2.3.4'", "5000000000000000000000ffff01020304"],
    ["float'3e00'_2", "fa3fc00000"],
    ["simple( 0x20 )", "f820"],
    ['[..., "a" + ... + ... + "b"]', "82d90378f6d90378836161d90378f66162"],
    [`[${"0,".repeat(256)}]`, `990100${"00".repeat(256)}`],
    ["1, 2", "0102"],
    // Joined and indefinite-length string literals, and floats given by their bits.
    ['t1<<"Hello ", "world">>', "6b48656c6c6f20776f726c64"],
    [`t1<<"Hello", h'20', "world">>`, "6b48656c6c6f20776f726c64"],
    ["b1<<'Hello ', h'776f726c64'>>", "4b48656c6c6f20776f726c64"],
    ["[b1<<>>, t1'a', t1<<\"a\">>_0]", "83406161780161"],
    ['t1<<"a", ..., "b">>', "d90378836161d90378f66162"],
    ["ilbs<<'Hello '_0, 'world'>>", "5f580648656c6c6f2045776f726c64ff"],
    ['ilts<<"a", "b">>', "7f61616162ff"],
    ['[ilts<<>>, ilbs<<"a">>]', "827fff5f4161ff"],
    ["float'fe00'_2", "faffc00000"],
    ["float'ffc00000'_1", "f9fe00"],
    ["float'7fffe000'", "fa7fffe000"],
  ])("reads %j as %s", (text, hex) => {
    expect(hexOf(text)).toBe(hex);
  });

  test.each([
    ["", 1, 1, /expected an item/],
    ["[1,\n 2 x]", 2, 4, /expected an item, found "x"/],
    ["[1, 2", 1, 6, /"," or "]", found the end/],
    ['{"😀" 1}', 1, 6, /expected ":"/],
    ["[[][]]", 1, 4, /expected ","/],
    ['"abc', 1, 1, /never closed/],
    ["1 /abc", 1, 3, /never closed/],
    ["`abc", 1, 1, /never closed/],
    ['"\\ud800"', 1, 2, /no whole Unicode/],
    ['"\ud800"', 1, 1, /lone surrogate/],
    ['"a\tb"', 1, 3, /must be escaped/],
    ["h'123'", 1, 1, /even number/],
    ["b64'AB'", 1, 1, /not base64/],
    ["256_0", 1, 1, /does not fit _0/],
    ["1.1_1", 1, 1, /does not fit 16 bits/],
    ["1e999", 1, 1, /too large/],
    ["-1(0)", 1, 1, /tag number/],
    ["18446744073709551616(0)", 1, 1, /does not fit/],
    ["simple(24)", 1, 8, /0 to 23/],
    ["(_ 'a', \"b\")", 1, 9, /one type/],
    ["(_ )", 1, 1, /without chunks/],
    ["'a' + \"b\"", 1, 1, /cannot be joined/],
    ["\"\" + h'ff'", 1, 1, /not valid UTF-8/],
    ["dt'2023-02-29T00:00:00Z'", 1, 1, /no date/],
    ["ip'1::2::3'", 1, 1, /no IPv4 or IPv6/],
    ["float'00'", 1, 1, /2, 4 or 8/],
    ["cri'https://example.com'", 1, 1, /"cri" is not supported/],
  ])("%j is refused at %i:%i", (text, line, column, message) => {
    const error = refusal(() => fromEdn(text));
    expect(error).toBeInstanceOf(TextError);
    expect(error).toMatchObject({ line, column, message: expect.stringMatching(message) });
  });

  test("options", () => {
    expect(hexOf("", { sequence: true })).toBe("");
    expect(refusal(() => fromEdn("1 2", { sequence: false })).column).toBe(3);
    expect(hexOf('{"b": 2.0, "a": 1_1}', { profile: "dcbor" })).toBe("a2616101616202");
    expect(() => fromEdn(1)).toThrow(TypeError);
  });
});

describe("toEdn", () => {
  test("indents", () => {
    expect(printed("a2616182010261629fa0a10102ff", { indent: 2 })).toBe(
      '{\n  "a": [1, 2],\n  "b": [_\n    {},\n    {\n      1: 2\n    }\n  ]\n}',
    );
  });

  test("opens embedded CBOR only where it is well-formed", () => {
    expect(printed("83d818428101d83f420102d8184181", { embedded: true })).toBe(
      "[24(<<[1]>>), 63(<<1, 2>>), 24(h'81')]",
    );
  });

  test("prints what is well-formed, unless a profile is given", () => {
    expect(printed("a261ff0061ff00")).toContain("h'ff' /not UTF-8/");
    expect(printed("0102", { sequence: true })).toBe("1, 2");
    expect(refusal(() => printed("1800", { profile: "cde" })).rule).toBe("shortest-argument");
    expect(refusal(() => printed("81")).rule).toBe("truncated");
    expect(() => printed("00", { indent: -1 })).toThrow(TypeError);
  });
});

describe("annotate", () => {
  test("puts a violation under its item", () => {
    expect(annotate(fromHex("9f1801ff"), { profile: "preferred" }).split("\n")).toEqual([
      "9f     # array(*)",
      "  1801 # unsigned(1)",
      expect.stringMatching(/^ {7}# \^ byte 1, shortest-argument: /),
      "ff     # break",
    ]);
  });

  test("holds every byte and every violation of any input, and no control character", () => {
    fc.assert(
      fc.property(anyBytes, fc.boolean(), fc.boolean(), (bytes, sequence, embedded) => {
        const options = { profile: "dcbor", sequence, embedded };
        const text = annotate(bytes, options);
        expect(text.replace(/#.*|\s/g, "")).toBe(toHex(bytes));
        expect(text.replaceAll("\n", "")).not.toMatch(/\p{Cc}/u);
        for (const { offset, rule } of check(bytes, options).violations)
          expect(text).toContain(`byte ${offset}, ${rule}`);
      }),
      { numRuns: 1500 },
    );
  });
});

describe("JSON", () => {
  test.each([
    ['{"a": [_ 1, 2.0, true, null]}', '{"a":[1,2.0,true,null]}', 0],
    [
      "[18446744073709551615, -123456789012345678901234567890]",
      "[18446744073709551615,-123456789012345678901234567890]",
      0,
    ],
    ["[h'fbff', 22([h'fbff', 23(h'fbff')])]", '["-_8",["+/8=","FBFF"]]', 3],
    ["[NaN, undefined, 1(5)]", "[null,null,5]", 3],
    ['{1: 0, "1": 0, [2]: 0}', '{"1":0,"1":0,"[2]":0}', 2],
  ])("%s is written as %s, with %i kinds of loss", (notation, json, kinds) => {
    const losses = new Set();
    expect([toJson(fromEdn(notation), { onLoss: (loss) => losses.add(loss) }), losses.size]).toEqual([json, kinds]);
  });

  test("any JSON goes to CBOR and back", () => {
    fc.assert(
      fc.property(fc.json({ stringUnit: "binary" }), (json) => {
        expect(JSON.parse(toJson(convert(fromEdn(json), { profile: "cde" }), { indent: 2 }))).toEqual(JSON.parse(json));
      }),
    );
  });
});

test("base32 is read in both alphabets of RFC 4648 §10", () => {
  for (const literal of ["b32'MZXW6YQ='", "b32'mzxw 6yq'", "h32'CPNMUOG'"])
    expect(fromEdn(literal)).toEqual(fromEdn("'foob'"));
  for (const literal of ["b32'MZXW6YR'", "b32'1'", "h32'WW'"]) expect(() => fromEdn(literal)).toThrow(/not base32/);
});

test("every byte string that is plausibly CBOR can be opened, and reads back", () => {
  const notation = "[<<{1: <<[]>>}>>_0, h'01', h'8101ff', h'8161ff', (_ <<1(2)>>, h'00')]";
  const bytes = fromEdn(notation);
  expect(toEdn(bytes, { embedded: "all" })).toBe(notation);
  expect(annotate(bytes, { embedded: "all" })).toContain("map(1)");
});
