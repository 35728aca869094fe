import { chmodSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { type BuildOptions, build, type Metafile, type Plugin, transform } from "esbuild";
import { minify } from "terser";
import { DIST, ENTRIES, ROOT, sourceOf } from "./entries.js";
import { INTERNAL_NAMES } from "./internal-names.js";

const SHARED: BuildOptions = {
  absWorkingDir: ROOT,
  tsconfig: join(ROOT, "tsconfig.json"),
  bundle: true,
  format: "esm",
  target: "es2022",
  outdir: DIST,
  // This writes constants into the code that uses them, which the hot loops rely on.
  minifySyntax: true,
  define: { "Number.NaN": "NaN", "Number.POSITIVE_INFINITY": "Infinity" },
  metafile: true,
};

/** Leaves out the conversions that need Node's `Buffer`, which are dead weight in a browser. */
const STANDARD_TEXT: Plugin = {
  name: "standard-text",
  setup(bundler) {
    const path = join(ROOT, "packages/core/src/text-standard.ts");
    bundler.onResolve({ filter: /^\.\/text\.js$/ }, ({ resolveDir }) =>
      resolveDir === dirname(path) ? { path } : undefined,
    );
  },
};

/** The regular expression engine gets a file of its own, so that the shortening of names leaves it alone. */
function engineAt(path: string): Plugin {
  return {
    name: "engine",
    setup: (bundler) => bundler.onResolve({ filter: /^re2js$/ }, () => ({ path, external: true })),
  };
}

/** Three builds of the library: portable modules, and modules and CommonJS for Node. In each, the entries share their chunks. */
export async function bundle(): Promise<void> {
  const library = {
    ...SHARED,
    entryPoints: Object.fromEntries(Object.entries(ENTRIES).map(([name, specifier]) => [name, sourceOf(specifier)])),
    splitting: true,
    platform: "neutral",
    mainFields: ["module", "main"],
    write: false,
    mangleProps: new RegExp(`^(${INTERNAL_NAMES.join("|")})$`),
  } satisfies BuildOptions;
  const modules = await build({
    ...library,
    mangleCache: {},
    outdir: join(DIST, "node"),
    plugins: [engineAt("../re2js.js")],
  });
  const { mangleCache } = modules;
  const portable = await build({ ...library, mangleCache, plugins: [STANDARD_TEXT, engineAt("./re2js.js")] });
  mkdirSync(join(DIST, "node"), { recursive: true });
  for (const { path, text } of [...modules.outputFiles, ...portable.outputFiles])
    writeFileSync(path, await compressed(withoutBareImports(text)));

  // esbuild splits only ES modules, so the same chunks are made again and translated one by one.
  const chunks = await build({
    ...library,
    mangleCache,
    outExtension: { ".js": ".cjs" },
    plugins: [engineAt("./re2js.cjs")],
  });
  for (const { path, text } of chunks.outputFiles) {
    const { code } = await transform(text, { format: "cjs", platform: "node" });
    writeFileSync(path, `"use strict";\n${code}`);
  }

  const engine = {
    ...SHARED,
    entryPoints: { re2js: "re2js" },
    platform: "neutral",
    minify: true,
  } satisfies BuildOptions;
  await build(engine);
  await build({ ...engine, format: "cjs", outExtension: { ".js": ".cjs" } });

  const command = await build({
    ...SHARED,
    entryPoints: { cli: join(ROOT, "packages/cli/src/main.ts") },
    platform: "node",
    banner: { js: 'import { createRequire } from "node:module";\nconst require = createRequire(import.meta.url);' },
  });
  chmodSync(join(DIST, "cli.js"), 0o755);
  writeLicences(command.metafile as Metafile);
}

/** Chunks have no side effects, and bundlers warn of an import that is there for nothing else. */
function withoutBareImports(code: string): string {
  return code.replace(/^import "\.\/chunk-\w+\.js";\n/gm, "");
}

/** Folds the constants and tests that esbuild leaves. Functions keep their names and places, for stack traces and the JIT. */
async function compressed(code: string): Promise<string> {
  const compress = {
    passes: 2,
    inline: false,
    reduce_funcs: false,
    keep_fnames: true,
    keep_classnames: true,
    join_vars: false,
  };
  const format = { beautify: true, preserve_annotations: true };
  return (await minify(code, { module: true, ecma: 2020, mangle: false, compress, format })).code as string;
}

/** Bundled packages keep their licence texts. The command holds them all. */
function writeLicences(metafile: Metafile): void {
  const inputs = Object.keys(metafile.inputs);
  const folders = new Set(inputs.flatMap((input) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0] ?? []));
  const texts = [...folders].sort().map((folder) => {
    const licence = readdirSync(join(ROOT, folder)).find((name) => /^licen[cs]e/i.test(name));
    if (licence === undefined) throw new Error(`${folder} is bundled, but has no licence file`);
    return `${folder.split("node_modules/").at(-1)}\n\n${readFileSync(join(ROOT, folder, licence), "utf8")}`;
  });
  writeFileSync(join(DIST, "THIRD-PARTY-LICENSES.txt"), texts.join("\n\n"));
}
