import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { check, decode, defineProfile, Encoded, encode, profiles } from "../src/index.js";

const SEEDED = { seed: 8949, numRuns: 150 };

/** A map with these entries as they stand, even where keys repeat. */
function mapOf(entries) {
  const head = entries.length < 24 ? [0xa0 + entries.length] : [0xb8, entries.length];
  return Uint8Array.from([...head, ...entries.flatMap(([key, value]) => [...encode(key), ...value])]);
}

describe("a repeated key in a large unsorted map", () => {
  // These agree in length and in their middle and last bytes, which is all that a quick look at a key takes in.
  const alike = fc.nat(60).map((number) => `${String(number).padStart(2, "0")}-of-the-same-kind`);
  const keys = fc.array(fc.oneof(alike, fc.integer({ min: -300, max: 300 }), fc.string({ maxLength: 2 })), {
    maxLength: 120,
    size: "max",
  });

  test("is found each time, and no other key is", () => {
    fc.assert(
      fc.property(keys, keys, (outer, inner) => {
        // A map between the keys has some of the same ones, which are no repeats.
        const nested = mapOf([...new Set([...inner, ...outer])].map((key) => [key, [0]]));
        const bytes = mapOf(outer.map((key, index) => [key, index % 16 === 10 ? nested : [0]]));
        const repeats = outer.length - new Set(outer).size;
        expect(check(bytes).violations.map(({ rule }) => rule)).toEqual(Array(repeats).fill("unique-keys"));
        if (repeats > 0) expect(() => decode(bytes)).toThrow("unique-keys");
        else expect([...decode(bytes, { maps: "map" }).keys()]).toEqual(outer);
      }),
      SEEDED,
    );
  });

  test.each([0, 5, 19])("is found when it equals key %i of twenty, after a nested map that has it too", (index) => {
    const entries = Array.from({ length: 20 }, (_, number) => [`key ${20 - number}`, [0]]);
    const bytes = mapOf([...entries, ["nested", mapOf(entries)], entries[index]]);
    expect(check(bytes).violations).toMatchObject([{ rule: "unique-keys", path: [] }]);
    expect(check(encode([new Encoded(mapOf(entries)), new Encoded(mapOf(entries))])).ok).toBe(true);
  });

  test.each([
    ["comes first", "a4 780161 00 6163 00 6162 00 6161 00"],
    ["comes last", "a4 6163 00 6161 00 6162 00 780161 00"],
    ["is in chunks", "a4 6163 00 6162 00 7f6161ff 00 6161 00"],
  ])("is found when a longer spelling of it %s", (_, hex) => {
    const bytes = Buffer.from(hex.replaceAll(" ", ""), "hex");
    expect(check(bytes).violations.map(({ rule }) => rule)).toEqual(["unique-keys"]);
    // The second time, the keys before the repeat are known.
    for (const _ of [1, 2]) expect(() => decode(bytes)).toThrow("unique-keys");
  });
});

test.each(["length-first", "ctap2", "dag-cbor"])(
  "%s gives the verdicts that its rules give when all are asked",
  (name) => {
    // `defineProfile` keeps a rule's hooks, and drops what lets the checker skip them.
    const asking = defineProfile({ name, extends: "well-formed", rules: profiles[name].rules });
    const key = fc.oneof(
      fc.integer({ min: -300, max: 300 }),
      fc.string({ maxLength: 30 }),
      fc.uint8Array({ maxLength: 30 }),
    );
    const ascending = (a, b) => Buffer.compare(encode(a), encode(b));
    fc.assert(
      fc.property(fc.array(key, { maxLength: 6 }), fc.boolean(), (keys, sorts) => {
        const bytes = mapOf((sorts ? keys.sort(ascending) : keys).map((key) => [key, [0]]));
        expect(check(bytes, { profile: name })).toEqual(check(bytes, { profile: asking }));
      }),
      SEEDED,
    );
  },
);
