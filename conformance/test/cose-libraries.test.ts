import { generateKeyPairSync, randomBytes } from "node:crypto";
import * as auth0 from "@auth0/cose";
import { verifyCose } from "@cbor-profiles/cose";
import coseJs from "cose-js";
import { expect, test } from "vitest";

const payload = Buffer.from("a fresh message");
const secret = randomBytes(32);
const secretJwk = { kty: "oct", k: secret.toString("base64url") };

async function expectGenuine(message, key) {
  expect(Buffer.from((await verifyCose(message, key)).payload)).toEqual(payload);
  const changed = Buffer.from(message);
  changed[changed.indexOf(payload)] ^= 1;
  await expect(verifyCose(changed, key)).rejects.toMatchObject({ rule: "cose-signature" });
}

test.each([
  ["ES256", "P-256"],
  ["ES384", "P-384"],
  ["ES512", "P-521"],
])("cose-js signs with %s, with one signer and with a list of them", async (alg, namedCurve) => {
  const { privateKey, publicKey } = generateKeyPairSync("ec", { namedCurve });
  const key = { d: Buffer.from(privateKey.export({ format: "jwk" }).d, "base64url") };
  const jwk = publicKey.export({ format: "jwk" });
  await expectGenuine(await coseJs.sign.create({ p: { alg }, u: { kid: "11" } }, payload, { key }), jwk);
  await expectGenuine(
    await coseJs.sign.create({ p: { content_type: 0 } }, payload, [{ key, p: { alg }, u: { kid: "11" } }]),
    jwk,
  );
});

test.each(["SHA-256_64", "SHA-256", "SHA-384", "SHA-512"])("cose-js MACs with %s", async (alg) => {
  await expectGenuine(await coseJs.mac.create({ p: { alg } }, payload, { key: secret }), secretJwk);
  await expectGenuine(
    await coseJs.mac.create({ p: { alg } }, payload, [{ key: secret, u: { alg: "direct", kid: "k" } }]),
    secretJwk,
  );
});

test.each([
  ["ES256", "ec", { namedCurve: "P-256" }],
  ["ES512", "ec", { namedCurve: "P-521" }],
  ["EdDSA", "ed25519", {}],
  ["PS256", "rsa", { modulusLength: 2048 }],
  ["RS384", "rsa", { modulusLength: 2048 }],
])("@auth0/cose signs with %s", async (alg, type, options) => {
  const { privateKey, publicKey } = generateKeyPairSync(type, options);
  const message = await auth0.Sign1.sign([[auth0.Headers.Algorithm, auth0.Algorithms[alg]]], [], payload, privateKey);
  await expectGenuine(message.encode(), publicKey.export({ format: "jwk" }));
});

test("@auth0/cose MACs", async () => {
  const message = await auth0.Mac0.create([[auth0.Headers.Algorithm, auth0.MacAlgorithms.HS256]], [], payload, secret);
  await expectGenuine(message.encode(), secretJwk);
});
