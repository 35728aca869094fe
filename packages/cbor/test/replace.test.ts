import fc from "fast-check";
import { expect, test } from "vitest";
import { items, refusal, toHex } from "../../../conformance/test/support.js";
import { fromEdn } from "../../edn/src/index.js";
import { check, defineProfile, Encoded, encode, Indefinite, parse, replace, Tag } from "../src/index.js";

const LONG = "x".repeat(24);

test.each([
  ["1", [], 2, {}, "2"],
  ["[1_1, 9(2), 3_0]", [1], "a", {}, '[1_1, "a", 3_0]'],
  ["9([_ 1])", [1], 2, {}, "9([_ 1, 2])"],
  ["[_1 1]", [1], 2, {}, "[_1 1, 2]"],
  ["{3: 0, 1_0: 0}", [1], 5, {}, "{3: 0, 1_0: 5}"],
  ["{1: 0, 3: 0}", [2], 5, {}, "{1: 0, 3: 0, 2: 5}"],
  ["{1: 0, 3: 0}", [2], 5, { profile: "cde" }, "{1: 0, 2: 5, 3: 0}"],
  ["{-1: 0, 1000: 0}", [24], 5, { profile: "length-first" }, "{-1: 0, 24: 5, 1000: 0}"],
  ['201({"b": 0})', ["a"], { d: 1, c: 2 }, {}, '201({"a": {"c": 2, "d": 1}, "b": 0})'],
  [
    "18([<<{4: 'a', 1: -7}>>, {}, 'p', 's'])",
    [1, 394],
    [1],
    { profile: "cde" },
    "18([<<{4: 'a', 1: -7}>>, {394: [1]}, 'p', 's'])",
  ],
  ["[24(<<[<<[0]>>]>>), 1]", [0, 0, 0], LONG, {}, `[24(<<[<<["${LONG}"]>>]>>), 1]`],
  [`<<["${LONG}"]>>`, [0], 0, {}, "<<[0]>>"],
  [`<<["${LONG}"]>>_1`, [0], 0, {}, "<<[0]>>_1"],
  [`<<["${LONG}"]>>`, [0], 0, { profile: "cde" }, "<<[0]>>"],
  ["(_ h'8201', h'02')", [1], 1000, {}, "(_ h'8201', h'1903', h'e8')"],
  ["(_ h'8219', h'03e8', h'02')", [0], 1, {}, "(_ h'8201', h'02')"],
  [`[${Array(23).fill(0)}]`, [23], 0, {}, `[${Array(24).fill(0)}]`],
])("in %s, setting %j to %j with %j gives %s", (input, path, value, options, expected) => {
  expect(toHex(replace(fromEdn(input), path, value, options))).toBe(toHex(fromEdn(expected)));
});

test.each([
  ["[1]", [2], 0, {}, { rule: "unsupported-value", offset: 0, path: [] }],
  ['{"a": <<[1]>>}', ["a", 0, 0], 0, {}, { rule: "unsupported-value", offset: 5, path: ["a", 0] }],
  ["{}", ["a", "b"], 0, {}, { rule: "unsupported-value", path: [] }],
  ["[h'ff']", [0, 0], 0, {}, { rule: "unsupported-value", path: [0] }],
  ["[{}]", [0, 1], 0, { profile: "dag-cbor" }, { rule: "text-keys", path: [0] }],
  ["[0]", [0], [undefined], { profile: "dcbor" }, { rule: "simple-values", offset: 2, path: [0, 0] }],
  ["[[0]]", [0, 0], [], { maxDepth: 2 }, { rule: "limit" }],
])("%s at %j is refused", (input, path, value, options, error) => {
  expect(refusal(() => replace(fromEdn(input), path, value, options))).toMatchObject(error);
});

test("the result has the new value at the path, and every other item keeps its bytes", () => {
  const profile = defineProfile({ name: "lax", without: ["enclosed-dcbor", "tag-content"] });
  const valid = items.filter((bytes) => check(bytes, { profile }).ok).map((bytes) => new Encoded(bytes));
  const { document } = fc.letrec((tie) => ({
    document: fc.oneof(
      { maxDepth: 4 },
      valid,
      fc.array(tie("document"), { maxLength: 3 }),
      fc.array(tie("document"), { maxLength: 3 }).map((members) => new Indefinite(members, "array")),
      fc.dictionary(fc.constantFrom("a", "b", "c"), tie("document")),
      tie("document").map((inner) => new Tag(24, encode([inner], { profile }))),
      tie("document").map((inner) => new Indefinite([Uint8Array.of(0x81), encode(inner, { profile })])),
    ),
  }));
  const entered = (node) => {
    const inner = node.type === "tag" && node.tag !== 2 && node.tag !== 3 ? node.children[0] : node.open();
    return inner ? entered(inner) : node;
  };
  const stepsIn = (node) =>
    node.type === "map" ? node.entries.map(([key]) => key) : node.type === "array" ? [...node.children.keys()] : [];
  let deepest = 0;
  fc.assert(
    fc.property(
      document,
      fc.array(fc.nat(), { minLength: 1, maxLength: 5 }),
      fc.string({ maxLength: 300, size: "max" }),
      (tree, choices, value) => {
        const input = encode([tree], { profile });
        const path = [];
        let node = parse(input, { profile });
        for (const choice of choices) {
          const steps = stepsIn(entered(node));
          if (steps.length === 0) break;
          path.push(steps[choice % steps.length]);
          node = entered(node).get(path.at(-1));
        }
        let [before, after] = [input, replace(input, path, value, { profile })].map((bytes) =>
          parse(bytes, { profile }),
        );
        for (const step of path) {
          [before, after] = [entered(before), entered(after)];
          const others = (parent) =>
            parent.children.filter(({ start }) => start !== parent.get(step).start).map(({ bytes }) => toHex(bytes));
          expect([others(after), after.headLength]).toEqual([others(before), before.headLength]);
          [before, after] = [before.get(step), after.get(step)];
        }
        expect(after.value).toBe(value);
        deepest = Math.max(deepest, path.length);
      },
    ),
    { numRuns: 400 },
  );
  expect(deepest).toBeGreaterThan(3);
});
