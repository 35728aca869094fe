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

// Code that is not yet optimized has the largest stack frames.
test.each([
  ["unsorted Maps", 'new Map([["b", inner], ["a", 1]])', 6],
  ["objects with a long key", '({ ["k".repeat(65)]: inner })', 68],
  ["instances", "new (class { q = inner })()", 3],
  ["indefinite arrays", "new Indefinite([inner])", 2],
  ["tags", "new Tag(99, inner)", 2],
])("the first call can encode 1,024 nested %s", (_, wrapper, bytesPerLevel) => {
  const script = `const { encode, Indefinite, Tag } = require("cbor-profiles");
    let value = 1;
    for (let level = 0; level < 1024; level++) value = ((inner) => ${wrapper})(value);
    const tags = [{ tag: 4001, matches: () => false, encode: () => 0 }];
    console.log(String(encode(value, { tags }).length));`;
  const length = execFileSync(process.execPath, ["-e", script], { cwd: ROOT, encoding: "utf8" });
  expect(Number(length)).toBe(1024 * bytesPerLevel + 1);
});
