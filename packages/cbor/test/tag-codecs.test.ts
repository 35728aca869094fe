import { expect, test } from "vitest";
import { decoded, encoded, fromHex, refusal } from "../../../conformance/test/support.js";
import { createCodec, decode, encode, Tag } from "../src/index.js";
import * as ready from "../src/tags/index.js";

const { dateString, fullDate, fullDateAsDays, uri, uuid, decimalFraction, bigfloat, embeddedCbor } = ready;

test.each([
  ["dateString", dateString, new Date(1363896240000), "c074323031332d30332d32315432303a30343a30305a"],
  ["fullDate", fullDate, new ready.FullDate("1940-10-09"), "d903ec6a313934302d31302d3039"],
  ["fullDateAsDays", fullDateAsDays, new ready.FullDate("1940-10-09"), "d8643929b3"],
  ["uuid", uuid, new ready.Uuid("8C8A8D48-68C4-4A3F-9F6B-0123456789AB"), "d825508c8a8d4868c44a3f9f6b0123456789ab"],
  ["decimalFraction", decimalFraction, new ready.DecimalFraction(-2, 27315), "c48221196ab3"],
  ["bigfloat", bigfloat, new ready.Bigfloat(-1, 3n), "c5822003"],
  ["embeddedCbor", embeddedCbor, ready.EmbeddedCbor.from("IETF"), "d818456449455446"],
])("%s writes and reads its type, and leaves unfit content a Tag", (_, codec, value, hex) => {
  expect(encoded(value, { tags: [codec] })).toBe(hex);
  expect(decoded(hex, { tags: [codec] })).toStrictEqual(value);
  const unfit = new Tag(codec.tag, "unfit");
  expect(decode(encode(unfit), { tags: [codec] })).toStrictEqual(unfit);
});

test("a URI is written as it came, until it is changed", () => {
  const hex = "d82076687474703a2f2f7777772e6578616d706c652e636f6d";
  const url = decoded(hex, { tags: [uri] });
  expect([url instanceof URL, url.host, encoded(url, { tags: [uri] })]).toEqual([true, "www.example.com", hex]);
  url.pathname = "/a";
  expect(decode(encode(url, { tags: [uri] }))).toEqual(new Tag(32, "http://www.example.com/a"));
  expect(decoded("d820622f61", { tags: [uri] })).toEqual(new Tag(32, "/a"));
});

test("the ready types say what they are, and refuse what they are not", () => {
  expect(Number(`${new ready.DecimalFraction(-2, 27315)}`)).toBe(273.15);
  expect(new ready.EmbeddedCbor(fromHex("8101")).decode()).toEqual([1]);
  for (const make of [
    () => new ready.FullDate("2023-02-29"),
    () => new ready.Uuid("x"),
    () => new ready.Bigfloat(0.5, 1),
  ])
    expect(make).toThrow(TypeError);
  expect(refusal(() => encode([new Date(8e15)], { tags: [dateString] }))).toMatchObject({
    rule: "unsupported-value",
    path: [0],
  });
});

test("one's own codec works both ways, under the profile", () => {
  class Point {
    constructor(x, y) {
      Object.assign(this, { x, y });
    }
  }
  const tags = [{ tag: 4000n, type: Point, encode: ({ x, y }) => ({ y, x }), decode: ({ x, y }) => new Point(x, y) }];
  expect(encoded([new Point(1, -0)], { tags, profile: "dcbor" })).toBe("81d90fa0a2617801617900");
  expect(decoded("d90fa0a2617801617900", { tags })).toStrictEqual(new Point(1, 0));
  expect(decoded("d90fa0a0", { tags, exact: true })).toStrictEqual(new Tag(4000, new Map()));
});

test("a call's codecs come before the bound ones, which come before the defaults", () => {
  const codec = createCodec({
    tags: [
      { tag: 1, decode: () => "bound" },
      { tag: 2, decode: () => "bignum" },
    ],
  });
  expect(codec.decode(fromHex("82c100c240"), { tags: [{ tag: 1, decode: () => "call" }] })).toEqual(["call", "bignum"]);
  expect(codec.decode(fromHex("c100"))).toBe("bound");
});

test("a codec's own error passes through, and it never sees refused content", () => {
  const fail = () => {
    throw new SyntaxError("mine");
  };
  const options = { profile: "cde", tags: [{ tag: 9, decode: fail }] };
  expect(() => decoded("c900", options)).toThrow(SyntaxError);
  expect(refusal(() => decoded("c91800", options)).rule).toBe("shortest-argument");
});
