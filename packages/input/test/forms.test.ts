import { inspect } from "node:util";
import { check } from "@cbor-profiles/cbor";
import { annotate } from "@cbor-profiles/edn";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { fromHex, items, toHex } from "../../../conformance/test/support.js";
import { InputError, readInput } from "../src/index.js";
import { expectRefusal } from "./support.js";

const HEX = "a201260442fbff";
const read = (data, options) => toHex(readInput(data, options).bytes);

const savedForms = (text) => {
  const windows = `${text.replaceAll("\n", "\r\n")}\r\n`;
  const utf16 = Buffer.from(`\ufeff${windows}`, "utf16le");
  return [
    text,
    Buffer.from(text),
    Buffer.from(`${text}\n`),
    Buffer.from(`\ufeff${windows}`),
    utf16,
    Buffer.from(utf16).swap16(),
    utf16.subarray(2),
  ];
};

describe.each([
  ["hex", HEX],
  ["hex", "0xA201260442FBFF"],
  ["hex", `\`\`\`\n${HEX}\n\`\`\``],
  ["diagnostic notation", "```cbor-diag\n{1: -7, 4: h'fbff'}\n```"],
  ["an xxd dump", "```\n00000000: a201 2604 42fb ff  ..&.B..\n```"],
  ["hex", "A2 01 26 04\n42 FB FF"],
  ["hex", "a2012\n60442\nfbff"],
  ["hex", "a2:01:26:04:42:fb:ff"],
  ["hex", "A2-01-26-04-42-FB-FF"],
  ["hex", "a2, 1, 26, 4, 42, fb, ff"],
  ["hex", "0xa2, 0x1, 0x26, 0x4, 0x42, 0xfb, 0xff,"],
  [
    "commented hex",
    'A2 # map(2)\n  01 # unsigned(1)\n  26 # negative(6)\n  04 -- 4\n  42 // bytes(2)\n    FBFF # "\\xFB\\xFF"',
  ],
  ["a source array", "{0xa2, 0x01, 0x26, 0x04, 0x42, 0xfb, 0xff,}"],
  ["a source array", "[0xa2, 0x01, 0x26, 0x04, 0x42, 0xfb, 0xff]"],
  [
    "a source array",
    "// it's 7 bytes\nstatic const uint8_t m[7] = {\n0xa2, /* 2 */ 0x01, 0x26, 0x04, 0x42, 0xfb, 0xff\n};\nunsigned int m_len = 7;",
  ],
  ["a source array", "const m = new Uint8Array([162, 1, 38, 4, 66, 251, 255]);"],
  ["a source array", "let m: [u8; 7] = [0xa2u8, 1, 38, 4, 66, 251, 255];"],
  ["a source array", "[]byte{0xa2, 0x1, 0x26, 0x4, 0x42, 0xfb, 0xff}"],
  ["a source array", "byte[] m = {(byte) 0xa2, 1, 38, 4, 66, -5, -1};"],
  ["an xxd dump", "00000000: a201 2604 42fb ff  ..&.B.."],
  ["an xxd dump", "00000000: a2 01 26 04  ..&.\n00000004: 42 fb ff     B.."],
  ["a hexdump", "00000000  a2 01 26 04 42 fb ff                              |..&.B..|\n00000007"],
  ["a hexdump", "0000000 01a2 0426 fb42 00ff\n0000007"],
  ["a Node printout", "<Buffer a2 01 26 04 42 fb ff>"],
  ["a Node printout", "Uint8Array(7) [\n  162, 1, 38, 4,\n  66, 251, 255\n]"],
  ["a Node printout", '{"type":"Buffer","data":[162,1,38,4,66,251,255]}'],
  ["a Node printout", "ArrayBuffer { [Uint8Contents]: <a2 01 26 04 42 fb ff>, byteLength: 7 }"],
  ["Python bytes", "b'\\xa2\\x01&\\x04B\\xfb\\xff'"],
  ["Python bytes", "bytearray(b\"\\xa2\\1&\"\n b'\\x04B\\xFB\\xff')"],
  ["base64", "ogEmBEL7/w=="],
  ["base64", "ogEmBE\nL7/w"],
  ["base64url", "ogEmBEL7_w"],
  ["diagnostic notation", "{1: -7,\n 4: h'fbff'}"],
])("%s: %j", (form, text) => {
  test("gives the bytes, however it is saved", () => {
    for (const data of savedForms(text)) expect([readInput(data).form, read(data)]).toEqual([form, HEX]);
  });

  if (!/hex|source|dump|Node/.test(form)) return;
  test("in either case, and under --from hex", () => {
    for (const cased of [text.toUpperCase(), text.toLowerCase()])
      expect([read(cased), read(cased, { from: "hex" })]).toEqual([HEX, HEX]);
  });
});

test("any item is found in binary, in hex, in its annotation and in Node's printouts", () => {
  fc.assert(
    fc.property(items, (bytes) => {
      fc.pre(bytes.length > 4 && check(bytes).ok);
      const buffer = Buffer.from(bytes);
      const texts = [
        toHex(bytes),
        annotate(bytes, { profile: "dcbor" }),
        JSON.stringify(buffer),
        inspect(bytes, { maxArrayLength: null }),
      ];
      for (const data of [bytes, ...texts, ...texts.map((text) => Buffer.from(`${text}\n`))])
        expect(read(data)).toBe(toHex(bytes));
      expect(read(buffer.toString("base64url"), { from: "base64url" })).toBe(toHex(bytes));
    }),
  );
});

test.each([
  ["1800", {}, "1800"],
  ["1901", {}, "1901"],
  ["a201", {}, "a201"],
  ["-1", {}, "20"],
  ["true", {}, "f5"],
  ["[162, 1, 38]", {}, "8318a2011826"],
  ["[162, 1, 38]", { from: "decimal" }, "a20126"],
  ["162 1 38", { from: "decimal" }, "a20126"],
  ["1800", { from: "edn" }, "190708"],
  ["```a\n```", { from: "edn" }, "62610a"],
  ["1800", { prefersNotation: true }, "190708"],
  ["ogEmBEL7", {}, "a201260442fb"],
  ['{"a": 1}\n{"a": 2}\n', { from: "json", sequence: true }, "a1616101a1616102"],
  ["00000000  00 00  |..|\n*\n00000006  01  |.|\n00000007", {}, "00000000000001"],
  [Buffer.from("a0"), { from: "bin" }, "6130"],
  [Buffer.from("a0\n"), {}, "a0"],
  [Buffer.from("dIETF"), {}, "6449455446"],
  [Buffer.from("A"), {}, "41"],
  [Buffer.from("0102\n"), { sequence: true }, "0102"],
  [Buffer.from("a0 # caf\xe9\n", "latin1"), {}, "a0"],
  [fromHex("63efbfbd"), {}, "63efbfbd"],
])("%o with %o is read as %s", (data, options, hex) => {
  expect(read(data, options)).toBe(hex);
});

test("text that is not in the form asked for is refused", () => {
  expect(() => read("a0", { from: "base64" })).toThrow(InputError);
});

test.each([
  [Buffer.from("a0"), /both as binary and as hex; give --from bin or --from hex/],
  [inspect(Buffer.alloc(62)), /cut off.*12 more bytes/],
  [inspect(new Uint8Array(112)), /cut off.*12 more items/],
  ["Uint8Array(3) [1, 2]", /2 of 3 bytes/],
  ["<Buffer a2 01", /cut off/],
  ["a2012604…", /cut off/],
  ["{4: h'fb...ff'}", /cut off/],
  ["a201260", /odd number/],
  ["82010", /odd number.*--from edn/],
  ["162, 1, 38", /--from decimal/],
  ["a2 01 26\n04 4g fb", /line 2, column 5: "g"/],
  ["{0xa2, 0x100}", /"0x100" is not a byte/],
  ["a = {1, 2}; b = {3, 4};", /more than one array/],
  ["00000000: a201  ..\n00000010: 2604  &.", /line 2.*missing/],
  ["b'\\xa2", /never closed/],
  ["{1: -7,\n 4 h'fbff'}", /line 2, column 4/],
  [Buffer.from(Buffer.from(HEX, "hex").toString()), /saved as text/],
  [Buffer.from('{"a": "caf\xe9"}\n', "latin1"), /not valid UTF-8/],
  ["```json\n[1,\n oops]\n```", /line 3/],
  ["hello, world", /not hex, base64/],
  [" \n", /blank/],
])("%o is refused with %s", (data, message) => expectRefusal(data, message));
