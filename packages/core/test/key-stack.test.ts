import { expect, test } from "vitest";
import { refusal } from "../../../conformance/test/support.js";
import { check, decode, decodeMembers, encode, Tag } from "../../cbor/src/index.js";

const fromHex = (hex) => Buffer.from(hex, "hex");
const descending = (count) => new Map(Array.from({ length: count }, (_, index) => [count - index, 0]));

/** Calls that each borrow the stack of keys, or would if it were free. */
function otherCalls() {
  expect(decode(encode(descending(3))).size).toBe(3);
  expect(decode(encode(descending(300))).size).toBe(300);
  expect(refusal(() => decode(fromHex("a3050004000500"))).rule).toBe("unique-keys");
  expect(check(fromHex("a20500a1")).violations[0].rule).toBe("truncated");
  expect(check(encode([descending(3), descending(3)])).ok).toBe(true);
}

test("a repeated key is found after calls from inside its map", () => {
  let calls = 0;
  const decodeTag = (content) => {
    otherCalls();
    calls++;
    return content;
  };
  const options = { tags: [{ tag: 9, decode: decodeTag }] };
  otherCalls();
  // [0, 0, 0, {1: 0, 2: 9(0), 3: 0, 1: 0}], and the same with 0 as the last key.
  expect(refusal(() => decode(fromHex("84000000a4010002c90003000100"), options))).toMatchObject({
    rule: "unique-keys",
    offset: 12,
  });
  expect([...decode(fromHex("84000000a4010002c90003000000"), options)[3].keys()]).toEqual([1, 2, 3, 0]);
  expect(calls).toBe(2);
});

test("an object that turns into a Map keeps its keys after calls from inside it", () => {
  const options = { tags: [{ tag: 9, decode: () => otherCalls() }] };
  const bytes = encode(
    new Map([
      ["b", 0],
      ["a", new Tag(9, 0)],
      [1, 0],
    ]),
  );
  for (const _ of ["unknown shape", "known shape"]) expect([...decode(bytes, options).keys()]).toEqual(["b", "a", 1]);
});

test("streamed maps that are read in turns each find their own repeated key", async () => {
  const streams = ["a3010002000100", "a41903e800070008000700"].map((hex) => decodeMembers([fromHex(hex)]));
  const keysOf = [[], []];
  const errors = [];
  for (let turn = 0; turn < 4; turn++) {
    for (const [index, stream] of streams.entries()) {
      otherCalls();
      await stream.next().then(
        ({ done, value }) => done || keysOf[index].push(value[0]),
        (error) => errors.push([error.rule, error.offset]),
      );
    }
  }
  expect(keysOf).toEqual([
    [1, 2],
    [1000, 7, 8],
  ]);
  expect(errors).toEqual([
    ["unique-keys", 5],
    ["unique-keys", 9],
  ]);
});
