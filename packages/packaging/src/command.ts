/** The command holds other people's packages, so that ours needs no dependency. It imports the library's files. */
import { chmodSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build, type Metafile, type Plugin } from "esbuild";
import { DIST, ENTRIES, INTERNAL_ENTRIES, ROOT } from "./entries.js";

const BUILT_LIBRARY: Plugin = {
  name: "built-library",
  setup(bundler) {
    bundler.onResolve({ filter: /^@cbor-profiles\// }, ({ path }) => {
      const [name] = Object.entries({ ...ENTRIES, ...INTERNAL_ENTRIES }).find(([, source]) => source === path) ?? [];
      return name === undefined ? undefined : { path: `./node/${name}.js`, external: true };
    });
  },
};

/** All its files lie in one folder, so that one relative path leads from each to the library. */
export async function writeCommand(): Promise<void> {
  const { metafile } = await build({
    absWorkingDir: ROOT,
    entryPoints: { cli: join(ROOT, "packages/cli/src/main.ts") },
    outdir: DIST,
    chunkNames: "cli-[name]-[hash]",
    bundle: true,
    splitting: true,
    format: "esm",
    tsconfig: join(ROOT, "tsconfig.json"),
    platform: "node",
    target: "node20",
    plugins: [BUILT_LIBRARY],
    metafile: true,
    logLevel: "error",
    banner: { js: 'import { createRequire } from "node:module";\nconst require = createRequire(import.meta.url);' },
  });
  chmodSync(join(DIST, "cli.js"), 0o755);
  writeLicences(metafile);
}

function writeLicences({ inputs }: Metafile): void {
  const folders = Object.keys(inputs).flatMap((input) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0] ?? []);
  const texts = [...new Set([...folders, "node_modules/re2js"])].sort().map((folder) => {
    const licence = readdirSync(join(ROOT, folder)).find((name) => /^licen[cs]e/i.test(name));
    if (licence === undefined) throw new Error(`${folder} is bundled, but has no licence file`);
    return `${folder.split("node_modules/").at(-1)}\n\n${readFileSync(join(ROOT, folder, licence), "utf8")}`;
  });
  writeFileSync(join(DIST, "THIRD-PARTY-LICENSES.txt"), texts.join("\n\n"));
}
