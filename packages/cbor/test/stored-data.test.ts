import { expect, test, vi } from "vitest";
import { compare, createCodec, decode, decodeSequence, parse, profiles, Tag } from "../src/index.js";

const hex = (text) => Uint8Array.from(Buffer.from(text, "hex"));

test("well-formed reads repeated keys, which the error elsewhere says", () => {
  const transaction = hex("84a10205a0f5a11902a2a2616d6161616d6162");
  expect(() => parse(transaction)).toThrow(/except under the profile well-formed/);
  const root = parse(transaction, { profile: "well-formed" });
  expect([root.get(0).bytes, root.get(3, 674).entries.map(([, value]) => value.value)]).toEqual([
    hex("a10205"),
    ["a", "b"],
  ]);
  expect(compare(transaction).map(({ profile }) => profile)).not.toContain("well-formed");
  expect(compare(transaction, { profiles: ["well-formed"] })).toMatchObject([{ profile: "well-formed", ok: true }]);
});

test("preferred-plus is ordinary, and reports under the name that was asked for", () => {
  expect(profiles["preferred-plus"]).toBe(profiles.ordinary);
  expect(() => decode(hex("1801"), { profile: "preferred-plus" })).toThrow(/^not preferred-plus/);
});

test.each([true, false])("bytes: buffer gives Buffers everywhere, with copy: %s", (copy) => {
  const input = hex("8541015f41024103ffa141044105c9420607d84542ff00");
  const value = createCodec({ bytes: "buffer", copy }).decode(input);
  const buffer = (...bytes) => Buffer.from(bytes);
  expect(value).toStrictEqual([
    buffer(1),
    buffer(2, 3),
    new Map([[buffer(4), buffer(5)]]),
    new Tag(9, buffer(6, 7)),
    Uint16Array.of(255),
  ]);
  input[2] = 9;
  expect(value[0][0]).toBe(copy ? 1 : 9);
});

test("Buffers from the pool stay apart across nested, failing and interleaved calls", () => {
  const options = { bytes: "buffer" };
  const items = decodeSequence(hex("41014102"), options);
  const first = items.next().value;
  expect(() => decode(hex("82410318"), options)).toThrow(/truncated/);
  const nested = decode(hex("82c94241044105"), {
    ...options,
    tags: [{ tag: 9, decode: (inner) => decode(inner, options) }],
  });
  expect([first, items.next().value, ...nested].map(([byte]) => byte)).toEqual([1, 2, 4, 5]);
});

test("bytes: buffer is a TypeError where there is no Buffer", () => {
  const input = hex("00");
  vi.stubGlobal("Buffer", undefined);
  try {
    expect(() => decode(input, { bytes: "buffer" })).toThrow(TypeError);
  } finally {
    vi.unstubAllGlobals();
  }
});
