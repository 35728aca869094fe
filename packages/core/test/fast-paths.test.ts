import fc from "fast-check";
import { expect, test } from "vitest";
import { assembleProfile, decodeWhole, encodeAnyValue, encodeValue, pipelineOf, sortKeys } from "../src/index.js";

const MAPPING = { maxDepth: 1024, exact: false, objects: true, copy: true, bigints: false, decoders: undefined };
const read = (bytes, pipeline) => decodeWhole(bytes, { ...MAPPING, pipeline });
const fresh = (rules = []) => pipelineOf(assembleProfile({ name: "test", rules }));

test("dealing keys into piles sorts as comparing them does", () => {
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
