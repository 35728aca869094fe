import fc from "fast-check";
import { expect, test } from "vitest";
import { assembleProfile, decodeWhole, encodeAnyValue, encodeValue, pipelineOf, sortKeys } from "../src/index.js";

const MAPPING = { maxDepth: 1024, exact: false, objects: true, copy: true, bigints: false, decoders: undefined };
const read = (bytes, pipeline) => decodeWhole(bytes, { ...MAPPING, pipeline });
const fresh = (rules = []) => pipelineOf(assembleProfile({ name: "test", rules }));

test("the radix sort orders keys as comparing them does", () => {
  const key = fc.oneof(
    fc.integer(),
    fc.string(),
    fc.string().map((text) => `${"a common prefix".repeat(2)}${text}`),
  );
  fc.assert(
    fc.property(fc.array(key, { maxLength: 400, size: "max" }), (values) => {
      const keys = values.map((value) => Buffer.from(encodeAnyValue(value)));
      const bounds = [0];
      for (const { length } of keys) bounds.push(bounds.at(-1) + length);
      const sorted = sortKeys(Buffer.concat(keys), bounds, "bytewise").map((index) => keys[index].toString("hex"));
      expect(sorted).toEqual(keys.map((bytes) => bytes.toString("hex")).sort());
    }),
    { numRuns: 100 },
  );
});

test("runs of doubles and windows of ASCII read as single items do", () => {
  const isKnownNfc = fresh([{ id: "sees-all", float: () => undefined, text: () => undefined }]);
  const item = fc.oneof(fc.double(), fc.string({ maxLength: 300, size: "max" }), fc.uint8Array({ size: "medium" }));
  fc.assert(
    fc.property(fc.array(item, { size: "medium" }), (items) => {
      const bytes = encodeAnyValue([1.1, ...items]);
      expect(read(bytes, fresh())).toEqual([1.1, ...items]);
      expect(read(bytes, isKnownNfc)).toEqual([1.1, ...items]);
    }),
  );
});

test("remembered keys stay bounded, and results right, while keys never repeat", () => {
  const pipeline = fresh();
  const size = (shape) => [...(shape.followers?.values() ?? [])].reduce((sum, follower) => sum + size(follower), 1);
  const caches = () => [pipeline.shapes.forSize(1), pipeline.plans.forSize(1)];
  const [firstRoot, firstPlans] = caches();
  for (let batch = 0; batch < 12; batch++) {
    const objects = Array.from({ length: 10_000 }, (_, index) => ({ [`key ${batch} ${index}`]: index }));
    const result = read(encodeValue(objects, { pipeline, maxDepth: 9, instances: "properties" }), pipeline);
    expect(JSON.stringify(result)).toBe(JSON.stringify(objects));
    const [root, plans] = caches();
    expect(size(root)).toBeLessThanOrEqual(8193);
    expect([...plans.byLastKey.values()].flat().length).toBeLessThanOrEqual(8192);
  }
  expect(caches()[0]).not.toBe(firstRoot);
  expect(caches()[1]).not.toBe(firstPlans);
});

test.each(["bytewise", "length-first"])("an object with very many keys is sorted %s as its Map is", (keys) => {
  const pipeline = pipelineOf(assembleProfile({ name: "test", encoding: { keys } }));
  const settings = { pipeline, maxDepth: 9, instances: "properties" };
  const ascii = fc.string({ maxLength: 30, size: "max" });
  const names = fc.uniqueArray(ascii, { minLength: 100, maxLength: 200 });
  fc.assert(
    fc.property(names, fc.constantFrom("plain", "é", "\u{10000}", "x".repeat(300)), (common, odd) => {
      const object = Object.fromEntries([odd, ...common].map((name, index) => [name, index]));
      expect(encodeValue(object, settings)).toEqual(encodeValue(new Map(Object.entries(object)), settings));
    }),
    { numRuns: 30 },
  );
});

test("text keys that come nearly in order are written in the order of their bytes", () => {
  const settings = {
    pipeline: pipelineOf(assembleProfile({ name: "test", encoding: { keys: "bytewise" } })),
    maxDepth: 9,
    instances: "properties",
  };
  const character = fc.constantFrom("a", "b", "\x7f", "a", "b", "\x80", "\uffff", "\u{10000}");
  // Keys this long get no plan.
  const key = fc.string({ unit: character, maxLength: 3 }).map((end) => `${"k".repeat(65)}${end}`);
  const samples = fc.sample(fc.uniqueArray(key, { minLength: 2, maxLength: 4 }), 500);
  let reordered = 0;
  for (const keys of samples) {
    keys.sort((a, b) => a.length - b.length || (a < b ? -1 : 1));
    const entries = keys.map(
      (text) => `78${Buffer.byteLength(text).toString(16)}${Buffer.from(text).toString("hex")}00`,
    );
    const sorted = entries.toSorted().join("");
    if (sorted !== entries.join("")) reordered++;
    const map = new Map(keys.map((text) => [text, 0]));
    for (const value of [map, Object.fromEntries(map)])
      expect(Buffer.from(encodeValue(value, settings)).toString("hex")).toBe(`a${keys.length}${sorted}`);
  }
  expect(reordered).toBeGreaterThan(50);
  expect(samples.length - reordered).toBeGreaterThan(50);
});

test("the days of a date are counted as Date counts them", () => {
  const pad = (number, length) => `${number}`.padStart(length, "0");
  let real = 0;
  for (const year of [0, 1, 4, 99, 100, 400, 1900, 1969, 1970, 2000, 2023, 2024, 9999])
    for (let month = 0; month <= 13; month++)
      for (const day of [0, 1, 28, 29, 30, 31, 32]) {
        const text = `${pad(year, 4)}-${pad(month, 2)}-${pad(day, 2)}T00:00:00.000Z`;
        const exists = new Date(text).toJSON() === text;
        const value = read(Buffer.concat([Buffer.of(0xc0, 0x78, 24), Buffer.from(text)]), fresh());
        expect(exists ? value : value.value).toEqual(exists ? new Date(text) : text);
        if (exists) real++;
      }
  expect(real).toBe(13 * 53 + 5);
});

const textHex = (text) => {
  const hex = Buffer.from(text).toString("hex");
  const length = hex.length / 2;
  return `${length < 24 ? (0x60 + length).toString(16) : `78${length.toString(16)}`}${hex}`;
};

test.each(["k", "é", "語"])("a plan writes keys of every length, wherever the buffer ends (%s)", (character) => {
  const settings = { pipeline: fresh(), maxDepth: 9, instances: "properties" };
  for (let length = 0; length <= 64; length++) {
    const key = character.repeat(length);
    // The first buffer of a call that is not nested ends at 16,384 bytes.
    for (let filler = 16_340; filler < 16_384; filler += 3) {
      const bytes = encodeValue([new Uint8Array(filler), { [key]: 1, last: 2 }], settings);
      expect(Buffer.from(bytes.subarray(4 + filler)).toString("hex")).toBe(`a2${textHex(key)}01${textHex("last")}02`);
    }
  }
});

test("a key that differs from a known one in any single byte is read as itself", () => {
  const pipeline = fresh();
  for (let length = 1; length <= 30; length++) {
    const known = "k".repeat(length);
    const others = [...known].flatMap((_, at) =>
      ["x", "é"].map((odd) => known.slice(0, at) + odd + known.slice(at + 1)),
    );
    for (const key of others.flatMap((other) => [known, other]))
      expect(read(Buffer.from(`a1${textHex(key)}00`, "hex"), pipeline)).toEqual({ [key]: 0 });
  }
});

test("long keys use up the budget for plans sooner, so that plans stay small", () => {
  const settings = { pipeline: fresh(), maxDepth: 9, instances: "properties" };
  for (let index = 0; index < 8192; index++) encodeValue({ [`${index}`.padStart(64, "語")]: 0 }, settings);
  // A key of 64 characters counts as three of the 8,192.
  expect(settings.pipeline.plans.forSize(1).byLastKey.size).toBe(Math.floor(8192 / 3));
});
