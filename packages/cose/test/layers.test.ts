import { describe, expect, test } from "vitest";
import { toHex } from "../../../conformance/test/support.js";
import { ALGORITHMS } from "../src/checking/algorithms.js";
import { checkCose, toBeSigned } from "../src/index.js";
import { REGISTERED } from "../src/registered.js";
import { cose, filled, fromEdn, KEY, P, recipient, SIGNATURE, signed, X, Y } from "./support.js";

const withHeader = (entry) => signed("{1: -7}", "''", `{${entry}}`);

describe("keys", () => {
  const N = filled(256, "c1");
  test.each([
    ["a P-256 public key", KEY],
    ["a compressed point", `{1: 2, -1: 1, -2: ${X}, -3: true}`],
    ["a P-521 private key", `{1: 2, -1: 3, -4: ${filled(66)}}`],
    ["an Ed448 public key", `{1: 1, -1: 7, -2: ${filled(57)}}`],
    ["an RSA public key", `{1: 3, -1: ${N}, -2: h'010001'}`],
    ["an ML-DSA key pair", `{1: 7, 3: -48, -1: ${filled(1312)}, -2: ${filled(32)}}`],
    ["a key on an unknown curve", "{1: 2, -1: -70000, -2: 'x', -3: 'y'}"],
    ["a key of an unknown type", "{1: 99}"],
  ])("%s is valid, without a warning", (_, notation) => {
    expect(checkCose(fromEdn(notation))).toMatchObject({ ok: true, type: "key", warnings: [] });
  });

  test.each([
    ["an EC2 key without coordinates", "{1: 2, -1: 1}", /public key must have x \(label -2\), y/],
    ["an EC2 key without y", `{1: 2, -1: 1, -2: ${X}}`, /must have y/],
    [
      "a P-256 key with a short x",
      `{1: 2, -1: 1, -2: ${filled(31)}, -3: ${Y}}`,
      /x must have 32 bytes on P-256.*not 31/,
    ],
    ["a P-384 key with a short d", `{1: 2, -1: 2, -4: ${filled(32)}}`, /d must have 48 bytes/],
    ["an OKP key on P-256", `{1: 1, -1: 1, -2: ${X}}`, /P-256 is a curve for EC2 keys/],
    ["an EC2 key on Ed25519", `{1: 2, -1: 6, -2: ${X}, -3: ${Y}}`, /Ed25519 is a curve for OKP keys/],
    ["an X448 key with a short x", `{1: 1, -1: 5, -2: ${X}}`, /56 bytes on X448/],
    ["an RSA key without e", `{1: 3, -1: ${N}}`, /must have e/],
    ["an RSA exponent with a leading zero", `{1: 3, -1: ${N}, -2: h'00010001'}`, /leading zero/],
    ["an RSA private key without primes", `{1: 3, -1: ${N}, -2: h'03', -3: h'01'}`, /private key must have p/],
    ["a symmetric key without k", "{1: 4}", /must have k/],
    ["an AKP key without alg", `{1: 7, -1: ${filled(1312)}}`, /must have alg/],
    ["an ML-DSA key of the wrong length", `{1: 7, 3: -49, -1: ${filled(1312)}}`, /1952 bytes/],
  ])("%s is not valid", (_, notation, message) => {
    expect(checkCose(fromEdn(notation))).toMatchObject({
      valid: false,
      violations: [{ rule: "cose-key", message: expect.stringMatching(message) }],
    });
  });
});

test.each([
  ['33: "pem"', "x5chain"],
  ["33: []", "x5chain"],
  ["32: ['a', 1]", "x5bag"],
  ["34: h'00'", "x5t"],
  ["34: [-16]", "x5t"],
  ["35: 5", "x5u"],
  ["394: []", 394],
  ["394: [5]", "394.0"],
  ["13: 5", 13],
])("the header %s is not valid", (entry, path) => {
  expect(cose(withHeader(entry))).toEqual(["invalid", `cose-header envelope unprotected.${path}`]);
});

test.each([
  ["[]", ["invalid", "cose-header protected protected.typ"]],
  ["-1", ["invalid", "cose-header protected protected.typ"]],
  ["60", ["ok"]],
])("a protected typ of %s gets the verdict %j", (value, verdict) => {
  expect(cose(signed(`{1: -7, 16: ${value}}`, "null"))).toEqual(verdict);
});

test.each(["33: 'c'", "33: ['c', 'd']", "34: [-16, 'h']", '35: "https://a.example"', '35: 32("a:b")'])(
  "the header %s is valid",
  (entry) => expect(cose(withHeader(entry))).toEqual(["ok"]),
);

test.each([
  [
    "a label in both buckets",
    signed("{1: -7, 4: h'01'}", "''", "{4: h'02'}"),
    "cose-both-buckets envelope unprotected.kid",
  ],
  ["a chain of one certificate in an array", withHeader("33: ['c']"), "cose-header envelope unprotected.x5chain"],
  [
    "a tagged date in the header's claims",
    signed("{1: -7, 15: {6: 1(5)}}"),
    "cwt-claim protected protected.cwt-claims.iat",
  ],
  ["a key whose kid is text", "{1: 4, 2: \"kid\", -1: 'k'}", "cose-key envelope kid"],
])("%s is a violation that leaves the input valid", (_, notation, violation) => {
  expect(cose(notation)).toEqual(["valid", violation]);
});

test("the signed bytes are given despite faults that do not change them", () => {
  // RFC 9052 §4.4: ["Signature1", protected, external_aad, payload].
  const expected = toHex(fromEdn(`["Signature1", <<{1: -7, 15: {1: 5}}>>, '', '']`));
  for (const unprotected of ["{1: -8}", "{394: [<<18([])>>]}", "{99: 24(h'ff')}"])
    expect(toHex(toBeSigned(fromEdn(signed("{1: -7, 15: {1: 5}}", "''", unprotected))))).toBe(expected);
});

test.each([
  ["[<<{1: -3}>>, {}, 'k']", "0.protected"],
  ["[<<{1: -6}>>, {}, '']", "0.protected"],
  ["[<<{1: -41}>>, {}, 'k']", "0.protected"],
  ["['', {1: -6}, 'k']", "0.ciphertext"],
  ["[<<{1: -10}>>, {}, '', [['', {}, '']]]", "0.recipients"],
  ["['', {1: -3}, 'k'], ['', {1: -6}, '']", "1"],
  [`[<<{1: -25}>>, {-1: ${KEY}}, ''], ['', {1: -3}, 'k']`, "0"],
  ["[<<{1: -29}>>, {}, 'k']", "0"],
])("the recipients %s break a rule of their class", (recipients, path) => {
  expect(cose(`96([<<{1: 1}>>, {}, 'c', [${recipients}]])`)).toEqual([
    "invalid",
    `cose-recipient envelope recipients.${path}`,
  ]);
});

test.each([
  ["a payload in tag 24", signed("{1: -7}", '<<24(<<{"b": 1, "a": 1}>>)>>'), "valid", "sorted-keys payload payload"],
  [
    "a receipt",
    withHeader("394: [<<18([h'a201260126', {}, null, h''])>>]"),
    "invalid",
    "unique-keys protected unprotected.394.0.protected",
  ],
  [
    "a kcwt in a byte string",
    withHeader("13: <<18([h'a201260126', {}, null, h''])>>"),
    "invalid",
    "unique-keys protected unprotected.13.protected",
  ],
  [
    "a kcwt in an array",
    withHeader("13: [<<18([h'a201260126', {}, null, h''])>>]"),
    "invalid",
    "unique-keys protected unprotected.13.0.protected",
  ],
  [
    "a bare kcwt",
    withHeader(`13: 18([${P}, {}, <<{4: "x"}>>, ''])`),
    "invalid",
    "cwt-claim payload unprotected.13.payload.exp",
  ],
  ["a kccs", withHeader('14: {4: "x"}'), "invalid", "cwt-claim envelope unprotected.14.exp"],
  ["a disclosure", withHeader("17: [<<['salt', 1_0]>>]"), "valid", "shortest-argument payload unprotected.17.0.1"],
  ["a header in tag 24", withHeader("99: 24(h'ff')"), "valid", "malformed envelope unprotected.99"],
  [
    "the protected claims header",
    signed("{1: -7, 15: {1: 5}}", "'hi'"),
    "invalid",
    "cwt-claim protected protected.cwt-claims.iss",
  ],
  ...['16: "application/cwt"', '16: "application/eat+cwt; v=1"', "16: 263", "3: 263", '3: "application/CWT"'].map(
    (entry) => [
      `the payload under the header ${entry}`,
      signed(`{1: -7, ${entry}}`, '<<{4: "x"}>>'),
      "invalid",
      "cwt-claim payload payload.exp",
    ],
  ),
  ["the payload under tag 61", `61(${signed("{1: -7}", '<<{4: "x"}>>')})`, "invalid", "cwt-claim payload payload.exp"],
])("%s is opened and checked", (_, notation, ...expected) => {
  expect(cose(notation)).toEqual(expected);
});

test.each([
  ["a payload that is left shut", signed("{1: -7}", "<<{1: 2}>>"), { payload: false }, "payload"],
  ["a payload under payload: false", signed("{1: -7}", "<<24(<<1_0>>)>>"), { payload: false }, "payload"],
  ["a detached payload", signed("{1: -7}", "null"), {}, "payload"],
  ["a byte string inside the payload", signed("{1: -7, 3: 60}", '<<{"a": <<[1_0]>>}>>'), {}, "payload.a"],
  ["a byte string in an unknown header", withHeader("99: <<{1: 1_0}>>"), {}, "unprotected.99"],
  ["a ciphertext", "16([<<{1: 1}>>, {}, 'c'])", {}, "ciphertext"],
])("%s is reported as not examined", (_, notation, options, path) => {
  const { ok, notExamined } = checkCose(fromEdn(notation), options);
  expect([ok, notExamined.map((part) => part.path.join("."))]).toEqual([true, [path]]);
});

test.each([
  [
    "a MAC algorithm in a COSE_Sign1",
    `18([<<{1: 5}>>, {}, '', ${filled(32)}])`,
    "cose-alg",
    /MAC algorithm.*COSE_Sign1/,
  ],
  ["a signature algorithm in a COSE_Encrypt0", "16([<<{1: -7}>>, {}, ''])", "cose-alg", /signature algorithm/],
  [
    "a signature in DER",
    `18([${P}, {}, '', h'30440220${"11".repeat(32)}0220${"22".repeat(32)}'])`,
    "cose-signature",
    /DER/,
  ],
  ["a short MAC", `17([<<{1: 5}>>, {}, '', ${filled(8)}])`, "cose-signature", /32 bytes, not 8/],
  ["a label that is a number in text", signed('{"1": -7}'), "cose-label", /use a Map/],
  ["a point that is not on its curve", `{1: 2, -1: 1, -2: ${X}, -3: ${X}}`, "cose-key", /no point on P-256/],
  ["an algorithm that does not fit the key", `{1: 2, 3: -8, -1: 1, -2: ${X}, -3: ${Y}}`, "cose-alg", /does not work/],
  ["an RSA key of 1024 bits", `{1: 3, -1: ${filled(128, "c1")}, -2: h'03'}`, "cose-key", /1024 bits/],
  ["a date in milliseconds", signed("{1: -7, 15: {4: 1797768000000}}"), "cwt-claim", /milliseconds/],
  ["a receipt that is no COSE message", withHeader("394: [<<[1, 2]>>]"), "cose-header", /no COSE message/],
  ["an unprotected alg", `18(['', {1: -7}, '', ${SIGNATURE}])`, "cose-alg", /alg is not protected/],
  [
    "a symmetric confirmation key in the clear",
    `61(${signed("{1: -7}", "<<{8: {1: {1: 4, -1: h'01'}}}>>")})`,
    "cwt-claim",
    /symmetric key/,
  ],
  ["a recipient without alg", recipient("'', {}"), "cose-recipient", /no alg/],
  ["direct HKDF without a salt", recipient("<<{1: -10}>>, {}"), "cose-recipient", /neither a salt/],
  ["static ECDH without a salt", recipient("<<{1: -27}>>, {}"), "cose-recipient", /neither a salt/],
])("%s is valid, with a warning", (_, notation, rule, message) => {
  expect(checkCose(fromEdn(notation))).toMatchObject({
    ok: true,
    valid: true,
    warnings: [{ rule, message: expect.stringMatching(message) }],
  });
});

test("every registered algorithm is known for what it does", () => {
  // IV-GENERATION only derives nonces, and stands in no message.
  const unknown = Object.entries(REGISTERED.algorithms).filter(([number]) => !ALGORITHMS.has(Number(number)));
  expect(unknown).toEqual([["34", "IV-GENERATION"]]);
});
