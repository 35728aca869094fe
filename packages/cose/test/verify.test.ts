import { generateKeyPairSync } from "node:crypto";
import { CborError, encode, parse, replace, Tag } from "@cbor-profiles/cbor";
import { describe, expect, test, vi } from "vitest";
import { fromJwk, readCose, verifyCose } from "../src/index.js";
import { ISSUERS, issue, issuerFor } from "./issuer.js";
import { fromEdn } from "./support.js";

const CLAIMS = new Map([
  [1, "a"],
  [4, 1000],
]);
const issuer = issuerFor(-7);
const ruleOf = (promise) =>
  promise.then(
    () => "genuine",
    (error) => (error instanceof CborError ? error.rule : Promise.reject(error)),
  );

test.each([...ISSUERS.keys()])("algorithm %i verifies with its key, and with no other", async (alg) => {
  const own = issuerFor(alg);
  const message = issue(own, { header: `{1: ${alg}}` });
  for (const key of [own.jwk, own.privateJwk ?? own.jwk, fromJwk(own.jwk)])
    expect(await verifyCose(message, key)).toEqual(readCose(message));
  expect(await ruleOf(verifyCose(message, issuerFor(alg).jwk))).toBe("cose-signature");
});

test.each([-7, -8, 4, 5])("under algorithm %i, changing any one bit fails", async (alg) => {
  const own = issuerFor(alg);
  const message = issue(own, { header: `{1: ${alg}, 4: 'k'}` });
  const genuine = [];
  for (let bit = 0; bit < 8 * message.length; bit++) {
    const changed = message.map((byte, index) => (index === bit >> 3 ? byte ^ (1 << (bit & 7)) : byte));
    if ((await ruleOf(verifyCose(changed, own.jwk))) === "genuine") genuine.push(bit);
  }
  expect(genuine).toEqual([]);
});

describe("the key decides", () => {
  const message = issue(issuer);
  const coseKey = (label, value) => replace(fromJwk(issuer.jwk), [label], value);
  const imported = (algorithm, usages, jwk = issuer.jwk) =>
    crypto.subtle.importKey("jwk", jwk, algorithm, false, usages);

  test.each([
    ["a fitting alg", () => ({ ...issuer.jwk, alg: "ES256", key_ops: ["verify"], use: "sig" }), "genuine"],
    ["another alg", () => ({ ...issuer.jwk, alg: "ES384" }), "cose-key"],
    ["other key_ops", () => ({ ...issuer.jwk, key_ops: ["deriveKey"] }), "cose-key"],
    ["another use", () => ({ ...issuer.jwk, use: "enc" }), "cose-key"],
    ["a damaged JWK", () => ({ ...issuer.jwk, y: issuer.jwk.x }), "cose-key"],
    ["another type", () => issuerFor(-8).jwk, "cose-key"],
    [
      "secp256k1",
      () => generateKeyPairSync("ec", { namedCurve: "secp256k1" }).publicKey.export({ format: "jwk" }),
      "cose-key",
    ],
    ["a COSE key's alg", () => coseKey(3, -35), "cose-key"],
    ["an alg that a JWK could not hold", () => coseKey(3, -70000), "cose-key"],
    ["a COSE key's key_ops", () => coseKey(4, [2]), "genuine"],
    ["the operation for MACs", () => coseKey(4, [10]), "cose-key"],
    ["a CryptoKey", () => imported({ name: "ECDSA", namedCurve: "P-256" }, ["verify"]), "genuine"],
    ["a CryptoKey for ECDH", () => imported({ name: "ECDH", namedCurve: "P-256" }, []), "cose-key"],
  ])("with %s", async (_, key, rule) => expect(await ruleOf(verifyCose(message, await key()))).toBe(rule));

  test("a public key is no HMAC secret, and a CryptoKey keeps to its hash", async () => {
    const mac = issuerFor(6);
    const maced = issue(mac, { header: "{1: 6}" });
    expect(await ruleOf(verifyCose(maced, issuer.jwk))).toBe("cose-key");
    expect(
      await ruleOf(verifyCose(maced, await imported({ name: "HMAC", hash: "SHA-256" }, ["verify"], mac.jwk))),
    ).toBe("cose-key");
    expect(await ruleOf(verifyCose(issue(issuer, { header: "{1: 5}" }), mac.jwk))).toBe("cose-alg");
  });

  test("a fully specified algorithm keeps to its curve, and RSA to its size", async () => {
    expect(await ruleOf(verifyCose(issue(issuer, { header: "{1: -51}" }), issuer.jwk))).toBe("cose-key");
    const small = generateKeyPairSync("rsa", { modulusLength: 1024 }).publicKey.export({ format: "jwk" });
    await expect(verifyCose(issue(issuer, { header: "{1: -37}" }), small)).rejects.toThrow("1024 bits");
  });

  test("what is no key is the program's fault", () => expect(verifyCose(message, "key")).rejects.toThrow(TypeError));
});

test.each([
  [{ header: "{1: -7}" }, { algorithms: [-8, -35] }, "cose-alg"],
  [{ header: "", unprotected: "{1: -7}" }, {}, "cose-alg"],
  [{ header: "", unprotected: "{1: -7}" }, { algorithms: [-7, -35] }, "cose-alg"],
  [{ header: "", unprotected: "{1: -7}" }, { algorithms: [-7] }, "genuine"],
  [{ header: "", unprotected: "{1: -35}" }, { algorithms: [-7] }, "cose-alg"],
  [{ header: "" }, { algorithms: [-7] }, "genuine"],
  [{ header: "{1: -48}" }, {}, "cose-alg"],
  [{ header: "{1: -7, 2: [-70000], -70000: 1}" }, {}, "cose-crit"],
  [{ header: "{1: -7, 2: [-70000, 1], -70000: 1}" }, { understood: [-70000] }, "genuine"],
  [{ aad: Uint8Array.of(1) }, {}, "cose-signature"],
  [{ aad: Uint8Array.of(1) }, { externalAad: Uint8Array.of(1) }, "genuine"],
  [{ sent: { payload: null } }, {}, "cose-signature"],
  [{}, { payload: Uint8Array.of(1) }, "cose-signature"],
  [{ payload: '{4: "never"}' }, { cwt: true }, "cwt-claim"],
  [{ payload: '{4: 1, 1: "a"}' }, { profile: "cde" }, "sorted-keys"],
  [{}, { type: "mac0" }, "cose-type"],
])("%j with %j is %s", async (parts, options, rule) => {
  expect(await ruleOf(verifyCose(issue(issuer, parts), issuer.jwk, options))).toBe(rule);
});

test("a detached payload gives its claims, and not those of the header", async () => {
  const message = issue(issuer, { header: '{1: -7, 15: {1: "a"}}', sent: { payload: null } });
  expect((await verifyCose(message, issuer.jwk, { payload: encode(CLAIMS) })).claims).toEqual(CLAIMS);
});

test("a sign message needs one signature by the key, and a mac message a direct key", async () => {
  const [other, mac, none, header] = [issuerFor(-8), issuerFor(5), new Uint8Array(), (alg) => fromEdn(`{1: ${alg}}`)];
  const signer = (own, alg) => [header(alg), {}, own.signWith(encode(["Signature", none, header(alg), none, none]))];
  const signed = encode(
    new Tag(98, [none, {}, none, [signer(other, -8), signer(issuerFor(-7), -7), signer(issuer, -7)]]),
  );
  const verdicts = [{}, { signer: 2 }, { signer: 1 }, { signer: 0 }, { signer: 3 }].map((options) =>
    ruleOf(verifyCose(signed, issuer.jwk, options)),
  );
  expect(await Promise.all(verdicts)).toEqual(["genuine", "genuine", "cose-signature", "cose-key", "cose-signature"]);
  const tag = mac.signWith(encode(["MAC", header(5), none, none]));
  const maced = (alg) => encode(new Tag(97, [header(5), {}, none, tag, [[none, new Map([[1, alg]]), none]]]));
  expect([await ruleOf(verifyCose(maced(-6), mac.jwk)), await ruleOf(verifyCose(maced(-3), mac.jwk))]).toEqual([
    "genuine",
    "cose-recipient",
  ]);
  expect(await ruleOf(verifyCose(fromEdn("16([<<{1: 1}>>, {}, ''])"), mac.jwk))).toBe("cose-type");
});

test("what is returned is what was verified, though the input changes meanwhile", async () => {
  const message = issue(issuer);
  const { start, end } = parse(message).get(2);
  const verifying = verifyCose(message, issuer.jwk);
  message.fill(0, start, end);
  expect((await verifying).claims).toEqual(CLAIMS);
});

test("an algorithm that the runtime lacks is named", async () => {
  const spy = vi.spyOn(crypto.subtle, "importKey").mockRejectedValue(new DOMException("", "NotSupportedError"));
  await expect(verifyCose(issue(issuer), issuer.jwk)).rejects.toThrow("WebCrypto lacks ES256");
  spy.mockRestore();
});
