import { convert, decode, diff, encode, expand, Tag } from "@cbor-profiles/cbor";
import { jsMap } from "@cbor-profiles/cbor/tags";
import { fromEdn, toEdn } from "@cbor-profiles/edn";
import { Encoder } from "cbor-x";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { PYTHON, python } from "./python.js";
import { fromHex, items, refusal, toHex } from "./support.js";

const cde = { profile: "cde" };

test.each([
  ['256(["abc", "ab", 25(0), 256(["xyz", 25(0)]), 25(0)])', '["abc", "ab", "abc", ["xyz", "xyz"], "abc"]'],
  ["256([(_ \"abc\"), h'010203', {25(0): 1_0}])", "[(_ \"abc\"), h'010203', {h'010203': 1_0}]"],
  ["[_ 28([28(1), 29(1)]), 29(0), 29(1)]", "[_ [1, 1], [1, 1], 1]"],
  ['57342([57344, ["a", "b"], ["c"], [57344([1, 57345([2])]), 57344([3])]])', '[{"a": 1, "b": {"c": 2}}, {"a": 3}]'],
  ['[57343([57344, ["a"], 57344([1])]), 105([57344, ["b"], 2]), 57344([3])]', '[{"a": {"a": 1}}, {"b": 2}, {"b": 3}]'],
  [
    '[57343([57344, ["a"], 0]), 28(57344([1])), 57343([57344, ["b"], 2]), 29(0)]',
    '[{"a": 0}, {"a": 1}, {"b": 2}, {"a": 1}]',
  ],
])("%s is written out", (notation, plain) => expect(toEdn(expand(fromEdn(notation)))).toBe(plain));

test.each([
  ["28([1, 29(0)])", "circular", [1]],
  ["[29(0), 28(1)]", "malformed", [0]],
  ['["abc", 25(0)]', "malformed", [1]],
  ["[57344([1])]", "malformed", [0]],
  ['57343([57344, ["a"], 1, 2])', "malformed", []],
  ["57342(1)", "malformed", []],
])("%s cannot be written out", (notation, rule, path) => {
  expect(refusal(() => expand(fromEdn(notation)))).toMatchObject({ rule, path });
});

test("input without references keeps its bytes", () => {
  fc.assert(fc.property(items, (bytes) => toHex(expand(bytes)) === toHex(bytes)));
  expect(expand(new Uint8Array(), { sequence: true })).toHaveLength(0);
});

test("output that would be too large or too deep is refused without being made", () => {
  const chain = (length, link) =>
    encode([new Tag(28, 0), ...Array.from({ length }, (_, index) => new Tag(28, link(new Tag(29, index))))]);
  expect(refusal(() => expand(chain(200, (last) => [last, last]))).message).toContain("maxItemBytes");
  expect(refusal(() => expand(chain(2000, (last) => [last]))).message).toContain("maxDepth");
  expect(
    expand(
      chain(3, (last) => [last, last]),
      { maxItemBytes: 27 },
    ),
  ).toHaveLength(27);
  expect(
    refusal(() =>
      expand(
        chain(3, (last) => [last, last]),
        { maxItemBytes: 26 },
      ),
    ).rule,
  ).toBe("limit");
});

describe("references are not moved", () => {
  test.each([
    ['{"b": 28([1]), "a": 28([2]), "c": 29(0)}', '{"a": 28([2]), "b": 28([1]), "c": 29(0)}'],
    ['256({"b": "one", "a": "two", "c": 25(0)})', '256({"a": "two", "b": "one", "c": 25(0)})'],
    [
      '{"b": 57343([57344, ["x"], 1]), "c": 57344([2]), "a": 57344([3])}',
      '{"a": 57344([3]), "b": 57343([57344, ["x"], 1]), "c": 57344([2])}',
    ],
    ['256([(_ "one"), "two", 25(0)])', '256(["one", "two", 25(0)])'],
  ])("in %s", (before, after) => {
    expect(refusal(() => convert(fromEdn(before), cde)).message).toContain("expand");
    expect(diff(fromEdn(before), fromEdn(after))).toMatchObject({
      same: "no",
      differences: expect.arrayContaining([expect.objectContaining({ cause: "value" })]),
    });
  });

  test("but what leaves their meaning alone is mended", () => {
    const bytes = fromEdn('28([28({"b": 1_0, "a": 29(0)}), {"b": 29(1_1), "a": 0}])');
    expect(toEdn(convert(bytes, cde))).toBe('28([28({"a": 29(0), "b": 1}), {"a": 0, "b": 29(1)}])');
    expect(diff(bytes, convert(bytes, cde)).same).toBe("value");
  });
});

const word = fc.constantFrom("id", "name", "tags", "é水😀", "a longer key", "x");
const { tree } = fc.letrec((tie) => ({
  tree: fc.oneof(
    { maxDepth: 4 },
    word,
    fc.integer(),
    fc.array(tie("tree")),
    fc.dictionary(word, tie("tree"), { noNullPrototype: true }),
  ),
}));
const withSharing = fc
  .tuple(tree, tree)
  .map(([shared, other]) => ({ first: shared, map: new Map([[1, other]]), again: [shared, other] }));

test.each([[{}], [{ structuredClone: true }]])("we read what cbor-x writes with %j as it does", (options) => {
  const manyShapes = Array.from({ length: 900 }, (_, index) => ({ [`key ${index % 300}`]: index }));
  fc.assert(
    fc.property(fc.oneof(withSharing, fc.constant(manyShapes)), (value) => {
      const bytes = Uint8Array.from(new Encoder(options).encode(value));
      expect(decode(expand(bytes), { tags: [jsMap] })).toEqual(new Encoder(options).decode(bytes));
    }),
    { numRuns: 100 },
  );
});

test
  .runIf(PYTHON)
  .each(["string_referencing=True", "value_sharing=True", "string_referencing=True, value_sharing=True"])(
  "we read what Python's cbor2 writes with %s as it does",
  (options) => {
    const manyStrings = Array.from({ length: 900 }, (_, index) => `${index % 300}`.padStart(2 + (index % 4), "s"));
    const values = [...fc.sample(tree, 100), manyStrings, [2n ** 80n, "abc", 2n ** 80n, Uint8Array.of(1, 2, 3), "abc"]];
    const script = `for line in sys.stdin:
      value = cbor2.loads(bytes.fromhex(line))
      written = cbor2.dumps([value, {"again": value}], ${options})
      print(written.hex(), cbor2.dumps(cbor2.loads(written)).hex())`;
    const lines = python(script, values.map((value) => toHex(encode(value))).join("\n"));
    expect(lines).toHaveLength(values.length);
    for (const [written, read] of lines.map((line) => line.split(" ")))
      expect(toHex(expand(fromHex(written)))).toBe(read);
  },
);
