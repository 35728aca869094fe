import { CborError, check, decode, encode, Float, Indefinite, Simple, Tag } from "@cbor-profiles/cbor";
import fc from "fast-check";
import { expect } from "vitest";
import { dice, generateItem, mutate } from "../src/generate.js";
import { fromHex, toHex } from "../src/vector-table.js";

export { PROFILE_NAMES } from "../src/reference-rules.js";
export { fromHex, toHex };

export const encoded = (value, options) => toHex(encode(value, options));
export const decoded = (hex, options) => decode(fromHex(hex), options);
export const places = ({ violations }) => violations.map(({ rule, offset }) => `${rule}@${offset}`);
export const found = (hex, options) => places(check(fromHex(hex), options));

/** The CborError that a call throws, if it throws. Any other error fails the test. */
export function refusal(call) {
  try {
    call();
    return undefined;
  } catch (error) {
    if (error instanceof CborError) return error;
    throw error;
  }
}

export const nested = (depth, leaf = 0, wrap = (inner) => [inner]) => Array.from({ length: depth }).reduce(wrap, leaf);

export const items = fc.noShrink(fc.noBias(fc.integer())).map((seed) => generateItem(dice(seed)));
const damagedItems = fc.tuple(items, fc.integer()).map(([item, seed]) => mutate(dice(seed), item));
export const anyBytes = fc.oneof(items, damagedItems);

export const texts = fc.oneof(
  fc.string(),
  fc.string({ unit: "binary", maxLength: 80, size: "max" }),
  fc.constantFrom("é", "e\u0301", "a\ud800", "__proto__", "1"),
);

export const { values } = fc.letrec((tie) => ({
  values: fc.oneof(
    { maxDepth: 3, depthSize: "small" },
    fc.oneof(
      fc.integer(),
      fc.maxSafeInteger(),
      fc.double(),
      fc.float(),
      fc.bigInt({ min: -(2n ** 66n), max: 2n ** 66n }),
    ),
    texts,
    fc.constantFrom(
      true,
      false,
      null,
      undefined,
      new Simple(99),
      new Float(1),
      new Float(1.5, 64),
      Float.fromBits(0x7e01n, 16),
      1,
      1n,
    ),
    fc.oneof(fc.uint8Array(), fc.date({ noInvalidDate: true }), fc.int16Array()),
    fc.array(tie("values"), { maxLength: 4 }),
    fc.dictionary(texts, tie("values"), { maxKeys: 5 }),
    fc.array(fc.tuple(tie("values"), tie("values")), { maxLength: 4 }).map((entries) => new Map(entries)),
    fc
      .array(tie("values"), { maxLength: 3 })
      .chain((members) => fc.constantFrom(new Set(members), new Indefinite(members))),
    fc.tuple(fc.constantFrom(0, 1, 2, 24, 42, 201), tie("values")).map(([tag, value]) => new Tag(tag, value)),
  ),
}));

/** Runs a property that may have nothing to say of an input, and demands that it gives `true` for at least so many. */
export function assertExamining(least, arbitraries, examine, parameters) {
  let examined = 0;
  fc.assert(
    fc.property(...arbitraries, (...inputs) => {
      if (examine(...inputs)) examined++;
    }),
    parameters,
  );
  expect(examined).toBeGreaterThanOrEqual(least);
}
