import { readFileSync } from "node:fs";
import { runInThisContext } from "node:vm";
import { check, defineProfile, parse } from "@cbor-profiles/cbor";
import { readInput, toLinkedJson } from "@cbor-profiles/input";
import * as dagCbor from "@ipld/dag-cbor";
import * as dagJson from "@ipld/dag-json";
import fc from "fast-check";
import { CID } from "multiformats/cid";
import { expect, test } from "vitest";
import { toJson } from "../../packages/edn/src/to-json.js";

const links = [
  "QmQg1v4o9xdT3Q14wh4S7dxZkDjyZ9ssFzFzyep1YrVJBY",
  "bafyreidfayvfuwqa7qlnopdjiqrxzs6blmoeu4rujcjtnci5beludirz2a",
];
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(null, true, 1.5, 1e21, -1e-7, 2n ** 63n, "é😀\n", ...links.map((link) => CID.parse(link))),
    fc.integer(),
    fc.uint8Array(),
    fc.array(tie("value"), { maxLength: 3 }),
    fc.dictionary(fc.constantFrom("a", "bb", "b", "é", "10", "$link", "bytes", ""), tie("value"), {
      maxKeys: 4,
      noNullPrototype: true,
    }),
  ),
}));

test("dag-json gives the blocks of @ipld/dag-json and @ipld/dag-cbor, in both directions", () => {
  fc.assert(
    fc.property(value, (data) => {
      const block = [...dagCbor.encode(data)];
      expect([...readInput(dagJson.format(data), { from: "dag-json" }).bytes]).toEqual(block);
      const json = toJson(toLinkedJson(parse(Uint8Array.from(block)), "dag-json", 64).bytes);
      expect([...dagCbor.encode(dagJson.parse(json))]).toEqual(block);
    }),
    { seed: 25, numRuns: 300 },
  );
});

test("the manual's profile for old IPLD data accepts what @ipld/dag-cbor does", () => {
  const page = readFileSync(new URL("../../docs/migrating.md", import.meta.url), "utf8");
  const [definition] = /defineProfile\(\{\n {2}name: "old-ipld".*?\n\}\)/s.exec(page);
  const profile = runInThisContext(`(defineProfile) => ${definition}`)(defineProfile);
  const accepts = (read) => {
    try {
      read();
      return true;
    } catch {
      return false;
    }
  };
  const version0 = `d82a5823001220${"00".repeat(32)}`;
  const items = `${version0} a2616201616102 f93e00 fb8000000000000000 f7 6180 f97e00 f97c00 f0 1801 9fff a10101 c100 a2616101616102 d82a4100`;
  for (const hex of items.split(" ")) {
    const bytes = Buffer.from(hex, "hex");
    expect(check(bytes, { profile }).ok, hex).toBe(accepts(() => dagCbor.decode(bytes)));
  }
});
