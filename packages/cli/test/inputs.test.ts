import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { bytes, file, run, SORTED, UNSORTED } from "./run.js";

test("a verdict says what it is about", () => {
  expect(run(["check", '"a161611801"'])).toMatchObject({
    status: 2,
    out: "",
    err: expect.stringMatching(/--from json.*--from hex/),
  });
  expect(run(["check", "--from", "json", '"a161611801"']).out).toBe(
    "ok: conforms to cde (the bytes were made from JSON)\n",
  );
  const wrapper = `{"cborHex": "${UNSORTED}"}`;
  expect(run(["check", wrapper]).out).toMatch(/made from JSON.*\n.*--at '\$.cborHex'/);
  expect(run(["check", "--at", "$.cborHex", wrapper])).toMatchObject({
    status: 1,
    out: expect.stringMatching(/offsets count in the part at \$.cborHex\)\n {2}byte 4 /),
  });
});

test.each([
  [["convert", "-t", "hex"], SORTED],
  [["decode"], '{"b":1,"a":2}'],
  [["diag"], '{"b": 1, "a": 2}'],
  [["annotate"], "# map(2)"],
  [["compare"], SORTED],
  [["diff", `{"x": "${SORTED}"}`], "the same value in different bytes"],
])("%j takes --at", (args, out) => {
  expect(run([...args, "--at", "x", `{"x": "${UNSORTED}"}`]).out).toContain(out);
});

test("a profile is taken in any case", () => {
  expect(run(["check", "-p", "dCBOR", "00"]).out).toBe("ok: conforms to dcbor\n");
  expect(run(["check", "-p", "CDEE", "00"])).toMatchObject({ status: 2, err: expect.stringContaining("general") });
});

describe("--lines", () => {
  const LOG = `${SORTED}\r\n\n${bytes(UNSORTED).toString("base64")}\nnot a token\n{"a": 1}`;

  test("gives each line its number, and sums up", () => {
    for (const content of [LOG, LOG.replace(/\r?\n/g, "\r"), gzipSync(LOG), Buffer.from(`\ufeff${LOG}`, "utf16le")]) {
      const { status, out, err } = run(["check", "--lines", file("tokens.log", content)]);
      expect(out).toMatch(
        /^tokens.log:1 \(hex\): ok.*\ntokens.log:3 \(base64\): not cde[\s\S]*4 lines: 2 ok, 1 with violations, 1 unreadable/,
      );
      expect([status, err]).toEqual([2, expect.stringContaining("tokens.log:4: ")]);
    }
    const { ok, results, summary } = JSON.parse(run(["check", "--lines", "--json"], LOG).out);
    expect([ok, results.map(({ input }) => input), summary.failed]).toEqual([
      false,
      ["line 1", "line 3", "line 4", "line 5"],
      1,
    ]);
  });

  test("gives a line of output for each", () => {
    expect(run(["convert", "--lines", "-t", "hex"], LOG)).toMatchObject({
      status: 2,
      out: `${SORTED}\n${SORTED}\na1616101\n`,
      err: expect.stringContaining("4 lines: 3 ok, 1 not"),
    });
  });

  test("holds no more than a line", () => {
    const log = `${bytes(`5903e8${"00".repeat(1000)}`).toString("base64")}\n`.repeat(25_000);
    const { out } = run(["check", "--lines", "--json"], log, ["--max-old-space-size=24"]);
    expect(JSON.parse(out).summary.ok).toBe(25_000);
  });
});

test("a folder stands for its files", () => {
  file("set/b/two.cbor", bytes(UNSORTED));
  file("set/a.hex", SORTED);
  file("set/.hidden", "?");
  expect(run(["check", "set"])).toMatchObject({
    status: 1,
    out: expect.stringMatching(/a.hex.*\n.*two.cbor[\s\S]*2 inputs: 1 ok/),
  });
});

test("a sequence may be compressed, and one in a legacy code page is named as such", () => {
  expect(run(["decode", "-s"], gzipSync(bytes("0102"))).out).toBe("1\n2\n");
  expect(run(["decode", "-s"], Buffer.from('{"a": "é"}\n{"a": 2}\n', "latin1"))).toMatchObject({
    status: 2,
    err: expect.stringContaining("UTF-8"),
  });
});

test("check takes one large array a member at a time", () => {
  const members = Buffer.from(`5903e8${"00".repeat(1000)}`.repeat(10_000), "hex");
  const { out } = run(["check", "--json"], Buffer.concat([bytes("992711"), members, bytes("811800")]));
  expect(JSON.parse(out).violations).toMatchObject([
    { rule: "shortest-argument", offset: 10_030_004, path: [10_000, 0] },
  ]);
});

test("--open shows the CBOR inside byte strings", () => {
  expect(run(["diag", "--open", "8243a101264101"]).out).toBe("[<<{1: -7}>>, h'01']\n");
  expect(run(["annotate", "--open", "8243a101264101"]).out).toContain("negative(-7)");
});

test("decode points to --expand, which comes before --at", () => {
  const shared = '{"a": 28([1]), "b": 29(0)}';
  expect(run(["decode", shared]).err).toContain("--expand");
  expect(run(["decode", "--expand", shared]).out).toBe('{"a":[1],"b":[1]}\n');
  expect(run(["decode", "--expand", "--at", "b[0]", shared]).out).toBe("1\n");
});

test("a record that meets the profile still does with --expand", () => {
  expect(run(["check", "--expand", "d9dfff8419e00082616261610102"]).status).toBe(0);
});

describe("cose", () => {
  const message = (header, payload = "null") => `18([<<${header}>>, {}, ${payload}, h'${"5e".repeat(64)}'])`;
  const UNSORTED_HEADER = message("{4: 'k', 1: -7}");

  test("prints each message of a document with its path, and cuts long strings", () => {
    const document = `{"a": [${message("{1: -7}", `h'${"ff".repeat(70)}'`)}]}`;
    expect(run(["cose", document]).out).toMatch(
      /\.\.\.' \/ 70 bytes \/[\s\S]*\$\.a\[0\], from byte 4: ok: valid COSE \(sign1\)/,
    );
    expect(run(["cose", "--full", document]).out).toContain("ff".repeat(70));
    expect(JSON.parse(run(["cose", "--json", document]).out)).toMatchObject({
      ok: true,
      found: [{ path: ["a", 0], offset: 4 }],
    });
    expect(run(["check", document]).err).toMatch(/holds COSE at \$.a\[0\].*the command cose/);
  });

  test("names what the registries name", () => {
    const { out } = run(["cose", message("{1: -49, 16: 263}", "<<{10: 'nonce...', 8: {1: {1: 7, 3: -19, -1: ''}}}>>")]);
    for (const name of ["ML-DSA-65", "eat_nonce", "COSE_Key", "AKP", "Ed25519", "pub"])
      expect(out).toContain(`/ ${name} /`);
  });

  test("sums up several inputs by rule and layer, and can go by validity alone", () => {
    const inputs = [UNSORTED_HEADER, UNSORTED_HEADER, message("{1: -7}")];
    expect(run(["cose", ...inputs])).toMatchObject({
      status: 1,
      out: expect.stringMatching(/sorted-keys +protected +2 violations in 2 inputs/),
    });
    expect(run(["cose", "--valid-only", ...inputs]).status).toBe(0);
    expect(run(["cose", "--valid-only", message("{4: 4}")]).status).toBe(1);
  });

  test("promises re-encoding only where convert does mend it", () => {
    expect(run(["cose", "18([''_0, {}, null, ''])"]).out).toContain("re-encoding corrects it");
    expect(run(["cose", "-p", "ctap2", message("{1: -7}")]).out).toContain("Re-encoding cannot correct it");
  });
});
