import { loadBuilt } from "./built.js";
import type { Shape } from "./nested-shapes.js";

const { check, convert, decode, decodeStream, diff, Encoded, encode, Indefinite, parse, replace, Tag } =
  await loadBuilt();
const { annotate, fromEdn, toEdn } = await loadBuilt("edn");
const { checkCose, findCose } = await loadBuilt("cose");
const { compile } = await loadBuilt("cddl");

const CDE = { profile: "cde" } as const;

/** Given a size, prepares the input and gives the work to measure. */
type Case = [usualSize: number, prepare: (size: number) => () => unknown];

const list = <Item>(size: number, make: (index: number) => Item): Item[] =>
  Array.from({ length: size }, (_, index) => make(index));
const nest = (depth: number, wrap: (inner: unknown) => unknown): unknown => list(depth, () => 0).reduce(wrap, 0);
const scattered = (index: number): number => (index * 7919) % 1_000_003;
const mapOf = (size: number, key: (index: number) => unknown): Map<unknown, number> =>
  new Map(list(size, (index) => [key(scattered(index)), index]));

/** Sorting on the way out, naming keys on the way in, and both at once. */
function throughEverything(value: unknown): () => unknown {
  const unsorted = encode(value);
  return () => [encode(value, CDE), decode(unsorted), diff(unsorted, convert(unsorted, CDE))];
}

function validating(schema: string, value: unknown): () => unknown {
  const [compiled, bytes] = [compile(schema), encode(value)];
  return () => {
    if (!compiled.validate(bytes).ok) throw new Error("the instance should be valid");
  };
}

const repeated = (hex: string, count: number): Uint8Array =>
  Buffer.from(`9a${count.toString(16).padStart(8, "0")}${hex.repeat(count)}`, "hex");

function sortedAndNot(size: number, key: (index: number) => unknown): Shape {
  return (scale) => {
    const map = mapOf(size * scale, key);
    return { bytes: encode(map), other: encode(map, CDE) };
  };
}

function twoSpellings(size: number, odd: string, usual: string): Shape {
  return (scale) => ({ bytes: repeated(odd, size * scale), other: repeated(usual, size * scale) });
}

/** Wide input, to be run through every call under every profile. */
export const WIDE_SHAPES: Record<string, Shape> = {
  "text keys": sortedAndNot(1000, (index) => `key ${index}`),
  "long text keys": sortedAndNot(5, (index) => `${index}`.padStart(20_000, "k")),
  "integer keys": sortedAndNot(1000, (index) => index),
  "array keys": sortedAndNot(500, (index) => [0, index]),
  "map keys": sortedAndNot(500, (index) => ({ b: index, a: 0 })),
  chunks: twoSpellings(1000, "7f62c3a962c3a9ff", "64c3a9c3a9"),
  bignums: twoSpellings(1000, "c24101", "01"),
  violations: twoSpellings(1000, "a1616b1800", "a1616b00"),
  "embedded violations": twoSpellings(500, "82d8184218001800", "82d818410000"),
  "small items, deeply nested": twoSpellings(30, `${"81".repeat(120)}1800`, `${"81".repeat(120)}00`),
};

export const CASES: Record<string, Case> = {
  "byte strings inside byte strings": [
    40,
    (size) => {
      const boxed = (leaf: number): Uint8Array =>
        list(size, () => 0).reduce((inner) => encode([list(500, () => 0), inner]), encode([leaf]) as Uint8Array);
      const [first, second, path] = [boxed(1), boxed(2), [...list(size, () => 1), 0]];
      const options = { ...CDE, embedded: "all" } as const;
      return () => [
        check(first, options),
        diff(first, second, options),
        toEdn(first, options),
        replace(first, path, 2),
      ];
    },
  ],
  "text keys": [10_000, (size) => throughEverything(mapOf(size, (index) => `key ${index}`))],
  "long text keys": [30, (size) => throughEverything(mapOf(size, (index) => `${index}`.padStart(20_000, "k")))],
  "integer keys": [10_000, (size) => throughEverything(mapOf(size, (index) => index))],
  "array keys": [5000, (size) => throughEverything(mapOf(size, (index) => [0, index]))],
  "map keys": [5000, (size) => throughEverything(mapOf(size, (index) => ({ b: index, a: 0 })))],
  "maps within keys, nested": [
    100,
    (size) =>
      throughEverything(
        nest(
          size,
          (inner) =>
            new Map([
              [inner, 0],
              [list(100, () => 1), 0],
            ]),
        ),
      ),
  ],
  "nested maps to sort": [
    100,
    (size) => throughEverything(nest(size, (inner) => ({ z: inner, list: list(300, scattered), a: 0 }))),
  ],
  chunks: [
    20_000,
    (size) => {
      const bytes = encode(new Indefinite(list(size, () => "é")));
      return () => [decode(bytes), convert(bytes, CDE), fromEdn(toEdn(bytes))];
    },
  ],
  "bignum bytes": [
    100_000,
    (size) => {
      const bytes = encode(new Tag(2, new Uint8Array(size).fill(0x9d)));
      return () => [encode(decode(bytes)), fromEdn(toEdn(bytes)), annotate(bytes)];
    },
  ],
  "bignum digits": [50_000, (size) => () => fromEdn("9".repeat(size))],
  violations: [
    10_000,
    (size) => {
      const bytes = encode(list(size, () => ({ k: new Encoded(Uint8Array.of(0x18, 0)) })));
      const options = { ...CDE, maxViolations: Number.POSITIVE_INFINITY };
      return () => [check(bytes, options), annotate(bytes, options), convert(bytes, CDE)];
    },
  ],
  "embedded violations": [
    3000,
    (size) => {
      const bytes = encode(list(size, () => new Tag(24, Uint8Array.of(0x18, 0))));
      return () => check(bytes, { ...CDE, embedded: true, maxViolations: Number.POSITIVE_INFINITY });
    },
  ],
  "embedded violations, half of them listed": [
    3000,
    (size) => {
      const faulty = [new Tag(24, Uint8Array.of(0x18, 0)), new Encoded(Uint8Array.of(0x18, 0))];
      const bytes = encode(faulty.flatMap((item) => list(size, () => item)));
      return () => check(bytes, { ...CDE, embedded: true, maxViolations: size / 2 });
    },
  ],
  "tree lookups": [
    10_000,
    (size) => {
      const bytes = encode(mapOf(size, (index) => index));
      return () => {
        const root = parse(bytes);
        return list(size, (index) => root.get(scattered(index)));
      };
    },
  ],
  "one item, a byte at a time": [
    10_000,
    (size) => {
      const bytes = encode([list(size, (index) => [index]), new Uint8Array(size)]);
      return () => decodeStream(list(bytes.length, (at) => at).map((at) => bytes.subarray(at, at + 1))).next();
    },
  ],
  "COSE found in a document": [
    3000,
    (size) => {
      const key = new Map<number, unknown>([
        [1, 4],
        [-1, new Uint8Array(16)],
      ]);
      const bytes = encode(
        list(size, () => new Tag(24, encode([encode(new Map([[1, -7]])), {}, encode({ key }), new Uint8Array(64)]))),
      );
      return () => findCose(bytes);
    },
  ],
  "COSE signers at fault": [
    2000,
    (size) => {
      const signer = [Uint8Array.of(0xa1, 1, 0x38, 6), {}, new Uint8Array()];
      const bytes = encode(new Tag(98, [new Uint8Array(), {}, null, list(size, () => signer)]));
      return () => checkCose(bytes, { maxViolations: Number.POSITIVE_INFINITY });
    },
  ],
  "CDDL array of records": [
    10_000,
    (size) =>
      validating(
        'a = [* {id: uint, name: tstr .size (1..20), ? kind: "x" / "y"}]',
        list(size, (id) => ({ id, name: "n", kind: "y" })),
      ),
  ],
  "CDDL table": [
    10_000,
    (size) =>
      validating(
        "a = {* tstr => uint}",
        mapOf(size, (index) => `key ${index}`),
      ),
  ],
  "CDDL repeated group": [
    10_000,
    (size) =>
      validating(
        "a = {* (tstr => uint // int => uint)}",
        mapOf(size, (index) => (index % 2 ? index : `key ${index}`)),
      ),
  ],
};
