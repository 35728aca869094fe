/** The AT Protocol's fixtures: JSON in its own dialect, with the CBOR and the CID that it must give. */
import { deepStrictEqual, throws } from "node:assert";
import { check, decode, encode, parse } from "@cbor-profiles/cbor";
import { cid } from "@cbor-profiles/cbor/tags";
import { InputError, readInput, toLinkedJson } from "@cbor-profiles/input";
import { CID } from "multiformats/cid";
import { sha256 } from "multiformats/hashes/sha2";
import { toHex } from "../vector-table.js";
import { type Suite, same } from "./suite.js";

const DAG_CBOR = 0x71;

function revive(_: string, value: { $link?: string; $bytes?: string } | null): unknown {
  if (value?.$link) return CID.parse(value.$link);
  return value?.$bytes ? new Uint8Array(Buffer.from(value.$bytes, "base64")) : value;
}

export async function atproto(suite: Suite): Promise<void> {
  const options = { profile: "drisl" } as const;
  for (const { json, cbor_base64: base64, cid: expected } of JSON.parse(
    suite.text("data-model-fixtures.json"),
    revive,
  )) {
    const bytes = Buffer.from(base64, "base64");
    const made = encode(json, options);
    const address = CID.createV1(DAG_CBOR, await sha256.digest(made));
    suite.run(expected, () => {
      same([toHex(made), `${address}`], [toHex(bytes), expected]);
      same(toHex(encode(decode(bytes, { ...options, tags: [cid(CID)] }), options)), toHex(bytes));
    });
  }
  const read = (json: unknown): Uint8Array => readInput(JSON.stringify(json), { from: "atproto-json" }).bytes;
  for (const { json, cbor_base64: base64, cid: name } of JSON.parse(suite.text("data-model-fixtures.json"))) {
    const bytes = Buffer.from(base64, "base64");
    suite.run(`${name} as atproto-json`, () => {
      same(toHex(read(json)), toHex(bytes));
      deepStrictEqual(decode(toLinkedJson(parse(bytes), "atproto-json", 64).bytes), json);
    });
  }
  for (const { note, json } of JSON.parse(suite.text("data-model-invalid.json")))
    suite.run(`${note} is refused`, () => throws(() => read(json), InputError));
  for (const { note, json } of JSON.parse(suite.text("data-model-valid.json")))
    suite.run(`${note} as atproto-json`, () => same(check(read(json), options).violations, []));
  for (const { note, json } of JSON.parse(suite.text("data-model-valid.json"), revive))
    suite.run(note, () => same(check(encode(json, options), options).violations, []));
}
