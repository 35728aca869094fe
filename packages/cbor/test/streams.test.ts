import { Readable } from "node:stream";
import fc from "fast-check";
import { expect, test } from "vitest";
import { anyBytes, fromHex, refusal, toHex } from "../../../conformance/test/support.js";
import { createCodec, decodeSequence, decodeStream, encodeSequence, encodeStream, Indefinite } from "../src/index.js";

async function drain(iterable) {
  const values = [];
  try {
    for await (const value of iterable) values.push(value);
    return { values };
  } catch ({ rule, offset, path, message }) {
    return { values, error: { rule, offset, path, message } };
  }
}

function* chunksOf(bytes, sizes) {
  for (let start = 0, turn = 0; start < bytes.length; turn++) {
    const size = sizes[turn % sizes.length];
    yield bytes.subarray(start, start + size);
    yield new Uint8Array();
    start += size;
  }
}

test("a sequence is its items one after another", () => {
  expect(toHex(encodeSequence(new Set([1, "a", [2]])))).toBe("0161618102");
  expect([...decodeSequence(fromHex("0161618102"))]).toEqual([1, "a", [2]]);
  expect([...decodeSequence(encodeSequence([]))]).toEqual([]);
  expect(refusal(() => encodeSequence(["abc", [undefined]], { profile: "dcbor" }))).toMatchObject({
    offset: 5,
    path: [0],
  });
});

test("any chunking gives the values and the error of the whole", async () => {
  const sizes = fc.array(fc.integer({ min: 1, max: 20 }), { minLength: 1 });
  let valuesRead = 0;
  await fc.assert(
    fc.asyncProperty(
      fc.array(anyBytes, { maxLength: 3 }),
      sizes,
      fc.constantFrom("general", "cde"),
      async (parts, sizes, profile) => {
        const bytes = Buffer.concat(parts);
        const options = { profile, maxItemBytes: Number.POSITIVE_INFINITY };
        const whole = await drain(decodeSequence(bytes, options));
        expect(await drain(decodeStream(chunksOf(bytes, sizes), options))).toEqual(whole);
        valuesRead += whole.values.length;
      },
    ),
    { numRuns: 1000 },
  );
  expect(valuesRead).toBeGreaterThan(500);
});

test("long runs of short items end where they do in the whole", async () => {
  const single = fc.oneof(fc.nat(23), fc.constantFrom(true, null, "", [], {}));
  const other = fc.oneof(fc.integer(), fc.double(), fc.string({ maxLength: 26 }), fc.uint8Array(), fc.constant([1]));
  const items = fc.array(fc.oneof({ arbitrary: single, weight: 4 }, other), { size: "medium" });
  await fc.assert(
    fc.asyncProperty(items, fc.integer({ min: 10, max: 120 }), async (list, size) => {
      const bytes = encodeSequence([list, 1, new Indefinite(list, "array"), 2, [list, list], ...list]);
      const expected = [list, 1, list, 2, [list, list], ...list];
      expect(await drain(decodeStream(chunksOf(bytes, [size])))).toEqual({ values: expected });
    }),
  );
});

test("an empty array that is too deep is refused at once, in a run of short items too", async () => {
  const bytes = fromHex(`9f${"00".repeat(60)}80${"00".repeat(200)}`);
  const { error } = await drain(decodeStream(chunksOf(bytes, [50]), { maxDepth: 1, maxItemBytes: 200 }));
  expect(error).toMatchObject({ rule: "limit", offset: 61, message: expect.stringContaining("maxDepth") });
});

test("a large item is put together from blocks", async () => {
  const value = [Array.from({ length: 50_000 }, (_, index) => index), "x".repeat(100_000)];
  for (const size of [999, 40_000])
    expect((await drain(decodeStream(chunksOf(encodeSequence([value, 1]), [size])))).values).toEqual([value, 1]);
});

test("a stream that ends inside an item gives the whole items first", async () => {
  const result = await drain(decodeStream(Readable.from(chunksOf(fromHex("0102830102"), [2]))));
  expect(result).toMatchObject({ values: [1, 2], error: { rule: "truncated", offset: 2 } });
});

test("web streams are read and cancelled, with or without an iterator", async () => {
  for (const wrap of [(stream) => stream, (stream) => ({ getReader: () => stream.getReader() })]) {
    let cancelled = false;
    const stream = new ReadableStream({
      pull: (controller) => controller.enqueue(fromHex("0102")),
      cancel() {
        cancelled = true;
      },
    });
    for await (const value of decodeStream(wrap(stream))) if (value === 2) break;
    expect([cancelled, stream.locked]).toEqual([true, false]);
  }
});

test("nothing is pulled before it is needed", async () => {
  let pulled = 0;
  function* endless(item) {
    for (;;) {
      pulled++;
      yield item;
    }
  }
  await decodeStream(endless(Uint8Array.of(1))).next();
  await encodeStream(endless(1)).next();
  expect(pulled).toBe(2);
});

test("a source may reuse its buffer, and views stay whole", async () => {
  function* reusing(bytes) {
    const chunk = new Uint8Array(1);
    for (chunk[0] of bytes) yield chunk;
  }
  const { values } = await drain(decodeStream(reusing(fromHex("420102420304")), { copy: false }));
  expect(values).toEqual([Uint8Array.of(1, 2), Uint8Array.of(3, 4)]);
});

test.each([[1], [3], [100]])("maxItemBytes holds for chunks of %i", async (size) => {
  const run = (hex) => drain(decodeStream(chunksOf(fromHex(hex), [size]), { maxItemBytes: 4 }));
  expect(await run("4301020343010203")).toMatchObject({ values: { length: 2 } });
  for (const tooLarge of ["4401020304", "9f010203ff", "5affffffff"]) {
    expect(await run(`00${tooLarge}`)).toMatchObject({ values: [0], error: { rule: "limit", offset: 1 } });
  }
});

test.each([
  ["a stray break", "ff"],
  ["a chunk of the wrong type", "5f01"],
  ["a reserved head", "811c"],
  ["nesting past the limit", "81".repeat(1025)],
])("%s is reported without waiting for more input", async (_, hex) => {
  async function* stalling() {
    yield fromHex(hex);
    await new Promise(() => {});
  }
  expect((await drain(decodeStream(stalling()))).error.rule).toMatch(/malformed|limit/);
});

test("encodeStream feeds decodeStream, and errors count from the start", async () => {
  const codec = createCodec({ profile: "dcbor" });
  const source = Readable.from([{ b: 1, a: -0 }, "x"]);
  expect(await drain(codec.decodeStream(Readable.from(codec.encodeStream(source))))).toEqual({
    values: [{ a: 0, b: 1 }, "x"],
  });
  expect((await drain(codec.encodeStream(["ab", undefined]))).error).toMatchObject({
    rule: "simple-values",
    offset: 3,
  });
});

test("wrong sources are named", async () => {
  expect(() => decodeStream(fromHex("00"))).toThrow(/decodeSequence takes bytes/);
  expect(() => decodeStream(5)).toThrow(/not the number 5/);
  expect(() => decodeStream([], { profile: "x" })).toThrow(TypeError);
  expect(() => encodeSequence("text")).toThrow(/an iterable/);
  expect((await drain(decodeStream(["00"]))).error.message).toMatch(/a chunk must be a Uint8Array/);
});
