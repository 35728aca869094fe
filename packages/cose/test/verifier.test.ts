import { generateKeyPairSync } from "node:crypto";
import { check, decode } from "@cbor-profiles/cbor";
import { describe, expect, test } from "vitest";
import { refusal, toHex } from "../../../conformance/test/support.js";
import { fromJwk, toJwk } from "../src/index.js";
import { fromEdn, KEY, P, read, signed, X } from "./support.js";

const ascii = (text) => new TextEncoder().encode(text);

describe("readCose", () => {
  test("gives the parts, and lets protected values win", () => {
    expect(read(`[<<{1: -7, 4: 'a'}>>, {4: 'b', "x": {"y": 1}}, <<{1: "me"}>>, 'sig']`)).toStrictEqual({
      type: "sign1",
      protected: new Map([
        [1, -7],
        [4, ascii("a")],
      ]),
      unprotected: new Map([
        [4, ascii("b")],
        ["x", { y: 1 }],
      ]),
      alg: -7,
      kid: ascii("a"),
      payload: fromEdn('{1: "me"}'),
      signature: ascii("sig"),
      claims: new Map([[1, "me"]]),
    });
  });

  test("gives signers and recipients", () => {
    const none = new Map();
    expect(read(`98(['', {}, null, [[${P}, {}, 's']]])`)).toStrictEqual({
      type: "sign",
      protected: none,
      unprotected: none,
      signers: [{ protected: new Map([[1, -7]]), unprotected: none, alg: -7, signature: ascii("s") }],
    });
    expect(read("96([<<{1: 1}>>, {}, 'c', [['', {1: -3}, 'k', [['', {4: 'id'}, null]]]]])")).toMatchObject({
      ciphertext: ascii("c"),
      recipients: [{ alg: -3, ciphertext: ascii("k"), recipients: [{ kid: ascii("id") }] }],
    });
    expect(read("97([<<{1: 5}>>, {}, 'p', 't', [['', {1: -6}, '']]])")).toMatchObject({
      signature: ascii("t"),
      recipients: [{ alg: -6 }],
    });
  });

  test.each([
    [`18([${P}, {}, <<{"a": 1}>>, ''])`, undefined],
    [`61(18([${P}, {}, <<{"a": 1}>>, '']))`, new Map([["a", 1]])],
    [`18([${P}, {}, <<{4: "x"}>>, ''])`, undefined],
    [`61(18([${P}, {}, <<18([${P}, {}, <<{1: "a"}>>, ''])>>, '']))`, undefined],
    [`18([<<{15: {1: "a"}}>>, {}, 'text', ''])`, new Map([[1, "a"]])],
    [`18([${P}, {15: {1: "a"}}, 'text', ''])`, undefined],
  ])("%s has only the claims that its own signature covers", (notation, claims) => {
    expect(read(notation).claims).toEqual(claims);
  });

  test.each([
    ["an IV that is no byte string", "18([<<{4: h'', 1: -7}>>, {5: 1}, '', ''])", {}, "cose-header"],
    ["a repeated protected label", "18([h'a201260126', {1: -8}, '', ''])", {}, "unique-keys"],
    ["an unsorted header under cde", "18([<<{4: h'', 1: -7}>>, {}, '', ''])", { profile: "cde" }, "sorted-keys"],
    ["another type than the one asked for", `18([${P}, {}, '', ''])`, { type: "mac0" }, "cose-type"],
    ["a key", KEY, {}, "cose-type"],
    ["a message of ambiguous type", "['', {}, '', [['', {}, '']]]", {}, "cose-type"],
    ["unsorted claims under cde", signed("{1: -7}", '<<{4: 1, 1: "a"}>>'), { profile: "cde" }, "sorted-keys"],
    ["claims that differ between header and payload", signed('{1: -7, 15: {1: "a"}}', '<<{1: "b"}>>'), {}, "cwt-claim"],
    [
      "a critical label that is not understood",
      signed("{1: -7, 2: [99], 99: 1}", "''"),
      { understood: [] },
      "cose-crit",
    ],
    [
      "a signer's critical label that is not understood",
      "98(['', {}, '', [[<<{1: -7, 2: [99], 99: 1}>>, {}, '']]])",
      { understood: [98] },
      "cose-crit",
    ],
    ["a truncated embedded item", signed("{1: -7}", "''", "{99: 24(h'81')}"), { embedded: true }, "malformed"],
  ])("refuses %s", (_, notation, options, rule) => {
    expect(refusal(() => read(notation, options))).toMatchObject({ rule });
  });
});

describe("JWKs", () => {
  test.each([
    ["ec", { namedCurve: "P-256" }],
    ["ec", { namedCurve: "P-521" }],
    ["ec", { namedCurve: "secp256k1" }],
    ["ed25519", {}],
    ["x448", {}],
    ["rsa", { modulusLength: 1024 }],
  ])("Node's %s keys with %j pass through COSE unchanged", (type, options) => {
    for (const key of Object.values(generateKeyPairSync(type, options))) {
      const jwk = key.export({ format: "jwk" });
      expect(check(fromJwk(jwk), { profile: "cde" }).ok).toBe(true);
      expect(toJwk(fromJwk(jwk))).toEqual(jwk);
    }
  });

  test("a key is the one of RFC 9679 §6, compressed or not", () => {
    const jwk = {
      kty: "EC",
      crv: "P-256",
      x: "Ze2loSV3wrroKUN_4zhwGhCqo3Xhu1td4QjeQ5wIVR0",
      y: "HlLtdXARY_f55A3fnzQbPcm6hgr34Mp8p-nuzQCE0Zw",
    };
    expect(toHex(fromJwk(jwk))).toBe(toHex(fromEdn(KEY)));
    expect(toJwk(fromEdn(`{1: 2, -1: 1, -2: ${X}, -3: false}`))).toEqual(jwk);
  });

  test("kid, alg and key_ops are kept, and WebCrypto takes the result", async () => {
    const algorithm = { name: "HMAC", hash: "SHA-256" };
    const exported = await crypto.subtle.exportKey("jwk", await crypto.subtle.generateKey(algorithm, true, ["verify"]));
    const bytes = fromJwk({ ...exported, kid: "é" });
    expect([2, 3, 4].map((label) => decode(bytes).get(label))).toEqual([ascii("é"), 5, [10]]);
    expect(toJwk(bytes)).toEqual({ kty: "oct", k: exported.k, kid: "é", alg: "HS256", key_ops: ["verify"] });
    expect((await crypto.subtle.importKey("jwk", toJwk(bytes), algorithm, false, ["verify"])).type).toBe("secret");
    expect(toJwk(fromEdn("{1: 4, 2: h'fffe', 3: 10, -1: 'k'}"))).toEqual({ kty: "oct", k: "aw", kid: "__4" });
  });

  test("what has no counterpart is refused", () => {
    for (const key of [
      "{1: 2, -1: 1}",
      "{1: 5, -1: 'p'}",
      "{1: 99}",
      `{1: 2, -1: 256, -2: ${X}, -3: ${X}}`,
      `{1: 1, -1: 6, -4: ${X}}`,
    ])
      expect(refusal(() => toJwk(fromEdn(key)))).toMatchObject({ rule: "cose-key" });
    for (const jwk of [null, {}, { kty: "EC", crv: "P-1" }, { kty: "oct", k: "a" }, { kty: "oct", k: "", alg: "A1" }])
      expect(() => fromJwk(jwk)).toThrow(TypeError);
    expect(refusal(() => fromJwk({ kty: "OKP", crv: "Ed25519", x: "AA" })).message).toContain("32 bytes");
  });
});
