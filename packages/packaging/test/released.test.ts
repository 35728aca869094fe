import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { listApi } from "../src/api-listing.js";
import { brokenPromises } from "../src/api-promise.js";

// No snapshot, so that `test -u` cannot renew it.
const listingOf = (commit) => readFileSync(new URL(`../released/api-${commit}.txt`, import.meta.url), "utf8");
const released = listingOf("1055b5a");
const { text } = listApi();

describe.each([
  ["1055b5a", "46a2f3d198fcbff7e6dc154f9df0536cce1b63b5bad72744b054d09a98f11b98"],
  ["1a7eea6", "2da52c024caedafbf5f2c4d426e3b0e2a4f45dcdec888e07a4aba20c27ca11d0"],
  ["ba9a487", "d8855459ad16b2ed2582baa03824e60a29ff68955924dfe96c354bee4fbc1ebc"],
])("the listing of %s", (commit, hash) => {
  test("is as it was made", () => expect(createHash("sha256").update(listingOf(commit)).digest("hex")).toBe(hash));

  test("is all still offered", () => expect(brokenPromises(listingOf(commit), text)).toEqual([]));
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
