import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { rules } from "../../cbor/src/index.js";
import * as tags from "../../cbor/src/tags/index.js";
import { listApi } from "../src/api-listing.js";
import { DIST, ENTRIES, ROOT } from "../src/entries.js";
import { bundled, bundledSize, packedFiles } from "../src/size.js";

const filesIn = (folder, pattern) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => pattern.test(name))
    .map((name) => ({ name, text: readFileSync(join(folder, name), "utf8") }));
const importsOf = ({ text }) => ts.preProcessFile(text).importedFiles.map(({ fileName }) => fileName);

test("encode and decode bundle to no more than 28.0 kB", () => {
  expect(bundledSize("{ encode, decode }", "cbor-profiles")).toBeLessThanOrEqual(28_000);
});

// An EmbeddedCbor has methods that encode and decode, so it needs both.
test.each([
  ...["CborError", "Encoded", "Float", "Indefinite", "Simple", "Tag"].map((name) => [name, "cbor-profiles"]),
  ...Object.keys(tags).flatMap((name) => (/^embeddedCbor$/i.test(name) ? [] : [[name, "cbor-profiles/tags"]])),
])("%s alone bundles to under 2.5 kB", (name, entry) => {
  expect(bundledSize(`{ ${name} }`, entry)).toBeLessThan(2500);
  expect(bundledSize(`{ ${name} }`, entry, "node")).toBeLessThan(2500);
});

test("only a bundle for Node converts text through Buffer", () => {
  expect(bundled("{ decode }", "cbor-profiles", "node")).toContain("ucs2Slice");
  expect(bundled("{ decode }", "cbor-profiles", "browser")).not.toContain("ucs2Slice");
});

test.each(["import", "require"])("classes and stacks have their own names under %s", (way) => {
  const script = `const { decode, Tag } = await ${way}("cbor-profiles");
    try { decode(Uint8Array.of(0x81)); } catch (error) { console.log(new Tag(1, 2), error.constructor.name, error.stack); }`;
  const output = execFileSync(process.execPath, ["-e", `(async () => { ${script} })()`], {
    cwd: ROOT,
    encoding: "utf8",
  });
  expect(output).toMatch(
    /^Tag \{ tag: 1, value: 2 \} CborError CborError: .*at decodeWhole .*at decode .*dist.(node.)?lib.codec\.c?js/s,
  );
});

test("the library needs no dependency, no Node built-in and no code generation", () => {
  expect(JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8")).dependencies).toBeUndefined();
  for (const file of filesIn(DIST, /^(?!cli)(?!.*re2js).*\.js$|\.d\.c?ts$/)) {
    expect(
      importsOf(file).filter((name) => !name.startsWith(".")),
      file.name,
    ).toEqual([]);
    expect(file.text, file.name).not.toMatch(/\beval\(|new Function\b|@cbor-profiles\//);
  }
});

test("the published code is ASCII, and strict in both module formats", () => {
  const files = filesIn(DIST, /\.c?js$/);
  expect(files.filter(({ text }) => /[\u0080-\uffff]/.test(text)).map(({ name }) => name)).toEqual([]);
  const sloppy = files.filter(
    ({ name, text }) => /^(?!vendor.lazy).*\.cjs$/.test(name) && !text.includes('"use strict"'),
  );
  expect(sloppy.map(({ name }) => name)).toEqual([]);
});

test("the command loads only what its input needs", () => {
  const script = `process.argv = [process.argv[0], "cli", "check", "00"];
    process.execArgv = [];
    process.on("exit", () => console.log(Object.keys(require.cache), process.moduleLoadList.join()));
    require("./dist/cli.cjs");`;
  const loaded = execFileSync(process.execPath, ["-e", script], { cwd: ROOT, encoding: "utf8", stdio: "pipe" });
  expect(loaded).toContain("check.cjs");
  expect(loaded).not.toMatch(/vendor.(pako|cid|crc-32|re2js)|lib.(cose|cddl)|child_process/);
});

test("each bundled package has its licence in the package", () => {
  const licences = readFileSync(join(DIST, "THIRD-PARTY-LICENSES.txt"), "utf8").split(/^Name: /m);
  for (const name of ["commander", "crc-32", "multiformats", "pako", "re2js"])
    expect(licences.find((part) => part.startsWith(name))).toMatch(/License Text/);
});

describe("the exports", () => {
  const { text, undocumented } = listApi();

  test("are those of the committed listing", () => expect(text).toMatchFileSnapshot("../api.txt"));

  test("are all documented", () => expect(undocumented).toEqual([]));
});

test("core names no rule and no profile", () => {
  // "nfc" and "length-first" are also encoding choices, which are core's own.
  const names = [
    ...Object.keys(rules).filter((id) => id !== "nfc"),
    "cde",
    "dcbor",
    "ctap2",
    "dag-cbor",
    "deterministic",
    "general",
  ];
  for (const { name, text } of filesIn(join(ROOT, "packages/core/src"), /\.ts$/)) {
    expect(
      names.filter((known) => text.includes(`"${known}"`)),
      name,
    ).toEqual([]);
  }
});

test("every public call is declared as a function, with its parameters documented and an example", () => {
  const files = Object.keys(ENTRIES).map((entry) => join(DIST, `${entry}.d.ts`));
  const program = ts.createProgram(files, { module: ts.ModuleKind.NodeNext, types: [] });
  const checker = program.getTypeChecker();
  const calls = files
    .flatMap((file) => checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file))))
    .map((symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol))
    .filter((symbol) => checker.getTypeOfSymbol(symbol).getCallSignatures().length > 0);
  const isComplete = (declaration) =>
    ts.isFunctionDeclaration(declaration) &&
    declaration.parameters.every((parameter) => ts.getJSDocParameterTags(parameter)[0]?.comment) &&
    ts.getJSDocTags(declaration).some(({ tagName }) => tagName.text === "example");
  expect(calls.map(({ name }) => name)).toContain("verifyCose");
  expect(calls.filter(({ declarations }) => !declarations.every(isComplete)).map(({ name }) => name)).toEqual([]);
});

test("the package is light, and has every file that its manual links to", () => {
  const sizes = packedFiles();
  const paths = [...sizes.keys()];
  expect([...sizes.values()].reduce((sum, size) => sum + size)).toBeLessThanOrEqual(3.2e6);
  expect(paths.length).toBeLessThanOrEqual(150);
  for (const page of paths.filter((path) => path.endsWith(".md"))) {
    const links = [...readFileSync(join(ROOT, page), "utf8").matchAll(/\]\((?!https?:)([^)#\s]+)/g)];
    expect(
      links.map(([, link]) => posix.join(page, "..", link)).filter((path) => !paths.includes(path)),
      page,
    ).toEqual([]);
  }
});
