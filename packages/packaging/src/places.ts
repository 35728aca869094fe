/** Where each source file goes in `dist`, and how the files there name each other. */
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import { DIST, ROOT, sourceOf } from "./entries.js";

export const REGEXP_ENGINE: string = join(DIST, "vendor/re2js");

/** Without an ending. `packages/core/src/wire/head.ts` goes to `dist/core/wire/head`. */
export function placeOf(source: string): string {
  const steps = relative(ROOT, source).replace(/\.ts$/, "").split(sep);
  return join(DIST, ...steps.filter((step) => step !== "packages" && step !== "src"));
}

export function forNode(place: string): string {
  return join(DIST, "node", relative(DIST, place));
}

export function link(fromPlace: string, toPlace: string): string {
  const path = relative(dirname(fromPlace), toPlace).replaceAll(sep, "/");
  return path.startsWith(".") ? path : `./${path}`;
}

/** Gives each import a relative path with this ending, and tells `onImport` which source it names. */
export function relinked(code: string, source: string, ending: string, onImport?: (source: string) => void): string {
  return code.replace(/(from |import\()"(\.[^"]+\.js|@cbor-profiles\/[^"]+|re2js)"/g, (_, keyword, specifier) => {
    if (specifier === "re2js") return `${keyword}"${link(placeOf(source), REGEXP_ENGINE)}${ending}"`;
    const target = specifier.startsWith("@")
      ? sourceOf(specifier)
      : resolve(dirname(source), specifier.replace(/\.js$/, ".ts"));
    onImport?.(target);
    return `${keyword}"${link(placeOf(source), placeOf(target))}${ending}"`;
  });
}

export function write(file: string, text: string): void {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
}
