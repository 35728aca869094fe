import { createRequire } from "node:module";
import Metro from "metro";

const { resolve } = createRequire(import.meta.url);
// The parts of React Native's own configuration that bear on a library.
const config = await Metro.loadConfig(
  {},
  {
    reporter: { update() {} },
    cacheStores: [],
    resolver: {
      resolverMainFields: ["react-native", "browser", "main"],
      unstable_conditionNames: ["react-native"],
      useWatchman: false,
    },
    transformer: {
      babelTransformerPath: resolve("@react-native/metro-babel-transformer"),
      getTransformOptions: async () => ({ transform: { inlineRequires: true } }),
    },
  },
);
await Metro.runBuild(config, {
  entry: "entry.js",
  platform: "android",
  dev: false,
  minify: true,
  out: "metro-output.js",
});
