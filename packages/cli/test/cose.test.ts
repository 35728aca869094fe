import { createHmac } from "node:crypto";
import { describe, expect, test } from "vitest";
import { encode, Tag } from "../../cbor/src/index.js";
import { fromJwk } from "../../cose/src/index.js";
import { issue, issuerFor } from "../../cose/test/issuer.js";
import { KEY, P, SIGNATURE } from "../../cose/test/support.js";
import { file, run } from "./run.js";

const issuer = issuerFor(-7);
const key = file("key.jwk", JSON.stringify(issuer.jwk));
const verify = (parts, ...flags) => run(["cose", "--key", key, ...flags, file("message.cbor", issue(issuer, parts))]);

describe("--key", () => {
  test("takes a JWK, a COSE key or PEM", () => {
    const message = file("genuine.cbor", issue(issuer, { payload: '{4: 1, 1: "a"}' }));
    const keys = [
      key,
      file("key.cbor", fromJwk(issuer.jwk)),
      file("key.pem", issuer.publicKey.export({ type: "spki", format: "pem" })),
    ];
    for (const one of keys)
      expect(run(["cose", "--key", one, message])).toMatchObject({
        status: 0,
        out: expect.stringContaining("\ngenuine"),
      });
    expect(run(["cose", "--key", key, "--profile", "cde", message]).status).toBe(1);
    expect(
      run(["cose", "--key", file("junk.pem", "-----BEGIN PRIVATE KEY-----\nAA==\n-----END PRIVATE KEY-----"), message])
        .status,
    ).toBe(2);
  });

  test("takes external data and a detached payload", () => {
    const parts = { aad: Uint8Array.of(1), payload: "[1]", sent: { payload: null } };
    expect(verify(parts, "--aad", "01", "--detached", file("payload.bin", Uint8Array.of(0x81, 1))).status).toBe(0);
    expect(verify(parts, "--aad", "01")).toMatchObject({
      status: 2,
      out: expect.stringMatching(/cannot tell: .*detached, so it must be given\n {2}--detached/),
    });
  });

  test.each([
    [
      "a signature in DER",
      { sent: { signature: (covered) => issuer.signWith(covered, "der") } },
      /but the signature is in DER/,
    ],
    [
      "a header that was sorted",
      { header: "{4: 'k', 1: -7}", sent: { header: "{1: -7, 4: 'k'}" } },
      /protected header was re-encoded/,
    ],
    [
      "a header that was made indefinite",
      { header: "{1: -7, 4: 'k'}", sent: { header: "{_ 4: 'k', 1: -7}" } },
      /protected header was re-encoded/,
    ],
    [
      "a re-encoded payload",
      { payload: '{4: 1, 6: 2, 1: "a"}', sent: { payload: '{1: "a", 4: 1, 6: 2}' } },
      /payload was re-encoded/,
    ],
    [
      "a header and a payload that were both sorted",
      {
        header: "{4: 'k', 1: -7}",
        payload: '{6: 2, 1: "a", 4: 1}',
        sent: { header: "{1: -7, 4: 'k'}", payload: '{1: "a", 4: 1, 6: 2}' },
      },
      /both re-encoded after signing; the header was signed as a204416b0126/,
    ],
    [
      "a nested map that was sorted",
      { payload: '{100: {"b": 1, "a": 2}, 1: "a"}', sent: { payload: '{1: "a", 100: {"a": 2, "b": 1}}' } },
      /payload was re-encoded/,
    ],
    ["an empty header signed as a0", { header: "{}", unprotected: "{1: -7}", sent: { header: "" } }, /as a0/],
    [
      "a signature over the bare payload",
      { sent: { signature: (_, payload) => issuer.signWith(payload) } },
      /bare payload/,
    ],
    [
      "a changed payload",
      { payload: "1", sent: { payload: "2" } },
      /to be signed: 846a5369676e61747572653143a10126404102\n/,
    ],
  ])("explains %s, and still says not genuine", (_, parts, cause) => {
    const { status, out } = verify(parts);
    expect([status, out]).toEqual([1, expect.stringMatching(/\nnot genuine/)]);
    expect(out).toMatch(cause);
  });

  const CRITICAL = '{1: -7, 2: ["x", -70000], "x": 1, -70000: 1}';
  test.each([
    [
      "a critical header",
      { header: CRITICAL },
      ["--understood", "x"],
      2,
      /cannot tell: crit lists -70000.*\n {2}--understood/,
    ],
    [
      "a critical header that is understood",
      { header: CRITICAL },
      ["--understood", "x", "--understood", "-70000"],
      0,
      /\ngenuine/,
    ],
    ["ML-DSA", { header: "{1: -48}" }, [], 2, /cannot tell: algorithm -48 is not supported/],
    ["no algorithm", { header: "" }, [], 2, /cannot tell: .*\n {2}--algorithm/],
    ["an algorithm that only the flag names", { header: "" }, ["--algorithm", "-7"], 0, /\ngenuine/],
    [
      "an algorithm that is not accepted",
      {},
      ["--algorithm", "-8", "--algorithm", "-35"],
      1,
      /not genuine: algorithm -7/,
    ],
    [
      "a statement about a map that is no claims",
      { header: '{1: -7, 15: {1: "a"}}', payload: '{1: "b"}' },
      [],
      0,
      /\ngenuine/,
    ],
    [
      "an mdoc's signed object",
      { payload: '24(<<{"valueDigests": {}}>>)' },
      [],
      0,
      /\ngenuine.*\n.*digests of the items were not checked/,
    ],
  ])("on %s", (_, parts, flags, status, words) => {
    expect(verify(parts, ...flags)).toMatchObject({ status, out: expect.stringMatching(words) });
  });

  test("takes a key set and DER, and cannot tell with a bare secret", () => {
    const message = file("signed.cbor", issue(issuer));
    const keys = [
      JSON.stringify({ keys: [issuerFor(-7).jwk, issuer.jwk] }),
      issuer.publicKey.export({ type: "spki", format: "der" }),
      "07".repeat(32),
    ];
    const runs = keys.map((content) => run(["cose", "--json", "--key", file("any.key", content), message]));
    expect(runs.map(({ status, out }) => [status, JSON.parse(out).outcome])).toEqual([
      [0, "genuine"],
      [0, "genuine"],
      [2, "cannot tell"],
    ]);
  });

  const SECRET = Buffer.from("f00dfeed".repeat(8), "hex");
  const DIGITS = SECRET.toString("hex");
  test.each([
    ["hex", SECRET, `${DIGITS}\n`, 0],
    ["base64", SECRET, SECRET.toString("base64"), 0],
    ["binary", SECRET, SECRET, 0],
    ["hex that is another secret", SECRET, "07".repeat(32), 1],
    ["digits that are the secret themselves", Buffer.from(DIGITS), DIGITS, 2],
    ["the same digits in quotes", Buffer.from(DIGITS), `'${DIGITS}'`, 0],
    ["a few digits, which could be hex or base64", SECRET.subarray(0, 4), "f00dfeed", 2],
  ])("--secret in %s", (_, secret, content, status) => {
    const mac = { jwk: { kty: "oct" }, signWith: (data) => createHmac("sha256", secret).update(data).digest() };
    expect(
      run(["cose", "--secret", file("secret", content), file("mac.cbor", issue(mac, { header: "{1: 5}" }))]).status,
    ).toBe(status);
  });

  test("cannot tell in a document that is nested too deeply to be searched", () => {
    const { status, err } = run(["cose", "--key", key, "--max-depth", "3", "818181818100"]);
    expect([status, err]).toEqual([2, expect.stringContaining("cannot tell")]);
  });

  test("names the signature that verified", () => {
    const [none, header] = [new Uint8Array(), Uint8Array.of(0xa1, 1, 0x26)];
    const signature = issuer.signWith(encode(["Signature", none, header, none, none]));
    const signers = [new Uint8Array(64), signature].map((bytes) => [header, {}, bytes]);
    const { out } = run(["cose", "--key", key, file("two.cbor", encode(new Tag(98, [none, {}, none, signers])))]);
    expect(out).toContain("genuine: its signature at index 1 verifies");
  });

  test("says not genuine where nothing is signed", () => {
    expect(JSON.parse(run(["cose", "--key", key, "--json", KEY]).out)).toMatchObject({ valid: true, genuine: false });
  });
});

test.each([
  ["a bare map as its protected header", `[{1: -7}, {}, h'00', ${SIGNATURE}]`],
  ["text as its payload", `[${P}, {}, "text", ${SIGNATURE}]`],
])("a would-be message with %s gets a warning", (_, slip) => {
  const { out } = run(["cose", `{"issuerAuth": ${slip}, "deviceSignature": [${P}, {}, null, ${SIGNATURE}]}`]);
  expect(out).toMatch(/warning: byte 12 at \$\.issuerAuth.*looks like a COSE message/);
});

test("re-encoding is not advised inside another document's byte string", () => {
  const message = `18([${P}, {4: '', 3: 0}, '', ${SIGNATURE}])`;
  expect(run(["cose", `[${message}]`]).out).toContain("re-encoding corrects it");
  for (const args of [[`107({3: <<[${message}]>>})`], ["--at", "$[0]", `[<<${message}>>]`]])
    expect(run(["cose", ...args]).out).toContain("only its author can change them");
});

test("--type cwt applies to the messages that are found", () => {
  const wrapped = (claims) =>
    run(["cose", "--type", "cwt", `399({44234: <<18([${P}, {}, <<${claims}>>, ${SIGNATURE}])>>})`]);
  expect([wrapped("{4: 1}").status, wrapped('{4: "x"}').out]).toEqual([0, expect.stringContaining("exp must be")]);
});

test.each([
  [
    "nested recipients",
    `96([<<{1: 1_0}>>, {}, 'c'_0, [['', {1: -3_0, -1: {1: 2, 3: -25_1, -1: 1_0, -4: h'${"01".repeat(32)}'}}, 'k'_0, [['', {4: 'a'_0}, '']]]]])`,
  ],
  ["a signer with claims", `98(['', {}, <<{4: 1_0}>>, [[<<{1: -7, 15: {8: {1: {1: 4_0, -1: 'k'}}}}>>, {}, 's'_0]]])`],
  ["authData", `{"authData": h'${"49".repeat(32)}c100000000${"00".repeat(16)}0001aaa2011804204100a161611801'}`],
])("every path that is printed for %s can be given to --at", (_, input) => {
  const paths = [...run(["cose", input]).out.matchAll(/byte \d+ at (\$\S*) \[.*shortest-argument/g)].map(
    ([, path]) => path,
  );
  expect(paths.length).toBeGreaterThan(1);
  for (const path of paths) expect(run(["annotate", "--at", path, input]).err, path).not.toContain("error");
});
