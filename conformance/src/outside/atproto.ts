/** The AT Protocol's fixtures: JSON in its own dialect, with the CBOR and the CID that it must give. */
import { check, decode, encode } from "@cbor-profiles/cbor";
import { cid } from "@cbor-profiles/cbor/tags";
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
  for (const { note, json } of JSON.parse(suite.text("data-model-valid.json"), revive))
    suite.run(note, () => same(check(encode(json, options), options).violations, []));
}
