/** Other people's packages, which are bundled so that ours needs no dependency. */
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { nodeResolve } from "@rollup/plugin-node-resolve";
import { build, type Plugin } from "esbuild";
import { rollup } from "rollup";
import ts from "typescript";
import { withTabs } from "./compiled-sources.js";
import { DIST, ROOT } from "./entries.js";

interface Vendored {
  readonly file: string;
  /** What our code imports. The rest is left out where that is possible. */
  readonly names: string;
  /** Whether it is loaded only once one of those is used. */
  readonly isLazy: boolean;
}

const FOR_THE_COMMAND: Readonly<Record<string, Vendored>> = {
  commander: { file: "commander", names: "Command, CommanderError, InvalidArgumentError, Option", isLazy: false },
  pako: { file: "pako", names: "Inflate, Z_BUF_ERROR", isLazy: true },
  "multiformats/cid": { file: "cid", names: "CID", isLazy: true },
  "crc-32": { file: "crc-32", names: "buf", isLazy: true },
};

/** By specifier, what CommonJS code requires. All such code lies one folder deep in `dist`. */
export const VENDOR_PATHS: Readonly<Record<string, string>> = Object.fromEntries([
  ["re2js", "../vendor/re2js.cjs"],
  ...Object.entries(FOR_THE_COMMAND).map(([specifier, { file, isLazy }]) => [
    specifier,
    `../vendor/${isLazy ? "lazy-" : ""}${file}.cjs`,
  ]),
]);

/** Commander starts processes only for subcommands in other files, and Node takes long to load that module. */
const WITHOUT_CHILD_PROCESSES: Plugin = {
  name: "without-child-processes",
  setup(bundler) {
    bundler.onResolve({ filter: /^node:child_process$/ }, ({ path }) => ({ path, namespace: "unused" }));
    bundler.onLoad({ filter: /./, namespace: "unused" }, () => ({ contents: "module.exports = {};" }));
  },
};

export async function writeVendored(): Promise<void> {
  mkdirSync(join(DIST, "vendor"), { recursive: true });
  // `.regexp` needs this one, so it has both formats. Only `./cddl` imports it.
  const engine = await rollup({ input: "re2js", plugins: [nodeResolve({ rootDir: ROOT })] });
  writeCode("re2js.js", (await engine.generate({ format: "es" })).output[0].code);
  writeCode("re2js.cjs", (await engine.generate({ format: "cjs" })).output[0].code);
  const inputs = await Promise.all(Object.entries(FOR_THE_COMMAND).map(([name, part]) => writeForCommand(name, part)));
  writeLicences([...inputs.flat(), "node_modules/re2js"]);
}

/** Gives the paths of the files that went into it. */
async function writeForCommand(specifier: string, { file, names, isLazy }: Vendored): Promise<string[]> {
  const { metafile, outputFiles } = await build({
    absWorkingDir: ROOT,
    stdin: { contents: `export { ${names} } from "${specifier}";`, resolveDir: ROOT },
    bundle: true,
    platform: "node",
    target: "node20",
    plugins: [WITHOUT_CHILD_PROCESSES],
    metafile: true,
    write: false,
    logLevel: "error",
  });
  writeCode(`${file}.cjs`, outputFiles[0].text);
  if (isLazy)
    writeCode(
      `lazy-${file}.cjs`,
      `module.exports = new Proxy({}, { get: (_, name) => require("./${file}.cjs")[name] });`,
    );
  return Object.keys(metafile.inputs);
}

/** These packages document their own APIs in comments, which nobody calls through us. Licence comments stay. */
function writeCode(file: string, code: string): void {
  const compilerOptions = { removeComments: true, target: ts.ScriptTarget.ESNext, module: ts.ModuleKind.Preserve };
  const { outputText } = ts.transpileModule(code, { fileName: "vendored.js", compilerOptions });
  writeFileSync(join(DIST, "vendor", file), withTabs(outputText));
}

function writeLicences(inputs: readonly string[]): void {
  const folders = inputs.flatMap((input) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0] ?? []);
  const texts = [...new Set(folders)].sort().map((folder) => {
    const licence = readdirSync(join(ROOT, folder)).find((name) => /^licen[cs]e/i.test(name));
    if (licence === undefined) throw new Error(`${folder} is bundled, but has no licence file`);
    return `${folder.split("node_modules/").at(-1)}\n\n${readFileSync(join(ROOT, folder, licence), "utf8")}`;
  });
  writeFileSync(join(DIST, "THIRD-PARTY-LICENSES.txt"), texts.join("\n\n"));
}
