/** The library as JavaScript in three builds, and the command. Each has every class once, and keeps the names and comments of the source. */
import { chmodSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { type InputOptions, type OutputOptions, type Plugin, rollup } from "rollup";
import { compiledSources } from "./compiled-sources.js";
import { COMMAND, DIST, ENTRIES, ROOT, sourceOf, sourcesOf } from "./entries.js";
import { VENDOR_PATHS } from "./vendor.js";

/** The conversions through `Buffer` would be dead weight in a browser, so `browser` in package.json puts this in their place. */
const TEXT_FOR_BROWSERS =
  'export { asciiSlice, decodeText, encodeText, LONGEST_ASCII_TEST, latin1Slice, utf8Slice } from "./shared-text-standard.js";\n';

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
  // These leave the conversions through `Buffer` alone in one file.
  "core/src/wire/text",
  "core/src/wire/text-standard",
  "core/src/wire/stable-characters",
];

const READABLE: OutputOptions = {
  minifyInternalExports: false,
  hoistTransitiveImports: false,
  generatedCode: "es2015",
};

/** Node pays for each file that it opens, so there an entry is one file, beside those of the entries that it uses. */
function chunkForNode(id: string): string | undefined {
  if (isOfCommand(id)) return undefined;
  const [, name = "codec"] = /((?<=^packages\/)(?:edn|cose|cddl)|(?<=cbor\/src\/)tags)/.exec(pathOf(id)) ?? [];
  return name;
}

/** Rollup cuts these where the subcommands are imported. */
function isOfCommand(id: string): boolean {
  return id === MANIFEST || /^packages\/(cli|input)\//.test(pathOf(id));
}

function pathOf(id: string): string {
  return relative(ROOT, id).replaceAll("\\", "/");
}

const COARSE: OutputOptions = { ...READABLE, manualChunks: chunkForNode };

const MANIFEST = join(ROOT, "package.json");

function manifestModule(): string {
  const { name, version } = JSON.parse(readFileSync(MANIFEST, "utf8"));
  return `export default ${JSON.stringify({ name, version })};`;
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
    load: (id) => (id === MANIFEST ? manifestModule() : sources.get(id)),
  };
  return {
    input,
    plugins: [compiled],
    external: [...Object.keys(VENDOR_PATHS), /^node:/],
    treeshake: { moduleSideEffects: false, correctVarValueBeforeDeclaration: true },
    preserveEntrySignatures: "strict",
    // Readers and writers of nested items call each other. Such modules end up in one file.
    onwarn(warning) {
      if (warning.code !== "CIRCULAR_DEPENDENCY") throw new Error(warning.message);
    },
  };
}

export async function writeModules(): Promise<void> {
  const sources = compiledSources();
  const forNode = await rollup(inputFor(sourcesOf(ENTRIES), sources));
  await forNode.write({
    ...COARSE,
    dir: join(DIST, "node"),
    chunkFileNames: "lib/[name].js",
    paths: { re2js: "../vendor/re2js.js" },
  });
  await writeCommonJs(sources);

  const needs = COMMON_NEEDS.map((path) => [`lib/${path.split("/").at(-1)}`, join(ROOT, "packages", `${path}.ts`)]);
  const portable = await rollup(inputFor({ ...sourcesOf(ENTRIES), ...Object.fromEntries(needs) }, sources));
  await portable.write({
    ...READABLE,
    dir: DIST,
    chunkFileNames: "lib/shared-[name].js",
    paths: { re2js: "./vendor/re2js.js" },
  });
  writeFileSync(join(DIST, "lib/text-for-browsers.js"), TEXT_FOR_BROWSERS);
}

/** The command is part of this build, since Node starts CommonJS much faster than ES modules. */
async function writeCommonJs(sources: ReadonlyMap<string, string>): Promise<void> {
  const bundle = await rollup(inputFor({ ...sourcesOf(ENTRIES), cli: COMMAND }, sources));
  await bundle.write({
    ...COARSE,
    dir: DIST,
    format: "cjs",
    esModule: true,
    dynamicImportInCjs: false,
    entryFileNames: "[name].cjs",
    chunkFileNames: ({ moduleIds }) => (moduleIds.some(isOfCommand) ? "command/[name].cjs" : "lib/[name].cjs"),
    paths: VENDOR_PATHS,
  });
  // Programs may know the command by this path, too.
  writeFileSync(join(DIST, "cli.js"), '#!/usr/bin/env node\nimport "./cli.cjs";\n');
  for (const name of ["cli.cjs", "cli.js"]) chmodSync(join(DIST, name), 0o755);
}
