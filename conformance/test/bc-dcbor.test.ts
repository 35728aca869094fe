import { decodeCbor, encodeCbor } from "@blockchaincommons/dcbor";
import { check, convert, decode, encode, parse } from "@cbor-profiles/cbor";
import fc from "fast-check";
import { expect, test } from "vitest";
import { anyBytes, fromHex, refusal, toHex } from "./support.js";

const options = { profile: "bc-dcbor" };
const RUNS = { numRuns: 4000 };

function theirs(bytes) {
  try {
    return toHex(encodeCbor(decodeCbor(bytes)));
  } catch {
    return undefined;
  }
}

const within = (node) => [node, ...node.children.flatMap(within)];

/** The differences that docs/profiles.md lists. */
function hasListedDifference(bytes) {
  if (check(bytes, options).violations.some(({ rule }) => rule === "tag-content")) return true;
  if (refusal(() => parse(bytes, options))) return false;
  return within(parse(bytes, options)).some(
    ({ type, value }) =>
      (type === "float" && value < -(2 ** 63) && value >= -(2 ** 64)) ||
      (type === "text" && value.startsWith("\ufeff")),
  );
}

const converted = anyBytes.map((bytes) => (refusal(() => convert(bytes, options)) ? bytes : convert(bytes, options)));

test("each accepts just what the other does, and writes it back unchanged", () => {
  let accepted = 0;
  fc.assert(
    fc.property(fc.oneof(anyBytes, converted), (bytes) => {
      fc.pre(!hasListedDifference(bytes));
      const { ok } = check(bytes, options);
      expect(theirs(bytes)).toBe(ok ? toHex(bytes) : undefined);
      if (!ok) return;
      accepted++;
      expect(toHex(encode(decode(bytes, { ...options, exact: true }), options))).toBe(toHex(bytes));
    }),
    RUNS,
  );
  expect(accepted).toBeGreaterThan(RUNS.numRuns / 4);
});

test("both write the same bytes for a value", () => {
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.double().filter((number) => !(number < -(2 ** 63) && number >= -(2 ** 64))),
      fc.bigInt({ min: -(2n ** 64n), max: 2n ** 64n - 1n }),
      fc.string({ unit: "grapheme" }),
      fc.constantFrom(true, false, null, -0, 2),
      fc.uint8Array(),
      fc.array(tie("value"), { maxLength: 3 }),
      fc
        .array(fc.tuple(fc.oneof(fc.integer(), fc.string()), tie("value")), { maxLength: 4 })
        .map((pairs) => new Map(pairs)),
    ),
  }));
  fc.assert(
    fc.property(value, (given) => toHex(encode(given, options)) === toHex(encodeCbor(given))),
    RUNS,
  );
});

test.each([
  ["fadf000001", true, undefined],
  ["c201", false, "c201"],
  ["64efbbbf61", true, "6161"],
])("%s is a difference that the manual lists", (hex, isOurs, written) => {
  expect([check(fromHex(hex), options).ok, theirs(fromHex(hex))]).toEqual([isOurs, written]);
});
