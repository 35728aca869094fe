/** The library as JavaScript, in three builds. Each has every class once, and keeps the names and comments of the source. */
import { dirname, join, relative, resolve } from "node:path";
import { nodeResolve } from "@rollup/plugin-node-resolve";
import { type InputOptions, type OutputOptions, type Plugin, rollup } from "rollup";
import { compiledSources } from "./compiled-sources.js";
import { DIST, ENTRIES, INTERNAL_ENTRIES, ROOT, sourceOf, sourcesOf } from "./entries.js";

/** The conversions through `Buffer` would be dead weight in a browser. */
const PORTABLE_TEXT =
  'export { asciiSlice, decodeText, encodeText, LONGEST_ASCII_TEST, latin1Slice, utf8Slice } from "./text-standard.js";\n';

/**
 * Bundlers drop unused files more readily than unused code. So the portable build is cut where programs commonly stop:
 * what these modules need, each lies in files that hold nothing else.
 */
const COMMON_NEEDS = [
  "core/src/model/tag",
  "core/src/model/cbor-error",
  "core/src/model/encoded",
  "core/src/model/float",
  "core/src/model/indefinite",
  "core/src/model/simple",
  "cbor/src/decode",
  "cbor/src/check",
  "cbor/src/encode",
  "cbor/src/tags/embedded",
  "cbor/src/tags/calendar",
  "cbor/src/tags/cid",
  "cbor/src/tags/js-map",
  "cbor/src/tags/scaled-numbers",
  "cbor/src/tags/uri",
  "cbor/src/tags/uuid",
];

const READABLE: OutputOptions = {
  minifyInternalExports: false,
  hoistTransitiveImports: false,
  generatedCode: "es2015",
};

/** Node pays for each file that it opens, so there an entry is one file, beside those of the entries that it uses. */
function chunkForNode(id: string): string {
  const [, name = "codec"] =
    /((?<=^packages\/)(?:edn|cose|cddl)|(?<=cbor\/src\/)tags)/.exec(relative(ROOT, id).replaceAll("\\", "/")) ?? [];
  return name;
}

function inputFor(input: Record<string, string>, sources: ReadonlyMap<string, string>): InputOptions {
  const compiled: Plugin = {
    name: "compiled-sources",
    resolveId(specifier, importer = "") {
      if (specifier.startsWith("@cbor-profiles/")) return sourceOf(specifier);
      return specifier.startsWith(".") && sources.has(importer)
        ? resolve(dirname(importer), specifier.replace(/\.js$/, ".ts"))
        : undefined;
    },
    load: (id) => sources.get(id),
  };
  return {
    input,
    plugins: [compiled],
    external: ["re2js"],
    treeshake: { moduleSideEffects: false, correctVarValueBeforeDeclaration: true },
    preserveEntrySignatures: "strict",
    // Readers and writers of nested items call each other. Such modules end up in one file.
    onwarn(warning) {
      if (warning.code !== "CIRCULAR_DEPENDENCY") throw new Error(warning.message);
    },
  };
}

/** `.regexp` needs it, and it is bundled so that the package has no dependency. Only `./cddl` imports it. */
async function writeRegExpEngine(): Promise<void> {
  const engine = await rollup({ input: "re2js", plugins: [nodeResolve({ rootDir: ROOT })] });
  await engine.write({ file: join(DIST, "vendor/re2js.js") });
  await engine.write({ file: join(DIST, "vendor/re2js.cjs"), format: "cjs" });
}

export async function writeModules(): Promise<void> {
  await writeRegExpEngine();
  const sources = compiledSources();
  const forNode = await rollup(inputFor(sourcesOf({ ...ENTRIES, ...INTERNAL_ENTRIES }), sources));
  const coarse = { ...READABLE, manualChunks: chunkForNode };
  await forNode.write({
    ...coarse,
    dir: join(DIST, "node"),
    chunkFileNames: "lib/[name].js",
    paths: { re2js: "../vendor/re2js.js" },
  });

  const forRequire = await rollup(inputFor(sourcesOf(ENTRIES), sources));
  const names = { entryFileNames: "[name].cjs", chunkFileNames: "lib/[name].cjs" };
  await forRequire.write({
    ...coarse,
    ...names,
    dir: DIST,
    format: "cjs",
    esModule: true,
    paths: { re2js: "./vendor/re2js.cjs" },
  });

  const needs = COMMON_NEEDS.map((path) => [`lib/${path.split("/").at(-1)}`, join(ROOT, "packages", `${path}.ts`)]);
  const portableSources = new Map(sources).set(join(ROOT, "packages/core/src/wire/text.ts"), PORTABLE_TEXT);
  const portable = await rollup(inputFor({ ...sourcesOf(ENTRIES), ...Object.fromEntries(needs) }, portableSources));
  await portable.write({
    ...READABLE,
    dir: DIST,
    chunkFileNames: "lib/shared-[name].js",
    paths: { re2js: "./vendor/re2js.js" },
  });
}
