import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import * as main from "@cbor-profiles/cbor";
import * as tags from "@cbor-profiles/cbor/tags";
import { describe, expect, test } from "vitest";
import { departuresFrom } from "../src/released/record.js";

const library = { ...main, ...tags };
const recordIn = (file) => readFileSync(new URL(`../released/${file}`, import.meta.url), "utf8");

describe.each([
  ["version-1.tsv", "6f5b5ece3d5b0b3d0060c9b097d9532c63e7e7877060146f7b03d8876af1efd7"],
  ["version-1-1a7eea6.tsv", "2146426781f736cac800d10e025aed45427a2fc096b592972fd7573644f359a2"],
  ["version-1-ba9a487.tsv", "2ea1d3239414fb6e64ead8bf708fd06ede79a1f867f6ee4fe4aa4879acd67e05"],
])("%s", (file, hash) => {
  test("is as it was made", () => expect(createHash("sha256").update(recordIn(file)).digest("hex")).toBe(hash));

  test("is still written alike, and read as the same values", () => {
    expect(departuresFrom(recordIn(file), library)).toEqual([]);
  });
});

test("a build that writes or reads otherwise is noticed", () => {
  const recorded = recordIn("version-1.tsv");
  const unsorted = (value, options) => main.encode(value, { ...options, profile: "general" });
  const allMaps = (bytes, options) => main.decode(bytes, { ...options, maps: "map" });
  expect(departuresFrom(recorded, { ...library, encode: unsorted }).join()).toContain(
    "keyed 1 under cde is written as",
  );
  expect(departuresFrom(recorded, { ...library, decode: allMaps }).join()).toContain(
    "keyed 0 under cde is read as Map",
  );
});
