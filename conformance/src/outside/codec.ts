import { type CborNode, check, convert, decode, encode, type ProfileName, parse } from "@cbor-profiles/cbor";
import { fromEdn } from "@cbor-profiles/edn";
import { parse as parseCsv } from "csv-parse/sync";
import { fromHex, toHex } from "../vector-table.js";
import { isRefused, type Suite, same } from "./suite.js";

function accepts(bytes: Uint8Array, profile: ProfileName): boolean {
  const { ok } = check(bytes, { profile });
  same(
    isRefused(() => decode(bytes, { profile })),
    !ok,
  );
  return ok;
}

function reencoded(bytes: Uint8Array, profile: ProfileName): string {
  return toHex(encode(decode(bytes, { exact: true }), { profile }));
}

export function cborWg(suite: Suite): void {
  for (const file of suite.files(/\.cbor$/)) {
    const root = parse(suite.bytes(file));
    suite.run(`${file} from its notation`, () => same(fromEdn(suite.text(file.replace(/cbor$/, "edn"))), root.bytes));
    for (const test of (root.get("tests") as CborNode).children) {
      suite.run(`${file}: ${test.get("description")}`, () => {
        const encoded = test.get("encoded")?.payload as Uint8Array;
        const fails = (test.get("fail") ?? root.get("fail"))?.value === true;
        same(accepts(encoded, "general"), !fails);
        if (fails) return;
        const { value } = test.get("decoded") as CborNode;
        same(decode(encoded, { exact: true }), value);
        if (test.get("roundtrip")?.value !== false) same(toHex(encode(value)), toHex(encoded));
      });
    }
  }
}

export function serialization(suite: Suite): void {
  for (const file of suite.files(/\.edn$/)) {
    const vector = decode<Record<string, Uint8Array[]>>(fromEdn(suite.text(file)));
    const [ordinary, deterministic] = ["preferred-plus-serializations", "deterministic-serialization"].map((list) =>
      vector[list].map(toHex),
    );
    for (const bytes of vector["general-serializations"]) {
      const hex = toHex(bytes);
      suite.run(`${file}: ${hex}`, () => {
        const verdicts = (["general", "ordinary", "deterministic"] as const).map((profile) => accepts(bytes, profile));
        same(verdicts, [true, ordinary.includes(hex), deterministic.includes(hex)]);
        for (const only of deterministic)
          same([reencoded(bytes, "deterministic"), toHex(convert(bytes, { profile: "deterministic" }))], [only, only]);
      });
    }
  }
}

export function cde(suite: Suite): void {
  for (const [kind, notation, hex] of parseCsv(suite.text("example-table-input.csv")) as string[][]) {
    suite.run(hex, () => {
      same(accepts(fromHex(hex), "cde"), kind !== "bad");
      if (kind === "bad") return;
      same(reencoded(fromHex(hex), "cde"), hex);
      if (notation === "NaN") same(decode(fromHex(hex)), Number.NaN);
      else same(toHex(fromEdn(notation)), hex);
    });
  }
}

export function dcbor(suite: Suite): void {
  for (const { hex, diagnostic, decoded } of JSON.parse(suite.text("valid.json"))) {
    suite.run(hex, () => {
      same([accepts(fromHex(hex), "dcbor"), reencoded(fromHex(hex), "dcbor")], [true, hex]);
      // JSON has rounded the large integers, and a rounded one may be a float of another value.
      if (typeof decoded === "number") same(Number(decode(fromHex(hex))) + 0, decoded + 0);
      same(toHex(fromEdn(diagnostic, { profile: "dcbor" })), hex);
    });
  }
  for (const { hex } of JSON.parse(suite.text("invalid.json")))
    suite.run(hex, () => same(accepts(fromHex(hex), "dcbor"), false));
}

export async function dagCbor(suite: Suite): Promise<void> {
  const ipld = await import("@ipld/dag-cbor");
  for (const file of suite.files(/\.dag-cbor$/)) {
    suite.run(file, () => {
      const bytes = suite.bytes(file);
      same([accepts(bytes, "dag-cbor"), reencoded(bytes, "dag-cbor")], [true, toHex(bytes)]);
      same(ipld.decode(encode(decode(bytes), { profile: "dag-cbor" })), ipld.decode(bytes));
    });
  }
  for (const file of suite.files(/^negative.*\.json$/)) {
    for (const { name, hex } of JSON.parse(suite.text(file)))
      suite.run(name, () => same(accepts(fromHex(hex), "dag-cbor"), false));
  }
}
