import { inspect } from "node:util";
import { describe, expect, test } from "vitest";
import { encoded, fromHex, nested, refusal, toHex } from "../../../conformance/test/support.js";
import { checkCose, checkCwt, findCose } from "../../cose/src/index.js";
import { annotate, fromEdn, toEdn } from "../../edn/src/index.js";
import * as main from "../src/index.js";
import { Bigfloat, DecimalFraction, EmbeddedCbor, FullDate, fullDateAsDays, Uuid } from "../src/tags/index.js";

const { check, compare, convert, createCodec, decode, diff, Embedded, Encoded, encode, Float, parse, Tag } = main;
const hexOf = (notation) => toHex(fromEdn(notation));
const UNSORTED = '<<{"b": 2, "a": 1}>>';

describe("no call ignores an option that changes the verdict", () => {
  const drain = async (values) => {
    for await (const _ of values);
  };
  const inArray = (bytes) => [Uint8Array.of(0x81), bytes];
  /** Each gives a verdict, or throws. */
  const READERS = {
    check,
    decode,
    parse,
    convert,
    toEdn,
    compare: (bytes, options) => compare(bytes, { ...options, profiles: [options.profile] })[0],
    converted: (bytes, options) => ({ ok: !compare(bytes, { ...options, profiles: [options.profile] })[0].error }),
    decodeFirst: main.decodeFirst,
    decodeSequence: (bytes, options) => [...main.decodeSequence(bytes, options)],
    decodeStream: (bytes, options) => drain(main.decodeStream([bytes], options)),
    decodeMembers: (bytes, options) => drain(main.decodeMembers(inArray(bytes), options)),
    codec: (bytes, options) => createCodec(options).decode(bytes),
    annotate: (bytes, options) => ({ ok: !annotate(bytes, options).includes("^ byte") }),
    fromEdn: (bytes, options) => fromEdn(toEdn(bytes), options),
  };
  const WRITERS = {
    encode: (bytes, options) => encode(new Encoded(bytes), options),
    encodeSequence: (bytes, options) => main.encodeSequence([new Encoded(bytes)], options),
    replace: (bytes, options) => main.replace(fromHex("8100"), [0], new Encoded(bytes), options),
  };
  const outcomeOf = async (call, notation, options) => {
    try {
      return (await call(fromEdn(notation), { profile: "cde", ...options }))?.ok === false ? "refused" : "accepted";
    } catch (error) {
      return error instanceof main.CborError ? "refused" : error.name;
    }
  };

  test.each(Object.entries({ ...READERS, ...WRITERS }))("%s", async (name, call) => {
    const outcomes = async (notation, options) => [
      await outcomeOf(call, notation, {}),
      await outcomeOf(call, notation, options),
    ];
    expect(await outcomes(`24(${UNSORTED})`, { embedded: true })).toEqual(["accepted", "refused"]);
    expect(await outcomes("63(<<1, 1_0>>)", { embedded: true })).toEqual(["accepted", "refused"]);
    expect(await outcomes("[[[1]]]", { maxDepth: 2 })).toEqual(["accepted", "refused"]);
    expect(await outcomes("[2.0]", { profile: "ctap2", maxViolations: 1 })).toEqual(["accepted", "accepted"]);
    expect(await outcomes("[1(2)]", { profile: "ctap2" })).toEqual(["accepted", "refused"]);
    const guesses = ["check", "compare", "converted", "convert", "toEdn", "annotate", "fromEdn"].includes(name);
    expect(await outcomes(UNSORTED, { embedded: "all" })).toEqual(["accepted", guesses ? "refused" : "TypeError"]);
    if (name in READERS) expect(await outcomes("[1, 2, 3]", { maxItemBytes: 3 })).toEqual(["accepted", "refused"]);
  });

  test.each(
    Object.entries({
      decode,
      parse,
      checkCose,
      checkCwt,
      findCose,
      "a codec's decode": (bytes, options) => createCodec(options).decode(bytes),
    }),
  )("%s reads one item, and refuses sequence where that matters", (_, call) => {
    expect(() => call(fromHex("0102"), { sequence: true })).toThrow(TypeError);
    expect(() => call(fromHex("01"), { sequence: true })).not.toThrow();
  });

  test("profiles in place of profile is refused, but may be shared or bound", () => {
    expect(() => check(fromHex("1801"), { profiles: ["cde"] })).toThrow(/only compare/);
    expect(check(fromHex("1801"), { profile: "cde", profiles: ["cde"] }).ok).toBe(false);
    const codec = createCodec({ profiles: ["cde"] });
    expect([codec.decode(fromHex("1801")), codec.compare(fromHex("1801")).length]).toEqual([1, 1]);
  });

  test("diff compares sequences", () => {
    expect(diff(fromHex("010203"), fromHex("011803"), { sequence: true }).differences).toMatchObject([
      { cause: "value", offsetA: 1 },
      { cause: "head-width", offsetA: 2, offsetB: 1 },
    ]);
  });
});

test("decoding with embedded gives the same values, and the violation of check", () => {
  const good = fromEdn('[24(<<{"a": 1}>>)]');
  expect(decode(good, { embedded: true })).toEqual(decode(good));
  const options = { profile: "cde", embedded: true };
  expect(refusal(() => decode(fromHex("d81847a2616202616101"), options))).toMatchObject({
    rule: "sorted-keys",
    offset: 7,
  });
});

test("convert places a violation inside a string in the input", () => {
  const error = refusal(() => convert(fromEdn(`[1_2, 24(${UNSORTED})]`), { profile: "cde", embedded: true }));
  expect(error).toMatchObject({ rule: "sorted-keys", offset: 13, path: [1] });
});

describe('"all"', () => {
  const options = { profile: "cde", embedded: "all" };

  test("marks what it guessed, and all that lies within", () => {
    const { violations } = check(fromEdn('[24(<<1_0>>), {"a": <<[24(<<1_0>>)]>>}]'), options);
    expect(violations.map(({ path, guessed }) => [path, guessed])).toEqual([
      [[0], undefined],
      [[1, "a", 0], true],
    ]);
  });

  test.each(["<<1_0>>", "<<[1_0], 1>>", "h'8218'", "h'8261ff1801'", "h'82f8001801'", "''"])(
    "leaves %s shut",
    (notation) => {
      expect(check(fromEdn(notation), options).ok).toBe(true);
    },
  );

  test("finds its way out of chunks", () => {
    expect(
      check(fromEdn("(_ h'82', h'', h'0118', h'01')"), { ...options, profile: "preferred" }).violations,
    ).toMatchObject([{ offset: 6, length: 3 }]);
  });

  test("reads strings inside strings without recursing, and lists the earliest violations", () => {
    const deep = nested(5000, fromHex("1801"), (inner) =>
      Uint8Array.of(0x81, 0x59, inner.length >> 8, inner.length, ...inner),
    );
    const { violations } = check(deep, { profile: "general", embedded: "all", maxDepth: 6000 });
    expect(violations).toEqual([]);
    const many = fromEdn(`[${Array(9).fill("<<[1_0]>>")}, 1_0]`);
    expect(check(many, { ...options, maxViolations: 2 })).toMatchObject({
      violations: [{ offset: 3 }, { offset: 7 }],
      cutShort: true,
    });
  });
});

describe("diff inside byte strings", () => {
  const causes = (a, b, embedded) => {
    const { same, differences } = diff(fromEdn(a), fromEdn(b), { embedded });
    return [
      same,
      ...differences.map(
        ({ cause, path, offsetA, offsetB, guessed }) =>
          `${cause} ${path} ${offsetA} ${offsetB}${guessed ? " guessed" : ""}`,
      ),
    ];
  };
  const [unsorted, sorted] = ['<<{"b": 1, "a": 2}>>', '<<{"a": 2, "b": 1}>>'];

  test("goes as deep as it is asked", () => {
    expect(causes(`[24(${unsorted})]`, `[24(${sorted})]`, false)).toEqual(["no", "value 0 3 3"]);
    expect(causes(`[24(${unsorted})]`, `[24(${sorted})]`, true)).toEqual(["value", "key-order 0 5 5"]);
    expect(causes(unsorted, sorted, true)).toEqual(["no", "value  0 0"]);
    expect(causes(unsorted, sorted, "all")).toEqual(["value", "key-order  2 2 guessed"]);
  });

  test("through chunks and sequences", () => {
    expect(causes("24((_ h'8201', h'02'))", "24(<<[1, 3]>>)", true)).toEqual([
      "no",
      "indefinite-length  2 2",
      "value 1 7 5",
    ]);
    expect(causes("63(<<1, 2>>)", "63(<<1, 0, 2>>)", true)).toEqual(["no", "value  2 4"]);
  });

  test("but not past references, or into what is no CBOR", () => {
    expect(
      causes('24(<<{2: 28("a"), 1: 28("b"), 3: 29(0)}>>)', '24(<<{1: 28("b"), 2: 28("a"), 3: 29(0)}>>)', true)[0],
    ).toBe("no");
    expect(causes("24(h'81')", "24(h'8101')", true)).toEqual(["no", "value  2 2"]);
  });
});

describe("Embedded", () => {
  test("is written with all the options of the call", () => {
    const value = { b: new Float(2), c: undefined, a: new FullDate("1970-01-02") };
    const options = { profile: "dcbor", omitUndefined: true, tags: [fullDateAsDays] };
    expect(encoded(new Tag(24, new Embedded(value)), options)).toBe(hexOf('24(<<{"a": 100(1), "b": 2}>>)'));
    class Money {
      cents = 1;
    }
    expect(refusal(() => encode([new Embedded({ a: new Money() })], { instances: "refuse" })).path).toEqual([0, "a"]);
  });

  test.each([0, 22, 23, 253, 254, 20_000, 70_000])("around %i bytes, nested and pooled", (length) => {
    const bytes = new Uint8Array(length).fill(7);
    const value = [1, new Embedded(new Embedded(bytes)), 2];
    expect(encoded(value, { pooled: true })).toBe(encoded([1, encode(encode(bytes)), 2]));
  });

  test("meets the profile inside, with the place in the output", () => {
    expect(refusal(() => encode([new Embedded([undefined])], { profile: "dcbor" }))).toMatchObject({
      rule: "simple-values",
      offset: 3,
      path: [0, 0],
    });
    expect(refusal(() => encode(new Embedded("\ud800"))).rule).toBe("valid-utf8");
  });

  test("sorts as a key, and cannot hide a cycle", () => {
    const map = new Map([2, 1].map((key) => [new Embedded(key), key]));
    expect(encoded(map, { profile: "cde" })).toBe(hexOf("{<<1>>: 1, <<2>>: 2}"));
    const list = [];
    list.push(new Embedded(list));
    expect(refusal(() => encode(list)).rule).toBe("circular");
  });
});

test.each([
  [new FullDate("2020-01-02"), '1004("2020-01-02")'],
  [new Uuid("00000000-0000-0000-0000-000000000001"), `37(h'${"00".repeat(15)}01')`],
  [new DecimalFraction(-2, 5), "4([-2, 5])"],
  [new Bigfloat(-1, 3), "5([-1, 3])"],
  [EmbeddedCbor.from(new FullDate("2020-01-02")), '24(<<1004("2020-01-02")>>)'],
])("%o writes its own tag", (value, notation) => {
  for (const instances of ["properties", "refuse", (same) => same])
    expect(encoded(value, { instances })).toBe(hexOf(notation));
});

describe("a node", () => {
  const root = parse(
    fromEdn(`{"secret": "hush", "pub": [_ 1_0], "item": 24(<<{"a": <<[5]>>}>>), "cut": (_ h'81', h'05')}`),
  );

  test("is written as its own bytes, if the profile allows them", () => {
    expect(encoded({ pub: root.get("pub") })).toBe(hexOf('{"pub": [_ 1_0]}'));
    expect(refusal(() => encode({ pub: root.get("pub") }, { profile: "cde" }))).toMatchObject({
      rule: "definite-length",
      path: ["pub"],
    });
  });

  test("shows its type, its place and a short form, and not its source", () => {
    expect(JSON.parse(JSON.stringify(root.get("pub", 0)))).toEqual({
      type: "integer",
      start: 18,
      end: 20,
      summary: "1",
    });
    expect(inspect(root.get("pub"))).toBe(
      "CborNode { type: 'array', start: 17, end: 21, summary: an array of 1 item }",
    );
  });

  test("opens the one item in a byte string", () => {
    const inner = root.get("item").open().get("a").open();
    expect([inner.value, toHex(root.bytes.subarray(inner.start, inner.end))]).toEqual([[5], "8105"]);
    expect(root.get("cut").open()).toMatchObject({ start: 0, end: 2, value: [5] });
    for (const other of ["1", "''", "<<1, 2>>", "h'81'", '"a"', "24(1)"])
      expect(parse(fromEdn(other)).open()).toBeUndefined();
  });
});
