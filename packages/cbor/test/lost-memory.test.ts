import { describe, expect, test } from "vitest";
import { encoded, fromHex, refusal } from "../../../conformance/test/support.js";
import { check, decode, decodeSequence, defineProfile, Encoded, encode, encodeInto, parse } from "../src/index.js";

function transferred(make) {
  const buffer = new ArrayBuffer(8);
  const value = make(buffer);
  structuredClone(buffer, { transfer: [buffer] });
  return value;
}

function shrunk(make) {
  const buffer = new ArrayBuffer(16, { maxByteLength: 16 });
  const value = make(buffer);
  buffer.resize(4);
  return value;
}

const GONE = /bytes are gone/;

describe.each([
  ["a transferred Uint8Array", () => transferred((buffer) => new Uint8Array(buffer))],
  ["a transferred Buffer", () => transferred((buffer) => Buffer.from(buffer))],
  ["a transferred DataView", () => transferred((buffer) => new DataView(buffer))],
  ["a transferred ArrayBuffer", () => transferred((buffer) => buffer)],
  ["a Uint8Array past the end of its buffer", () => shrunk((buffer) => new Uint8Array(buffer, 0, 8))],
  ["a DataView past the end of its buffer", () => shrunk((buffer) => new DataView(buffer, 0, 8))],
])("%s", (_, make) => {
  test.each([{}, { instances: "refuse" }])("is not written as empty, with %o", (options) => {
    const error = refusal(() => encode({ sig: make() }, options));
    expect(error).toMatchObject({ rule: "unsupported-value", path: ["sig"] });
    expect(error.message).toMatch(GONE);
  });

  test("is not read as empty", () => {
    for (const call of [check, decode, decodeSequence, parse])
      expect(() => call(make(), { sequence: true })).toThrow(GONE);
    expect(() => new Encoded(make())).toThrow(GONE);
    expect(() => encodeInto(1, make())).toThrow(GONE);
  });
});

test("other typed arrays are refused too, and views that are truly empty are written", () => {
  for (const lose of [transferred, shrunk])
    expect(refusal(() => encode(lose((buffer) => new Float32Array(buffer, 0, 2)))).message).toMatch(GONE);
  expect(encoded([new Uint8Array(), new DataView(new ArrayBuffer(0)), new ArrayBuffer(0)])).toBe("83404040");
});

describe("WebAssembly memory that grows", () => {
  function input(hex) {
    const memory = new WebAssembly.Memory({ initial: 1 });
    const bytes = new Uint8Array(memory.buffer, 0, hex.length / 2);
    bytes.set(fromHex(hex));
    return { bytes, grow: () => void memory.grow(1) };
  }

  test("between the items of a sequence gives no zeros", () => {
    const { bytes, grow } = input("010203");
    const values = decodeSequence(bytes);
    expect(values.next().value).toBe(1);
    grow();
    expect(() => values.next()).toThrow(GONE);
  });

  test("inside a codec or a rule gives no zeros", () => {
    const first = input("83c9010203");
    expect(() => decode(first.bytes, { tags: [{ tag: 9, decode: first.grow }] })).toThrow(GONE);
    const second = input("83f60203");
    const profile = defineProfile({ name: "growing", rules: [{ id: "grows", simple: second.grow }] });
    expect(() => check(second.bytes, { profile })).toThrow(GONE);
  });

  test("under a tree gives no zeros", () => {
    const { bytes, grow } = input("820102");
    const root = parse(bytes);
    const [first] = root.children;
    grow();
    for (const read of [() => first.value, () => first.type, () => root.get(1)]) expect(read).toThrow(GONE);
  });
});

test("no constructor of a subclass of Uint8Array is called", () => {
  class Hash extends Uint8Array {
    constructor(bytes) {
      if (!Array.isArray(bytes)) throw new Error("a hash is made from a list");
      super(bytes);
    }
  }
  expect(check(new Hash([0x81, 0x18, 1]), { profile: "cde" }).violations).toMatchObject([{ path: [0] }]);
  expect(check(new Hash([0x82, 1])).violations[0].rule).toBe("truncated");
  expect(decode(new Hash([0x41, 7]))).toStrictEqual(Uint8Array.of(7));
  expect(encoded(new Hash([7]), { instances: "refuse" })).toBe("4107");
});
