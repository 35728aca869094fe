import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { ROOT } from "../src/entries.js";

test.each([
  ["nested", "encode({ toCBOR: () => [text, encode(text)] })"],
  ["failing", "try { encode([text, Symbol()]); } catch {}"],
])("a thousand %s calls hold one spare buffer", (_, call) => {
  const script = `const { encode } = require("cbor-profiles");
    const text = "x".repeat(6000);
    for (let turn = 0; turn < 1000; turn++) ${call};
    gc(); gc();
    console.log(process.memoryUsage().arrayBuffers);`;
  const held = execFileSync(process.execPath, ["--expose-gc", "-e", script], { cwd: ROOT, encoding: "utf8" });
  expect(Number(held)).toBeLessThan(6e6);
});

test.each([
  ["frozen", "for (const type of [Object, Error, Array, Map, Function]) Object.freeze(type.prototype)"],
  ["given a setter", 'Object.defineProperty(Object.prototype, "evil", { set() {} })'],
  ["given enumerable members", 'Object.assign(Object.prototype, { extra: 1, evil: 2, profile: "ctap2", exact: true })'],
])("Object.prototype can be %s, before or after its first use", (_, alteration) => {
  const json = '{"constructor":1,"evil":{"toString":2},"__proto__":[3]}';
  for (const isEarly of [true, false]) {
    const script = `
      const roundTrip = () => JSON.stringify(decode(encode(JSON.parse('${json}'))));
      ${isEarly ? alteration : ""};
      const { decode, encode } = require("cbor-profiles");
      ${isEarly ? "" : `roundTrip(); ${alteration}`};
      try { decode(Uint8Array.of(0x81)); } catch (error) { process.stdout.write(error.name); }
      process.stdout.write(roundTrip() + roundTrip());`;
    expect(execFileSync(process.execPath, ["-e", script], { cwd: ROOT, encoding: "utf8" })).toBe(
      `CborError${json}${json}`,
    );
  }
});
