import { chmodSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { type BuildOptions, build, type Metafile, transform } from "esbuild";
import { DIST, ENTRIES, ROOT, sourceOf } from "./entries.js";

const SHARED: BuildOptions = {
  absWorkingDir: ROOT,
  tsconfig: join(ROOT, "tsconfig.json"),
  bundle: true,
  format: "esm",
  target: "es2022",
  outdir: DIST,
  // This writes constants into the code that uses them, which the hot loops rely on.
  minifySyntax: true,
  metafile: true,
};

/** The entries share their code through chunks, in both module formats, so each class exists once. */
export async function bundle(): Promise<void> {
  const entryPoints = Object.fromEntries(
    Object.entries(ENTRIES).map(([name, specifier]) => [name, sourceOf(specifier)]),
  );
  const library: BuildOptions = {
    ...SHARED,
    entryPoints,
    splitting: true,
    platform: "neutral",
    mainFields: ["module", "main"],
  };
  const modules = await build(library);

  // esbuild splits only ES modules, so the same chunks are made again and translated one by one.
  const chunks = await build({ ...library, outExtension: { ".js": ".cjs" }, write: false });
  for (const { path, text } of chunks.outputFiles) {
    const { code } = await transform(text, { format: "cjs", platform: "node" });
    writeFileSync(path, `"use strict";\n${code}`);
  }

  const command = await build({
    ...SHARED,
    entryPoints: { cli: join(ROOT, "packages/cli/src/main.ts") },
    platform: "node",
    banner: { js: 'import { createRequire } from "node:module";\nconst require = createRequire(import.meta.url);' },
  });
  chmodSync(join(DIST, "cli.js"), 0o755);
  writeLicences([modules.metafile, command.metafile] as Metafile[]);
}

/** Bundled packages keep their licence texts. */
function writeLicences(metafiles: Metafile[]): void {
  const inputs = metafiles.flatMap(({ inputs }) => Object.keys(inputs));
  const folders = new Set(inputs.flatMap((input) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0] ?? []));
  const texts = [...folders].sort().map((folder) => {
    const licence = readdirSync(join(ROOT, folder)).find((name) => /^licen[cs]e/i.test(name));
    if (licence === undefined) throw new Error(`${folder} is bundled, but has no licence file`);
    return `${folder.split("node_modules/").at(-1)}\n\n${readFileSync(join(ROOT, folder, licence), "utf8")}`;
  });
  writeFileSync(join(DIST, "THIRD-PARTY-LICENSES.txt"), texts.join("\n\n"));
}
