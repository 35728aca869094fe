import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { ROOT } from "./entries.js";

/** The bytes, minified and gzipped, that importing some names from the built package adds to a bundle. */
export function bundledSize(names: string, entry: string): number {
  const stdin = { contents: `export ${names} from "${entry}";`, resolveDir: ROOT };
  const { outputFiles } = buildSync({ stdin, bundle: true, minify: true, format: "esm", write: false });
  return gzipSync(outputFiles[0].contents).length;
}
