import { check, decode, defineProfile, encode, Tag } from "@cbor-profiles/cbor";
import fc from "fast-check";
import { expect, test } from "vitest";
import { EVENTS } from "../../packages/core/src/index.js";
import { anyBytes, fromHex, PROFILE_NAMES, refusal } from "./support.js";

/** A rule that refuses some of its event's items, by nothing but their arguments. */
const choosy = fc.tuple(fc.constantFrom(...EVENTS), fc.nat(3)).map(([event, salt]) => ({
  id: `${event}-${salt}`,
  [event]: (...parts) => ((`${parts}`.length + salt) % 4 === 0 ? "refused" : undefined),
}));

const profiles = fc.oneof(
  fc.constantFrom(...PROFILE_NAMES),
  fc
    .tuple(fc.subarray(["valid-utf8", "unique-keys", "tag-content"]), fc.array(choosy, { maxLength: 3 }), fc.boolean())
    .map(([without, rules, isEnclosed]) => {
      const own = defineProfile({ name: "choosy", without, rules });
      return isEnclosed ? defineProfile({ name: "outer", without, rules: [{ id: "in", encloses: () => own }] }) : own;
    }),
);

const mappings = fc.constantFrom({}, { exact: true }, { maps: "map" }, { integers: "bigint" }, { copy: false });

test("the decoder accepts exactly what the checker accepts", () => {
  const verdicts = { accepted: 0, refused: 0 };
  fc.assert(
    fc.property(
      profiles,
      fc.array(anyBytes, { minLength: 8 }),
      mappings,
      fc.constantFrom(2, 1024),
      (profile, inputs, mapping, maxDepth) => {
        // Each input comes twice, so that its keys are remembered the second time.
        for (const bytes of [...inputs, ...inputs]) {
          const [first] = check(bytes, { profile, maxDepth }).violations;
          const error = refusal(() => decode(bytes, { profile, maxDepth, ...mapping }));
          expect([error?.rule, error?.offset]).toEqual([first?.rule, first?.offset]);
          verdicts[first ? "refused" : "accepted"]++;
        }
      },
    ),
    { numRuns: 600 },
  );
  expect(Math.min(verdicts.accepted, verdicts.refused)).toBeGreaterThan(2000);
});

test.each([
  ["unsorted keys", "a2616201616102"],
  ["a date", "c074323032302d30312d30315430303a30303a30305a"],
  ["a long head", "1801"],
  ["a wide float", "fb3ff8000000000000"],
  ["chunks", "7f6161ff"],
])("an accepted unusual form costs no second pass: %s", (_, hex) => {
  let asked = 0;
  const profile = defineProfile({ name: "counting", rules: [{ id: "counts", simple: () => void asked++ }] });
  decode(fromHex(`83f6${hex}f6`), { profile });
  expect(asked).toBe(2);
});

test("a key that repeats one of a remembered shape is found, whatever the order", () => {
  const map = (keys) =>
    fromHex(`a${keys.length}${[...keys].map((key) => `61${key.charCodeAt(0).toString(16)}00`).join("")}`);
  decode(map("bac"));
  expect(refusal(() => decode(map("bab")))).toMatchObject({ rule: "unique-keys", offset: 7 });
});

test("a codec that decodes while a shape is being learned disturbs nothing", () => {
  const tags = [{ tag: 24, decode: (bytes) => [refusal(() => decode(bytes.subarray(0, -1))).rule, decode(bytes)] }];
  const inner = { z: 1, y: 2, x: 3 };
  expect(decode(encode({ z: new Tag(24, encode(inner)), y: 2, w: 3 }), { tags })).toEqual({
    z: ["truncated", inner],
    y: 2,
    w: 3,
  });
});

test("a dictionary is a plain object, whatever its keys", () => {
  const keys = ["__proto__", "constructor", ...Array.from({ length: 200 }, (_, index) => `k${index}`)];
  const value = decode(encode(new Map(keys.map((key) => [key, [key]]))));
  expect(Object.getPrototypeOf(value)).toBe(Object.prototype);
  expect(Object.entries(value)).toEqual(keys.map((key) => [key, [key]]));
});

test("dates are read as the platform reads them, and days that do not exist stay tags", () => {
  const pad = (number, width = 2) => `${number}`.padStart(width, "0");
  const parts = fc.tuple(fc.nat(9999), fc.nat(13), fc.nat(32), fc.nat(24), fc.nat(60), fc.nat(60));
  const endings = fc.constantFrom("Z", ".5Z", ".123Z", "+05:30", "-23:59", ".01-00:00");
  fc.assert(
    fc.property(parts, endings, ([year, month, day, ...time], ending) => {
      const start = `${pad(year, 4)}-${pad(month)}-${pad(day)}T${time.map((part) => pad(part)).join(":")}`;
      const isReal = new Date(`${start}Z`).toJSON()?.startsWith(start);
      const tag = new Tag(0, start + ending);
      expect(decode(encode(tag))).toEqual(isReal ? new Date(start + ending) : tag);
    }),
    { numRuns: 3000 },
  );
});
