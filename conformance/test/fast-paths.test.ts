import { check, decode, defineProfile, encode, Indefinite, parse, Tag } from "@cbor-profiles/cbor";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { referenceCheck } from "../src/reference-rules.js";
import { anyBytes, assertExamining, encoded, items, PROFILE_NAMES, refusal, texts, toHex, values } from "./support.js";

const outcome = (call) => refusal(call)?.message ?? call();
const keyed = fc
  .tuple(
    fc.oneof(
      ...[fc.integer({ min: -300, max: 300 }), fc.uint8Array({ maxLength: 3, max: 1 }), texts].map((key) =>
        fc.array(key, { maxLength: 20 }),
      ),
    ),
    fc.boolean(),
  )
  .map(([keys, isSorted]) => {
    const ordered = isSorted
      ? keys.toSorted((a, b) => Buffer.compare(...[a, b].map((key) => Buffer.from(outcome(() => encode(key))))))
      : keys;
    return new Map(ordered.map((key, index) => [key, index]));
  });

describe.each(PROFILE_NAMES)("under %s", (profile) => {
  // These hooks must see everything, so every key takes the plain way, every tag is judged, and all output is read back.
  const rules = [
    { id: "sees-all", key: () => undefined, tag: () => undefined, integer: () => undefined, text: () => undefined },
  ];
  const plain = defineProfile({ name: profile, extends: profile, rules });
  const choosesNothing = [{ tag: 9, matches: () => false, encode: () => 0 }];

  test("the encoder's fast paths give what the plain way gives", () => {
    assertExamining(100, [fc.oneof(values, keyed)], (value) => {
      const written = outcome(() => encoded(value, { profile }));
      expect(written).toBe(outcome(() => encoded(value, { profile: plain, tags: choosesNothing })));
      return !written.includes(" ");
    });
  });

  test("the reader's short cuts find what the plain way finds, in a Buffer too", () => {
    const maps = keyed.map((map) =>
      Uint8Array.from([
        0xa0 + map.size,
        ...[...map.keys()].flatMap((key) => [...(refusal(() => encode(key)) ? [0] : encode(key)), 0]),
      ]),
    );
    assertExamining(30, [fc.oneof(anyBytes, maps), fc.boolean()], (bytes, copy) => {
      const buffer = Buffer.concat([Buffer.of(0xff), bytes]).subarray(1);
      expect(check(buffer, { profile })).toEqual(check(bytes, { profile: plain }));
      expect(outcome(() => decode(buffer, { profile, copy }))).toStrictEqual(
        outcome(() => decode(bytes, { profile: plain })),
      );
      expect(toHex(buffer)).toBe(toHex(bytes));
      return check(bytes, { profile }).ok;
    });
  });
});

test("keys are matched in a large input as in a small one", () => {
  assertExamining(50, [fc.array(items, { maxLength: 4 })], (parts) => {
    const input = (padding) =>
      Buffer.concat([Buffer.of(0x81 + parts.length), ...parts, encode(new Uint8Array(padding))]);
    const read = (padding) => outcome(() => decode(input(padding), { profile: "cde" }).slice(0, -1));
    expect(read(10_000)).toEqual(read(0));
    return parts.length > 0 && Array.isArray(read(0));
  });
});

test("nodes find their ends in a large item as in a small one", () => {
  const spans = (node) => [toHex(node.bytes), ...node.children.map(spans)];
  fc.assert(
    fc.property(
      fc.array(
        items.filter((bytes) => check(bytes).ok),
        { minLength: 20, maxLength: 20 },
      ),
      (parts) => {
        const { children } = parse(Buffer.concat([Buffer.of(0x94), ...parts]));
        expect(children.map(spans)).toEqual(parts.map((part) => spans(parse(part))));
      },
    ),
    { numRuns: 30 },
  );
});

describe("pooled output", () => {
  test("is the plain output or its error, and is never written again", () => {
    const sized = fc.nat(70_000).map((length) => [new Uint8Array(length).fill(length), { b: 1, a: new Set([2, 1]) }]);
    const nesting = values.map((value) => ({ toCBOR: () => new Tag(24, encode(value, { pooled: true })) }));
    const kept = [];
    for (const value of fc.sample(fc.oneof(values, values, values, nesting, sized), 1500)) {
      kept.push([
        outcome(() => encode(value, { profile: "cde", pooled: true })),
        outcome(() => encode(value, { profile: "cde" })),
      ]);
    }
    expect(kept.filter(([pooled, plain]) => !Buffer.from(pooled).equals(Buffer.from(plain)))).toEqual([]);
    expect(new Set(kept.map(([pooled]) => pooled.buffer)).size).toBeLessThan(kept.length / 2);
  });

  test("holds no result that was not pooled, and outlives a transfer of its buffer", () => {
    encode("a secret");
    const { buffer } = encode(1, { pooled: true });
    expect(Buffer.from(buffer).includes("a secret")).toBe(false);
    structuredClone(buffer, { transfer: [buffer] });
    expect(encoded([1, 2], { pooled: true })).toBe("820102");
  });
});

test.each(["dag-cbor", "drisl"])("a link that %s judges in place gets the reference checker's verdict", (profile) => {
  const codecs = fc.constantFrom([0x55], [0x71], [0x70], [0xa9, 0x02], [0xd5, 0x00]);
  const heads = fc.oneof(
    fc.constant([0, 0x12]),
    codecs.map((codec) => [0, 1, ...codec, 0x12]),
    fc.array(fc.constantFrom(0, 1, 2, 0x12, 0x71, 0x80), { maxLength: 5 }),
  );
  const sizes = fc.constantFrom([32, 32], [32, 31], [32, 33], [0, 0], [1, 0]);
  const verdicts = new Set();
  fc.assert(
    fc.property(heads, sizes, fc.boolean(), (head, [claimed, size], isChunked) => {
      const link = Uint8Array.from([...head, claimed, ...Array(size).fill(7)]);
      // The zeros that follow would complete a link that is read past its end.
      const bytes = encode([new Tag(42, isChunked ? new Indefinite([link]) : link), 0, 0]);
      const isRefused = check(bytes, { profile }).violations.some(({ rule }) => rule === "cid-links");
      expect(isRefused).toBe(referenceCheck(bytes, profile).includes("cid-links@1"));
      verdicts.add(isRefused);
    }),
  );
  expect(verdicts.size).toBe(2);
});
