import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { buildSync, type Platform } from "esbuild";
import { ROOT } from "./entries.js";

/** The minified code that importing some names from the built package adds to a bundle. */
export function bundled(names: string, entry: string, platform: Platform = "browser"): string {
  const stdin = { contents: `export ${names} from "${entry}";`, resolveDir: ROOT };
  return buildSync({ stdin, bundle: true, minify: true, format: "esm", platform, write: false }).outputFiles[0].text;
}

/** Its bytes, gzipped. */
export function bundledSize(names: string, entry: string, platform?: Platform): number {
  return gzipSync(bundled(names, entry, platform)).length;
}

/** By path, the size of each file that a checkout publishes. `npm pack` would tell, but builds anew as it does. */
export function packedFiles(checkout: string = ROOT): Map<string, number> {
  const { files } = JSON.parse(readFileSync(join(checkout, "package.json"), "utf8"));
  const always = readdirSync(checkout).filter((name) => /^(package\.json|README|LICEN[CS]E)/.test(name));
  const sizesIn = (path: string): [string, number][] => {
    const stats = statSync(join(checkout, path));
    return stats.isFile()
      ? [[path, stats.size]]
      : readdirSync(join(checkout, path)).flatMap((name) => sizesIn(`${path}/${name}`));
  };
  return new Map([...always, ...files].flatMap(sizesIn));
}
