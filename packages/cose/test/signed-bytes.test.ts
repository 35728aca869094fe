import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { toHex } from "../../../conformance/src/vector-table.js";
import { encode } from "../../cbor/src/index.js";
import { checkCose, checkCwt, findCose, readCose, verifyCose } from "../src/index.js";
import { issue, issuerFor } from "./issuer.js";
import { fromEdn, P, signed } from "./support.js";

const NONE = new Uint8Array();
const [signer, macer] = [issuerFor(-8), issuerFor(5)];
const hex = (bytes, width = "") => `h'${toHex(bytes)}'${width}`;

const HEADERS = [
  "",
  "3: 60",
  "3: 61",
  '3: "text/plain"',
  '15: {1: "issuer"}',
  '3: "application/cbor", 15: {1: "issuer"}',
  '16: "a/b+cwt"',
  "258: -16",
];
const PAYLOADS = [
  '{2: "admin", 4: 4000000000}',
  '{"a": 1}',
  "{}",
  '{4: "never"}',
  '{1: "other"}',
  "[1]",
  `18([${P}, {}, <<{}>>, ''])`,
];
const UNPROTECTED = ["3: 61", "3: 0", "4: 'other'", '15: {1: "forged"}', "1: -7", "1: 5", "1: -8", "100: 0"];

const signedPart = fc.record({
  type: fc.constantFrom("sign1", "sign", "mac0", "mac"),
  header: fc.constantFrom(...HEADERS),
  payload: fc.constantFrom(...PAYLOADS).map((notation) => fromEdn(notation)),
  isAlgProtected: fc.boolean(),
  cwt: fc.constantFrom(undefined, undefined, true, false),
});
const bucket = fc.option(fc.constantFrom(...UNPROTECTED), { nil: "", freq: 2 }).map((entry) => `{${entry}}`);
const envelope = fc.record({
  tags: fc.constantFrom("none", "own", "61", "61", "55799"),
  width: fc.constantFrom("", "_1", "_3"),
  emptyHeader: fc.constantFrom("h''", "h'a0'", "h'bfff'"),
  isDetached: fc.boolean(),
  others: fc.nat(2),
  outer: bucket,
  inner: bucket,
});

/** The same signed bytes in any envelope. */
function issuerOf({ type, header, payload, isAlgProtected }) {
  const alg = isAlgProtected ? `1: ${type.startsWith("mac") ? 5 : -8}` : "";
  const serialized = (...entries) => (entries.some(Boolean) ? fromEdn(`{${entries.filter(Boolean)}}`) : NONE);
  const headers = type === "sign" ? [serialized(header), serialized(alg)] : [serialized(alg, header)];
  const [context, tag, own] = {
    sign1: ["Signature1", 18, signer],
    sign: ["Signature", 98, signer],
    mac0: ["MAC0", 17, macer],
    mac: ["MAC", 97, macer],
  }[type];
  const signature = own.signWith(encode([context, ...headers, NONE, payload]));
  return ({ tags, width, emptyHeader, isDetached, others, outer, inner }) => {
    const [first, second] = headers.map((bytes) => (bytes.length === 0 ? emptyHeader : hex(bytes, width)));
    const forged = Array(others).fill(`[<<{1: -8, 4: 'root'}>>, ${inner}, h'00']`);
    const recipients = Array(others + 1).fill("['', {1: -6, 4: 'k'}, '']");
    const rest =
      type === "sign"
        ? `[${[...forged, `[${second}, ${inner}, ${hex(signature)}]`]}]`
        : hex(signature, width) + (type === "mac" ? `, [${recipients}]` : "");
    const body = `[${width} ${first}, ${outer}, ${isDetached ? "null" : hex(payload, width)}, ${rest}]`;
    const tagged = `${tag}${width}(${body})`;
    return fromEdn({ none: body, own: tagged, 61: `61(${tagged})`, 55799: `55799(${tagged})` }[tags]);
  };
}

test("whatever a signature does not cover can make a message fail, and can change nothing that is returned", async () => {
  let compared = 0;
  await fc.assert(
    fc.asyncProperty(signedPart, fc.array(envelope, { minLength: 8, maxLength: 8 }), async (part, envelopes) => {
      const [own, alg] = part.type.startsWith("mac") ? [macer, 5] : [signer, -8];
      const options = { cwt: part.cwt, payload: part.payload, algorithms: [alg] };
      const results = [];
      for (const message of envelopes.map(issuerOf(part))) {
        const result = await verifyCose(message, own.jwk, options).catch(
          (error) => void expect(error.name).toBe("CborError"),
        );
        if (result)
          results.push({
            claims: result.claims,
            payload: result.payload,
            protected: result.protected,
            alg: result.alg,
          });
      }
      for (const result of results) expect(result).toEqual({ ...results[0], payload: part.payload, alg });
      compared += Math.max(0, results.length - 1);
    }),
    { numRuns: 300 },
  );
  expect(compared).toBeGreaterThan(600);
});

test("tag 61 alone cannot make the payload the claims", async () => {
  const message = issue(signer, {
    header: '{1: -8, 3: "application/cbor", 15: {1: "issuer"}}',
    payload: '{2: "admin"}',
  });
  const tagged = Uint8Array.of(0xd8, 61, ...message);
  expect((await verifyCose(message, signer.jwk)).claims).toEqual(new Map([[1, "issuer"]]));
  await expect(verifyCose(tagged, signer.jwk)).rejects.toThrow("cwt: true");
  expect((await verifyCose(tagged, signer.jwk, { cwt: true })).claims).toEqual(new Map([[2, "admin"]]));
  expect((await verifyCose(tagged, signer.jwk, { cwt: false })).claims).toEqual(new Map([[1, "issuer"]]));
});

test("the signer that verified is marked, and gives alg and kid", async () => {
  const signature = signer.signWith(encode(["Signature", NONE, fromEdn("{1: -8}"), NONE, Buffer.from("hi")]));
  const message = fromEdn(
    `98(['', {1: -7, 4: 'x'}, 'hi', [[<<{1: -8, 4: 'root'}>>, {}, h'00'], [<<{1: -8}>>, {}, ${hex(signature)}]]])`,
  );
  const result = await verifyCose(message, signer.jwk);
  expect(result).toMatchObject({ signer: 1, alg: -8, signers: [{ verified: false }, { verified: true }] });
  expect(result.kid).toBeUndefined();
});

test("cwt: false says that a map in the payload is not claims", async () => {
  const message = issue(signer, {
    header: '{1: -8, 15: {1: "did:web:x"}}',
    payload: '{0: "tag-id", 1: "my software"}',
  });
  await expect(verifyCose(message, signer.jwk)).rejects.toThrow("give cwt: false");
  expect((await verifyCose(message, signer.jwk, { cwt: false })).claims).toEqual(new Map([[1, "did:web:x"]]));
  const faulty = fromEdn(`61(${signed("{1: -7, 3: 61}", '<<{4: "x"}>>')})`);
  expect([readCose(faulty, { cwt: false }).claims, findCose(faulty, { cwt: false })[0].valid]).toEqual([
    undefined,
    true,
  ]);
});

describe("the checks", () => {
  test("examine a payload that reads as CBOR, and call that a guess", () => {
    const token = fromEdn(signed("{1: -7}", '<<{4: 60, 1: "m"}>>'));
    for (const result of [checkCose(token), findCose(token)[0]])
      expect(result).toMatchObject({ ok: false, valid: true, violations: [{ rule: "sorted-keys", guessed: true }] });
    expect(checkCose(token, { payload: false })).toMatchObject({ ok: true, notExamined: [{ path: ["payload"] }] });
  });

  test("refuse a hash in place of a token's claims", () => {
    const message = fromEdn(signed("{1: -7, 258: -16}", "h'ffff'"));
    expect([checkCose(message).valid, checkCwt(message).valid]).toEqual([true, false]);
    expect(() => readCose(message, { cwt: true })).toThrow("a CWT must hold claims");
  });

  test.each(["{1: -7}", "{1: -3}", "{}"])(
    "find a faulty claim though the only signer's unprotected header is %s",
    (header) => {
      expect(checkCwt(fromEdn(`['', {}, <<{4: "x"}>>, [['', ${header}, h'00']]]`)).valid).toBe(false);
    },
  );

  test("take a ciphertext for one where the protected header or the caller says so", () => {
    const encrypted = (header) => fromEdn(`[${header}, {}, h'ffff', [['', {1: -3}, h'00']]]`);
    expect([checkCwt(encrypted("<<{1: 1}>>")).valid, checkCwt(encrypted("''"), { type: "encrypt" }).valid]).toEqual([
      true,
      true,
    ]);
  });

  test.each([
    ["an unprotected content type", signed("{1: -7}", "<<{7: <<{2: 0, 1: 0}>>}>>", "{3: 61}")],
    ["tag 61", `61(${signed("{1: -7}", "<<{7: <<{2: 0, 1: 0}>>}>>")})`],
  ])("do not let %s make a string opaque", (_, notation) => {
    expect(checkCose(fromEdn(notation), { embedded: "all" }).ok).toBe(false);
  });

  test("list a sequence in the payload, however many warnings come first", () => {
    const labels = Array.from({ length: 1100 }, (_, index) => `"${1000 + index}": 0`);
    const { notExamined } = checkCose(fromEdn(signed("{1: -7}", "<<1, {101: 0, 100: 0}>>", `{${labels}}`)));
    expect(notExamined).toMatchObject([{ path: ["payload"] }]);
  });
});
