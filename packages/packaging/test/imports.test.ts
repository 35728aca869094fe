import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { ROOT, sourceOf } from "../src/entries.js";

const LIBRARY = ["core", "cbor", "edn", "cose", "cddl", "input"];
const MAY_IMPORT = {
  "packages/core": [],
  profiles: ["core"],
  "packages/cbor": ["core", "profiles"],
  "packages/edn": ["core", "cbor"],
  "packages/cose": ["core", "cbor"],
  "packages/cddl": ["core", "cbor", "edn", "re2js"],
  "packages/input": ["core", "cbor", "edn", "pako", "crc-32", "multiformats"],
  "packages/cli": [...LIBRARY, "commander", "node", "the root manifest"],
  "packages/playground": [...LIBRARY, "esbuild", "node"],
};
const CORE_FOLDERS = ["wire", "model", "rules", "read", "write", "tree"];

/** Every import and re-export, those of types included. */
const links = Object.keys(MAY_IMPORT).flatMap((owner) =>
  readdirSync(join(ROOT, owner, "src"), { recursive: true })
    .filter((name) => name.endsWith(".ts"))
    .flatMap((name) => {
      const file = join(owner, "src", name);
      const { statements } = ts.createSourceFile(file, readFileSync(join(ROOT, file), "utf8"), ts.ScriptTarget.Latest);
      return statements
        .filter((statement) => statement.moduleSpecifier)
        .map(({ moduleSpecifier: { text: specifier }, importClause, exportClause }) => ({
          owner,
          file,
          specifier,
          target: specifier.startsWith(".") ? join(dirname(file), specifier.replace(/\.js$/, ".ts")) : undefined,
          names: (importClause?.namedBindings ?? exportClause)?.elements?.map(
            (one) => (one.propertyName ?? one.name).text,
          ),
          passesAllOn: !importClause && !exportClause,
        }));
    }),
);

test.each(Object.entries(MAY_IMPORT))("%s imports only %j", (folder, allowed) => {
  const imported = links
    .filter(({ owner, target }) => owner === folder && !target?.startsWith(join(folder, "src")))
    .map(({ specifier, target }) =>
      target === "package.json"
        ? "the root manifest"
        : (target ?? specifier.replace("@cbor-profiles/", "").split(/[/:]/)[0]),
    );
  expect(imported.filter((name) => !allowed.includes(name))).toEqual([]);
});

test("each folder of core imports only those before it", () => {
  const rankOf = (file) => CORE_FOLDERS.indexOf(relative("packages/core/src", dirname(file)));
  const inCore = links.filter(({ owner, file }) => owner === "packages/core" && file !== "packages/core/src/index.ts");
  expect(inCore.filter(({ file, target }) => rankOf(target) < 0 || rankOf(target) > rankOf(file))).toEqual([]);
});

function foldersInCircles(edges) {
  const between = edges.map((files) => files.map((file) => dirname(file))).filter(([from, to]) => from !== to);
  return [...new Set(between.map(([from]) => from))].filter((start) => {
    const reached = new Set(between.flatMap(([from, to]) => (from === start ? to : [])));
    for (const folder of reached) for (const [from, to] of between) if (from === folder) reached.add(to);
    return reached.has(start);
  });
}

test("no circle of imports crosses a folder", () => {
  const edges = links.filter(({ target }) => target).map(({ file, target }) => [file, target]);
  expect(foldersInCircles(edges)).toEqual([]);
  const backward = ["packages/core/src/rules/rule.ts", "packages/core/src/write/writer.ts"];
  expect(foldersInCircles([...edges, backward])).toContain("packages/core/src/rules");
});

test("no file passes on all of another", () => {
  expect(links.filter(({ passesAllOn }) => passesAllOn)).toEqual([]);
});

test.each(["core", "profiles", "cbor/internal", "edn/internal", "cose/internal", "cddl/internal", "input"])(
  "%s offers only what other packages use",
  (name) => {
    const specifier = `@cbor-profiles/${name}`;
    const offered = links.filter(({ file }) => join(ROOT, file) === sourceOf(specifier)).flatMap(({ names }) => names);
    const used = links.filter((link) => link.specifier === specifier).flatMap(({ names }) => names);
    expect(offered.length).toBeGreaterThan(0);
    expect(offered.filter((one) => !used.includes(one))).toEqual([]);
  },
);
