import { encode, parse, Tag } from "@cbor-profiles/cbor";
import { expect, test } from "vitest";
import { nested, refusal, toHex } from "../../../conformance/test/support.js";
import { checkCose, findCose } from "../src/index.js";
import { filled, fromEdn, KEY, P, SIGNATURE } from "./support.js";

const MESSAGE = `[${P}, {}, null, ${SIGNATURE}]`;
const listed = (notation) => findCose(fromEdn(notation)).map(({ path, type }) => `${type} ${path.join(".")}`.trim());
const authData = (key, flags = "45", rest = "") =>
  `h'${"11".repeat(32)}${flags}00000000${"00".repeat(16)}0002abcd${toHex(fromEdn(key))}${rest}'`;

test.each([
  ["an untagged message", MESSAGE, "sign1"],
  ["a message inside tags", `55799(61(18(${MESSAGE})))`, "sign1"],
  ["a message and a key in a map", `{"a": [0, ${MESSAGE}], "b": 24(<<{"k": ${KEY}}>>)}`, "sign1 a.1", "key b.k"],
  ["a message in a SUIT envelope", `107({2: <<[<<[-16, 'h']>>, <<18(${MESSAGE})>>]>>})`, "sign1 2.1"],
  [
    "a token and its submodule",
    `602([<<61(17([<<{1: 5}>>, {}, <<{266: {"s": <<18(${MESSAGE})>>}}>>, ''])) >>, {}])`,
    "mac0 0",
    "sign1 0.2.266.s",
  ],
  ["the key in authData", `{"authData": ${authData(KEY)}}`, "key authData"],
  ["the key in authData with extensions", `{2: ${authData("{1: 2, -1: 1}", "c5", "a0")}}`, "key 2"],
  ["each key of a set", `[${KEY}, ${KEY}]`, "key 0", "key 1"],
  [
    "a recipient's ephemeral key",
    `[[<<{1: 1}>>, {}, 'c', [[<<{1: -25}>>, {-1: ${KEY}}, '', [[<<{1: 3}>>, {}, '']]]]]]`,
    "encrypt 0",
    "key 0.3.0.1.-1",
  ],
  [
    "a message, but not its countersignature",
    `98(['', {11: 19([${P}, {}, ''])}, null, [[<<{1: -70000}>>, {}, '']]])`,
    "sign",
  ],
  ["a message and its receipt", `18([${P}, {394: [<<18(${MESSAGE})>>]}, null, ''])`, "sign1", "sign1 1.394.0"],
  ["nothing in four empty fields", "['', {}, '', '']"],
  ["nothing where the protected header is no map", "['abc', {1: 2}, null, 'x']"],
  ["nothing where the payload is an integer", `[${P}, {}, 1, '']`],
  ["nothing in three fields with a signature algorithm", `[${P}, {}, '']`],
  ["no key where kid is an array", "{1: 2, -1: 1, 2: [3]}"],
  ["no key without key parameters", "{1: 2, 2: 'a', 3: 'b'}"],
  ["nothing in COSE tags with other content", "[18(5), 96([1, 2, 3])]"],
  ["nothing in authData without a credential", `[${authData(KEY, "05")}, ${filled(80)}]`],
])("findCose finds %s", (_, notation, ...expected) => {
  expect(listed(notation)).toEqual(expected);
});

test.each([
  ["an mdoc's signed object", `{"a": [${P}, {}, <<24(<<{"v": 23_0}>>)>>, '']}`, "payload"],
  ["a key in that", `{"a": [${P}, {}, <<{"k": {1: 4, 9: 23_0, -1: 'k'}}>>, '']}`, "payload"],
  ["a wrapped message", `107({2: <<[<<18([<<{1: -7, 9999: 23_0}>>, {}, null, ''])>>]>>})`, "protected"],
  ["a receipt", `[18([${P}, {394: [<<18([${P}, {9999: 23_0}, null, ''])>>]}, null, ''])]`, "envelope"],
  ["a token in a header", `[18([<<{13: 18([${P}, {}, <<{6: 23_0}>>, ''])}>>, {}, null, ''])]`, "protected"],
  ["claims in a header", `[[<<{1: -7, 15: {6: 23_0}}>>, {}, null, '']]`, "protected"],
  ["a credential's key", `{"authData": ${authData("{1: 4, 9: 23_0, -1: 'k'}")}}`, "envelope"],
  ["a string in chunks", `[(_ h'a3010409', h'18172040')]`, "envelope"],
])("a fault in %s is found at its offset in the document", (_, notation, layer) => {
  const bytes = fromEdn(notation);
  const { ok, valid, violations } = findCose(bytes).at(-1);
  expect([ok, valid]).toEqual([false, true]);
  expect(violations).toMatchObject([{ rule: "shortest-argument", offset: toHex(bytes).indexOf("1817") / 2, layer }]);
});

test("a find has its own bytes, and the verdicts that checkCose gives them", () => {
  const inner = "18([h'a201260126', {}, null, ''])";
  const document = fromEdn(`{"a": 18([<<{1: -7, 3: 60}>>, {}, <<${inner}>>, '']), "b": ${KEY}}`);
  const found = findCose(document);
  expect(found.map(({ ok, valid }) => [ok, valid])).toEqual([
    [false, true],
    [false, false],
    [true, true],
  ]);
  for (const { offset, bytes, ok, valid, type } of found) {
    expect(toHex(document.subarray(offset, offset + bytes.length))).toBe(toHex(bytes));
    expect(checkCose(bytes)).toMatchObject({ ok, valid, type });
  }
});

test("tokens nested in each other are examined once", () => {
  let calls = 0;
  const counting = {
    name: "counting",
    encoding: { keys: "insertion" },
    rules: [{ id: "count", tag: () => void calls++ }],
  };
  const wrap = (inner) => encode(new Tag(61, new Tag(18, [new Uint8Array(), new Map(), inner, new Uint8Array()])));
  expect(findCose(nested(100, encode({}), wrap), { profile: counting })).toHaveLength(100);
  expect(calls).toBe(200);
});

test("what is broken, or nests past the limits, is refused", () => {
  expect(refusal(() => findCose(fromEdn("[1]").subarray(0, 1)))).toMatchObject({ rule: "truncated" });
  const wrapped = nested(40, fromEdn(KEY), (inner) => encode(inner));
  expect(findCose(wrapped)).toHaveLength(1);
  expect(refusal(() => findCose(wrapped, { maxDepth: 30 }))).toMatchObject({ rule: "limit" });
  const keys = new Array(6000).fill(
    new Map([
      [1, 4],
      [-1, new Uint8Array()],
    ]),
  );
  expect(refusal(() => findCose(encode(nested(1000, keys))))).toMatchObject({ rule: "limit" });
  expect(() => findCose(wrapped, { type: "key" })).toThrow(TypeError);
});

test("the key is found in authenticator data by itself", () => {
  const data = fromEdn(`h'${"49".repeat(32)}4100000000${"00".repeat(16)}0001aa' + <<${KEY}>>`);
  expect(findCose(parse(data).payload)).toMatchObject([{ type: "key", offset: 56, path: [], ok: true }]);
});
