import { parse } from "@cbor-profiles/cbor";
import { fromEdn, toEdn } from "@cbor-profiles/edn";
import { describe, expect, test } from "vitest";
import { readInput, toLinkedJson } from "../src/index.js";
import { expectRefusal } from "./support.js";

const CID = "bafyreidfayvfuwqa7qlnopdjiqrxzs6blmoeu4rujcjtnci5beludirz2a";
const pem = (body) => `-----BEGIN OWNERSHIP VOUCHER-----\r\n${body}\r\n-----END OWNERSHIP VOUCHER-----\r\n`;

test.each([
  ["mdoc:oQBjMS4w", undefined, '{0: "1.0"}'],
  ["mdoc:oQBjMS4w\n", undefined, '{0: "1.0"}'],
  [`A voucher\n${pem("oQBj\r\nMS4w")}`, undefined, '{0: "1.0"}'],
  ["gmFhQv7%2F", undefined, `["a", h'feff']`],
  ['{"b": {"$bytes": "AQ"}, "a": 2.0}', "atproto-json", `{"a": 2, "b": h'01'}`],
  [
    '[{"/": {"bytes": "AQ"}}, {"/": 1}, {"!": 1, "/": "x"}, 2.0]',
    "dag-json",
    `[h'01', {"/": 1}, {"!": 1, "/": "x"}, 2.0_3]`,
  ],
])("%j with from: %s is read as %s", (text, from, notation) => {
  for (const input of [text, Buffer.from(text)]) expect(toEdn(readInput(input, { from }).bytes)).toBe(notation);
});

test("base45 is read when asked, and recognized where it holds CBOR", () => {
  // RFC 9285 §4.3.
  expect(Buffer.from(readInput("%69 VD92EX0 \n", { from: "base45" }).bytes).toString()).toBe("Hello!!");
  const bytes = fromEdn('{"name": "a longer value"}');
  const digits = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ $%*+-./:";
  let text = "";
  for (let at = 0; at < bytes.length; at += 2) {
    const isPair = at + 1 < bytes.length;
    const value = isPair ? 256 * bytes[at] + bytes[at + 1] : bytes[at];
    for (let place = 0; place < (isPair ? 3 : 2); place++) text += digits[Math.floor(value / 45 ** place) % 45];
  }
  expect(readInput(text)).toMatchObject({ form: "base45", bytes });
});

test.each([
  ["mdoc:oQ*j", undefined, /mdoc: text is damaged/],
  [pem("oA==") + pem("oA=="), undefined, /several PEM blocks/],
  ["abc", "base45", /is not in base45/],
  ['{"l": {"$link": "."}}', "atproto-json", /at \$\.l: "\." is not a CID/],
  ['{"a": 1.5}', "atproto-json", /no floats/],
  ["[]", "atproto-json", /must be an object/],
  ['{"$type": ""}', "atproto-json", /\$type/],
  ['{"$type": "blob"}', "atproto-json", /a blob needs/],
  ['{"a": 1, "a": 2}', "dag-json", /unique-keys/],
  [`{"/": "${CID}", "x": 1}`, "dag-json", /nothing else/],
])("%j with from: %s is refused with %s", (text, from, reason) => expectRefusal(text, reason, { from }));

test.each([
  [`{"l": {"$link": "${CID}"}}`, ["--from atproto-json"]],
  ['[{"/": {"bytes": ""}}]', ["--from dag-json"]],
  ['{"/": "a path"}', []],
])("plain JSON %s gets hints", (text, hints) => {
  expect(readInput(text, { prefersNotation: true }).hints ?? []).toEqual(
    hints.map((one) => expect.stringContaining(one)),
  );
});

describe("what a dialect cannot hold is refused", () => {
  test.each([
    ['{"$link": "x"}', "atproto-json", /read back/],
    ["[1.5]", "atproto-json", /no floats/],
    ["[1(0)]", "dag-json", /tag 1/],
    ["42(h'01')", "dag-json", /no CID/],
  ])("%s in %s", (notation, dialect, reason) =>
    expect(() => toLinkedJson(parse(fromEdn(notation)), dialect, 9)).toThrow(reason),
  );
});

test.each([
  ["ffd8ffe000104a464946", /JPEG/],
  ["89504e470d0a1a0a0000", /PNG/],
  [Buffer.from("%PDF-1.7\n1 0 obj\n").toString("hex"), /PDF/],
  ["504b030414000000", /ZIP/],
  ["3006020101020102", /DER/],
])("%s is recognized as %s", (hex, kind) => expect(readInput(Buffer.from(hex, "hex")).seemsToBe).toMatch(kind));
