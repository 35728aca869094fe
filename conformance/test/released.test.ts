import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import * as main from "@cbor-profiles/cbor";
import * as tags from "@cbor-profiles/cbor/tags";
import { expect, test } from "vitest";
import { departuresFrom } from "../src/released/record.js";

const library = { ...main, ...tags };
const recorded = readFileSync(new URL("../released/version-1.tsv", import.meta.url), "utf8");

test("the record of version 1 is as it was made", () => {
  expect(createHash("sha256").update(recorded).digest("hex")).toBe(
    "6f5b5ece3d5b0b3d0060c9b097d9532c63e7e7877060146f7b03d8876af1efd7",
  );
});

test("what version 1 wrote is still written alike, and read as the same values", () => {
  expect(departuresFrom(recorded, library)).toEqual([]);
});

test("a build that writes or reads otherwise is noticed", () => {
  const unsorted = (value, options) => main.encode(value, { ...options, profile: "general" });
  const allMaps = (bytes, options) => main.decode(bytes, { ...options, maps: "map" });
  expect(departuresFrom(recorded, { ...library, encode: unsorted }).join()).toContain(
    "keyed 1 under cde is written as",
  );
  expect(departuresFrom(recorded, { ...library, decode: allMaps }).join()).toContain(
    "keyed 0 under cde is read as Map",
  );
});
