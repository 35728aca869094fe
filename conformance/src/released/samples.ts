/** The values whose bytes are held from release to release. Add samples freely; never change one that a record names. */
import type * as Main from "@cbor-profiles/cbor";
import type * as Tags from "@cbor-profiles/cbor/tags";
import { type Dice, dice, pick } from "../generate.js";
import { fromHex } from "../vector-table.js";

/** The entries of one build, since each has its own classes. */
export type Library = typeof Main & typeof Tags;

export interface Sample {
  readonly name: string;
  readonly value: unknown;
  readonly options?: Main.CodecOptions;
}

const listOf = <Item>(count: number, make: (index: number) => Item): Item[] =>
  Array.from({ length: count }, (_, index) => make(index));

function numbers(): unknown[] {
  const edges = [0n, 23n, 24n, ...[8n, 16n, 31n, 32n, 53n, 63n, 64n, 72n, 256n].map((bits) => 2n ** bits)];
  const integers = edges.flatMap((edge) => [edge - 1n, edge, -edge, -edge - 1n, -edge - 2n]);
  const floats = [0.1, 1.5, 1 / 3, 65504.5, 100000.5, 2 ** -14, 2 ** -24, 2 ** -25, 2 ** -149, 5e-324, 1e300];
  const specials = [-0, Number.NaN, Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY, Number.MAX_VALUE];
  return [...new Set([...integers, ...integers.map(Number), ...floats, ...floats.map((x) => -x)]), ...specials];
}

const TEXTS = ["", "a", "b", "aa", "id", "10", "2", "é", "e\u0301", "\u212b", "水", "😀", "\uffff", "\ufeffa", "\0"];

function texts(): string[] {
  const long = [8, 23, 24, 25, 64, 65, 256].flatMap((count) => ["x", "é", "e\u0301"].map((unit) => unit.repeat(count)));
  return [...TEXTS, ...long, "a\ud800"];
}

function keyed(): unknown[] {
  const keys = [24, -1, "z", "aa", 1000, Uint8Array.of(1), -25, 1.5, true, null, [1], { a: 1 }, 2n ** 64n];
  return [
    {},
    { b: 1, a: 2, aa: 3, 10: 4, 2: 5, é: 6, "😀": 7, "\uffff": 8 },
    JSON.parse('{"__proto__": 1, "constructor": 2}'),
    Object.assign(Object.create(null), { b: 1, a: [] }),
    Object.fromEntries(listOf(120, (index) => [`k${(index * 37) % 120}`, index])),
    { é: 1, "e\u0301": 2 },
    new Map(),
    new Map(keys.map((key, index) => [key, index])),
    new Map(keys.slice(0, 5).map((key, index) => [key, index])),
    new Map(listOf(40, (index) => [((index * 17) % 40) * 9 - 180, index])),
    new Map(Object.entries({ b: 1, a: 2 })),
    new Map<unknown, number>([
      [1, 0],
      [1n, 1],
    ]),
    new Set(),
    new Set(keys),
  ];
}

function platformObjects(): unknown[] {
  const views = [Uint8ClampedArray, Int8Array, Uint16Array, Int16Array, Uint32Array, Int32Array, Float32Array];
  return [
    ...[0, 1, 23, 24, 256].map((length) => Uint8Array.from({ length }, (_, index) => index * 7)),
    Buffer.from("buffer"),
    Uint8Array.of(1, 2).buffer,
    new DataView(Uint8Array.of(1, 2, 3).buffer, 1),
    ...views.map((Type) => new Type([1, -2, 300])),
    Float64Array.of(0.1),
    BigInt64Array.of(-1n),
    BigUint64Array.of(2n ** 63n),
    ...[0, 1, -1, 1500, 1_700_000_000_000, 1_700_000_000_123, 8.64e15].map((time) => new Date(time)),
    ...[[], [[]], new Array(2), listOf(24, Number), listOf(30, (index) => index / 7)],
  ];
}

class Account {
  readonly name = "Ada";
  readonly balance = 7;

  get summary(): string {
    return `${this.name}: ${this.balance}`;
  }

  toJSON(): string {
    return this.summary;
  }
}

class Marker {}

function instances({ Tag }: Library): unknown[] {
  return [
    new Account(),
    new Marker(),
    new (class extends Map<number, number> {})([[2, 1]]),
    class extends Array {}.of(1, 2),
    { toCBOR: () => new Tag(9, { b: 1, a: 2 }) },
    Object.defineProperty({ b: 1 }, "a", { enumerable: true, get: () => 2 }),
  ];
}

function wrappers({ Encoded, Float, Indefinite, Simple, Tag }: Library): unknown[] {
  const link = fromHex("0001550000");
  return [
    ...[true, false, null, undefined, new Simple(0), new Simple(20), new Simple(255)],
    ...[0, -0, 2, 1.5, 2 ** 60, 2 ** 64].flatMap((value) => [new Float(value), new Float(value, 64)]),
    new Float(1.5, 32),
    Float.fromBits(0x7e01n, 16),
    Float.fromBits(0xfe00n, 16),
    Float.fromBits(0x7f800001n, 32),
    Float.fromBits(0x7ff8000000000000n, 64),
    ...[[], [1, 2], ["e", "\u0301"], [link, link], { b: 1, a: 2 }].map((value) => new Indefinite(value)),
    new Indefinite(["a", "b"], "array"),
    new Indefinite(new Map([2, 1].map((key) => [key, key]))),
    ...["01", "1801", "a2616201616102", "9f01ff"].map((hex) => new Encoded(fromHex(hex))),
    ...[2, 3, 24, 42, 256, 2 ** 32, 2n ** 64n - 1n].map((tag) => new Tag(tag, link)),
    new Tag(0, "2020-01-01T00:00:00.25Z"),
    new Tag(0, "yesterday"),
    new Tag(4, [-2, 27315]),
    new Tag(201, { b: new Float(2), a: "e\u0301" }),
    new Tag(259, { a: 1 }),
    new Tag(55799, [1]),
    [new Tag(28, [1]), new Tag(29, 0)],
  ];
}

function withOptions(library: Library): Omit<Sample, "name">[] {
  const day = new library.FullDate("2024-02-29");
  const pairs: [unknown, Main.TagCodec][] = [
    [new Date(1_700_000_000_000), library.dateString],
    [new Date(1_700_000_000_120), library.dateString],
    [day, library.fullDate],
    [day, library.fullDateAsDays],
    [new URL("https://example.com/a b"), library.uri],
    [new library.Uuid("8c8a8d48-68c4-4a3f-9f6b-0123456789ab"), library.uuid],
    [new library.DecimalFraction(-2, 27315), library.decimalFraction],
    [new library.Bigfloat(-1, 2n ** 70n), library.bigfloat],
    [library.EmbeddedCbor.from({ b: 1, a: 2 }), library.embeddedCbor],
  ];
  return [
    ...pairs.map(([value, codec]) => ({ value, options: { tags: [codec] } })),
    { value: { b: undefined, c: 1, a: [undefined] }, options: { omitUndefined: true } },
  ];
}

/** What the second release added. */
function withLaterOptions(library: Library): Omit<Sample, "name">[] {
  const bytes = fromHex("01550000");
  const link = { "/": bytes, bytes, multihash: {} };
  class Signed extends Array {
    readonly sign = true;
  }
  return [
    { value: new Date(1_700_000_000_120), options: { tags: [library.dateStringInSeconds] } },
    { value: [new Map(Object.entries({ b: 1, a: 2 })), { c: 3 }], options: { tags: [library.jsMap] } },
    { value: link, options: { tags: [library.cid({ decode: (binary) => ({ binary }) })] } },
    { value: { link } },
    { value: [new Account()], options: { instances: (account: Account) => account.toJSON() } },
    { value: { b: [new Date(0)], a: new Set([2, 1]) }, options: { instances: "refuse" } },
    { value: Signed.of(5) },
    { value: new Map([2, -1, 2 ** 40].map((key) => [key, key])), options: { integers: "bigint" } },
    { value: { b: new library.Float(2), a: new library.Tag(2, Uint8Array.of(1)) }, options: { exact: true } },
    { value: { b: Uint8Array.of(1), a: {} }, options: { pooled: true, copy: false, maps: "map" } },
  ];
}

/** What the third release added: classes that write their tag without a codec, `Embedded`, and nodes. */
function selfWriting(library: Library): Omit<Sample, "name">[] {
  const { Embedded, Tag } = library;
  const unsorted = { b: new library.Float(2), a: "e\u0301" };
  const tree = library.parse(fromHex("a261618201190002616281f93e00"));
  const instances = [
    new library.FullDate("2024-02-29"),
    new library.Uuid("8c8a8d48-68c4-4a3f-9f6b-0123456789ab"),
    new library.DecimalFraction(-2, 27315),
    new library.Bigfloat(-1, 2n ** 70n),
    library.EmbeddedCbor.from({ b: 1, a: 2 }),
  ];
  const embedded = [
    new Embedded(unsorted),
    new Tag(24, new Embedded([new Embedded(unsorted), "x".repeat(300)])),
    new Tag(201, new Embedded(unsorted)),
    new Map([2, 1].map((key) => [new Embedded(key), key])),
  ];
  return [
    ...[...instances, ...embedded, tree, { part: tree.get("b") }].map((value) => ({ value })),
    { value: instances, options: { instances: "refuse" } },
    { value: new Embedded({ b: undefined, a: new Map() }), options: { omitUndefined: true, tags: [library.jsMap] } },
  ];
}

function mixture(roll: Dice, leaves: readonly unknown[], depth = 0): unknown {
  const members = (): unknown[] => listOf(1 + roll(4), () => mixture(roll, leaves, depth + 1));
  const kind = depth === 0 ? roll(3) : roll(depth * 6);
  if (kind === 0) return members();
  if (kind === 1) return Object.fromEntries(members().map((member) => [pick(roll, TEXTS), member]));
  if (kind === 2) return new Map(members().map((member) => [roll(4) ? roll(600) - 300 : pick(roll, TEXTS), member]));
  return pick(roll, leaves);
}

export function samplesFor(library: Library): Sample[] {
  const roll = dice(1);
  const leaves = [...numbers(), ...TEXTS, ...TEXTS, true, null, Uint8Array.of(1, 2), new Date(1500)];
  const groups = {
    number: numbers(),
    text: texts(),
    keyed: keyed(),
    platform: platformObjects(),
    instance: instances(library),
    wrapper: wrappers(library),
    mixture: listOf(150, () => mixture(roll, leaves)),
  };
  return [
    ...Object.entries(groups).flatMap(([group, values]) =>
      values.map((value, index) => ({ name: `${group} ${index}`, value })),
    ),
    ...withOptions(library).map((sample, index) => ({ name: `option ${index}`, ...sample })),
    ...withLaterOptions(library).map((sample, index) => ({ name: `later option ${index}`, ...sample })),
    ...selfWriting(library).map((sample, index) => ({ name: `self-writing ${index}`, ...sample })),
  ];
}
