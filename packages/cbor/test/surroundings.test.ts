import { PassThrough } from "node:stream";
import { describe, expect, test, vi } from "vitest";
import { decoded, encoded, found, fromHex, refusal } from "../../../conformance/test/support.js";
import {
  check,
  compare,
  createCodec,
  decode,
  decodeStream,
  defineProfile,
  diff,
  encode,
  encodeStream,
  Float,
  parse,
  Tag,
} from "../src/index.js";

describe("profiles inside tags add up", () => {
  const noNull = defineProfile({
    name: "no-null",
    rules: [{ id: "simple-values", simple: (value) => (value === 22 ? "null" : undefined) }],
  });
  const enclosing = (...inner) =>
    defineProfile({
      name: "outer",
      rules: inner.map((profile, index) => ({
        id: `in-${index}`,
        encloses: (tag) => (tag === 1000 ? profile : undefined),
      })),
    });

  test("a rule is not replaced by one with its id, and a fault of both is reported once", () => {
    expect(found("d8c982f6f7", { profile: noNull })).toEqual(["simple-values@3", "simple-values@4"]);
    expect(found("d8c9f97e01", { profile: "ordinary" })).toEqual(["canonical-nan@2"]);
    expect(refusal(() => encode(new Tag(201, null), { profile: noNull })).rule).toBe("simple-values");
  });

  test("every enclosing profile holds, with its choices", () => {
    expect(found("d8c9d903e8f7", { profile: enclosing("basic") })).toEqual(["simple-values@5"]);
    expect(found("d903e8821801f6", { profile: enclosing("basic", noNull) })).toEqual([
      "shortest-argument@4",
      "simple-values@6",
    ]);
    expect(encoded(new Tag(201, new Tag(1000, new Float(2))), { profile: enclosing("basic") })).toBe("d8c9d903e802");
  });

  test("length-first keeps dCBOR's order inside tag 201, as stored data has it", () => {
    expect(
      encoded(
        new Tag(
          201,
          new Map([
            [-1, 0],
            [24, 0],
          ]),
        ),
        { profile: "length-first" },
      ),
    ).toBe("d8c9a21818002000");
  });

  test("diff goes by them", () => expect(diff(fromHex("d8c9f94000"), fromHex("d8c902")).same).toBe("value"));
});

class Settings {
  get profile() {
    return "cde";
  }
  get unrelated() {
    return 1;
  }
}

test.each([
  [Object.create({ profile: "cde" })],
  [new Settings()],
  [Object.defineProperty({}, "profile", { get: () => "cde" })],
])("a profile that a spread would miss holds in every call: %o", async (options) => {
  const bytes = fromHex("1801");
  expect(refusal(() => decode(bytes, options)).rule).toBe("shortest-argument");
  expect(createCodec(options).check(bytes).ok).toBe(false);
  expect(createCodec().check(bytes, options).ok).toBe(false);
  await expect(decodeStream([bytes], options).next()).rejects.toMatchObject({ rule: "shortest-argument" });
});

test("compare takes inherited options", () => {
  expect(compare(fromHex("0101"), Object.create({ sequence: true }))[0].ok).toBe(true);
});

describe.each(Object.entries({ decodeStream, encodeStream }))("leaving %s closes its source", (_, call) => {
  test.each(["before the first read", "during a read"])("%s", async (when) => {
    const [cancel, leave] = [vi.fn(), vi.fn()];
    const web = new ReadableStream({ cancel });
    const node = new PassThrough();
    const own = { [Symbol.asyncIterator]: () => ({ next: () => new Promise(() => {}), return: leave }) };
    for (const source of [web, node, own]) {
      const values = call(source);
      const waiting = when === "during a read" ? values.next() : { done: true };
      await new Promise(setImmediate);
      expect(await values.return()).toEqual({ done: true, value: undefined });
      expect((await waiting).done).toBe(true);
    }
    expect([cancel.mock.calls.length, web.locked, node.destroyed, leave.mock.calls.length]).toEqual([
      1,
      false,
      true,
      1,
    ]);
  });
});

test.each(["9b0000010000000000", "bb0000000008000001", "819b000001000000000081"])(
  "the head in %s is too large for a stream at once",
  async (hex) => {
    function* chunks() {
      yield fromHex(hex);
      throw new Error("it read on");
    }
    await expect(decodeStream(chunks()).next()).rejects.toMatchObject({ rule: "limit", offset: 0 });
  },
);

test("a short list of violations is the start of the whole one", () => {
  for (const hex of ["c083180118011801", "a2810100811801821801", "8318011801"]) {
    const all = check(fromHex(hex), { profile: "cde" }).violations;
    expect(check(fromHex(hex), { profile: "cde", maxViolations: 1 })).toEqual({
      ok: false,
      violations: [all[0]],
      cutShort: true,
    });
  }
  expect(refusal(() => decoded(`c09907d0${"1801".repeat(2000)}`, { profile: "cde" }))).toMatchObject({
    rule: "tag-content",
    offset: 0,
  });
});

test("an error is told from the engine's by its type, not its words", () => {
  expect(refusal(() => encode({ "this engine": () => 1 })).rule).toBe("unsupported-value");
  for (const error of [new Error("this engine model is unknown"), new Error("Invalid string length")]) {
    const raise = () => {
      throw error;
    };
    expect(() => decoded("c900", { tags: [{ tag: 9, decode: raise }] })).toThrow(error);
    expect(() => encode({ toCBOR: raise })).toThrow(error);
  }
});

test("nested calls round a cycle each run once", () => {
  const cycle = [];
  cycle.push(cycle);
  let calls = 0;
  const wrap = (inner) => ({ toCBOR: () => [calls++, encode(inner)] });
  expect(refusal(() => encode(Array.from({ length: 14 }).reduce(wrap, cycle))).rule).toBe("circular");
  expect(calls).toBe(14);
});

test("a key is found by any value that encodes to it", () => {
  const keys = [new Date(0), new Set([1]), Int16Array.of(1)];
  const root = parse(encode(new Map(keys.map((key, index) => [key, index]))));
  expect(keys.map((key) => root.get(key).value)).toEqual([0, 1, 2]);
});

test.each([
  ["f7", "dag-cbor", /^DAG-CBOR/],
  ["1801", "dag-cbor", /^DAG-CBOR/],
  ["9fff", "ctap2", /^CTAP2/],
  ["f97e01", "dcbor", /^dCBOR §2.5$/],
  ["3b8000000000000000", "dcbor", /^dCBOR appendix A$/],
])("%s under %s cites the profile's own document", (hex, profile, spec) => {
  expect(refusal(() => decoded(hex, { profile })).spec).toMatch(spec);
});

test.each([
  ["821a001e8480a0", "hex text"],
  ["ogEmBEL7/w==", "base64 or JSON"],
  ['{"a": 1}', "base64 or JSON"],
])("the text %s is called text", (text, words) => {
  expect(refusal(() => decode(Buffer.from(text))).message).toContain(words);
});
