import { decode, encode } from "@cbor-profiles/cbor";
import * as ipld from "@ipld/dag-cbor";
import fc from "fast-check";
import { expect, test } from "vitest";
import { fromHex, refusal, toHex } from "./support.js";

const options = { profile: "dag-cbor" };

test("@ipld/dag-cbor reads what we write, and writes the same bytes", () => {
  const documents = fc.jsonValue({ stringUnit: "grapheme" }).map((value) => JSON.parse(JSON.stringify(value)));
  fc.assert(
    fc.property(documents, (value) => {
      const bytes = encode(value, options);
      expect(ipld.decode(bytes)).toEqual(value);
      expect(toHex(ipld.encode(value))).toBe(toHex(bytes));
    }),
  );
});

test("it reads our links", () => {
  const bytes = encode(decode(fromHex("d82a49000155000401020304"), options), options);
  expect(ipld.decode(bytes)).toMatchObject({ version: 1, code: 0x55 });
});

test.each([
  ["fb8000000000000000", "finite-floats"],
  ["f7", "simple-values"],
  ["a2616201616102", "sorted-keys"],
  ["f93e00", "float64-only"],
  ["62c328", "valid-utf8"],
])("it reads %s, which the specification and we refuse", (hex, rule) => {
  expect(() => ipld.decode(fromHex(hex))).not.toThrow();
  expect(refusal(() => decode(fromHex(hex), options))).toMatchObject({ rule });
});
