import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { dice, generateItem, mutate } from "../../../conformance/src/generate.js";
import { fromHex, PROFILE_NAMES, refusal, toHex } from "../../../conformance/test/support.js";
import { checkMembers } from "../src/check-members.js";
import { CborError, check, createCodec, decode, decodeMembers, encode, encodeMembers } from "../src/index.js";

function* cut(bytes, size) {
  // One buffer serves every chunk, as with a reader that brings its own.
  const buffer = new Uint8Array(size);
  for (let at = 0; at < bytes.length; at += size) {
    buffer.set(bytes.subarray(at, at + size));
    yield buffer.subarray(0, Math.min(size, bytes.length - at));
  }
}

async function drain(generator) {
  const values = [];
  try {
    for await (const value of generator) values.push(value);
    return { values };
  } catch (error) {
    if (!(error instanceof CborError)) throw error;
    return { values, error };
  }
}

const placeOf = ({ rule, offset, path }) => ({ rule, offset, path });
const read = (hex, options) => drain(decodeMembers(cut(fromHex(hex), 1), options));

/** An array or a map of generated items, in any form of head, and now and then damaged. */
const containers = fc.noShrink(fc.noBias(fc.integer())).map((seed) => {
  const roll = dice(seed);
  const [major, count] = [roll(2) === 0 ? 0x80 : 0xa0, roll(5)];
  const item = (index) =>
    major === 0xa0 && index % 2 === 0 && roll(3) > 0 ? encode(index / 2 - roll(2)) : generateItem(roll);
  const items = Array.from({ length: major === 0xa0 ? 2 * count : count }, (_, index) => [...item(index)]).flat();
  const forms = [
    [major + 24, count, ...items],
    [major + 31, ...items, 0xff],
    [0xd9, 0xd9, 0xf7, major + count, ...items],
  ];
  const bytes = Uint8Array.from(forms[roll(8)] ?? [major + count, ...items]);
  return roll(4) === 0 ? Uint8Array.from([bytes[0], ...mutate(roll, bytes.subarray(1))]) : bytes;
});

describe("decodeMembers", () => {
  test("agrees with decode and check, however the chunks fall", async () => {
    const verdicts = { accepted: 0, refused: 0 };
    await fc.assert(
      fc.asyncProperty(
        containers,
        fc.constantFrom(...PROFILE_NAMES),
        fc.integer({ min: 1, max: 40 }),
        async (bytes, profile, size) => {
          fc.pre(bytes[0] !== 0xd9 || (toHex(bytes).startsWith("d9d9f7") && bytes[3] >> 6 === 2));
          const options = { profile, exact: true, maxItemBytes: Number.POSITIVE_INFINITY };
          const { values, error } = await drain(decodeMembers(cut(bytes, size), options));
          const whole = await drain(decodeMembers([bytes], options));
          expect([values, error?.message]).toEqual([whole.values, whole.error?.message]);
          // A tag is judged at its end, which a broken item never reaches. Here it is judged at once.
          if (bytes[0] === 0xd9 && !check(bytes, { profile: "general" }).ok) return;
          const { violations } = check(bytes, { profile });
          if (error) expect(violations.map(placeOf)).toContainEqual(placeOf(error));
          else expect(values).toEqual([...decode(bytes[0] === 0xd9 ? bytes.subarray(3) : bytes, options)]);
          expect(error === undefined).toBe(violations.length === 0);
          verdicts[error ? "refused" : "accepted"]++;
          const embedded = size % 2 === 0;
          const streamed = await checkMembers(cut(bytes, size), { profile, embedded });
          expect(streamed.violations.map(placeOf)).toEqual(check(bytes, { profile, embedded }).violations.map(placeOf));
        },
      ),
      { numRuns: 1500 },
    );
    expect(Math.min(verdicts.accepted, verdicts.refused)).toBeGreaterThan(200);
  });

  test.each([
    ["83018202180003", { profile: "cde" }, [1], { rule: "shortest-argument", offset: 4, path: [1, 1] }],
    ["a2616201616102", { profile: "cde" }, [["b", 1]], { rule: "sorted-keys", offset: 4, path: [] }],
    [
      "a3010002000100",
      {},
      [
        [1, 0],
        [2, 0],
      ],
      { rule: "unique-keys", offset: 5, path: [] },
    ],
    ["a16161f97e01", { profile: "dcbor" }, [], { rule: "canonical-nan", offset: 3, path: ["a"] }],
    ["9f01ff", { profile: "cde" }, [], { rule: "definite-length", offset: 0, path: [] }],
    ["830102", {}, [1, 2], { rule: "truncated", offset: 0, path: [] }],
    ["810100", {}, [1], { rule: "trailing-bytes", offset: 2, path: [] }],
    ["8201818100", { maxDepth: 2 }, [1], { rule: "limit", offset: 3, path: [1, 0] }],
    ["82014400000000", { maxItemBytes: 4 }, [1], { rule: "limit", offset: 2, path: [1] }],
    ["6161", {}, [], { rule: "unsupported-value", offset: 0, path: [] }],
    ["", {}, [], { rule: "truncated", offset: 0, path: [] }],
  ])("%s gives what comes before its fault", async (hex, options, values, place) => {
    const result = await read(hex, options);
    expect([result.values, placeOf(result.error)]).toEqual([values, place]);
  });

  test("reads no further than it is asked to, and closes its source", async () => {
    const events = [];
    function* endless() {
      try {
        for (let chunk = [0x9f]; ; chunk = [1]) yield events.push("chunk") && Uint8Array.from(chunk);
      } finally {
        events.push("closed");
      }
    }
    for await (const _ of decodeMembers(endless())) break;
    expect(events).toEqual(["chunk", "chunk", "closed"]);
  });
});

describe("encodeMembers", () => {
  const written = async (values, options) => {
    const { values: chunks, error } = await drain(encodeMembers(values, options));
    return error ?? chunks.map(toHex).join("");
  };

  test("writes the arrays of RFC 8949 appendix A", async () => {
    const values = [1, [2, 3], [4, 5]];
    expect(await written(values, { length: 3, profile: "dcbor" })).toBe("8301820203820405");
    expect(await written(values.values())).toBe("9f01820203820405ff");
    expect(await written([], { length: 0 })).toBe("80");
    const { values: chunks } = await drain(
      createCodec({ profile: "cde" }).encodeMembers([{ b: 1, a: 2 }], { length: 1 }),
    );
    expect(chunks.map(toHex)).toEqual(["81", "a2616102616201"]);
  });

  test("refuses a wrong or missing length", async () => {
    expect((await written([1], { profile: "cde" })).message).toMatch(/give the option length.*definite-length/);
    expect((await written([1, 2], { length: 1 })).message).toContain("more values");
    expect((await written([1], { length: 2 })).message).toContain("only 1 value");
    expect(() => encodeMembers([], { length: -1 })).toThrow(TypeError);
  });

  test.each([
    [[1, { a: undefined }], { profile: "dcbor" }],
    [[1, [() => 1]], {}],
    [[1, [[2]]], { maxDepth: 2 }],
  ])("fails on %j as encode does", async (values, options) => {
    expect((await written(values, { ...options, length: 2 })).message).toBe(
      refusal(() => encode(values, options)).message,
    );
  });
});
