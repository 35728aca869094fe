import { expect, test } from "vitest";
import { bytes, file, run, SORTED, UNSORTED } from "./run.js";

const S = `h'${"5e".repeat(64)}'`;
const CORIM = `18([<<{1: -7, 8: <<{1: 0, 0: 0}>>}>>, {}, <<501({1: [506(<<{2: 0, 1: 0}>>)]})>>, ${S}])`;
const json = (...args) => JSON.parse(run([...args, "--json"]).out);

test("cose checks a payload that reads as CBOR without being asked", () => {
  const message = `18([<<{1: -7}>>, {}, <<{4: 1, 1: "a"}>>, ${S}])`;
  expect(run(["cose", message])).toMatchObject({ status: 1, out: expect.stringContaining("but not cde") });
  expect(json("cose", message)).toMatchObject({
    valid: true,
    violations: [{ rule: "sorted-keys", layer: "payload", guessed: true }],
  });
});

test("what stayed shut is counted in the verdict, the summary and the JSON, and --open opens it", () => {
  expect(run(["cose", CORIM]).out).toContain("conforms to cde; 2 parts were not examined");
  expect(run(["cose", CORIM, CORIM]).out).toContain("in 2, something that may hold CBOR was not examined");
  expect(json("cose", CORIM, CORIM).summary.partlyExamined).toBe(2);
  expect(json("cose", "--open", CORIM)).toMatchObject({
    valid: true,
    notExamined: [],
    violations: [{ layer: "protected" }, { layer: "payload" }],
  });
});

test("--open does not guess at what COSE defines as opaque", () => {
  const odd = "<<[1_0]>>";
  const key = `{1: 4, 2: ${odd}, -1: ${odd}}`;
  for (const input of [
    `18([<<{1: -7}>>, {4: ${odd}, 9: ${odd}, 34: [-16, ${odd}]}, '', ${odd}])`,
    `16([<<{1: 1}>>, {5: <<[1_0, 0, 0, 0, 0, 0, 0, 0, 0, 0]>>}, ${odd}])`,
    key,
  ])
    expect(json("cose", "--open", input).violations).toEqual([]);
});

test("check says how deep it looked, and points to cose and --open", () => {
  const { status, out, err } = run(["check", CORIM]);
  expect([status, out, err]).toEqual([
    0,
    expect.stringContaining("2 byte strings that may hold CBOR were not opened"),
    expect.stringMatching(/command cose[\s\S]*--open/),
  ]);
  expect(json("check", CORIM)).toMatchObject({ ok: true, embedded: false, unopened: 2 });
  expect(json("check", "--open", CORIM)).toMatchObject({ ok: false, embedded: "all", unopened: 0 });
});

test.each(["check", "convert", "encode", "decode", "diag", "annotate", "cddl"])(
  "%s takes --embedded and --open",
  (command) => {
    const schema = command === "cddl" ? ["--schema", file("any.cddl", "a = any")] : [];
    const statuses = (input) =>
      [[], ["--embedded"], ["--open"]].map((flag) => run([command, "-p", "cde", ...schema, ...flag, input]).status);
    expect([statuses("[24(<<[1_0]>>)]"), statuses("[<<[1_0]>>]")]).toEqual([
      [0, 1, 1],
      [0, 0, 1],
    ]);
  },
);

test("diff goes inside unasked, and says so", () => {
  expect(run(["diff", "[<<{4: h'', 1: -7}>>]", "[<<{1: -7, 4: h''}>>]"]).out).toMatch(
    /^the same value.*looking inside 1 byte string.*\n.*at \$\[0\].*\(key-order\)/,
  );
});

test("the extensions of authenticator data are checked, and bare data is named", () => {
  const key = `a4010103272006215820${"11".repeat(32)}`;
  const extensions = "a26b686d61632d736563726574f56863726564426c6f62f5";
  const data = `${"49".repeat(32)}c100000000${"00".repeat(16)}0001aa${key}${extensions}`;
  for (const input of [data, `{"authData": h'${data}'}`])
    expect(json("cose", "-p", "ctap2", input)).toMatchObject({ valid: true, violations: [{ rule: "sorted-keys" }] });
  expect(run(["diag", data]).err).toContain("seems to be the authenticator data");
  expect(run(["cose", data]).out).not.toContain("seems to be");
});

test("compare sums up a producer's output", () => {
  file("made/a.cbor", bytes(SORTED));
  file("made/b.cbor", bytes(UNSORTED));
  for (const { status, out } of [
    run(["compare", "made"]),
    run(["compare", SORTED, UNSORTED]),
    run(["compare", "--lines"], `${SORTED}\n${UNSORTED}\n`),
  ]) {
    expect([status, out]).toEqual([
      0,
      expect.stringMatching(/\nbasic +2 of 2\n[\s\S]*\ncde +1 of 2 +sorted-keys \(1\)\n/),
    ]);
    expect(out).toContain("all are accepted by general, preferred, basic, ordinary\n");
  }
  expect(run(["compare", "made", "gone.cbor"]).status).toBe(2);
});
