import { describe, expect, test } from "vitest";
import { departuresOnAdding } from "../../../conformance/src/unprotected-labels.js";
import { refusal } from "../../../conformance/test/support.js";
import { checkCose, checkCwt, findCose, readCose, toJwk } from "../src/index.js";
import { filled, fromEdn, P, SIGNATURE, X } from "./support.js";

const signed = (header, payload, unprotected = "{}") => `18([<<${header}>>, ${unprotected}, ${payload}, ${SIGNATURE}])`;
const read = (notation, options) => readCose(fromEdn(notation), options);
const WITH_CLAIMS = '{1: -7, 15: {1: "a"}}';

test.each([
  signed(WITH_CLAIMS, '<<{1: "a", 4: 1000}>>'),
  signed("{1: -7}", '<<{"a": 1}>>'),
  `61(${signed("{1: -7}", '<<{4: "never"}>>')})`,
  `61(${signed("{1: -7}", `<<[${P}, {}, <<{}>>, '']>>`)})`,
  signed("{1: -7}", '<<24(<<{"b": 1, "a": 2}>>)>>'),
  signed("{1: -7}", `<<${signed("{4: '', 1: -7}", "''")}>>`),
  signed("{1: -7, 3: 0}", "<<[1_0]>>"),
  `{"a": ['', {}, <<{4: 1, 1: "a"}>>, [[<<{4: '', 1: -7}>>, {}, '']]]}`,
  `['', {}, <<{4: 1, 1: "a"}>>, [[${P}, {}, '']]]`,
])("no unprotected label changes the claims, the verdict or the reach of a check on %.60s", (notation) => {
  expect(departuresOnAdding(fromEdn(notation))).toEqual([]);
});

describe("readCose", () => {
  test("gives the payload's claims whatever the unprotected header says", () => {
    expect(read(signed(WITH_CLAIMS, '<<{1: "a", 4: 1000}>>', "{3: 0}")).claims.get(4)).toBe(1000);
  });

  test("never gives the header's claims in place of a faulty claims payload", () => {
    const message = signed(WITH_CLAIMS, '<<{1: "a", 4: 1(1000)}>>');
    expect(read(message).claims).toBeUndefined();
    expect(refusal(() => read(message, { cwt: true })).rule).toBe("cwt-claim");
  });

  test.each([
    [signed("{1: -7}", '<<{4: 1, 1: "a"}>>'), { profile: "cde" }, "sorted-keys"],
    [signed(WITH_CLAIMS, '<<{1: "b"}>>'), {}, "cwt-claim"],
    [signed("{1: -7, 2: [99], 99: 1}", "''"), { understood: [] }, "cose-crit"],
    ["98(['', {}, '', [[<<{1: -7, 2: [99], 99: 1}>>, {}, '']]])", { understood: [98] }, "cose-crit"],
    [signed("{1: -7}", "''", "{99: 24(h'81')}"), { embedded: true }, "truncated"],
  ])("refuses %.60s with %j", (notation, options, rule) => {
    expect(refusal(() => read(notation, options))).toMatchObject({ rule });
  });

  test("with lenient, gives what can be told, and what is wrong", () => {
    const { alg, kid, claims, violations } = read("61(18([{1: -7}, {4: 'k'}, <<{4: \"x\"}>>, 5]))", { lenient: true });
    expect([alg, kid, claims.get(4), violations.length]).toEqual([-7, Uint8Array.of(0x6b), "x", 3]);
    expect(readCose(Uint8Array.of(0xd2, 0x84), { lenient: true }).violations).toMatchObject([{ rule: "truncated" }]);
    expect(read(signed("{1: -7}", "''"), { lenient: true }).violations).toEqual([]);
  });
});

const recipient = (headers) => `96([<<{1: 1}>>, {5: ${filled(12)}}, '', [[${headers}, '']]])`;

test.each([
  `61(${signed("{1: -7}", '<<{4: "never"}>>', "{258: 0}")})`,
  ...['16: "a/b"', "258: -16", "259: 0", '260: "x"'].map((entry) => signed("{1: -7}", "''", `{${entry}}`)),
  signed("{1: -7, 3: 0, 258: -16}", "''"),
  signed(WITH_CLAIMS, "''", '{15: {1: "a"}}'),
  `61(${signed("{1: -7}", '<<{8: {5: "abc"}}>>')})`,
  `16([<<{1: 1}>>, {5: ${filled(16)}}, ''])`,
  `16([<<{1: 10}>>, {5: ${filled(12)}}, ''])`,
  recipient("<<{1: -25}>>, {-1: {1: 4, -1: 'k'}}"),
  `{1: 1, 3: -8, -1: 4, -2: ${X}}`,
  `{1: 1, 3: -25, -1: 6, -2: ${X}}`,
])("%.70s is not valid", (notation) => expect(checkCose(fromEdn(notation)).valid).toBe(false));

test.each([
  [`18(['', {1: -7}, '', ${SIGNATURE}])`, /alg is not protected/],
  [`61(${signed("{1: -7}", "<<{8: {1: {1: 4, -1: h'01'}}}>>")})`, /symmetric key/],
  [recipient("'', {}"), /no alg/],
  [recipient("<<{1: -10}>>, {}"), /neither a salt/],
  [recipient("<<{1: -27}>>, {}"), /neither a salt/],
])("%.70s is valid, with a warning", (notation, message) => {
  expect(checkCose(fromEdn(notation))).toMatchObject({
    valid: true,
    warnings: [{ message: expect.stringMatching(message) }],
  });
});

test("tokens in a document and in submodules are checked as tokens", () => {
  const faulty = signed("{1: -7}", '<<{4: "x"}>>');
  const document = fromEdn(`399({44234: <<${faulty}>>})`);
  expect([{}, { cwt: true }].map((options) => findCose(document, options)[0].valid)).toEqual([true, false]);
  const token = fromEdn(signed("{1: -7}", `<<{266: {"a": {266: {"b": <<${faulty}>>}}}}>>`));
  expect(checkCwt(token).violations).toMatchObject([
    { rule: "cwt-claim", path: ["payload", 266, "a", 266, "b", "payload", "exp"] },
  ]);
});

test("a private key without its public part is explained", () => {
  expect(() => toJwk(fromEdn(`{1: 2, -1: 1, -4: ${X}}`))).toThrow("the public part is needed");
});
