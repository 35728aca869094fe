import { encode } from "@cbor-profiles/cbor";
import fc from "fast-check";
import { expect, test } from "vitest";
import { refusal } from "../../../conformance/test/support.js";
import { compile } from "../src/index.js";
import { anyGroups, bruteForce, memberLists, plainlyCutGroups, textOf } from "./generated.js";

const RUNS = { numRuns: Number(process.env.MAP_RUNS ?? 600) };
const several = fc.array(memberLists, { minLength: 12, maxLength: 12 });

function accepts(schema, members) {
  const { ok, violations } = schema.validate(encode(new Map(members)));
  expect(violations.map(({ rule }) => rule)).toEqual(ok ? [] : ["cddl"]);
  return ok;
}

test("verdicts are those of a matcher that tries everything", () => {
  const verdicts = [0, 0];
  fc.assert(
    fc.property(plainlyCutGroups, several, (group, instances) => {
      const schema = compile(`m = {${textOf(group)}}`);
      for (const members of instances) {
        const expected = bruteForce(group, members, true);
        expect(accepts(schema, members)).toBe(expected);
        verdicts[Number(expected)]++;
      }
    }),
    RUNS,
  );
  expect(Math.min(...verdicts)).toBeGreaterThan(RUNS.numRuns / 2);
});

test("a cut in any place only takes away, and no more than its strictest reading does", () => {
  fc.assert(
    fc.property(anyGroups, several, (group, instances) => {
      const schema = compile(`m = {${textOf(group)}}`);
      for (const members of instances)
        expect([bruteForce(group, members, true), bruteForce(group, members, false)]).toContain(
          accepts(schema, members),
        );
    }),
    RUNS,
  );
});

test("no verdict changes with the order of keys, or with moving entries into named groups", () => {
  const verdicts = [0, 0];
  fc.assert(
    fc.property(anyGroups, several, fc.infiniteStream(fc.boolean()), (group, instances, coins) => {
      const rules = [];
      const named = (text) => (coins.next().value ? `g${rules.push(`g${rules.length + 1} = (${text})`)}` : text);
      const [plain, moved] = [
        compile(`m = {${textOf(group)}}`),
        compile([`m = {${textOf(group, named)}}`, ...rules].join("\n")),
      ];
      for (const members of instances) {
        const verdict = accepts(plain, members);
        expect([
          accepts(moved, members),
          accepts(plain, members.toReversed()),
          accepts(plain, members.toSorted()),
        ]).toEqual([verdict, verdict, verdict]);
        verdicts[Number(verdict)]++;
      }
    }),
    RUNS,
  );
  expect(Math.min(...verdicts)).toBeGreaterThan(RUNS.numRuns / 2);
});

test("a group cannot be the value of a member", () => {
  expect(refusal(() => compile("m = {owner: p}\np = (name: tstr)"))).toMatchObject({
    line: 1,
    column: 13,
    reason: expect.stringContaining("is a group"),
  });
  expect(
    refusal(() => compile("m = o<p> o<T> = {owner: T} p = (name: tstr)").validate(encode({ name: "x" }))).reason,
  ).toContain("is a group");
});

test("large instances of awkward schemas get their verdict", () => {
  const pairs = compile("m = {* (uint => int, nint => int // uint => int)}");
  const mapOf = (from, to) => encode(new Map(Array.from({ length: to - from }, (_, index) => [from + index, 0])));
  expect(
    [mapOf(-1500, 1500), mapOf(0, 3000), mapOf(-1501, 1500)].map((map) => pairs.validate(map).violations[0]?.rule),
  ).toEqual([undefined, undefined, "cddl"]);
  expect(compile("m = {g} g = (int => int, ? g)").validate(mapOf(0, 3000)).ok).toBe(true);
  expect(compile("a = [g] g = (int, ? g)").validate(encode(new Array(5000).fill(1))).ok).toBe(true);

  const indexes = Array.from({ length: 60 }, (_, index) => index);
  const groups = compile(`m = {${indexes.map((index) => `? (a${index}: int, b${index}: int)`)}, (x: 1 // y: 1)}`);
  const full = Object.fromEntries(
    indexes.flatMap((index) => [
      [`a${index}`, 0],
      [`b${index}`, 0],
    ]),
  );
  expect(
    [{ x: 1 }, { x: 1, y: 1 }].map((more) => groups.validate(encode({ ...full, ...more })).violations[0]?.rule),
  ).toEqual([undefined, "cddl"]);
});

test("a search that cannot be cut short ends in a limit", () => {
  const indexes = Array.from({ length: 40 }, (_, index) => index);
  const schema = compile(`m = {${indexes.map(() => "? (int => int, int => int)")}}`);
  expect(schema.validate(encode(new Map(indexes.slice(1).map((key) => [key, 0])))).violations).toMatchObject([
    { rule: "limit" },
  ]);
});
