/** What is published. `docs/architecture.md` says what each part of `dist` is for. */
import type { InputOptions, OutputOptions, RolldownOptions } from "rolldown";
import { dts } from "rolldown-plugin-dts";
import license from "rollup-plugin-license";
import {
  asciiComments,
  callsAsFunctions,
  commandFiles,
  inFunctionScope,
  inlineLocalNumbers,
  withoutChildProcesses,
} from "./packages/packaging/src/plugins.js";

const ENTRIES = {
  index: "packages/cbor/src/index.ts",
  tags: "packages/cbor/src/tags/index.ts",
  edn: "packages/edn/src/index.ts",
  cose: "packages/cose/src/index.ts",
  cddl: "packages/cddl/src/index.ts",
};

/**
 * Bundlers drop unused files more readily than unused code. So the portable build has a further entry wherever programs
 * commonly stop, and the code that they need lies in files that hold nothing else.
 */
const CUTS = Object.fromEntries(
  [
    ...["tag", "cbor-error", "encoded", "float", "indefinite", "simple"].map((name) => `core/src/model/${name}`),
    ...["decode", "check", "encode"].map((name) => `cbor/src/${name}`),
    ...["embedded", "calendar", "cid", "js-map", "scaled-numbers", "uri", "uuid"].map(
      (name) => `cbor/src/tags/${name}`,
    ),
    // `browser` in package.json puts the second of these in place of the first.
    ...["text", "text-standard", "stable-characters"].map((name) => `core/src/wire/${name}`),
  ].map((path) => [`lib/${path.split("/").at(-1)}`, `packages/${path}.ts`]),
);

/** Node pays for each file that it opens, so there the code that entries share lies in a few large files. */
// Every subcommand looks for authenticator data, and must not load all of COSE for that.
const CODEC = { name: "codec", test: /(core|profiles|cbor).src.(?!tags)|authenticator-data/ };
const subject = (name: string) => ({ name, test: new RegExp(`packages.${name}.src`) });

const LAZY_VENDORS = { pako: "pako", "multiformats/cid": "cid", "crc-32": "crc-32" };

const SOURCE: InputOptions = {
  platform: "neutral",
  // ES2021 has no class fields and no static blocks, which Metro would have to rewrite.
  transform: { target: "es2021" },
  external: [/^node:/, "re2js", "commander", ...Object.keys(LAZY_VENDORS)],
  plugins: [asciiComments],
  treeshake: { moduleSideEffects: false },
  // An engine reads an imported constant from memory each time, which slows the decoder's dispatch.
  optimization: { inlineConst: { mode: "all" } },
  checks: { ineffectiveChunkOptimization: false, pluginTimings: false },
  onLog: (level, log, report) => report(level === "warn" ? "error" : level, log),
};

// One character past ASCII makes Node decode a whole file the slow way, which costs a fifth of its load time.
const READABLE: OutputOptions = { minifyInternalExports: false, generatedCode: { symbols: false }, charset: "ascii" };
const COMMONJS: OutputOptions = {
  format: "cjs",
  strict: true,
  externalLiveBindings: false,
  entryFileNames: "[name].cjs",
};

// The declarations and the build for bundlers have our documentation comments. Node would only read past them at each start.
const WITHOUT_DOCUMENTATION = { jsdoc: false };

const VENDORED: OutputOptions = { ...READABLE, dir: "dist/vendor", comments: WITHOUT_DOCUMENTATION };
const vendored = (...names: string[]): string[] => names.map((name) => `packages/packaging/vendor/${name}.js`);

const builds: RolldownOptions[] = [
  {
    ...SOURCE,
    input: { ...ENTRIES, ...CUTS },
    plugins: [asciiComments, inlineLocalNumbers],
    output: {
      ...READABLE,
      cleanDir: true,
      chunkFileNames: "lib/shared-[name].js",
      paths: { re2js: "./vendor/re2js.js" },
    },
  },
  {
    ...SOURCE,
    input: ENTRIES,
    plugins: [asciiComments, inFunctionScope(CODEC.name)],
    output: {
      ...READABLE,
      dir: "dist/node",
      comments: WITHOUT_DOCUMENTATION,
      codeSplitting: { groups: [CODEC, subject("edn")] },
      chunkFileNames: "lib/[name].js",
      paths: { re2js: "../vendor/re2js.js" },
    },
  },
  {
    ...SOURCE,
    // The command is part of this build, since Node starts CommonJS much faster than ES modules.
    input: { ...ENTRIES, "command/main": "packages/cli/src/main.ts" },
    plugins: [asciiComments, commandFiles(Object.values(LAZY_VENDORS))],
    output: {
      ...READABLE,
      ...COMMONJS,
      comments: WITHOUT_DOCUMENTATION,
      esModule: true,
      codeSplitting: { groups: [CODEC, ...["edn", "cose", "cddl"].map(subject)] },
      chunkFileNames: ({ moduleIds }) =>
        moduleIds.some((id) => /packages.(cli|input)/.test(id)) ? "command/[name].cjs" : "lib/[name].cjs",
      paths: {
        re2js: "../vendor/re2js.cjs",
        commander: "../vendor/commander.cjs",
        ...Object.fromEntries(Object.entries(LAZY_VENDORS).map(([name, file]) => [name, `../vendor/lazy-${file}.cjs`])),
      },
    },
  },
  ...["js", "cjs"].map((ending) => ({
    input: ENTRIES,
    plugins: [dts({ emitDtsOnly: true }), callsAsFunctions],
    output: {
      minifyInternalExports: false,
      entryFileNames: `[name].${ending}`,
      chunkFileNames: `types/[name].${ending}`,
    },
  })),
  { input: vendored("re2js"), transform: SOURCE.transform, output: VENDORED },
  {
    input: vendored("re2js", "commander", ...Object.values(LAZY_VENDORS)),
    platform: "node",
    plugins: [withoutChildProcesses, license({ thirdParty: { output: "dist/THIRD-PARTY-LICENSES.txt" } })],
    output: { ...VENDORED, ...COMMONJS, chunkFileNames: "[name].cjs" },
  },
];

export default builds;
