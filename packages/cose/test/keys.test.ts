import { execFileSync } from "node:child_process";
import { constants, createPrivateKey, generateKeyPairSync, sign, X509Certificate } from "node:crypto";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { formsOf } from "../../../conformance/src/key-forms.js";
import { encode, parse, replace, Tag } from "../../cbor/src/index.js";
import { checkCose, fromJwk, toJwk, verifyCose } from "../src/index.js";
import { issue, issuerFor } from "./issuer.js";
import { fromEdn } from "./support.js";

const outcomeOf = (...call) =>
  verifyCose(...call).then(
    () => "genuine",
    ({ message }) => message,
  );
const [issuer, stranger] = [issuerFor(-7), issuerFor(-7)];
const message = issue(issuer);

test.each([-7, -36, -8, -37, -257, 5])(
  "algorithm %i verifies with each form of its key, and with no form of another",
  async (alg) => {
    const [own, other] = [issuerFor(alg), issuerFor(alg)];
    const signed = issue(own, { header: `{1: ${alg}}` });
    for (const [form, key] of Object.entries(formsOf(own.jwk)))
      expect([form, await outcomeOf(signed, key)]).toEqual([form, "genuine"]);
    for (const key of Object.values(formsOf(other.jwk)))
      expect(await outcomeOf(signed, key)).toMatch(/^not genuine: .*does not verify/);
  },
);

describe("what openssl makes", () => {
  const folder = mkdtempSync(join(tmpdir(), "keys-"));
  afterAll(() => rmSync(folder, { recursive: true }));
  const openssl = (line) => execFileSync("openssl", line.split(" "), { cwd: folder, stdio: "pipe" });
  const PSS = { padding: constants.RSA_PKCS1_PSS_PADDING, saltLength: constants.RSA_PSS_SALTLEN_DIGEST };

  test("a key for RSA-PSS with another hash in MGF1 is a fault of the key", async () => {
    openssl(
      "genpkey -algorithm RSA-PSS -pkeyopt rsa_pss_keygen_md:sha256 -pkeyopt rsa_pss_keygen_mgf1_md:sha384 -out key",
    );
    expect(await outcomeOf(message, openssl("pkey -in key -pubout"))).toMatch(/^the key .*two different hashes/);
  });

  test.each([
    ["EC -pkeyopt ec_paramgen_curve:P-384", -35, "sha384", {}, ["ec -in key -pubout -conv_form compressed"]],
    ["ED25519", -8, null, {}, []],
    ["RSA", -257, "sha256", {}, ["rsa -in key -RSAPublicKey_out", "rsa -in key -RSAPublicKey_out -outform der"]],
    ["RSA-PSS", -37, "sha256", PSS, []],
    ["RSA-PSS -pkeyopt rsa_pss_keygen_md:sha384 -pkeyopt rsa_pss_keygen_mgf1_md:sha384", -38, "sha384", PSS, []],
  ])("a key and a certificate for %s verify", async (algorithm, alg, hash, padding, more) => {
    openssl(`genpkey -algorithm ${algorithm} -out key`);
    const secret = readFileSync(join(folder, "key"), "utf8");
    const own = {
      jwk: {},
      signWith: (data) => sign(hash, data, { key: secret, dsaEncoding: "ieee-p1363", ...padding }),
    };
    const signed = issue(own, { header: `{1: ${alg}}` });
    const certificate = `${openssl("req -x509 -key key -subj /CN=issuer -text")}`;
    const parsed = new X509Certificate(certificate);
    const forms = [
      certificate,
      certificate + stranger.publicKey.export({ type: "spki", format: "pem" }),
      secret + certificate,
      certificate.replaceAll("\n", "\r\n"),
      parsed,
      parsed.raw,
      parsed.publicKey,
      ...["pkey -in key -pubout", "pkey -in key -pubout -outform der", ...more].map(openssl),
    ];
    for (const key of forms) expect(await outcomeOf(signed, key)).toBe("genuine");
    for (const key of [secret, createPrivateKey(secret), openssl("pkey -in key -outform der")])
      expect(await outcomeOf(signed, key)).toMatch(/^the key .*private/i);
    if (padding === PSS)
      expect(await outcomeOf(issue(own, { header: "{1: -257}" }), parsed)).toMatch(/only for algorithm "PS/);
  });
});

describe("a fault in the key names the key, and no place in the message", () => {
  const pem = issuer.publicKey.export({ type: "spki", format: "pem" });
  const der = issuer.publicKey.export({ type: "spki", format: "der" });
  const small = generateKeyPairSync("rsa", { modulusLength: 1024 }).publicKey.export({ format: "jwk" });
  const mac = issuerFor(5);
  test.each([
    ["a bare secret", -7, Buffer.alloc(32, 7), 'kty: "oct"'],
    ["PEM that is cut off", -7, pem.slice(0, -30), "damaged PEM"],
    ["PEM without its first line", -7, pem.slice(27), "damaged PEM"],
    ["PEM with a stray character", -7, pem.replace("MF", "M!"), "base64"],
    ["DER that is cut off", -7, der.subarray(0, -1), "damaged DER"],
    ["DER with a byte too many", -7, Buffer.concat([der, Buffer.of(0)]), "damaged DER"],
    ["a point off its curve", -7, { ...issuer.jwk, y: issuer.jwk.x }, "WebCrypto"],
    [
      "a COSE key without y",
      -7,
      new Map([
        [1, 2],
        [-1, 1],
        [-2, new Uint8Array(32)],
      ]),
      "must have y",
    ],
    ["a key for key agreement", -8, generateKeyPairSync("x25519").publicKey, "not supported"],
    ["a small RSA key whose n ends in a line break", -37, { ...small, n: `${small.n}\n` }, "1024 bits"],
    ["a secret for encryption", 5, { ...mac.jwk, use: "enc" }, "use"],
    ["an empty secret", 5, { kty: "oct", k: "" }, ""],
    ["an empty set", -7, { keys: [] }, "empty"],
    ["a set of damaged keys", -7, { keys: [{}] }, "index 0"],
  ])("%s", async (_, alg, key, words) => {
    const signed = issue(alg === 5 ? mac : issuer, { header: `{1: ${alg}}` });
    const error = await verifyCose(signed, key).catch((reason) => reason);
    expect(error).toMatchObject({ name: "CborError", rule: "cose-key", length: 0, path: [] });
    expect(error.message).toMatch(/^the key /);
    expect(error.message).toContain(words);
    expect(error.stack).toContain(error.message);
  });

  test("and no message can bring one about", async () => {
    const sets = [
      issuer.jwk,
      {
        keys: [
          { ...stranger.jwk, use: "enc" },
          { ...issuer.jwk, kid: "a" },
        ],
      },
    ];
    for (const header of [
      "{1: -8}",
      "{1: -51}",
      "{1: 5}",
      "{1: -48}",
      "{1: -7, 4: 'b', 15: {8: {1: {1: 2}}}}",
      "{1: -7, 4: 'b'}",
    ])
      for (const key of sets)
        expect(await outcomeOf(issue(stranger, { header }), key)).toMatch(/^(not genuine|cannot tell|not COSE): /);
  });
});

describe("a key set", () => {
  const set = { keys: [{ kty: "unknown" }, { ...stranger.jwk, kid: "old" }, { ...issuer.jwk, kid: "new" }] };
  const asCose = encode(set.keys.slice(1).map((jwk) => parse(fromJwk(jwk))));
  test.each([
    ["no kid", "{}", /^genuine/],
    ["the key's kid", "{4: 'new'}", /^genuine/],
    ["the kid of another key", "{4: 'old'}", /does not verify/],
    ["an unknown kid", "{4: 'lost'}", /no key in the set fits ES256 and the kid "lost"/],
  ])("on a message with %s", async (_, unprotected, expected) => {
    for (const keys of [set, asCose]) expect(await outcomeOf(issue(issuer, { unprotected }), keys)).toMatch(expected);
  });

  test("is blamed for a damaged key that the message names, but not for one that has another purpose", async () => {
    const named = issue(stranger, { unprotected: "{4: 'k'}" });
    const beside = (key) =>
      outcomeOf(named, {
        keys: [
          { ...issuer.jwk, kid: "good" },
          { ...key, kid: "k" },
        ],
      });
    expect(await beside({ ...stranger.jwk, use: "enc" })).toMatch(/^not genuine: /);
    expect(await beside({ kty: "OKP", crv: "X25519", x: stranger.jwk.x })).toMatch(/^not genuine: /);
    expect(await beside({ ...stranger.jwk, y: stranger.jwk.x })).toMatch(/^the key /);
  });

  test("with a key off its curve beside a sound one still calls a wrong signature not genuine", async () => {
    const keys = [{ ...issuer.jwk, y: issuer.jwk.x }, issuer.jwk];
    expect([await outcomeOf(message, { keys }), await outcomeOf(issue(stranger), { keys })]).toEqual([
      "genuine",
      expect.stringMatching(/^not genuine: /),
    ]);
  });

  test("matches a kid that is not text as toJwk spells it", async () => {
    const jwk = toJwk(replace(fromJwk(issuer.jwk), [2], Uint8Array.of(0xff)));
    expect(await outcomeOf(issue(issuer, { unprotected: "{4: h'ff'}" }), { keys: [jwk] })).toBe("genuine");
  });

  test("takes the kid of a mac message from its direct recipients", async () => {
    const [mac, none, header] = [issuerFor(5), new Uint8Array(), fromEdn("{1: 5}")];
    const to = (kid) => [
      none,
      new Map([
        [1, -6],
        [4, Buffer.from(kid)],
      ]),
      none,
    ];
    const maced = encode(
      new Tag(97, [header, {}, none, mac.signWith(encode(["MAC", header, none, none])), [to("a"), to("b")]]),
    );
    expect(await outcomeOf(maced, { keys: [{ ...mac.jwk, kid: "b" }] })).toBe("genuine");
    expect(await outcomeOf(maced, { keys: [{ ...mac.jwk, kid: "c" }] })).toMatch("no key in the set");
  });
});

describe("a function", () => {
  test("is given the headers, and can change nothing that is returned as signed", async () => {
    const { protected: signed } = await verifyCose(issue(issuer, { unprotected: "{4: 'k'}" }), (headers) => {
      const kid = Uint8Array.of(0x6b);
      expect(headers).toEqual({ protected: new Map([[1, -7]]), unprotected: new Map([[4, kid]]), alg: -7, kid });
      headers.protected.set(1, 5);
      return issuer.publicKey;
    });
    expect(signed).toEqual(new Map([[1, -7]]));
  });

  test("may have no key, or throw its own error", async () => {
    expect(await outcomeOf(message, () => undefined)).toMatch(/^not genuine: .*gave no key/);
    await expect(verifyCose(message, () => Promise.reject(new RangeError("offline")))).rejects.toThrow(RangeError);
  });
});

test.each([
  [-8, "Ed25519"],
  [-19, "EdDSA"],
  [-9, "ES256"],
])("algorithm %i verifies with a key for %s, as a JWK and as a COSE key", async (alg, name) => {
  const own = issuerFor(alg);
  const jwk = { ...own.jwk, alg: name };
  for (const key of [jwk, fromJwk(jwk)])
    expect(await outcomeOf(issue(own, { header: `{1: ${alg}}` }), key)).toBe("genuine");
});

test("an unknown operation beside the needed one does no harm", async () => {
  const mac = issuerFor(5);
  expect(await outcomeOf(issue(mac, { header: "{1: 5}" }), replace(fromJwk(mac.jwk), [4], [10, 99]))).toBe("genuine");
});

test("a JWK that allows no operation never becomes a COSE key that verifies", async () => {
  const forAgreement = fromJwk({ ...issuer.jwk, key_ops: [] });
  expect(checkCose(forAgreement).ok).toBe(true);
  expect(await outcomeOf(message, forAgreement)).toMatch("key_ops lack");
  expect(() => fromJwk({ ...issuerFor(5).jwk, key_ops: [] })).toThrow("key_ops must not be empty");
});

test("a CryptoKey is known by its members, whatever it prints as", async () => {
  const key = await crypto.subtle.importKey("jwk", issuer.jwk, { name: "ECDSA", namedCurve: "P-256" }, false, [
    "verify",
  ]);
  Object.defineProperty(key, Symbol.toStringTag, { value: "Object" });
  expect(await outcomeOf(message, key)).toBe("genuine");
});
