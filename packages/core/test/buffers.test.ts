import fc from "fast-check";
import { expect, test } from "vitest";
import { refusal, toHex } from "../../../conformance/test/support.js";
import { decode, encode } from "../../cbor/src/index.js";

test("nested, failing and pooled calls of every size leave each other's bytes alone", () => {
  const { call } = fc.letrec((tie) => ({
    call: fc.record({
      size: fc.constantFrom(0, 200, 20_000, 70_000),
      fill: fc.nat(255),
      pooled: fc.boolean(),
      fails: fc.constantFrom(false, false, true),
      inner: fc.oneof({ maxDepth: 6 }, fc.constant([]), fc.array(tie("call"), { maxLength: 2 })),
    }),
  }));
  const kept = [];
  function run({ size, fill, pooled, fails, inner }) {
    const bytes = Buffer.alloc(size, fill);
    const nested = { toCBOR: () => inner.map(run).length };
    // Unsorted keys wait in a borrowed buffer too, while the calls inside the first value run.
    const value = new Map([
      [[fill, 2], fails ? Symbol() : bytes],
      [
        [fill, 1],
        [bytes, nested],
      ],
    ]);
    const write = () => kept.push([encode(value, { profile: "cde", pooled }), bytes, fill, inner.length]);
    expect(refusal(write)?.rule).toBe(fails ? "unsupported-value" : undefined);
  }
  for (const sample of fc.sample(call, 60)) run(sample);
  expect(kept.length).toBeGreaterThan(60);
  for (const [result, bytes, fill, calls] of kept) {
    const [[firstKey, [first, count]], [secondKey, second]] = decode(result, { profile: "cde" });
    expect([firstKey, secondKey, count, bytes.equals(first), bytes.equals(second)]).toEqual([
      [fill, 1],
      [fill, 2],
      calls,
      true,
      true,
    ]);
  }
});

test.each([false, true])("a call that fails leaves nothing to the next one, with pooled: %s", (pooled) => {
  const cycle = [];
  cycle.push(cycle);
  const unsorted = (key) =>
    new Map([
      [2, 0],
      [[key], 0],
      [1, 0],
    ]);
  const failing = ["\ud800", cycle, [new Uint8Array(100_000), Symbol()], unsorted(Symbol()), unsorted(cycle)];
  const results = failing.map((value) => {
    expect(refusal(() => encode(value, { profile: "cde", pooled }))).toBeDefined();
    return encode(unsorted(3), { profile: "cde", pooled });
  });
  expect(results.map(toHex)).toEqual(failing.map(() => "a301000200810300"));
});

test.each([Uint8Array, Buffer])("each copied byte string has a buffer of its own, even an empty one (%#)", (type) => {
  for (const lengths of [
    [0, 0, 3],
    [0, 0, 3, 64, 65, 20_000],
  ]) {
    const strings = decode(type.from(encode(lengths.map((length) => new Uint8Array(length).fill(7)))));
    expect(strings).toStrictEqual(lengths.map((length) => new Uint8Array(length).fill(7)));
    expect(strings.map(({ buffer }) => buffer.byteLength)).toEqual(lengths);
    expect(new Set(strings.map(({ buffer }) => buffer)).size).toBe(lengths.length);
  }
});

test("a plan carries nothing of an earlier value into the slab", () => {
  // These calls fill the two buffers in which the keys of the next one could be sorted.
  const secret = new Uint8Array(200).fill(0xee);
  encode([secret, { toCBOR: () => encode(secret) }]);
  // In a fresh slab, all behind the last result is zeros.
  const fillSlab = () => encode(new Uint8Array(500), { pooled: true });
  for (const { buffer } = fillSlab(); fillSlab().buffer === buffer; );
  const { buffer, byteOffset, length } = encode({ "new key 1": 0 }, { pooled: true });
  expect(new Set(new Uint8Array(buffer, byteOffset + length))).toEqual(new Set([0]));
});
