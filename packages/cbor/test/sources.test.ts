import { createReadStream } from "node:fs";
import { createInterface } from "node:readline";
import { Readable } from "node:stream";
import { setTimeout } from "node:timers/promises";
import { describe, expect, test } from "vitest";
import { toHex } from "../../../conformance/test/support.js";
import { decodeMembers, decodeStream, encodeMembers, encodeStream } from "../src/index.js";

async function slowly(values) {
  const taken = [];
  await setTimeout(10);
  for await (const value of values) {
    taken.push(value);
    await setTimeout(5);
  }
  return taken;
}

const MISSING = new URL("no-such-file", import.meta.url);

describe.each([
  ["encodeMembers", encodeMembers, "9f616161626163ff"],
  ["encodeStream", encodeStream, "616161626163"],
])("%s with a slow consumer", (_, call, hex) => {
  test("loses no line of readline", async () => {
    const lines = createInterface({ input: Readable.from(["a\nb\n", "c\n"]) });
    expect((await slowly(call(lines))).map(toHex).join("")).toBe(hex);
  });

  test("hears of a missing file", async () => {
    await expect(slowly(call(createInterface({ input: createReadStream(MISSING) })))).rejects.toThrow("ENOENT");
    await expect(slowly(call(createReadStream(MISSING)))).rejects.toThrow("ENOENT");
  });
});

test.each([
  ["decodeStream", decodeStream, [1, 2, 3, 4, 5, 6, 7, 8]],
  ["decodeMembers", decodeMembers, [2, 3, 4, 5, 6, 7, 8]],
])("%s reads a web stream that fills one buffer again and again", async (_, call, expected) => {
  const parts = [
    [call === decodeMembers ? 0x87 : 1, 2, 3, 4],
    [5, 6, 7, 8],
  ];
  const buffer = new Uint8Array(4);
  const stream = new ReadableStream({
    async pull(controller) {
      await setTimeout(1);
      if (parts.length === 0) return controller.close();
      buffer.set(parts.shift());
      controller.enqueue(buffer);
    },
  });
  expect(await slowly(call(stream))).toEqual(expected);
});
