/** The two parts that hold other people's packages, so that ours needs no dependency. */
import { chmodSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { type BuildOptions, build, type Metafile, type Plugin } from "esbuild";
import { DIST, LIBRARY_SOURCES, ROOT, sourceOf } from "./entries.js";
import { forNode, placeOf, REGEXP_ENGINE, write } from "./places.js";

const SHARED: BuildOptions = { absWorkingDir: ROOT, bundle: true, format: "esm", logLevel: "error" };

export async function writeRegExpEngine(): Promise<void> {
  const options = { ...SHARED, entryPoints: ["re2js"], platform: "neutral", target: "es2021" } satisfies BuildOptions;
  await build({ ...options, outfile: `${REGEXP_ENGINE}.js` });
  await build({ ...options, outfile: `${REGEXP_ENGINE}.cjs`, format: "cjs" });
}

const BUILT_LIBRARY: Plugin = {
  name: "built-library",
  setup(bundler) {
    bundler.onResolve({ filter: /^@cbor-profiles\// }, ({ path }) =>
      LIBRARY_SOURCES.includes(sourceOf(path)) ? { path: `${forNode(placeOf(sourceOf(path)))}.js` } : undefined,
    );
  },
};

/** The command is one file, since loading a module for each source file would double the time that it takes to start. */
export async function writeCommand(): Promise<void> {
  const outfile = join(DIST, "cli.js");
  const { metafile } = await build({
    ...SHARED,
    entryPoints: [join(ROOT, "packages/cli/src/main.ts")],
    outfile,
    tsconfig: join(ROOT, "tsconfig.json"),
    platform: "node",
    target: "node20",
    plugins: [BUILT_LIBRARY],
    sourcemap: true,
    sourcesContent: false,
    metafile: true,
    banner: { js: 'import { createRequire } from "node:module";\nconst require = createRequire(import.meta.url);' },
  });
  chmodSync(outfile, 0o755);
  writeLicences(metafile);
}

function writeLicences({ inputs }: Metafile): void {
  const folders = Object.keys(inputs).flatMap((input) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0] ?? []);
  const texts = [...new Set([...folders, "node_modules/re2js"])].sort().map((folder) => {
    const licence = readdirSync(join(ROOT, folder)).find((name) => /^licen[cs]e/i.test(name));
    if (licence === undefined) throw new Error(`${folder} is bundled, but has no licence file`);
    return `${folder.split("node_modules/").at(-1)}\n\n${readFileSync(join(ROOT, folder, licence), "utf8")}`;
  });
  write(join(DIST, "THIRD-PARTY-LICENSES.txt"), texts.join("\n\n"));
}
