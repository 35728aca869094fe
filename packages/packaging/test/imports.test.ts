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
const BASE = ["wire", "model", "rules"];
const CORE_FOLDER_MAY_IMPORT = {
  wire: [],
  model: ["wire"],
  rules: ["wire", "model"],
  check: BASE,
  decode: [...BASE, "check"],
  encode: [...BASE, "check"],
  tree: [...BASE, "check", "decode", "encode"],
};

/** The files that may import each other, because they recurse into nested items or nested types. */
const RECURSIONS = {
  "packages/core/src/decode": "decode-array decode-map decode-tag decoder",
  "packages/core/src/encode": "encode-map encode-object encode-properties encode-wrappers encoder",
  "packages/cose/src/checking": "algorithm-fit claims headers message payload recipients",
  "packages/cddl/src/schema": "alternatives constants definitions",
  "packages/cddl/src/matching":
    "allocator controls embedded explain-map join-printf match-array match-map matcher max-flow text-encodings",
  "packages/cddl/src/typescript": "arrays describer maps",
};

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

test.each(Object.entries(CORE_FOLDER_MAY_IMPORT))("core's folder %s imports only %j", (folder, allowed) => {
  const folderOf = (file) => relative("packages/core/src", dirname(file));
  const own = links.filter(({ file }) => folderOf(file) === folder);
  expect(own.length).toBeGreaterThan(0);
  expect(own.filter(({ target }) => ![folder, ...allowed].includes(folderOf(target)))).toEqual([]);
});

/** Those of some files or folders that import themselves by way of others. */
function inCircles(edges) {
  const between = edges.filter(([from, to]) => from !== to);
  const targets = new Map(
    between.map(([from]) => [from, between.flatMap((edge) => (edge[0] === from ? edge[1] : []))]),
  );
  return [...targets.keys()].filter((start) => {
    const reached = new Set(targets.get(start));
    for (const one of reached) for (const next of targets.get(one) ?? []) reached.add(next);
    return reached.has(start);
  });
}

const edges = links.filter(({ target }) => target).map(({ file, target }) => [file, target]);

test("no circle of imports crosses a folder", () => {
  const folders = edges.map((files) => files.map((file) => dirname(file)));
  expect(inCircles(folders)).toEqual([]);
  expect(inCircles([...folders, ["packages/core/src/rules", "packages/core/src/encode"]])).toContain(
    "packages/core/src/rules",
  );
});

test("inside a folder, only the files that recurse import each other in a circle", () => {
  const allowed = Object.entries(RECURSIONS).flatMap(([folder, names]) =>
    names.split(" ").map((name) => `${folder}/${name}.ts`),
  );
  expect(inCircles(edges).sort()).toEqual(allowed.sort());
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
