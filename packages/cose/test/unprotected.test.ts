import { describe, expect, test } from "vitest";
import { departuresOnAdding } from "../../../conformance/src/unprotected-labels.js";
import { refusal } from "../../../conformance/test/support.js";
import { checkCose, checkCwt, findCose, readCose, toJwk } from "../src/index.js";
import { filled, fromEdn, P, read, recipient, signed, X } from "./support.js";

const WITH_CLAIMS = '{1: -7, 15: {1: "a"}}';

test.each([
  ["claims in header and payload", signed(WITH_CLAIMS, '<<{1: "a", 4: 1000}>>')],
  ["a payload that is no claims set", signed("{1: -7}", '<<{"a": 1}>>')],
  ["a token with a faulty claim", `61(${signed("{1: -7}", '<<{4: "never"}>>')})`],
  ["a token around an untagged message", `61(${signed("{1: -7}", `<<[${P}, {}, <<{}>>, '']>>`)})`],
  ["a payload in tag 24", signed("{1: -7}", '<<24(<<{"b": 1, "a": 2}>>)>>')],
  ["a nested message", signed("{1: -7}", `<<${signed("{4: '', 1: -7}", "''")}>>`)],
  ["a payload declared as text", signed("{1: -7, 3: 0}", "<<[1_0]>>")],
  ["a COSE_Sign inside a document", `{"a": ['', {}, <<{4: 1, 1: "a"}>>, [[<<{4: '', 1: -7}>>, {}, '']]]}`],
  ["an untagged COSE_Sign", `['', {}, <<{4: 1, 1: "a"}>>, [[${P}, {}, '']]]`],
])("no unprotected label changes the claims, the verdict or the reach of a check on %s", (_, notation) => {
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

  test("with lenient, gives what can be told, and what is wrong", () => {
    const { alg, kid, claims, violations } = read("61(18([{1: -7}, {4: 'k'}, <<{4: \"x\"}>>, 5]))", { lenient: true });
    expect([alg, kid, claims.get(4), violations.length]).toEqual([-7, Uint8Array.of(0x6b), "x", 3]);
    expect(readCose(Uint8Array.of(0xd2, 0x84), { lenient: true }).violations).toMatchObject([{ rule: "truncated" }]);
    expect(read(signed("{1: -7}", "''"), { lenient: true }).violations).toEqual([]);
  });
});

test.each([
  ["a faulty token with an unprotected label 258", `61(${signed("{1: -7}", '<<{4: "never"}>>', "{258: 0}")})`],
  ...['16: "a/b"', "258: -16", "259: 0", '260: "x"'].map((entry) => [
    `the unprotected header ${entry}`,
    signed("{1: -7}", "''", `{${entry}}`),
  ]),
  ["a content type beside label 258", signed("{1: -7, 3: 0, 258: -16}", "''")],
  ["a claims header in both buckets", signed(WITH_CLAIMS, "''", '{15: {1: "a"}}')],
  ["a confirmation thumbprint that is text", `61(${signed("{1: -7}", '<<{8: {5: "abc"}}>>')})`],
  ["an IV of 16 bytes for AES-GCM", `16([<<{1: 1}>>, {5: ${filled(16)}}, ''])`],
  ["an IV of 12 bytes for AES-CCM-16", `16([<<{1: 10}>>, {5: ${filled(12)}}, ''])`],
  ["a symmetric ephemeral key", recipient("<<{1: -25}>>, {-1: {1: 4, -1: 'k'}}")],
  ["an X25519 key for EdDSA", `{1: 1, 3: -8, -1: 4, -2: ${X}}`],
  ["an Ed25519 key for ECDH", `{1: 1, 3: -25, -1: 6, -2: ${X}}`],
])("%s is not valid", (_, notation) => expect(checkCose(fromEdn(notation)).valid).toBe(false));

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
