import { expect, test } from "vitest";
import { dice, mutate, pick } from "../../../conformance/src/generate.js";
import { makeDocument, spell } from "../../../conformance/src/laws/documents.js";
import { ALL_PROFILES } from "../../../conformance/src/laws/tables.js";
import { refusal, toHex } from "../../../conformance/test/support.js";
import { check, convert, diff } from "../../cbor/src/index.js";
import { run } from "../../cli/test/run.js";
import { answerTo } from "../src/worker/analysis.js";

const FLAGS = { false: [], true: ["--embedded"], all: ["--open"] };
const EMPTY = { revision: 0, from: "hex", at: "", other: "", coseType: "", key: "", schema: "", rule: "", selected: 0 };
const pageOn = async (question) => (await answerTo({ ...EMPTY, ...question })).answer.analysis;
const placesIn = (violations) => violations.map(({ offset, rule }) => `${offset} ${rule}`);

const CASES = ALL_PROFILES.map((profile, index) => [profile, [false, true, "all"][index % 3], index % 4 === 3]);

test.each(CASES)(
  "the library, the command and the page agree under %s, with embedded %s and sequence %s",
  async (profile, embedded, sequence) => {
    const roll = dice(profile.length + 8949);
    const inputs = Array.from({ length: 40 }, () => spell(makeDocument(roll), roll))
      .map((bytes) => (roll(5) === 0 ? mutate(roll, bytes) : bytes))
      .filter(({ length }) => length > 0);
    const options = { profile, embedded, sequence };
    const flags = [
      "--profile",
      profile,
      "--from",
      "hex",
      "--lines",
      ...FLAGS[embedded],
      ...(sequence ? ["--sequence"] : []),
    ];
    const lines = inputs.map(toHex).join("\n");

    const { results } = JSON.parse(run(["check", "--json", ...flags], lines).out);
    const verdicts = new Set();
    for (const [index, bytes] of inputs.entries()) {
      const { ok, violations } = check(bytes, options);
      const { outcome, conversion } = await pageOn({ ...options, input: toHex(bytes) });
      const shown = outcome.findings.map(({ place, source }) => `${/\d+/.exec(place)} ${source.split(",")[0]}`);
      expect([results[index].ok, placesIn(results[index].violations)]).toEqual([ok, placesIn(violations)]);
      expect([outcome.tone === "good", shown]).toEqual([ok, placesIn(violations).slice(0, 100)]);
      expect(conversion.tone === "good", toHex(bytes)).toBe(refusal(() => convert(bytes, options)) === undefined);
      verdicts.add(ok);
    }
    expect(verdicts.size).toBe(2);

    const convertible = inputs.filter((bytes) => !refusal(() => convert(bytes, options)));
    const { out } = run(["convert", "--to", "hex", ...flags], convertible.map(toHex).join("\n"));
    expect(out.trim().split("\n")).toEqual(convertible.map((bytes) => toHex(convert(bytes, options))));
  },
);

test.each(["cde", "dcbor", "bc-dcbor", "ctap2"])("they agree on how two inputs differ under %s", async (profile) => {
  const roll = dice(profile.length);
  const document = { kind: "array", members: Array.from({ length: 4 }, () => makeDocument(roll)) };
  const [a, b] = [0, 30].map((oddness) => spell(document, roll, oddness));
  const embedded = pick(roll, [true, "all"]);
  const { same, differences } = diff(a, b, { profile, embedded });
  const command = run([
    "diff",
    toHex(a),
    toHex(b),
    "--json",
    "--from",
    "hex",
    "--profile",
    profile,
    ...FLAGS[embedded],
  ]);
  const { difference } = await pageOn({ profile, embedded, sequence: false, input: toHex(a), other: b });
  const messages = differences.map(({ message }) => message);
  expect(messages.length).toBeGreaterThan(0);
  expect(JSON.parse(command.out)).toMatchObject({ same, differences: messages.map((message) => ({ message })) });
  expect(difference.findings.map(({ message }) => message)).toEqual(messages.slice(0, 100));
  expect(difference.headline.startsWith("Different values")).toBe(same === "no");
});

test("all three say why convert leaves the CBOR in a byte string as it is", async () => {
  const reason = "byte strings may be signed, so they are never rewritten";
  const [token, tagged] = ["d28443a10126a047a204183c01616d40", "d81847a2616201616102"];
  const { conversion } = await pageOn({ profile: "cde", embedded: "all", sequence: false, input: token });
  expect(conversion.headline).toContain(reason);
  expect(run(["convert", token, "--to", "hex"])).toMatchObject({
    status: 0,
    out: `${token}\n`,
    err: expect.stringContaining(reason),
  });
  expect(run(["convert", tagged, "--embedded"])).toMatchObject({ status: 1, err: expect.stringContaining(reason) });
  expect(() => convert(Buffer.from(tagged, "hex"), { profile: "cde", embedded: true })).toThrow(reason);
  expect(run(["convert", "d81843a10102"]).err).not.toContain(reason);
});
