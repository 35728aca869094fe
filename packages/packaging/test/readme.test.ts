import { createHash } from "node:crypto";
import { isDeepStrictEqual } from "node:util";
import fc from "fast-check";
import { expect, test } from "vitest";
import { runProgram } from "./manual.js";

const readme = (...edits) => runProgram("README.md", ["hash"], ...edits);
const { hash } = await readme();

const text = fc.constantFrom("", "a", "b", "id", "10", "é", "Ångström", "한글", "ệ");
const { record } = fc.letrec((tie) => ({
  record: fc.dictionary(text, tie("value"), { minKeys: 2, maxKeys: 5, noNullPrototype: true }),
  value: fc.oneof(
    { maxDepth: 3 },
    fc.oneof(fc.constant(0), text, fc.constantFrom(null, true, 1.5, 1e300), fc.integer()),
    fc.array(tie("value"), { maxLength: 3 }),
    tie("record"),
  ),
}));
const records = fc.sample(record, { seed: 8949, numRuns: 300 });

/** Applies a change to a value and to everything inside it, keys included. */
function everywhere(change, value) {
  if (Array.isArray(value)) return value.map((member) => everywhere(change, member));
  if (typeof value !== "object" || value === null) return change(value);
  return change(Object.fromEntries(Object.entries(value).map((entry) => everywhere(change, entry))));
}
const ofObjects = (change) => (value) => (typeof value === "object" && value !== null ? change(value) : value);

const RESPELLINGS = {
  "key order": ofObjects((object) => Object.fromEntries(Object.entries(object).reverse())),
  "undefined fields": ofObjects((object) => ({ note: undefined, ...object })),
  "the sign of zero": (value) => (value === 0 ? -0 : value),
  "Unicode form": (value) => (typeof value === "string" ? value.normalize("NFD") : value),
};
const allAtOnce = (value) => Object.values(RESPELLINGS).reduce((result, change) => change(result), value);

/** The records that a change really alters, each with its other spelling. The JSON shows the order of keys. */
const pairsFor = (change) =>
  records
    .map((original) => [original, everywhere(change, original)])
    .filter(([a, b]) => !isDeepStrictEqual(a, b) || JSON.stringify(a) !== JSON.stringify(b));

test.each([...Object.entries(RESPELLINGS), ["all of these at once", allAtOnce]])(
  "equal records get one hash, whatever their %s",
  (_, change) => {
    const pairs = pairsFor(change);
    expect(pairs.length).toBeGreaterThanOrEqual(150);
    expect(pairs.filter(([a, b]) => hash(a) !== hash(b))).toEqual([]);
  },
);

test.each([
  ["the sign of zero", ['"dcbor"', '"cde"']],
  ["Unicode form", ['"dcbor"', '"cde"']],
  ["key order", ['profile: "dcbor", ', ""]],
])("with a weaker profile, %s changes the hash", async (name, edit) => {
  const weaker = await readme(edit);
  expect(pairsFor(RESPELLINGS[name]).filter(([a, b]) => weaker.hash(a) === weaker.hash(b))).toEqual([]);
});

test("records that differ get different hashes", () => {
  const different = [{}, ...[null, 0, false, "", "0", 0.5, [], {}].map((id) => ({ id }))];
  expect(new Set(different.map(hash)).size).toBe(9);
});

test("the hash is that of the bytes in RFC 8949 appendix A", () => {
  expect(hash({ b: [2, 3], a: 1 })).toBe(createHash("sha256").update("a26161016162820203", "hex").digest("hex"));
});

test("an instance with a private field is refused", () => {
  class Account {
    id = 7;
    #balance = 1;
    get balance() {
      return this.#balance;
    }
  }
  expect(() => hash({ account: new Account() })).toThrow("an instance of Account");
});
