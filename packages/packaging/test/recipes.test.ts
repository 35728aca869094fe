/** Runs each recipe with the mistake that it guards against, and with the changes that a reader is likely to make. */
import { spawnSync } from "node:child_process";
import { createHash, generateKeyPairSync, KeyObject, sign, verify } from "node:crypto";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import * as atcute from "@atcute/cbor";
import * as atcuteCid from "@atcute/cid";
import { CID } from "multiformats/cid";
import { describe, expect, test } from "vitest";
import { blocksIn, project, runModule, runProgram } from "./manual.js";

const PAGE = "docs/recipes.md";
const recipe = (names, ...edits) => runProgram(PAGE, names, ...edits);
const fromHex = (hex) => Buffer.from(hex, "hex");
const toHex = (bytes) => Buffer.from(bytes).toString("hex");

// Tokens are put together in hex, after RFC 9052 §4.2 and §4.4, so that they owe nothing to the encoder.
const HEADER = "a2012604426b31"; // {1: -7, 4: 'k1'}
const UNSORTED_HEADER = "a204426b310126";
const CLAIMS = "a201626d65041a6b49d200"; // {1: "me", 4: 1800000000}
const UNSORTED_CLAIMS = "a2041a6b49d20001626d65";
const byteString = (hex) => (0x40 + hex.length / 2).toString(16) + hex;
const sigStructure = (header, claims) =>
  fromHex(`846a${toHex("Signature1")}${byteString(header)}40${byteString(claims)}`);
const sign1 = (header, claims, signature = "00".repeat(64)) =>
  fromHex(`d284${byteString(header)}a0${byteString(claims)}5840${signature}`);

describe("HTTP", () => {
  async function post(body, ...edits) {
    const { server, url } = await recipe(["server", "url"], ["server.close();", ""], ...edits);
    try {
      const response = await fetch(url, { method: "POST", body: fromHex(body) });
      return [response.status, toHex(await response.arrayBuffer())];
    } finally {
      server.close();
    }
  }

  test.each([
    ["empty", ""],
    ["cut off", "8201"],
    ["JSON", toHex('{"a":1}')],
  ])("a body that is %s gets status 400", async (_, body) => {
    expect(await post(body)).toEqual([400, ""]);
  });

  test("unsorted keys are refused only once the server names a profile", async () => {
    const strict = ["await buffer(request))", 'await buffer(request), { profile: "cde" })'];
    expect(await post("a2616201616102")).toEqual([200, `a168${toHex("received")}a2616201616102`]);
    expect(await post("a2616201616102", strict)).toEqual([400, ""]);
  });

  test("a reply that cannot be encoded gets an error status", async () => {
    const strict = ["buffer(request)) })", 'buffer(request)) }, { profile: "dcbor" })'];
    expect(await post("f7", strict)).toEqual([400, ""]);
  });
});

describe("typed data", () => {
  const store = (...edits) => recipe(["save", "load", "account"], ...edits);

  test.each(["cde", "dcbor", "general"])("every type comes back under %s", async (profile) => {
    const { save, load } = await store(['"cde"', `"${profile}"`]);
    for (const balance of [0n, -5n, 2n ** 53n - 1n, 2n ** 53n, 2n ** 70n]) {
      for (const [limits, labels] of [
        [new Map(), new Map([["1", "one"]])],
        [new Map().set("daily", 1.5).set("__proto__", 2), new Map()],
      ]) {
        const account = { balance, opened: new Date(1_700_000_000_123), limits, labels };
        expect(load(save(account))).toStrictEqual(account);
      }
    }
  });

  test("a field that becomes optional is stored alike whether it is absent or undefined", async () => {
    const { save, load, account } = await store(["z.date(),", "z.date(), note: z.string().optional(),"]);
    expect(save({ ...account, note: undefined })).toEqual(save(account));
    expect(load(save({ ...account, note: "hi" })).note).toBe("hi");
  });

  test.each([
    ["jsMap", ["tags: [jsMap], ", ""], "expected map"],
    ["the options for decoding", ["decode(bytes, options)", "decode(bytes)"], "expected map"],
    ["the conversion", ["z.union([z.bigint(), z.int().transform(BigInt)])", "z.bigint()"], "expected bigint"],
  ])("without %s, loading throws and gives no other type", async (_, edit, message) => {
    const { save, load, account } = await store(edit);
    expect(() => load(save(account))).toThrow(message);
  });

  test.each(["5", true, 1.5])("a stored balance of %j is refused", async (balance) => {
    const { save, load, account } = await store();
    expect(() => load(save({ ...account, balance }))).toThrow("balance");
  });
});

describe("issuing a CWT", () => {
  const issuer = (...edits) => recipe(["issue", "assertCde", "token", "privateKey", "publicKey"], ...edits);
  const unchecked = ["assertCde(token);", ""];
  const plainHeader = ["-7), options)", "-7))"];
  const plainClaims = ["encode(claims, options)", "encode(claims)"];

  test.each([
    ["as it stands", [], HEADER, CLAIMS],
    ["under dcbor", [['{ profile: "cde", omit', '{ profile: "dcbor", omit']], HEADER, CLAIMS],
    ["with a profile on the outer call alone", [plainHeader, plainClaims], UNSORTED_HEADER, UNSORTED_CLAIMS],
    ["with a profile on the inner calls alone", [["signature]), options)", "signature]))"]], HEADER, CLAIMS],
  ])("%s, it sends the bytes that it signed", async (_, edits, header, claims) => {
    const { token, publicKey } = await issuer(unchecked, ...edits);
    const signature = token.subarray(-64);
    const key = { key: KeyObject.from(publicKey), dsaEncoding: "ieee-p1363" };
    expect(toHex(token)).toBe(toHex(sign1(header, claims, toHex(signature))));
    expect(verify("sha256", sigStructure(header, claims), key, signature)).toBe(true);
  });

  test.each([
    ["header", plainHeader],
    ["claims", plainClaims],
    [
      "unprotected header",
      ["header, new Map(), payload, signature]), options)", "header, { b: 1, a: 2 }, payload, signature]))"],
    ],
  ])("its check fails if the profile is forgotten for the %s", async (_, edit) => {
    await expect(issuer(edit)).rejects.toThrow("sorted-keys");
  });

  test.each([
    ["a claim that was encoded elsewhere, unsorted", -70000, fromHex("a2616201616102"), "sorted-keys"],
    ["a Date as the expiry", 4, new Date(0), "cwt-claim"],
    ["an undefined issuer", 1, undefined, "cwt-claim"],
  ])("its check fails on %s", async (_, label, value, rule) => {
    const { issue, assertCde, privateKey } = await issuer();
    const token = await issue(new Map([[label, value]]), "k1", privateKey);
    expect(() => assertCde(token)).toThrow(rule);
  });
});

describe("verifying a CWT", async () => {
  const { authenticate, keys: published } = await recipe(["authenticate", "keys"]);
  const { privateKey, publicKey } = generateKeyPairSync("ec", { namedCurve: "P-256" });
  const jwk = { ...publicKey.export({ format: "jwk" }), kid: "k1" };
  const keys = { keys: [{ ...published.keys[0], kid: "old" }, jwk] };
  const signatureOf = (header, claims) =>
    toHex(sign("sha256", sigStructure(header, claims), { key: privateKey, dsaEncoding: "ieee-p1363" }));
  const signed = (header, claims) => sign1(header, claims, signatureOf(header, claims));
  const now = new Date(1_799_999_999_000);

  test.each([
    ["CDE", signed(HEADER, CLAIMS)],
    ["not CDE", signed(UNSORTED_HEADER, UNSORTED_CLAIMS)],
  ])("a genuine token that is %s is accepted with the second key of a set", async (_, token) => {
    expect(await authenticate(token, keys, now)).toEqual({ claims: new Map().set(1, "me").set(4, 1_800_000_000) });
  });

  test.each([
    [
      "claims that were sorted after signing",
      sign1(HEADER, CLAIMS, signatureOf(HEADER, UNSORTED_CLAIMS)),
      /^not genuine/,
    ],
    ["the kid of no key", signed("a2012604426b32", CLAIMS), /^not genuine/],
    ["the kid of another key", signed("a2012604436f6c64", CLAIMS), /^not genuine/],
    ["the algorithm ML-DSA-44", signed("a101382f", CLAIMS), /^cannot tell/],
    ["a payload that is no map", signed(HEADER, "01"), /cwt-claim/],
    ["an expiry of this very second", signed(HEADER, "a1041a6b49d1ff"), /^not current/],
    ["no expiry", signed(HEADER, "a101626d65"), /^not current/],
    ["a start in the future", signed(HEADER, "a2041a6b49d201051a6b49d200"), /^not current/],
    ["no bytes", new Uint8Array(), /truncated/],
  ])("a token with %s is refused", async (_, token, reason) => {
    expect(await authenticate(token, keys, now)).toEqual({ refusal: expect.stringMatching(reason) });
  });

  test.each([
    ["empty", []],
    ["damaged", [{ ...jwk, x: "AA" }]],
  ])("a key set that is %s throws, and is not blamed on the sender", async (_, set) => {
    await expect(authenticate(signed(HEADER, CLAIMS), { keys: set }, now)).rejects.toThrow(/^the key/);
  });
});

describe("an mdoc item", () => {
  const fixed = ["randomBytes(16)", "new Uint8Array(16)"];
  const text = (string) => (0x60 + string.length).toString(16) + toHex(string);
  const entries = {
    random: byteString("00".repeat(16)),
    digestID: "00",
    elementValue: `d903ec${text("1990-05-17")}`,
    elementIdentifier: text("birth_date"),
  };

  test.each([
    ["cde", Object.keys(entries)],
    ["general", ["digestID", "random", "elementIdentifier", "elementValue"]],
  ])("the profile %s reaches inside tag 24, and the digest covers the tag", async (profile, order) => {
    const { digest } = await recipe(["digest", "item"], fixed, ['"cde"', `"${profile}"`]);
    const item = `a4${order.map((key) => text(key) + entries[key]).join("")}`;
    const tagged = `d81858${(item.length / 2).toString(16)}${item}`;
    expect(toHex(digest)).toBe(createHash("sha256").update(tagged, "hex").digest("hex"));
  });
});

describe("Cardano", () => {
  const repeatedKey = ["84a30080018002190005a0f5f6", "84a200800080a0f5f6"];

  test("the body keeps its long head, and a repeated key", async () => {
    expect(toHex((await recipe(["transaction", "body"])).body)).toBe("a30080018002190005");
    expect(toHex((await recipe(["transaction", "body"], repeatedKey)).body)).toBe("a200800080");
  });

  test("without well-formed, a repeated key throws", async () => {
    await expect(recipe(["transaction", "body"], repeatedKey, ['"well-formed"', '"general"'])).rejects.toThrow(
      "unique-keys",
    );
  });

  test("a transaction without a body throws, and is not hashed as no bytes", async () => {
    await expect(recipe(["transaction", "body"], [repeatedKey[0], "80"])).rejects.toThrow("no body");
  });

  test('without "array", the fields of the datum become the chunks of one string', async () => {
    const { encode } = await runModule('export { encode } from "cbor-profiles";');
    const { datum } = await recipe(["datum"], [', "array")', ")"]);
    expect(toHex(encode(datum))).toBe("d8795f41014102ff");
  });
});

describe("a CID", async () => {
  const { cidOf, actor, ref } = await recipe(["cidOf", "actor", "ref"]);
  const expected = async (record) => atcuteCid.toString(await atcuteCid.create(0x71, atcute.encode(record)));
  const json = { ...actor, list: [{ ref }, [ref]], key: { $bytes: "+/8" }, labels: null };
  const decoded = () => atcute.decode(atcute.encode(json));

  test.each([
    ["in JSON", json],
    ["decoded by @atcute/cbor", decoded()],
    ["with padded base64", { ...json, key: { $bytes: "+/8=" } }],
    ["with a CID and a Buffer", { ...json, list: [{ ref: CID.parse(ref.$link) }, [ref]], key: fromHex("fbff") }],
    ["with an undefined field", { ...json, description: undefined }],
  ])("a record %s gets the CID that @atcute gives it", async (_, record) => {
    expect(await cidOf(record)).toBe(await expected(json));
  });

  test("an object with $link beside another key stays a map", async () => {
    const record = { embed: { ...ref, title: "a" } };
    expect(await cidOf(record)).toBe(await expected(record));
  });

  test.each([
    ["a Map", new Map([["ref", ref]]), "expected a plain object"],
    ["a Date", new Date(0), "expected a plain object"],
    ["an object without a prototype", Object.assign(Object.create(null), { ref }), "expected a plain object"],
    [
      "an instance of another class",
      new (class BlobRef {
        ref = ref;
      })(),
      "expected a plain object",
    ],
    ["a link that is cut off", { $link: ref.$link.slice(0, -8) }, "Unexpected end"],
    ["a link of version 0", { $link: "QmQg1v4o9xdT3Q14wh4S7dxZkDjyZ9ssFzFzyep1YrVJBY" }, "not drisl"],
    ["bytes that are not base64", { $bytes: "a b!" }, "base64"],
  ])("a record with %s is refused", async (_, value, message) => {
    await expect(cidOf({ value })).rejects.toThrow(message);
  });

  test("without the conversion, the CID is wrong, as the page warns", async () => {
    const direct = await recipe(["cidOf"], ["toData(record)", "record"]);
    expect(await direct.cidOf(json)).not.toBe(await expected(json));
    expect(await direct.cidOf(decoded())).not.toBe(await expected(json));
  });
});

describe("CI", () => {
  const good = sign1(HEADER, CLAIMS);
  const unsortedClaims = sign1(HEADER, UNSORTED_CLAIMS);

  test.each([
    ["unsorted claims", unsortedClaims, "must come before"],
    ["an unsorted protected header", sign1(UNSORTED_HEADER, CLAIMS), "must come before"],
    ["a long head in the claims", sign1(HEADER, "a1041801"), "byte 14"],
    ["unsorted keys outside any byte string", fromHex("a2616201616102"), "byte 4"],
  ])("the assertion passes a CDE token, and fails on %s", async (_, bytes, message) => {
    const { assertDeterministic } = await recipe(["assertDeterministic"]);
    assertDeterministic(good);
    expect(() => assertDeterministic(bytes)).toThrow(message);
  });

  test("with dcbor as the profile, it fails on a whole float in the claims", async () => {
    const token = sign1(HEADER, "a104f94000");
    (await recipe(["assertDeterministic"])).assertDeterministic(token);
    const { assertDeterministic } = await recipe(["assertDeterministic"], ['"cde", embedded', '"dcbor", embedded']);
    expect(() => assertDeterministic(token)).toThrow("byte 14");
  });

  const commands = blocksIn(PAGE, "sh").flatMap((block) => block.trim().split("\n"));
  test.each([0, 1])("command %i exits with 1 once a token in the folder has unsorted claims", (index) => {
    const cwd = join(project, `ci-${index}`);
    mkdirSync(join(cwd, "output"), { recursive: true });
    const [, command, ...args] = commands[index].split(" ");
    const statusWith = (name, token) => {
      writeFileSync(join(cwd, "output", name), token);
      return spawnSync(join(project, "bin", command), args, { cwd }).status;
    };
    expect([statusWith("a.cbor", good), statusWith("b.cbor", unsortedClaims)]).toEqual([0, 1]);
  });
});
