import { parse } from "@cbor-profiles/cbor";
import { toJson } from "@cbor-profiles/edn/internal";
import { readInput, toLinkedJson } from "@cbor-profiles/input";
import * as dagCbor from "@ipld/dag-cbor";
import * as dagJson from "@ipld/dag-json";
import fc from "fast-check";
import { CID } from "multiformats/cid";
import { expect, test } from "vitest";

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
      const json = toJson(toLinkedJson(parse(Uint8Array.from(block)), "dag-json", 64), 0, new Map());
      expect([...dagCbor.encode(dagJson.parse(json))]).toEqual(block);
    }),
    { seed: 25, numRuns: 300 },
  );
});
