import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { rules } from "../../cbor/src/index.js";
import { listApi } from "../src/api-listing.js";
import { compilerOptions } from "../src/declarations.js";
import { DIST, ENTRIES, ROOT, sourceOf } from "../src/entries.js";
import { INTERNAL_NAMES } from "../src/internal-names.js";
import { bundledSize, SIZE_BUDGET } from "../src/size.js";

const filesIn = (folder, pattern) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => pattern.test(name))
    .map((name) => ({ name, text: readFileSync(join(folder, name), "utf8") }));
const importsOf = ({ text }) => ts.preProcessFile(text).importedFiles.map(({ fileName }) => fileName);

test("encode and decode bundle to 15 kB at most", () => {
  expect(bundledSize("{ encode, decode }", "cbor-profiles", "browser")).toBeLessThanOrEqual(SIZE_BUDGET);
});

test("the library needs no dependency, no Node built-in and no code generation", () => {
  expect(JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8")).dependencies).toBeUndefined();
  for (const file of filesIn(DIST, /(?<!cli|re2js)\.js$|\.d\.c?ts$/)) {
    expect(
      importsOf(file).filter((name) => !name.startsWith(".")),
      file.name,
    ).toEqual([]);
    expect(file.text, file.name).not.toMatch(/\beval\(|new Function\b|@cbor-profiles\//);
  }
});

describe("the exports", () => {
  const { text, undocumented, memberNames } = listApi();

  test("are those of the committed listing", () => expect(text).toMatchFileSnapshot("../api.txt"));

  test("are all documented", () => expect(undocumented).toEqual([]));

  test("have no name that the build shortens", () =>
    expect(INTERNAL_NAMES.filter((name) => memberNames.has(name))).toEqual([]));
});

test("no name that the build shortens belongs to a built-in or a dependency", () => {
  const program = ts.createProgram(Object.values(ENTRIES).map(sourceOf), compilerOptions());
  const checker = program.getTypeChecker();
  const foreign = [];
  function visit(node) {
    const isRead =
      ts.isPropertyAccessExpression(node) || (ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent));
    const name = (node.propertyName ?? node.name)?.text;
    if (isRead && !node.dotDotDotToken && INTERNAL_NAMES.includes(name)) {
      const owner = checker.getNonNullableType(checker.getTypeAtLocation(node.expression ?? node.parent));
      const declarations = owner.getProperty(name)?.declarations ?? [];
      if (declarations.every((declaration) => declaration.getSourceFile().isDeclarationFile))
        foreign.push(node.getText());
    }
    ts.forEachChild(node, visit);
  }
  program
    .getSourceFiles()
    .filter((file) => !file.isDeclarationFile)
    .forEach(visit);
  expect(foreign).toEqual([]);
});

const LIBRARY = ["cbor", "edn", "cose", "cddl", "input"];

test.each([
  ["packages/core", []],
  ["profiles", ["core"]],
  ["packages/cbor", ["core", "profiles"]],
  ["packages/edn", ["cbor"]],
  ["packages/cose", ["cbor"]],
  ["packages/cddl", ["cbor", "edn", "re2js"]],
  ["packages/input", ["cbor", "edn"]],
  ["packages/cli", [...LIBRARY, "commander", "node", "the root manifest"]],
  ["packages/playground", [...LIBRARY, "esbuild", "node"]],
])("%s imports only %j", (folder, allowed) => {
  const source = join(ROOT, folder, "src");
  const ownerOf = (specifier, name) => {
    if (!specifier.startsWith(".")) return specifier.replace("@cbor-profiles/", "").split(/[/:]/)[0];
    const target = join(source, name, "..", specifier);
    return target.startsWith(source) ? [] : target === join(ROOT, "package.json") ? "the root manifest" : target;
  };
  const imported = filesIn(source, /\.ts$/).flatMap((file) =>
    importsOf(file).flatMap((specifier) => ownerOf(specifier, file.name)),
  );
  expect(imported.filter((name) => !allowed.includes(name))).toEqual([]);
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
