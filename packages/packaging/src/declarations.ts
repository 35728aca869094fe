import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import ts from "typescript";
import { DIST, ENTRIES, ROOT, sourceOf } from "./entries.js";

const FORMATS = [
  { declaration: ".d.ts", module: ".js" },
  { declaration: ".d.cts", module: ".cjs" },
];

export function compilerOptions(): ts.CompilerOptions {
  const { config } = ts.readConfigFile(join(ROOT, "tsconfig.json"), ts.sys.readFile);
  return ts.parseJsonConfigFileContent(config, ts.sys, ROOT).options;
}

/** Writes the types of each entry and of all that they mention, with relative paths for the private package names. */
export function writeDeclarations(): void {
  const options = { ...compilerOptions(), noEmit: false, declaration: true, emitDeclarationOnly: true };
  const program = ts.createProgram(Object.values(ENTRIES).map(sourceOf), options);
  const pending = new Set(Object.values(ENTRIES).map(sourceOf));
  for (const source of pending) {
    let text = "";
    const { diagnostics } = program.emit(program.getSourceFile(source), (_, emitted) => {
      text = emitted;
    });
    if (diagnostics.length > 0) throw new Error(ts.flattenDiagnosticMessageText(diagnostics[0].messageText, "\n"));
    for (const format of FORMATS) {
      const linked = text.replace(
        /(from |import\()"(\.[^"]+|@cbor-profiles\/[^"]+)"/g,
        (_, keyword: string, specifier: string) => {
          const target = specifier.startsWith("@")
            ? sourceOf(specifier)
            : resolve(dirname(source), specifier.replace(/\.js$/, ".ts"));
          pending.add(target);
          return `${keyword}"${link(dirname(placeOf(source)), placeOf(target))}${format.module}"`;
        },
      );
      mkdirSync(dirname(placeOf(source)), { recursive: true });
      writeFileSync(placeOf(source) + format.declaration, linked);
    }
  }
  for (const [name, specifier] of Object.entries(ENTRIES)) {
    for (const { declaration, module } of FORMATS) {
      writeFileSync(
        join(DIST, name + declaration),
        `export * from "${link(DIST, placeOf(sourceOf(specifier)))}${module}";\n`,
      );
    }
  }
}

/** Where a source file's declarations go, without an ending. */
function placeOf(source: string): string {
  const steps = relative(ROOT, source).replace(/\.ts$/, "").split(sep);
  return join(DIST, "types", ...steps.filter((step) => step !== "packages" && step !== "src"));
}

function link(from: string, to: string): string {
  const path = relative(from, to).replaceAll(sep, "/");
  return path.startsWith(".") ? path : `./${path}`;
}
