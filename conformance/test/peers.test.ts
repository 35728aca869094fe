import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { check, decode, diff, encode } from "@cbor-profiles/cbor";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { PEERS } from "../src/peers/adapters.js";
import { PAGE, renderPage, renderTestingPage, TESTING_PAGE } from "../src/peers/page.js";
import { ROOT } from "../src/probe-script.js";

// What every library maps alike. Their tables in docs/testing.md have the rest.
const text = fc.string({ unit: "grapheme" }).map((value) => value.normalize());
const { shared } = fc.letrec((tie) => ({
  shared: fc.oneof(
    { maxDepth: 3 },
    fc.integer(),
    fc.integer().map((tenths) => tenths + 0.1),
    fc.constantFrom(true, false, null, 1.5),
    text,
    fc.uint8Array(),
    fc.array(tie("shared")),
    fc.array(fc.tuple(fc.oneof(text, fc.integer()), tie("shared"))).map((entries) => new Map(entries)),
  ),
}));

describe.each(PEERS)("$name under $profile", (peer) => {
  const { profile } = peer;

  test("reads what we write", () => {
    fc.assert(
      fc.property(shared, (value) => {
        const ours = encode(value, { profile });
        // Each has classes of its own for what it reads, so it is asked to write that again.
        expect(diff(peer.encode(peer.decode(ours)), ours).same).not.toBe("no");
      }),
    );
  });

  test("writes what we read", () => {
    fc.assert(
      fc.property(shared, (value) => {
        const theirs = peer.encode(value);
        expect(check(theirs, { profile }).violations).toEqual([]);
        expect(decode(theirs, { profile, maps: "map" })).toEqual(value);
      }),
    );
  });
});

test("the page on other libraries is current", () => {
  expect(readFileSync(PAGE, "utf8")).toBe(renderPage());
});

test("the results for other libraries on the testing page are current", () => {
  expect(readFileSync(TESTING_PAGE, "utf8")).toBe(renderTestingPage());
});

test("the line protocol passes a right implementation, and names the faults of a wrong one", () => {
  const tsx = ["--import", "tsx"];
  const run = (profile) =>
    spawnSync(
      process.execPath,
      [
        ...tsx,
        "conformance/src/lines.ts",
        "cde",
        process.execPath,
        ...tsx,
        "conformance/src/lines-example.ts",
        profile,
      ],
      { cwd: ROOT, encoding: "utf8" },
    );
  expect(run("cde")).toMatchObject({ status: 0, stdout: expect.stringMatching(/^\d+ passed, 0 failed\n$/) });
  expect(run("basic")).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("a2616200616100: accepts what breaks sorted-keys@4"),
  });
});
