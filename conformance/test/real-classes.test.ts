import { createCodec, decode, encode, Tag } from "@cbor-profiles/cbor";
import { cid } from "@cbor-profiles/cbor/tags";
import * as ipld from "@ipld/dag-cbor";
import BN from "bn.js";
import { Tag as TheirTag } from "cbor-x";
import dayjs from "dayjs";
import Decimal from "decimal.js";
import { DateTime } from "luxon";
import { CID } from "multiformats/cid";
import { CID as OldCID } from "multiformats9/cid";
import { describe, expect, test } from "vitest";
import { decoded, encoded, refusal, toHex } from "./support.js";

const LINK = "d82a450001550000";

describe.each([
  ["the newest", CID],
  ["version 9", OldCID],
])("a CID of %s multiformats", (_, Class) => {
  const link = Class.parse("bafkqaaa");

  test("is a link under dag-cbor, with no codec or with that of another copy", () => {
    for (const options of [
      {},
      { instances: "refuse" },
      { tags: [cid(CID)] },
      { tags: [{ tag: 42, type: class {}, encode: () => 0 }] },
    ])
      expect(encoded(link, { profile: "dag-cbor", ...options })).toBe(LINK);
    expect(encoded({ a: [link] }, { profile: "dag-cbor" })).toBe(toHex(ipld.encode({ a: [link] })));
  });

  test("goes through the cid codec under any profile", () => {
    const codec = createCodec({ tags: [cid(Class)] });
    expect(toHex(codec.encode(link))).toBe(LINK);
    expect(decoded(LINK, { tags: [cid(Class)] })).toBeInstanceOf(Class);
    expect(`${codec.decode(codec.encode(link))}`).toBe("bafkqaaa");
    expect(decoded("d82a4101", { tags: [cid(Class)] })).toEqual(new Tag(42, Uint8Array.of(1)));
  });
});

test("a CID that was cloned is still a link, and a map that only looks like one is not", () => {
  const link = CID.parse("bafkqaaa");
  expect(encoded(structuredClone(link), { profile: "dag-cbor" })).toBe(LINK);
  expect(encoded({ "/": link.bytes, bytes: link.bytes }, { profile: "dag-cbor" })).toMatch(/^a2/);
});

describe.each([
  ["bn.js", (number) => new BN(number), (value) => BigInt(value.toString()), "05"],
  ["decimal.js", (number) => new Decimal(number), (value) => value.toString(), "6135"],
  ["dayjs", (number) => dayjs(number * 1000), (value) => value.toDate(), "c105"],
  ["Luxon", (number) => DateTime.fromSeconds(number), (value) => value.toJSDate(), "c105"],
  ["cbor-x's Tag", (number) => new TheirTag(number, 9), ({ tag, value }) => new Tag(tag, value), "c905"],
])("%s", (_, make, instances, hex) => {
  test("never gives two values the same bytes", () => {
    if (refusal(() => encode(make(5)))) expect(refusal(() => encode(make(5))).rule).toBe("unsupported-value");
    else expect(decode(encode(make(5)))).not.toEqual(decode(encode(make(6))));
  });

  test("can be refused, or given a form", () => {
    expect(refusal(() => encode(make(5), { instances: "refuse" })).rule).toBe("unsupported-value");
    expect(encoded(make(5), { instances })).toBe(hex);
  });
});
