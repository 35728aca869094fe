import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { bytes, CLI, file, folder, run, SORTED, UNSORTED } from "./run.js";

describe("check", () => {
  test("reads an argument, a file or a pipe, and says in which form", () => {
    const line = '  byte 4 at $: key "a" must come before "b" (sorted-keys, RFC 8949 §4.2.1)';
    for (const [result, form] of [
      [run(["check", UNSORTED]), "hex"],
      [run(["check", file("a.cbor", bytes(UNSORTED))]), "binary"],
      [run(["check"], bytes(UNSORTED).toString("base64")), "base64"],
      [run(["check", "-"], '{"b": 1, "a": 2}'), "JSON"],
    ]) {
      expect(result).toMatchObject({
        status: 1,
        out: `not cde: 1 violation${form === "JSON" ? " (the bytes were made from JSON)" : ""}\n${line}\n`,
        err: expect.stringContaining(`as ${form}`),
      });
    }
    expect(run(["check", UNSORTED, "--profile", "basic"])).toMatchObject({ status: 0, out: "ok: conforms to basic\n" });
  });

  test("sums up many inputs, and goes on past one that cannot be read", () => {
    const inputs = [file("good.cbor", bytes(SORTED)), file("bad.cbor", bytes(UNSORTED))];
    expect(run(["check", ...inputs])).toMatchObject({
      status: 1,
      out: expect.stringContaining("2 inputs: 1 ok, 1 with violations"),
    });
    const result = run(["check", "--json", "gone.cbor", ...inputs]);
    expect([result.status, JSON.parse(result.out).summary]).toEqual([2, { ok: 1, failed: 1, unreadable: 1 }]);
  });

  test("reports as JSON, whatever the keys", () => {
    const { violations } = JSON.parse(
      run(["check", "--json", "--embedded", "{h'01': {18446744073709551615: [24(<<1_0>>)]}}"]).out,
    );
    expect(violations).toMatchObject([
      { rule: "shortest-argument", offset: 17, path: ["h'01'", "18446744073709551615", 0] },
    ]);
  });

  test("suggests --sequence, which counts offsets from the start of a long stream", () => {
    expect(run(["check", "0102"]).err).toContain("--sequence");
    const stream = Buffer.concat([Buffer.alloc(300_000, 1), bytes("180082")]);
    expect(
      JSON.parse(run(["check", "--sequence", "--json"], stream).out).violations.map(({ offset }) => offset),
    ).toEqual([300_000, 300_002]);
  });
});

test.each([
  [["convert", UNSORTED, "--to", "hex"], 0, `${SORTED}\n`],
  [["convert", "f94000", "-p", "dcbor", "--to", "edn"], 0, "2\n"],
  [["convert", "5802fbff", "--to", "base64url"], 0, "Qvv_\n"],
  [["convert", "f7", "-p", "dcbor"], 1, ""],
  [["encode", "10", "--to", "hex"], 0, "0a\n"],
  [
    ["encode", '{"b": 2.0, "a": 18446744073709551616}', "-p", "dcbor", "--to", "hex"],
    0,
    "a26161c249010000000000000000616202\n",
  ],
  [["encode", '{"a": 1, "a": 2}'], 1, ""],
  [["encode", "[1,"], 2, ""],
  [["decode", "82c2490100000000000000001bffffffffffffffff"], 0, "[18446744073709551616,18446744073709551615]\n"],
  [["decode", "--sequence", "01a0820118"], 1, "1\n{}\n"],
  [["diag", "bf6161fa3fc00000ff"], 0, '{_ "a": 1.5_2}\n'],
  [["diag", "a201000100"], 1, "{1: 0, 1: 0}\n"],
  [["annotate", "8201"], 1, expect.stringMatching(/^82 +# array\(2\)\n.*truncated.*\n {2}01 # unsigned\(1\)\n$/)],
  [["diff", SORTED, SORTED], 0, "the same bytes\n"],
  [["diff", SORTED, UNSORTED], 1, expect.stringMatching(/^the same value.*\n.*\(key-order\)\n$/)],
  [["compare", "f94000"], 0, expect.stringMatching(/\ncde +ok +unchanged\ndcbor +no +numeric-reduction +02\n/)],
  [["profiles"], 0, expect.stringMatching(/\ncanonical-nan +\. {2}\. {2}\. {2}x {2}x {2}\. {2}x/)],
  [
    ["cose", "d2845806a20441010126a0410040"],
    1,
    expect.stringMatching(/alg \/ 1: \/ ES256[\s\S]*valid COSE \(sign1\), but not cde[\s\S]*sign again/),
  ],
  [["cose", "61(17(['', {}, <<{4: 0}>>, '']))"], 0, expect.stringMatching(/exp \/ 4: \/ 1970[\s\S]*valid CWT/)],
  [["cose", "--type", "cwt", "a106c11903e8"], 1, expect.stringContaining("$.iat")],
  [["cose", "ff"], 1, expect.stringContaining("malformed")],
])("%j exits with %i and prints what it should", (args, status, out) => {
  expect(run(args)).toMatchObject({ status, out });
});

test.each([["compare", "f7"], ["diff", "00", "01"], ["profiles"], ["cose", "8340a040"]])(
  "%s reports as JSON",
  (...args) => {
    expect(JSON.parse(run([...args, "--json"]).out)).toBeTypeOf("object");
  },
);

test("cddl takes several files and finds modules beside them", () => {
  file("leaves.cddl", "leaf = #6.24(bytes .cde any)");
  const schemas = [
    "--schema",
    file("a.cddl", ";# import leaves\na = [* leaf]"),
    "--schema",
    file("b.cddl", Buffer.from("\ufeffb = a\r\n", "utf16le")),
  ];
  expect(run(["cddl", ...schemas, "--rule", "b", "80"])).toMatchObject({ status: 0, out: "ok: matches b\n" });
  expect(run(["cddl", ...schemas, `81d81847${UNSORTED}`])).toMatchObject({
    status: 1,
    out: expect.stringContaining("byte 8 at $[0]"),
  });
  expect(run(["cddl", ...schemas, "--rule", "c", "80"]).status).toBe(2);
  expect(run(["cddl", "--schema", file("c.cddl", "a = b"), "00"])).toMatchObject({
    status: 2,
    err: "error: c.cddl, line 1, column 5: b is not defined\n",
  });
});

test.each([
  [[], /Usage/],
  [["chek"], /unknown command/],
  [["check", "00", "--profile", "nope"], /general, preferred/],
  [["check", "missing.cbor"], /missing.cbor: no such file/],
  [["check", "missing"], /no such file/],
  [["check", "data/Message1"], /no such file/],
  [["check", "/no/Such/File1"], /no such file/],
  [["diag", "."], /directory/],
  [["check", "a26"], /odd number/],
  [["diff", "-", "-"], /only once/],
  [["convert", "00", "--output", "no/such/folder"], /no such file/],
])("%j is a wrong call", (args, message) => {
  expect(run(args)).toMatchObject({ status: 2, out: "", err: expect.stringMatching(message) });
});

test("every command has examples in its help", () => {
  const names = [...run(["--help"]).out.matchAll(/^ {2}(\w+) \[options\]/gm)].map(([, name]) => name);
  expect(names).toHaveLength(12);
  for (const name of names) expect(run([name, "--help"]).out).toContain(`Examples:\n  cbor-profiles ${name}`);
});

test("a loss on the way to JSON is warned of", () => {
  expect(run(["decode", "a161614100"])).toMatchObject({
    status: 0,
    out: '{"a":"AA"}\n',
    err: expect.stringContaining("warning: a byte string became base64url text at $.a"),
  });
});

test("a failed run leaves --output as it was, and a good one may replace its own input", () => {
  const target = file("kept.cbor", bytes(UNSORTED));
  const failing = Buffer.concat([Buffer.alloc(200_000, 1), bytes("f7")]);
  expect(run(["convert", "--sequence", "-p", "dcbor", "--output", target], failing).status).toBe(1);
  expect([
    readFileSync(join(folder, target), "hex"),
    readdirSync(folder).filter((name) => name.endsWith(".tmp")),
  ]).toEqual([UNSORTED, []]);
  expect(run(["convert", target, "--output", target]).status).toBe(0);
  expect(readFileSync(join(folder, target), "hex")).toBe(SORTED);
});

test("a long sequence comes out whole in every form", () => {
  const input = bytes("1801".repeat(100_001));
  const expected = Buffer.alloc(100_001, 1);
  expect(run(["convert", "-s"], input).hex).toBe(expected.toString("hex"));
  expect(run(["convert", "-s", "--to", "base64"], input).out).toBe(`${expected.toString("base64")}\n`);
});

test("--sequence answers before its input ends, and a closed pipe ends it quietly", async () => {
  const child = spawn(process.execPath, [CLI, "diag", "--sequence", "--from", "bin"]);
  let errors = "";
  child.stderr.on("data", (chunk) => {
    errors += chunk;
  });
  child.stdin.on("error", () => {}).write(bytes("8101"));
  expect(String((await once(child.stdout, "data"))[0])).toBe("[1]\n");
  child.stdout.destroy();
  child.stdin.end(Buffer.alloc(1 << 20, 1));
  expect([(await once(child, "close"))[0], errors]).toEqual([0, ""]);
});

test("control characters from the input never come out raw", () => {
  const hex = "a2641b5b324a180062c29b00";
  for (const command of ["check", "compare", "diag", "annotate", "decode", "cose"]) {
    const { out, err } = run([command, hex]);
    expect((out + err).replaceAll("\n", "")).not.toMatch(/\p{Cc}/u);
  }
  for (const args of [["check", "\u001b[2J.cbor"], ["\u001b[2J"], ["check", "--json", hex]]) {
    const { out, err } = run(args);
    expect((out + err).replaceAll("\n", "")).not.toMatch(/\p{Cc}/u);
  }
});

// util-linux's `script` gives the command a terminal.
describe.runIf(spawnSync("script", ["--version"]).stdout?.includes("util-linux"))("on a terminal", () => {
  const onTerminal = (line, NO_COLOR = "") =>
    spawnSync("script", ["-qec", `"${process.execPath}" "${CLI}" ${line}`, "/dev/null"], {
      encoding: "utf8",
      env: { ...process.env, TERM: "xterm", NO_COLOR },
    });

  test("there is colour, unless NO_COLOR is set", () => {
    expect(onTerminal("check 00").stdout).toContain("\u001b[32mok");
    expect(onTerminal("check 00", "1").stdout).not.toContain("\u001b");
  });

  test("binary is never written", () => {
    expect(onTerminal(`convert ${UNSORTED}`).stdout).toContain(SORTED);
    for (const flags of ["--to bin", "--output /dev/tty"])
      expect(onTerminal(`convert 1801 ${flags}`)).toMatchObject({
        status: 2,
        stdout: expect.not.stringContaining("\u0001"),
      });
  });
});

describe("with a schema", () => {
  const schema = ["--schema", "claims.cddl"];
  file(
    "claims.cddl",
    'claims = {iss => tstr, ? 8 => bytes .cbor {&(kty: 1) => int}} / {"n": uint .feature "count"}\niss = 1\n',
  );

  test("JSON is validated as JSON, and features are listed", () => {
    expect(run(["cddl", ...schema, '{"n": 1e1}'])).toMatchObject({
      status: 0,
      out: expect.stringContaining("features: count"),
    });
    expect(run(["cddl", ...schema, "--from", "edn", '{"n": 1e1}']).status).toBe(1);
  });

  test("diag writes its names, also for data that does not match", () => {
    expect(run(["diag", ...schema, "{1: \"a\", 8: h'a10102'}"]).out).toBe('{/ iss / 1: "a", 8: <<{/ kty / 1: 2}>>}\n');
    expect(run(["diag", ...schema, "{1: 5}"])).toMatchObject({
      out: "{/ iss / 1: 5}\n",
      err: expect.stringContaining("claims.cddl, line 1"),
    });
  });

  test("types writes a module, and warnings are told", () => {
    expect(run(["types", ...schema]).out).toContain("export type Claims =");
    const loose = ["types", "--schema", file("loose.cddl", "a = int\nb = nope")];
    expect([run(loose).status, run([...loose, "--lenient"]).err]).toEqual([
      2,
      "warning: loose.cddl, line 2, column 5: nope is not defined\n",
    ]);
  });
});
