/** Each row of docs/migrating.md, beside the library that it is about. A row is named by its left cell. */
import { readFileSync } from "node:fs";
import { Readable } from "node:stream";
import * as bc from "@blockchaincommons/dcbor";
import { diagnostic, hexAnnotated } from "@blockchaincommons/dcbor/diagnostic";
import * as ours from "@cbor-profiles/cbor";
import { cid, dateString, decimalFraction, jsMap, uri, uuid } from "@cbor-profiles/cbor/tags";
import { annotate, toEdn } from "@cbor-profiles/edn";
import * as ipld from "@ipld/dag-cbor";
import * as tiny from "@levischuck/tiny-cbor";
import nodeCbor from "cbor";
import * as cborX from "cbor-x";
import * as cbor2 from "cbor2";
import { registerEncoder } from "cbor2/encoder";
import * as cborg from "cborg";
import { CID } from "multiformats/cid";
import { describe, expect, test } from "vitest";
import { PYTHON, python } from "./python.js";
import { decoded, encoded, fromHex, refusal, toHex } from "./support.js";

const { decode, encode, expand, Tag } = ours;
const buffer = (hex) => Buffer.from(hex, "hex");
const writes = (theirs, value, options) => expect(encoded(value, options)).toBe(toHex(theirs));
const same = (a, b) => expect(a).toEqual(b);
const bothRefuse = (call, hex, options) => {
  expect(call).toThrow();
  expect(refusal(() => decoded(hex, options))).toBeDefined();
};
async function all(values) {
  const list = [];
  for await (const value of values) list.push(value);
  return list;
}

const classOf = () =>
  class {
    constructor(x) {
      this.x = x;
    }
  };
const codecFor = (tag, type) => ({ tag, type, encode: ({ x }) => x, decode: (x) => new type(x) });
const MIXED = new Map([
  [-1, 0],
  ["a", 1],
  [500, 2],
]);
const BC = { profile: "bc-dcbor" };
const LINK = CID.parse("bafkqaaa");
const plainX = new cborX.Encoder({ useRecords: false, variableMapSize: true, mapsAsObjects: false });
const dumps = (call) =>
  python(`import datetime, decimal, uuid\nutc = datetime.timezone.utc\nprint(cbor2.dumps(${call}).hex())`)[0];
const INSTANT = "datetime.datetime(2020, 1, 1, tzinfo=utc)";

const ROWS = {
  "From any library": {
    "`encode` returns a `Buffer`": () => {
      same(encode({ a: 1 }, { bytes: "buffer" }).toString("hex"), "161,97,97,1");
      same(Buffer.from(encode({ a: 1 })).toString("hex"), nodeCbor.encode({ a: 1 }).toString("hex"));
    },
    "byte strings decode as `Buffer`s": () =>
      expect(decoded("814101", { bytes: "buffer" })).toStrictEqual(nodeCbor.decodeFirstSync("814101")),
    "every map is an object": () => {
      same(cborX.decode(buffer("a10102")), { 1: 2 });
      same(Object.fromEntries(decoded("a10102")), { 1: 2 });
    },
    "`5n` comes back as `5n`": () => {
      same(cborX.decode(cborX.encode(5n)), 5n);
      same([decode(encode(5n)), decode(encode(5n), { integers: "bigint" })], [5, 5n]);
    },
    "a `URL`, `RegExp` or `Error` is written": () => {
      const url = new URL("a:b");
      for (const value of [url, /a/, new Error("a")]) {
        expect(nodeCbor.encodeOne(value).length).toBeGreaterThan(0);
        same(refusal(() => encode(value)).rule, "unsupported-value");
      }
      writes(nodeCbor.encodeOne(url), url, { tags: [uri] });
      same(decoded("d82063613a62", { tags: [uri] }), cbor2.decode(fromHex("d82063613a62")));
    },
    "that library's tag class, or its method for encoding": () => {
      class Old extends classOf() {
        encodeCBOR(out) {
          return out.pushAny(this.x);
        }
      }
      for (const value of [
        new nodeCbor.Tagged(99, 1),
        new cborX.Tag(1, 99),
        bc.CborDate.fromEpochSeconds(1),
        new Old(1),
      ]) {
        same(ours.parse(encode(value)).type, "map");
        same(refusal(() => encode(value, { instances: "refuse" })).rule, "unsupported-value");
      }
    },
    "a subclass finds its own encoder": () => {
      const Base = classOf();
      class Derived extends Base {}
      const [base, derived] = [codecFor(4000, Base), codecFor(4001, Derived)];
      const theirs = nodeCbor.encodeOne(new Derived(1), {
        genTypes: [Base, (out) => out.pushAny(0), Derived, (out, { x }) => out.pushAny(new nodeCbor.Tagged(4001, x))],
      });
      writes(theirs, new Derived(1), { tags: [derived, base] });
      same(encoded(new Derived(1), { tags: [base, derived] }), "d90fa001");
    },
    "a `Set` keeps its order": () => {
      writes(nodeCbor.encodeCanonical(new Set([2, 1])), new Tag(258, [...new Set([2, 1])]), { profile: "cde" });
      same(encoded(new Set([2, 1]), { profile: "cde" }), "d90102820102");
    },
  },
  "From cbor-x": {
    "`new Encoder(options)`, `new Decoder(options)`": () => {
      writes(plainX.encode({ a: [1] }), { a: [1] });
      for (const option of ["useRecords", "variableMapSize", "tagUint8Array", "useTag259ForMaps", "useFloat32"])
        expect(() => encode(0, { [option]: false })).toThrow(TypeError);
    },
    "`mapsAsObjects: false`, the default of `new Decoder()`": () => {
      for (const theirs of [plainX, new cborX.Decoder()])
        same(decoded("a1616101", { maps: "map" }), theirs.decode(buffer("a1616101")));
    },
    "`decodeMultiple(bytes)`": () => {
      same([...ours.decodeSequence(buffer("0102"))], cborX.decodeMultiple(buffer("0102")));
      expect(ours.decodeSequence(buffer("0102")).length).toBeUndefined();
      expect(() => ours.decodeSequence(buffer("0102"), () => {})).toThrow(TypeError);
    },
    "`encodeIter`": () => same(toHex(ours.encodeSequence([1, 2])), [...cborX.encodeIter([1, 2])].map(toHex).join("")),
    "`DecoderStream`, `EncoderStream`": async () => {
      const chunks = await all(Readable.from([1, "a"]).pipe(new cborX.EncoderStream()));
      same(await all(ours.decodeStream(chunks)), [1, "a"]);
      same(await all(Readable.from(ours.encodeStream([1, "a"])).pipe(new cborX.DecoderStream())), [1, "a"]);
    },
    "`addExtension({ Class, tag, encode, decode })`": () => {
      const Class = classOf();
      cborX.addExtension({ Class, tag: 40000, encode: ({ x }, write) => write(x), decode: (x) => new Class(x) });
      writes(cborX.encode(new Class(1)), new Class(1), { tags: [codecFor(40000, Class)] });
    },
    "`new Tag(value, tag)`": () => writes(cborX.encode(new cborX.Tag("a", 99)), new Tag(99, "a")),
    "floats take 64 bits, and an object's length takes 16": () =>
      same([toHex(cborX.encode({ a: 1.5 })), encoded({ a: 1.5 })], ["b900016161fb3ff8000000000000", "a16161f93e00"]),
    "byte strings are views": () => {
      const input = buffer("4101");
      const results = [cborX.decode(input), decode(input, { copy: false }), decode(input)];
      input[1] = 2;
      same(results.map(toHex), ["02", "02", "01"]);
    },
    "a `Uint8Array` gets tag 64": () => {
      same([toHex(cborX.encode(Uint8Array.of(1))), encoded(Uint8Array.of(1))], ["d8404101", "4101"]);
      same(decoded("d8404101"), Uint8Array.of(1));
    },
    "a `Map` gets tag 259": () => {
      const map = new Map([["a", 1]]);
      writes(cborX.encode(map), map, { tags: [jsMap] });
      same(decode(cborX.encode(map), { tags: [jsMap] }), map);
    },
    "records, and `structuredClone`": () => {
      const shared = { a: 1 };
      for (const options of [{}, { structuredClone: true }])
        same(decode(expand(new cborX.Encoder(options).encode([shared, shared]))), [shared, shared]);
    },
    "`pack`, `bundleStrings`, shared `structures`": () => {
      const value = [{ name: "a long text" }, { name: "a long text" }];
      for (const options of [{ pack: true }, { bundleStrings: true }, { structures: [] }]) {
        const theirs = new cborX.Encoder(options);
        const bytes = theirs.encode(value);
        if (!refusal(() => decode(expand(bytes)))) expect(decode(expand(bytes))).not.toEqual(value);
        same(decode(plainX.encode(theirs.decode(bytes))), value);
      }
    },
  },
  "From node-cbor": {
    "`encodeOne`, `encodeAsync`": async () => {
      const value = { a: [1, "b"] };
      for (const theirs of [nodeCbor.encodeOne(value), await nodeCbor.encodeAsync(value)]) writes(theirs, value);
    },
    "`encode(a, b)`": () =>
      same(toHex(ours.encodeSequence([1, { profile: "cde" }])), toHex(nodeCbor.encode(1, { profile: "cde" }))),
    "`decode`, `decodeFirstSync`, `decodeFirst`": async () => {
      for (const call of ["decode", "decodeFirstSync", "decodeFirst"])
        same(decoded("a10102"), await nodeCbor[call]("a10102"));
      await expect(nodeCbor.decodeFirst("0102")).rejects.toThrow();
      same(refusal(() => decoded("0102")).rule, "trailing-bytes");
    },
    "`extendedResults`": () => {
      const { value, unused } = nodeCbor.decodeFirstSync("0102", { extendedResults: true });
      same(ours.decodeFirst(buffer("0102")), [value, new Uint8Array(unused)]);
    },
    "`decodeAllSync`, `decodeAll`": async () => {
      for (const call of ["decodeAllSync", "decodeAll"])
        same([...ours.decodeSequence(buffer("0102"))], await nodeCbor[call]("0102"));
    },
    "the streams `Decoder` and `Encoder`": async () => {
      same(await all(ours.decodeStream(Readable.from([1, "a"]).pipe(new nodeCbor.Encoder()))), [1, "a"]);
      same(await all(Readable.from(ours.encodeStream([1, "a"])).pipe(new nodeCbor.Decoder())), [1, "a"]);
    },
    "`encodeCanonical`, `canonical: true`": () => {
      const value = [MIXED, 1.5, -0, 5n, 2n ** 64n, Buffer.of(1), new Date(1500)];
      writes(nodeCbor.encodeCanonical(value), value, { profile: "cde" });
      writes(nodeCbor.encodeOne(value, { canonical: true }), value, { profile: "cde" });
    },
    "a `Uint8Array` that is no `Buffer` gets tag 64": () => {
      const bytes = Uint8Array.of(1);
      writes(nodeCbor.encodeCanonical(bytes), new Tag(64, bytes), { profile: "cde" });
      same(encoded(bytes, { profile: "cde" }), "4101");
    },
    "otherwise, a float takes 32 bits or more, and `5n` is a bignum": () => {
      writes(nodeCbor.encodeOne(1.5), new ours.Float(1.5, 32));
      same([toHex(nodeCbor.encodeOne(5n)), encoded(5n), encoded(1.5)], ["c24105", "05", "f93e00"]);
    },
    "`new Tagged(tag, value)`": () => writes(nodeCbor.encodeOne(new nodeCbor.Tagged(99, 1)), new Tag(99, 1)),
    "`encodeCBOR(encoder)`": () =>
      writes(nodeCbor.encodeOne({ encodeCBOR: (out) => out.pushAny([1]) }), { toCBOR: () => [1] }),
    "`preferMap`, `omitUndefinedProperties`": () => {
      same(decoded("a1616101", { maps: "map" }), nodeCbor.decodeFirstSync("a1616101", { preferMap: true }));
      writes(
        nodeCbor.encodeOne({ a: undefined }, { omitUndefinedProperties: true }),
        { a: undefined },
        { omitUndefined: true },
      );
    },
    "a string is read as hex": () => {
      same(decode(Buffer.from("8101", "hex")), nodeCbor.decodeFirstSync("8101"));
      expect(() => decode("8101")).toThrow(TypeError);
    },
  },
  "From cbor2": {
    "`{ cde: true }`, `{ dcbor: true }`": () => {
      writes(cbor2.encode(MIXED, { cde: true }), MIXED, { profile: "cde" });
      writes(cbor2.encode([-0, "e\u0301"], { dcbor: true }), [-0, "e\u0301"], { profile: "dcbor" });
    },
    "`registerEncoder`, `Tag.registerDecoder`": () => {
      const Class = classOf();
      registerEncoder(Class, ({ x }) => [40001, x]);
      cbor2.Tag.registerDecoder(40001, ({ contents }) => new Class(contents));
      const options = { tags: [codecFor(40001, Class)] };
      writes(cbor2.encode(new Class(1)), new Class(1), options);
      expect(decoded("d99c4101", options)).toStrictEqual(cbor2.decode(fromHex("d99c4101")));
    },
    "`toCBOR()` returns `[tag, value]`": () => {
      writes(cbor2.encode({ toCBOR: () => [99, 1] }), { toCBOR: () => new Tag(99, 1) });
      same(encoded({ toCBOR: () => [99, 1] }), "82186301");
    },
    "`toJSON()` is called, even on a `Buffer`": () => {
      class Price extends classOf() {
        toJSON() {
          return this.x;
        }
      }
      const options = { instances: (value) => value.toJSON() };
      writes(cbor2.encode(new Price(5)), new Price(5), options);
      same(
        [decode(cbor2.encode(Buffer.of(1))), encoded(Buffer.of(1), options)],
        [{ type: "Buffer", data: [1] }, "4101"],
      );
    },
    "`tag.contents`": () => same(decoded("d86301").value, cbor2.decode(fromHex("d86301")).contents),
    "`saveOriginal` and `getEncoded`": () => {
      const bytes = fromHex("81811800");
      same(
        toHex(ours.parse(bytes).get(0).bytes),
        toHex(cbor2.getEncoded(cbor2.decode(bytes, { saveOriginal: true })[0])),
      );
    },
    "`boxed`, `encodedNumber`": () => {
      writes(cbor2.encode(cbor2.decode(fromHex("f94000"), { boxed: true })), decoded("f94000", { exact: true }));
      writes(cbor2.encode(cbor2.encodedNumber(2, "f32")), new ours.Float(2, 32));
      writes(cbor2.encode(cbor2.encodedNumber(2, "i8")), new ours.Encoded(fromHex("1802")));
    },
    "`preferMap`": () =>
      same(decoded("a1616101", { maps: "map" }), cbor2.decode(fromHex("a1616101"), { preferMap: true })),
    "`diagnose`, `comment`": () => {
      same(toEdn(fromHex("a161618101")), cbor2.diagnose(fromHex("a161618101")));
      for (const text of [annotate(fromHex("6161")), cbor2.comment(fromHex("6161"))]) expect(text).toContain('"a"');
    },
  },
  "From cborg": {
    "keys are sorted, by default or by `rfc8949EncodeOptions`": () => {
      for (const options of [undefined, cborg.rfc8949EncodeOptions]) {
        writes(cborg.encode(MIXED, options), MIXED, { profile: "cde" });
        same([toHex(cborg.encode(-0, options)), encoded(-0, { profile: "cde" })], ["00", "f98000"]);
        const small = 1023 * 2 ** -24;
        same([toHex(cborg.encode(small, options)), encoded(small, { profile: "cde" })], ["fa387fc000", "f903ff"]);
      }
    },
    "`strict`, `rejectDuplicateMapKeys`, `allowIndefinite: false`": () => {
      const strict = { strict: true, rejectDuplicateMapKeys: true, allowIndefinite: false };
      for (const hex of ["1800", "a2616100616100", "9fff"])
        bothRefuse(() => cborg.decode(fromHex(hex), strict), hex, { profile: "basic" });
      same(cborg.decode(fromHex("fa3fc00000"), strict), 1.5);
      same(refusal(() => decoded("fa3fc00000", { profile: "basic" })).rule, "shortest-float");
    },
    "`useMaps`, `ignoreUndefinedProperties`": () => {
      same(decoded("a1616101", { maps: "map" }), cborg.decode(fromHex("a1616101"), { useMaps: true }));
      writes(
        cborg.encode({ a: undefined }, { ignoreUndefinedProperties: true }),
        { a: undefined },
        { omitUndefined: true },
      );
    },
    "`float64: true`": () => {
      const profile = ours.defineProfile({ name: "wide", encoding: { floats: "float64", keys: "bytewise" } });
      writes(cborg.encode([1.5, MIXED], { float64: true }), [1.5, MIXED], { profile });
    },
    "`tags`, `typeEncoders`": () => {
      const typeEncoders = {
        RegExp: ({ source }) => [new cborg.Token(cborg.Type.tag, 35), new cborg.Token(cborg.Type.string, source)],
      };
      const tags = [{ tag: 35, type: RegExp, encode: ({ source }) => source, decode: (source) => new RegExp(source) }];
      writes(cborg.encode(/a/, { typeEncoders }), /a/, { tags });
      same(
        decoded("d8236161", { tags }),
        cborg.decode(fromHex("d8236161"), { tags: { 35: (read) => new RegExp(read()) } }),
      );
    },
    "an unknown tag throws": () => {
      for (const hex of ["d86301", "c101"]) expect(() => cborg.decode(fromHex(hex))).toThrow();
      same([decoded("d86301"), decoded("c101")], [new Tag(99, 1), new Date(1000)]);
    },
    "every typed array is written as bytes": () => {
      const array = Uint16Array.of(1);
      writes(cborg.encode(array), new DataView(array.buffer, array.byteOffset, array.byteLength));
      same(encoded(array), "d845420100");
    },
    "`decodeFirst`": () => same(ours.decodeFirst(fromHex("0102")), cborg.decodeFirst(fromHex("0102"))),
  },
  "From @blockchaincommons/dcbor": {
    "`encodeCbor`, `decodeCbor`": () => {
      const value = { b: [-0, 1.5, 2 ** 60, -(2n ** 64n)], a: "e\u0301", c: Uint8Array.of(1) };
      writes(bc.encodeCbor(value), value, BC);
      for (const hex of ["1800", "f94000", "a2616200616100"]) bothRefuse(() => bc.decodeCbor(fromHex(hex)), hex, BC);
    },
    "`cbor`, `extractCbor`, `expectText` and the like": () => {
      writes(bc.encodeCbor(bc.cbor([1, "a"])), [1, "a"], BC);
      same(decoded("82016161", BC), bc.extractCbor(bc.decodeCbor(fromHex("82016161"))));
      same(decoded("6161", BC), bc.expectText(bc.decodeCbor(fromHex("6161"))));
    },
    "`tryDecode`": () => {
      for (const bytes of ["00", "1800"].map(fromHex)) same(ours.check(bytes, BC).ok, bc.tryDecode(bytes).ok);
    },
    "`CborMap`": () => {
      const map = new bc.CborMap();
      for (const [key, value] of MIXED) map.set(key, value);
      writes(bc.encodeCbor(map), MIXED, BC);
      same(decode(bc.encodeCbor({ a: 1 }), { ...BC, maps: "map" }), new Map([["a", 1]]));
    },
    "`taggedValue(tag, value)`, `toCbor()`": () =>
      writes(bc.encodeCbor({ toCbor: () => bc.taggedValue(99, 1) }), { toCBOR: () => new Tag(99, 1) }, BC),
    "`CborDate`": () => {
      for (const date of [new Date(1e12), new Date(1675854714123)]) {
        const theirs = bc.encodeCbor(bc.CborDate.fromDate(date));
        writes(theirs, date, BC);
        same(decode(theirs, BC), date);
      }
    },
    "a `Set` or `CborSet` has no tag": () => {
      const members = [300, "a", 2, -1];
      writes(bc.encodeCbor(new Set(members)), members, BC);
      writes(
        bc.encodeCbor(bc.CborSet.from(members)),
        members.toSorted((a, b) => Buffer.compare(encode(a, BC), encode(b, BC))),
        BC,
      );
      same(encoded(new Set([1]), BC), "d901028101");
    },
    "`undefined` is written as `null`": () => {
      writes(bc.encodeCbor({ a: undefined }), { a: null }, BC);
      same(refusal(() => encode({ a: undefined }, BC)).rule, "simple-values");
    },
    "`bigintToCbor(5n)`": () => {
      const [theirs, tag] = [bc.encodeCbor(bc.bigintToCbor(5n)), new Tag(2, Uint8Array.of(5))];
      writes(theirs, tag, BC);
      same(decode(theirs, { ...BC, exact: true }), tag);
    },
    "`diagnostic`, `hexAnnotated`": () => {
      const value = bc.cbor([1, "a"]);
      same(toEdn(bc.encodeCbor(value)), diagnostic(value));
      for (const text of [annotate(bc.encodeCbor(value)), hexAnnotated(value)]) expect(text).toContain('"a"');
    },
  },
  "From tiny-cbor": {
    "`encodeCBOR`, `decodeCBOR`": () => {
      writes(tiny.encodeCBOR(MIXED), MIXED);
      same(decoded("a1616101", { maps: "map" }), tiny.decodeCBOR(fromHex("a1616101")));
    },
    "`decodePartialCBOR(bytes, index)`": () => {
      const bytes = fromHex("00810102");
      const [value, rest] = ours.decodeFirst(bytes.subarray(1));
      same([value, bytes.length - 1 - rest.length], tiny.decodePartialCBOR(bytes, 1));
    },
    "every tag is a `CBORTag`": () => {
      const [{ tag, value }, theirs] = [decoded("c101", { exact: true }), tiny.decodeCBOR(fromHex("c101"))];
      same([tag, value], [theirs.tag, theirs.value]);
    },
  },
  "From @ipld/dag-cbor": {
    "`encode`, `decode`": () =>
      writes(ipld.encode({ bb: 1.5, c: LINK }), { bb: 1.5, c: LINK }, { profile: "dag-cbor" }),
    "links decode as `CID`s": () => {
      const bytes = ipld.encode([LINK]);
      same(`${decode(bytes, { profile: "dag-cbor", tags: [cid(CID)] })}`, `${ipld.decode(bytes)}`);
    },
    "-0 is written as 0": () => {
      writes(ipld.encode(-0), -0 + 0, { profile: "dag-cbor" });
      expect(refusal(() => encode(-0, { profile: "dag-cbor" }))).toBeDefined();
    },
    "every typed array is written as bytes": () => {
      writes(ipld.encode(Uint16Array.of(1)), Uint8Array.of(1, 0), { profile: "dag-cbor" });
      expect(refusal(() => encode(Uint16Array.of(1), { profile: "dag-cbor" }))).toBeDefined();
    },
  },
  "From Python's cbor2": {
    "the defaults": () => {
      const hex = dumps('{"b": 1.5, "a": 2.0}');
      same([decoded(hex), ours.check(fromHex(hex), { profile: "preferred" }).ok], [{ b: 1.5, a: 2 }, false]);
      same(encoded(decoded(hex, { exact: true })), "a26162f93e006161f94000");
    },
    "`canonical=True`": () => {
      const options = { profile: "length-first" };
      same(dumps('[{-1: 0, "a": 1, 500: 2}, 1.5], canonical=True'), encoded([MIXED, 1.5], options));
      const hex = dumps("40000.0, canonical=True");
      same(decoded(hex), 40000);
      // Another version of cbor2 may write the 16 bits.
      if (hex !== "f978e2") same([hex, refusal(() => decoded(hex, options)).rule], ["fa471c4000", "shortest-float"]);
    },
    "`value_sharing`, `string_referencing`": () => {
      for (const option of ["value_sharing", "string_referencing"])
        same(decode(expand(fromHex(dumps(`[["abc"]] * 2, ${option}=True`)))), [["abc"], ["abc"]]);
    },
    "a `datetime`": () => {
      const date = new Date("2020-01-01T00:00:00Z");
      same([decoded(dumps(INSTANT)), dumps(`${INSTANT}, datetime_as_timestamp=True`)], [date, encoded(date)]);
      same(encoded(date, { tags: [dateString] }), dumps(INSTANT));
    },
    "`Decimal`, `UUID`": () => {
      const hex = dumps('[decimal.Decimal("1.50"), uuid.UUID(int=1)]');
      const [fraction, id] = decoded(hex, { tags: [decimalFraction, uuid] });
      same([fraction.exponent, Number(fraction.mantissa), `${id}`], [-2, 150, "00000000-0000-0000-0000-000000000001"]);
    },
  },
};

describe.each(Object.entries(ROWS))("%s", (heading, rows) => {
  test("has a test for each row of the page", () => {
    const sections = readFileSync(new URL("../../docs/migrating.md", import.meta.url), "utf8").split(/^## /m);
    const cells = [...sections.find((text) => text.startsWith(`${heading}\n`)).matchAll(/^\| (.*?) \|/gm)].slice(2);
    expect(cells.map(([, cell]) => cell)).toEqual(Object.keys(rows));
    expect(sections).toHaveLength(Object.keys(ROWS).length + 1);
  });

  for (const [row, holds] of Object.entries(rows)) test.skipIf(heading.includes("Python") && !PYTHON)(row, holds);
});
