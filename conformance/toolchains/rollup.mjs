import { nodeResolve } from "@rollup/plugin-node-resolve";
import { rollup } from "rollup";

const bundle = await rollup({
  input: "entry.js",
  plugins: [nodeResolve()],
  onwarn(warning) {
    throw new Error(`Rollup warns: ${warning.message}`);
  },
});
await bundle.write({ file: "rollup-output.mjs" });
