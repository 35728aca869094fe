import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { listApi } from "../src/api-listing.js";
import { brokenPromises } from "../src/api-promise.js";

// No snapshot, so that `test -u` cannot renew it.
const released = readFileSync(new URL("../released/api-1055b5a.txt", import.meta.url), "utf8");
const { text } = listApi();

test("the released listing is as it was made", () => {
  expect(createHash("sha256").update(released).digest("hex")).toBe(
    "46a2f3d198fcbff7e6dc154f9df0536cce1b63b5bad72744b054d09a98f11b98",
  );
});

test("all that the release exported is still offered", () => {
  expect(brokenPromises(released, text)).toEqual([]);
});

test.each([
  [/^const thumbprint.*\n/m, "", "cbor-profiles/cose: const thumbprint is gone"],
  [/^ {2}offsetB.*\n/m, "", "cbor-profiles: interface Difference, offsetB is gone"],
  [/^class Simple/m, "interface Simple", "cbor-profiles: class Simple is gone"],
  [/^(type ProfileName.*) \| "cde"/m, "$1", "cbor-profiles: type ProfileName has changed"],
  ["new (value: number): Simple", "new (value: bigint): Simple", "cbor-profiles: class Simple, new has changed"],
  [/^(const annotate.*)options\?/m, "$1options", "cbor-profiles/edn: const annotate has changed"],
  [/^interface Options$/m, "$&\n  strict: boolean", "cbor-profiles: interface Options, strict is demanded"],
])("taking %s away is noticed", (part, replacement, complaint) => {
  expect(brokenPromises(released, text.replace(part, replacement))).toContain(complaint);
});
