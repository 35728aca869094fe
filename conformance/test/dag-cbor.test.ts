import { decode, encode } from "@cbor-profiles/cbor";
import * as ipld from "@ipld/dag-cbor";
import fc from "fast-check";
import { expect, test } from "vitest";
import { fromHex, toHex } from "./support.js";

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
