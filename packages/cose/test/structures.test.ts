import { createECDH, createHash, ECDH } from "node:crypto";
import { CborError, encode, parse } from "@cbor-profiles/cbor";
import coseJs from "cose-js";
import { describe, expect, test } from "vitest";
import { fromHex, refusal, toHex } from "../../../conformance/test/support.js";
import { fromEdn } from "../../edn/src/index.js";
import { checkCose, encryptionAad, thumbprint, toBeCountersigned, toBeMaced, toBeSigned } from "../src/index.js";

test.each([
  ["d2845806a20441010126a0410040", "846a5369676e61747572653146a20441010126404100"],
  ["8440a0410040", "846a5369676e61747572653140404100"],
  ["8441a0a0410040", "846a5369676e61747572653140404100"],
])("%s is signed with its protected bytes as received", (hex, expected) => {
  expect(checkCose(fromHex(hex), { type: "sign1" }).valid).toBe(true);
  expect(toHex(toBeSigned(fromHex(hex)))).toBe(expected);
});

const SIGN = "98([<<{3: 0}>>, {}, 'p', [[<<{1: -7}>>, {}, 's'], [<<{1: -8}>>, {11: [<<{1: -35}>>, {}, '']}, 't']]])";
const text = (string) => new TextEncoder().encode(string);

test.each([
  [
    "a signer of a COSE_Sign",
    toBeSigned,
    SIGN,
    { signer: 1, externalAad: text("x") },
    `["Signature", <<{3: 0}>>, <<{1: -8}>>, 'x', 'p']`,
  ],
  ["a detached COSE_Sign1", toBeSigned, "['', {}, null, '']", { payload: text("p") }, `["Signature1", '', '', 'p']`],
  [
    "a COSE_Mac0 with a chunked payload",
    toBeMaced,
    "[<<{1: 5}>>, {}, (_ 'p', 'q'), '']",
    {},
    `["MAC0", <<{1: 5}>>, '', 'pq']`,
  ],
  ["a COSE_Mac", toBeMaced, "97(['', {}, 'p', '', [['', {}, '']]])", {}, `["MAC", '', '', 'p']`],
  ["a COSE_Encrypt0", encryptionAad, "16([<<{1: 1}>>, {}, null])", {}, `["Encrypt0", <<{1: 1}>>, '']`],
  [
    "a COSE_Encrypt",
    encryptionAad,
    "['', {}, 'c', [['', {}, '']]]",
    { externalAad: text("x") },
    `["Encrypt", '', 'x']`,
  ],
  [
    "a signer's countersignature",
    toBeCountersigned,
    SIGN,
    { signer: 1 },
    `["CounterSignature", <<{1: -8}>>, <<{1: -35}>>, '', 't']`,
  ],
  [
    "a version 2 countersignature",
    toBeCountersigned,
    "18(['', {11: ['', {}, '']}, 'p', 's'])",
    {},
    `["CounterSignatureV2", '', '', '', 'p', ['s']]`,
  ],
  [
    "an abbreviated version 2 countersignature",
    toBeCountersigned,
    "18(['', {12: ''}, 'p', 's'])",
    {},
    `["CounterSignature0V2", '', '', 'p', ['s']]`,
  ],
  [
    "an abbreviated version 1 countersignature",
    toBeCountersigned,
    "18(['', {9: ''}, 'p', 's'])",
    {},
    `["CounterSignature0", '', '', '', 'p']`,
  ],
])("the structure for %s has the context and fields of its RFC", (_, build, message, options, expected) => {
  expect(build(fromEdn(message), options)).toEqual(fromEdn(expected));
});

test("what cannot be built is refused", () => {
  expect(refusal(() => toBeSigned(fromEdn("17(['', {}, '', ''])"))).rule).toBe("cose-type");
  expect(refusal(() => toBeSigned(fromEdn("18([<<{1: 1, 1: 2}>>, {}, '', ''])"))).rule).toBe("unique-keys");
  expect(refusal(() => toBeSigned(fromHex("84"))).rule).toBe("truncated");
  expect(() => toBeSigned(fromEdn("18(['', {}, null, ''])"))).toThrow(/detached/);
  expect(() => toBeSigned(fromEdn(SIGN), { payload: text("other") })).toThrow(/another one/);
  expect(() => toBeSigned(fromEdn(SIGN), { signer: 2 })).toThrow(/an index below 2/);
  expect(() => toBeSigned(fromEdn(SIGN), { externalAAD: text("x") })).toThrow(TypeError);
  expect(() => toBeCountersigned(fromEdn(SIGN))).toThrow(/no countersignature/);
});

test.each(["7: {1: [['', {}, '']]}", "7: {{12: ''}: ''}", "11: 6([1])", "11: []", "12: 1"])(
  "a countersignature header of the wrong type is refused: %s",
  (header) => {
    const message = fromEdn(`18(['', {${header}}, 'p', 's'])`);
    expect(refusal(() => toBeCountersigned(message))).toMatchObject({ rule: "cose-header", offset: 5 });
  },
);

test("a signature by cose-js verifies with WebCrypto over toBeSigned", async () => {
  const pair = createECDH("prime256v1");
  const d = Buffer.alloc(32, 7);
  pair.setPrivateKey(d);
  const message = await coseJs.sign.create({ p: { alg: "ES256" }, u: { kid: "11" } }, Buffer.from("content"), {
    key: { d },
  });
  const key = await crypto.subtle.importKey("raw", pair.getPublicKey(), { name: "ECDSA", namedCurve: "P-256" }, false, [
    "verify",
  ]);
  const verifies = (options) =>
    crypto.subtle.verify(
      { name: "ECDSA", hash: "SHA-256" },
      key,
      parse(message).get(3).payload,
      toBeSigned(message, options),
    );
  expect(checkCose(message)).toMatchObject({ valid: true, type: "sign1" });
  expect([await verifies(), await verifies({ externalAad: text("x") })]).toEqual([true, false]);
});

describe("thumbprint", () => {
  const sha256 = (bytes) => createHash("sha256").update(bytes).digest("hex");

  test("the example of RFC 9679 §6", async () => {
    const key = `{2: 'kid', 1: 2, -1: 1, -2: h'65eda5a12577c2bae829437fe338701a10aaa375e1bb5b5de108de439c08551d',
      -3: h'1e52ed75701163f7f9e40ddf9f341b3dc9ba860af7e0ca7ca7e9eecd0084d19c'}`;
    expect(toHex(await thumbprint(fromEdn(key)))).toBe(
      "496bd8afadf307e5b08c64b0421bf9dc01528a344a43bda88fadd1669da253ec",
    );
  });

  test.each([
    ["an OKP key", `{_ -2: '${"x".repeat(32)}', -4: 'd', -1: 6_1, 1: 1}`, `{1: 1, -1: 6, -2: '${"x".repeat(32)}'}`],
    ["an AKP key", `{3: -48, 2: 'kid', -1: '${"p".repeat(1312)}', 1: 7}`, `{1: 7, 3: -48, -1: '${"p".repeat(1312)}'}`],
    ["an RSA key", "{1: 3, -3: 'd', -2: 'e', -1: 'n'}", "{1: 3, -1: 'n', -2: 'e'}"],
    ["a symmetric key", "{1: 4, 3: 5, -1: 'k'}", "{1: 4, -1: 'k'}"],
    ["an HSS-LMS key", "{1: 5, -1: 'pub'}", "{1: 5, -1: 'pub'}"],
  ])("of %s covers only the required parameters, deterministically encoded", async (_, key, required) => {
    expect(toHex(await thumbprint(fromEdn(key)))).toBe(sha256(fromEdn(required)));
  });

  test.each([
    [1, "prime256v1"],
    [2, "secp384r1"],
    [3, "secp521r1"],
    [8, "secp256k1"],
  ])("a compressed point on curve %i", async (curve, name) => {
    for (let secret = 1; secret < 8; secret++) {
      const pair = createECDH(name);
      pair.setPrivateKey(Buffer.alloc(30, secret));
      const compressed = ECDH.convertKey(pair.getPublicKey(), name, undefined, undefined, "compressed");
      const keyWith = (y) =>
        encode(
          new Map([
            [1, 2],
            [-1, curve],
            [-2, compressed.subarray(1)],
            [-3, y],
          ]),
        );
      expect(toHex(await thumbprint(keyWith(compressed[0] === 3)))).toBe(
        sha256(keyWith(pair.getPublicKey().subarray(compressed.length))),
      );
    }
  });

  test.each([
    "[]",
    '{1: "EC2"}',
    "{1: 1, -1: 6, -2: 'x'}",
    "{1: 2, -1: 1, -2: 'x'}",
    "{1: 1, -1: \"Ed25519\", -2: 'x'}",
    `{1: 2, -1: 1, -2: h'${"00".repeat(31)}01', -3: true}`,
    "{1: 2, -1: 9, -2: 'x', -3: true}",
  ])("%s has none", (key) => expect(thumbprint(fromEdn(key))).rejects.toThrow(CborError));
});
