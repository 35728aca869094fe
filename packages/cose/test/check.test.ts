import { defineProfile, encode, Indefinite, Tag } from "@cbor-profiles/cbor";
import { describe, expect, test } from "vitest";
import { fromHex, toHex } from "../../../conformance/test/support.js";
import { checkCose, checkCwt, integerNumericDate } from "../src/index.js";
import { cose, fromEdn, summary } from "./support.js";

const cwt = (notation, options) => summary(checkCwt(fromEdn(notation), options));

test.each([
  ["sign1", 18, "[<<{1: -7}>>, {4: '1'}, <<{}>>, '']"],
  ["sign", 98, "['', {}, null, [[<<{1: -7}>>, {}, '']]]"],
  ["mac0", 17, "[<<{}>>, {}, <<{}>>, '']"],
  ["mac", 97, "['', {}, <<{}>>, '', [['', {1: -6}, '']]]"],
  ["encrypt0", 16, "['', {5: 'iv'}, null]"],
  ["encrypt", 96, "['', {}, 'a', [['', {}, '', [['', {}, '']]]]]"],
])("%s is known by its tag, inside tag 61, and by the option", (type, tag, body) => {
  for (const [notation, options] of [[`${tag}(${body})`], [`61(${tag}(${body}))`], [body, { type }]]) {
    expect(checkCose(fromEdn(notation), options)).toMatchObject({ ok: true, valid: true, type, violations: [] });
  }
});

test.each([
  ["['', {}, '']", "encrypt0"],
  ["['', {}, '', '', [['', {}, '']]]", "mac"],
  ["['', {}, '', [['', {}, null]]]", "encrypt"],
  ["[<<{1: -7}>>, {}, '', '']", "sign1"],
  ["['', {1: -48}, null, '']", "sign1"],
  ["[<<{1: 5}>>, {}, '', '']", "mac0"],
  ["['', {}, '', [[<<{1: -8}>>, {}, '']]]", "sign"],
  ["[<<{1: 1}>>, {}, '', [['', {}, '']]]", "encrypt"],
  ["['', {}, '', [['', {1: -3}, '']]]", "encrypt"],
  ["19([<<{1: -7}>>, {}, ''])", undefined],
  ["{1: 4, -1: 'k'}", "key"],
  ["[{1: 4, -1: 'k'}]", "key-set"],
])("%s can only be %s", (notation, type) => {
  expect(checkCose(fromEdn(notation))).toMatchObject({ ok: true, type });
});

test.each([
  ['{1: "issuer"}', /a map of 1 pair, with the keys 1, which may be the claims set of a CWT/],
  [
    '{"documents": [{"a": [<<{1: -7}>>, {}, null, \'\']}]}',
    /an mdoc response; COSE lies inside it, at \$.documents\[0\].a,/,
  ],
  ['{"fmt": "none", "authData": \'\'}', /a WebAuthn attestation object$/],
  ["107({2: <<[<<18(['', {}, null, ''])>>]>>})", /a SUIT envelope.*at \$\[2\]\[0\]/],
  ['[{"a": 1}]', /an array of 1 item/],
  ['"hello"', /expected a COSE message.*found the text "hello"/],
  ["[1, 2, 3]", /expected a COSE message.*an array of 3 items/],
  ["1(0)", /tag 1/],
])("%s gets a finding that says what was expected", (notation, message) => {
  expect(checkCose(fromEdn(notation), { profile: "general" })).toMatchObject({
    valid: false,
    type: undefined,
    violations: [{ rule: "cose-type", message: expect.stringMatching(message) }],
  });
});

test.each([
  ["18([<<{4: h'01', 1: -7}>>, {}, '', ''])", "valid", "sorted-keys protected protected"],
  ["18([<<{1: -7_0}>>, {}, '', ''])", "valid", "shortest-argument protected protected.alg"],
  ["18([<<{1: -7}>>_0, {}, '', ''])", "valid", "shortest-argument envelope protected"],
  ["98(['', {}, '', [[<<{1: -7_0}>>, {}, '']]])", "valid", "shortest-argument protected signatures.0.protected.alg"],
  [
    "96(['', {}, '', [['', {}, '', [[<<{_ }>>, {}, '']]]]])",
    "valid",
    "definite-length protected recipients.0.recipients.0.protected",
  ],
  [
    "18(['', {11: [<<{1: -7_0}>>, {}, '']}, '', ''])",
    "valid",
    "shortest-argument protected unprotected.countersignature-v2.protected.alg",
  ],
  [
    "18(['', {7: [['', {}, ''], [<<1>>, {}, '']]}, '', ''])",
    "invalid",
    "cose-structure protected unprotected.countersignature.1.protected",
  ],
  ["18([<<{3: 60}>>, {}, <<[1_0]>>, ''])", "valid", "shortest-argument payload payload.0"],
  ["18([<<{3: \"application/eat+cbor; v=1\"}>>, {}, <<1, 2>>, ''])", "valid", "trailing-bytes payload payload"],
  ["18([<<{3: 63}>>, {}, <<1, 2>>, ''])", "ok"],
  ["18(['', {}, <<1_0>>, ''])", "ok"],
  ["18([h'a1', {}, '', ''])", "invalid", "malformed protected protected"],
  ["18([<<{}, 1>>, {}, '', ''])", "invalid", "trailing-bytes protected protected"],
  ["18([<<{1: -7, 1: -8}>>, {}, '', ''])", "invalid", "unique-keys protected protected"],
  ["18([{}, {}, '', ''])", "invalid", "cose-structure envelope protected"],
  ["18(['', {}, \"text\", ''])", "invalid", "cose-structure envelope payload"],
  ["18(['', {}, ''])", "invalid", "cose-structure envelope"],
  ["98(['', {}, '', []])", "invalid", "cose-structure envelope signatures"],
  ["18(['', {1.5: 0}, '', ''])", "invalid", "cose-label envelope unprotected"],
  ["18(['', {4: \"kid\"}, '', ''])", "invalid", "cose-header envelope unprotected.kid"],
  ["18(['', {3: \" a/b\"}, '', ''])", "invalid", "cose-header envelope unprotected.content-type"],
  ["18([<<{1: -7}>>, {1: -7}, '', ''])", "valid", "cose-both-buckets envelope unprotected.alg"],
  ["18([<<{2: [99], 99: 0}>>, {}, '', ''])", "ok"],
  ["18([<<{2: [99]}>>, {99: 0}, '', ''])", "invalid", "cose-crit protected protected.crit.0"],
  ["18([<<{2: []}>>, {}, '', ''])", "invalid", "cose-header protected protected.crit"],
  ["18([<<{1: -7}>>, {2: [1]}, '', ''])", "invalid", "cose-crit envelope unprotected.crit"],
  ["16([<<{5: 'a'}>>, {6: 'b'}, ''])", "invalid", "cose-iv envelope unprotected.partial-iv"],
  ["61(['', {}, ''])", "invalid", "cose-type envelope"],
  ["{2: 'kid'}", "invalid", "cose-key envelope"],
  ["[{1: 2, -1: 1, -2: 5, -3: true}]", "invalid", "cose-key envelope 0.x"],
])("checkCose finds that %s is %s", (notation, ...expected) => {
  expect(cose(notation)).toEqual(expected);
});

test.each([
  ["['', {}, '', '']", /both sign1 and mac0/],
  ["[<<{1: -70000}>>, {}, '', '']", /both sign1 and mac0/],
  ["['', {}, '', [['', {-1: 0}, '']]]", /both sign and encrypt/],
])("an ambiguous type of %s is only a warning", (notation, message) => {
  expect(checkCose(fromEdn(notation))).toMatchObject({
    ok: true,
    type: undefined,
    warnings: [{ rule: "cose-type", message: expect.stringMatching(message) }],
  });
});

test("a fault planted in each layer is found at its offset", () => {
  const bytes = fromEdn("18([<<{1: -7, 99: 1_0}>>, {99_1: 2}, <<{4: 3_0}>>, (_ 'a')])");
  const at = (hex) => toHex(bytes).indexOf(hex) / 2;
  const found = checkCwt(bytes).violations.filter(({ rule }) => rule === "shortest-argument");
  expect(found.map(({ offset, length, layer }) => [offset, length, layer])).toEqual([
    [at("1801"), 2, "protected"],
    [at("190063"), 3, "envelope"],
    [at("1803"), 2, "payload"],
  ]);
});

test("offsets step over the chunks of a header", () => {
  const bytes = encode(new Tag(18, [new Indefinite([fromHex("a101"), fromHex("3806")]), new Map(), null, fromHex("")]));
  expect(checkCose(bytes, { profile: "preferred" }).violations).toMatchObject([
    { offset: 7, length: 2, layer: "protected" },
  ]);
});

test("the options", () => {
  expect(cose("18(['', {}, <<1_0>>, ''])", { payload: true })).toEqual(["valid", "shortest-argument payload payload"]);
  expect(cose("18(['', {3: 60}, <<1_0>>, ''])", { payload: false })).toEqual(["ok"]);
  expect(cose("18([<<{4: '', 1: -7}>>, {}, '', ''])", { profile: "general" })).toEqual(["ok"]);
  expect(cose("18(['', {}, '', ''])", { type: "mac0" })).toEqual(["invalid", "cose-type envelope"]);
  const lax = defineProfile({ name: "lax", without: ["unique-keys"] });
  expect(cose("18(['', {9: '', 9: ''}, '', ''])", { profile: lax })[0]).toBe("invalid");
  expect(checkCose(fromEdn("18([''_0, {}, ''_0, 1])"), { maxViolations: 1 })).toMatchObject({
    valid: false,
    cutShort: true,
  });
  for (const options of [{ type: "sign0" }, { payload: 1 }, { profle: "cde" }])
    expect(() => cose("0", options)).toThrow(TypeError);
});

describe("checkCwt", () => {
  const signed = (claims, header = "{}") => `18([<<${header}>>, {}, <<${claims}>>, ''])`;

  test.each([
    ['{1: "a", 2: "b", 3: ["c"], 4: 1, 5: 1.5, 6: -1, 7: \'id\', "x": 1(0)}', "ok"],
    ["{6: 1(1000)}", "invalid", "cwt-claim envelope iat"],
    ["{h'': 0}", "invalid", "cwt-claim envelope"],
    [
      `61(${signed('{1: 1, 3: [1], 7: "id"}')})`,
      "invalid",
      "cwt-claim payload payload.iss",
      "cwt-claim payload payload.aud",
      "cwt-claim payload payload.cti",
    ],
    [signed("{4: 1_0}"), "valid", "shortest-argument payload payload.exp"],
    [signed("[]"), "invalid", "cwt-claim payload payload"],
    [signed("1, 2"), "invalid", "trailing-bytes payload payload"],
    [
      signed(signed('{4: "x"}', "{1: -7_0}")),
      "invalid",
      "shortest-argument payload payload.protected.alg",
      "cwt-claim payload payload.payload.exp",
    ],
    [signed("{}", "{15: {4: 1(0)}}"), "invalid", "cwt-claim protected protected.cwt-claims.exp"],
    [signed('{1: "a"}', '{15: {1: "b"}}'), "invalid", "cwt-claim protected protected.cwt-claims.iss"],
    [signed('{1: "a"}', '{15: {1: "a"}}'), "ok"],
    ["['', {}, <<{4: 1}>>, '']", "ok"],
    ["{1: \"a\", simple(59): [h'00']}", "ok"],
    ["{simple(58): 0}", "invalid", "cwt-claim envelope"],
    ['{8: "x"}', "invalid", "cwt-claim envelope cnf"],
    ["{8: {1: {-1: 1}}}", "invalid", "cose-key envelope cnf.1"],
    ["{8: {1: {1: 4, -1: 'k'}}}", "ok"],
    ["{8: {2: ['', {}, 'c']}}", "ok"],
    ["{8: {2: 18(['', {}, '', ''])}}", "invalid", "cwt-claim envelope cnf.2"],
    ["{8: {1: {1: 4, -1: 'k'}, 2: ['', {}, 'c']}}", "invalid", "cwt-claim envelope cnf.2"],
    ['{8: {3: "kid"}}', "invalid", "cwt-claim envelope cnf.3"],
    ["[{1: 4, -1: ''}]", "invalid", "cose-type envelope"],
  ])("finds that %s is %s", (notation, ...expected) => {
    expect(cwt(notation)).toEqual(expected);
  });

  test("an encrypted or detached payload is reported as not examined", () => {
    expect(checkCwt(fromEdn("16(['', {}, 'x'])"))).toMatchObject({
      ok: true,
      notExamined: [{ offset: 4, path: ["ciphertext"], message: expect.stringContaining("encrypted") }],
    });
    expect(checkCwt(fromEdn("18(['', {}, null, ''])")).notExamined[0].message).toContain("detached");
  });

  test("whole dates must be integers only under the opt-in rule", () => {
    const profile = defineProfile({ name: "tokens", extends: "cde", rules: [integerNumericDate] });
    expect(cwt(signed("{4: 2.0, 5: 2.5, 9: 2.0}"), { profile })).toEqual([
      "valid",
      "integer-numeric-date payload payload.exp",
    ]);
    expect(cwt(signed("{4: 2.0}"))).toEqual(["ok"]);
  });
});
