import { crc32, deflateSync, gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { fromHex, toHex } from "../../../conformance/test/support.js";
import { readInput } from "../src/index.js";
import { expectRefusal } from "./support.js";

const HEX = "a201260442fbff";
const BYTES = fromHex(HEX);
const read = (data, options) => toHex(readInput(data, options).bytes);

/** By RFC 9285 §4. */
function base45(bytes) {
  const digit = (value) => "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ $%*+-./:"[Math.floor(value) % 45];
  return toHex(bytes).replace(/.{2,4}/g, (group) => {
    const value = Number.parseInt(group, 16);
    return digit(value) + digit(value / 45) + (group.length === 4 ? digit(value / 2025) : "");
  });
}
const HC1 = `HC1:${base45(deflateSync(BYTES))}`;
/** The example of BCR-2020-005. */
const UR = "ur:seed/oyadgdstaslplabghydrpfmkbggufgludprfgmamdpwmox";

test.each([
  [HC1, "HC1: text in base45, then zlib"],
  [`HC1:${base45(BYTES)}`, "HC1: text in base45"],
  [encodeURIComponent(HC1), "percent-encoding, then HC1: text in base45, then zlib"],
  ["NZCP:/1/UIASMBCC7P7Q", "NZCP: text in base32"],
  ["data:application/cbor;base64,ogEmBEL7/w==", "a data: URI in base64"],
  ["data:application/cbor,%A2%01&%04B%FB%FF", "a data: URI"],
  [`data:text/plain,${HEX}`, "a data: URI, then hex"],
  ["ogEmBEL7%2Fw%3D%3D", "percent-encoding, then base64"],
  ["%a2%01%26%04B%fb%ff", "percent-encoding, then binary"],
  ["\\xa2\\x01\\x26\\x04\\x42\\xfb\\xff", "escaped bytes"],
  ['"\\xa2\\x01&" "\\004B\\373\\xff"', "escaped bytes"],
  ["\\\\xa2\\\\x01&\\\\x04B\\\\xfb\\\\xff", "escaped bytes"],
  [`\\x${HEX}`, "PostgreSQL's hex"],
  [JSON.stringify(BYTES), "a Uint8Array in JSON"],
  [gzipSync(BYTES).toString("base64"), "base64, then gzip, then binary"],
  [deflateSync(HEX).toString("hex"), "hex, then zlib, then hex"],
])("%s is unwrapped, pasted, saved or compressed", (text, form) => {
  expect(readInput(text)).toEqual({ form, bytes: BYTES });
  expect(read(Buffer.from(`${text}\r\n`))).toBe(HEX);
  expect(readInput(gzipSync(text))).toEqual({ form: `gzip, then ${form}`, bytes: BYTES });
});

test("a ur: is read in either case", () => {
  for (const text of [UR, UR.toUpperCase()]) expect(read(text)).toBe("a10150c7098580125e2ab0981253468b2dbc52");
  expect(crc32(readInput(UR).bytes)).toBe(0x062deba4);
});

test("text that begins as zlib does is still CBOR", () => {
  for (const hex of [`789c${"61".repeat(156)}`, `789c${"61".repeat(20)}`, "7801", "780161"])
    expect(read(fromHex(hex))).toBe(hex);
  expect(read(gzipSync(BYTES), { from: "bin" })).toBe(toHex(gzipSync(BYTES)));
});

test.each([
  ["HC1: text that is cut off", HC1.slice(0, -6), /zlib data in this HC1: text is damaged: it is cut off/],
  ["a wrong digit in base45", `${HC1.slice(0, 9)}a${HC1.slice(10)}`, /"a", digit 6, is not in base45/],
  ["base45 of no whole bytes", "HC1::::", /no whole bytes/],
  ["a wrong digit in base32", "NZCP:/1/UIASMBCC7P1Q", /"1", digit 11, is not in base32/],
  ["an unknown NZCP version", "NZCP:/2/UIASMBCC7P7Q", /only version 1/],
  ["a ur: with a wrong checksum", UR.replace("oyad", "oyae"), /checksum does not match/],
  ["a ur: with a wrong Byteword", UR.replace("oyad", "oyqq"), /"qq", pair 2, is no Byteword/],
  ["a ur: of odd length", UR.slice(0, -1), /odd number/],
  [
    "one part of a multi-part ur:",
    "ur:seed/1-3/lpadaxcsencylobemohsgmoyadhdeynteelblrcygldwvarflojtcywyjydmylgdsa",
    /part 1 of a multi-part/,
  ],
  ["a data: URI without a comma", "data:application/cbor;base64", /no comma/],
  ["a data: URI with damaged base64", "data:application/cbor;base64,o", /base64/],
  ["percent-encoding that is cut off", "ogEm%2Fw%3", /"%3" is not % and two hex digits/],
  ["gzip data that is cut off", gzipSync(BYTES).subarray(0, 15), /gzip data is damaged: it is cut off/],
  [
    "zlib data with a wrong checksum",
    Buffer.concat([deflateSync(BYTES).subarray(0, -1), Buffer.of(0)]),
    /zlib data is damaged: its checksum/,
  ],
  ["zlib data with trailing bytes", Buffer.concat([deflateSync(BYTES), Buffer.of(1, 2)]), /followed by 2 other bytes/],
  ["gzip data past the size limit", gzipSync(Buffer.alloc(33 * 2 ** 20)), /limit of 32 MiB/],
  [
    "gzip nested nine times",
    Array.from({ length: 9 }).reduce((inner) => gzipSync(inner), BYTES),
    /more than 8 wrappers/,
  ],
])("%s is refused with its cause", (_, data, message) => expectRefusal(data, message));

describe("no verdict on the wrong thing", () => {
  test.each([
    ['"a161611801"', "json", "hex"],
    ["h'a161611801'", "edn", "hex"],
    ["'a161611801'", "edn", "hex"],
    ['"oWFhGAE="', "json", "base64"],
    ["b64'oWFhGAE'", "edn", "base64"],
  ])("%s has two readings, each with a flag that works", (text, outer, inner) => {
    expect(() => readInput(text)).toThrow(new RegExp(`--from ${outer} for the string, or --from ${inner} `));
    expect(read(text, { from: inner })).toBe("a161611801");
    expect(readInput(text, { from: outer }).madeFrom).toBeDefined();
  });

  test.each(['<<{"a": 1_0}>>', '"data:application/cbor;base64,oWFhGAE="'])("%s is opened by --at", (text) => {
    expect(() => readInput(text)).toThrow("--at '$'");
    expect(read(text, { at: "$" })).toBe("a161611801");
  });

  test.each([
    [`{"type": "Tx", "cborHex": "${HEX}"}`, "--at '$.cborHex' (hex)"],
    ['[{"a b": "ogEmBEL7_w"}]', `--at '$[0]["a b"]' (base64url)`],
    [JSON.stringify({ a: Buffer.from(BYTES) }), "--at '$.a' (a list of bytes)"],
    [JSON.stringify([...BYTES]), "--from decimal"],
    ['"a1616118"', "--from hex"],
    [`${HEX}\n${HEX}\n`, "--lines"],
  ])("%s gets a hint", (text, hint) => {
    expect(readInput(text).hints).toEqual([expect.stringContaining(hint)]);
  });

  test.each([
    '"hello"',
    '{"id": "abcd", "name": "Quux"}',
    "[1, 2, 3]",
    "18([<<{1: -7}>>, {}, null, ''])",
    "a2 01 26\n04 42 fb ff",
  ])("%s gets no hint", (text) => expect(readInput(text).hints).toBeUndefined());

  test("lines that make no whole point to --lines", () => {
    expect(() => readInput("ogEmBEL7/w==\nogEmBEL7/w==\n")).toThrow("--lines");
    expect(() => readInput(`${HC1}\n${HC1}\n`)).toThrow("--lines");
  });
});

describe("a part", () => {
  const WRAPPER = JSON.stringify({ a: { hex: `0x${HEX}`, "b.c": [HC1, BYTES], name: "Erika", 7: true } });

  test.each([
    ["$.a.hex", HEX],
    ['a["b.c"][0]', HEX],
    ["$['a']['b.c'].1", HEX],
    ["$.a.hex[1]", "26"],
    ["$.a.hex.4", "fbff"],
    ["$.a.name", "654572696b61"],
    ["$.a[7]", "f5"],
  ])("is found at %s", (at, hex) => expect(read(WRAPPER, { at })).toBe(hex));

  test("is found through tags, embedded items and the names of COSE's fields", () => {
    const text = "18([<<{1: -7}>>, {}, <<24(<<{-260: {h'01': 1004(\"2020-01-01\")}}>>)>>, ''])";
    expect(read(text, { at: "$.payload[-260][h'01']" })).toBe("d903ec6a323032302d30312d3031");
    expect(readInput(text, { at: "$.protected" })).toEqual({
      bytes: fromHex("a10126"),
      form: "diagnostic notation, then $.protected as a byte string",
      part: "$.protected",
    });
  });

  test.each([
    ["$.a.nope", 'nothing at $.a.nope; $.a has ["7"], .hex, ["b.c"], .name'],
    ['$.a["b.c"][2]', "has [0] to [1]"],
    ["$.a.name.x", 'is the text "Erika"'],
    ["$.a.hex[4].x", "cannot look into $.a.hex[4]"],
    ["$.a[", "cannot be read"],
  ])("the path %s is refused with: %s", (at, message) => expect(() => readInput(WRAPPER, { at })).toThrow(message));
});
