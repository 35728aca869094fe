import { join } from "node:path";
import ts from "typescript";
import { DIST, ENTRIES, sourceOf } from "./entries.js";
import { link, placeOf, relinked, write } from "./places.js";

const FORMATS = [
  { declaration: ".d.ts", module: ".js" },
  { declaration: ".d.cts", module: ".cjs" },
];

/** Writes the types of each entry and of all that they mention. */
export function writeDeclarations(program: ts.Program): void {
  const pending = new Set(Object.values(ENTRIES).map(sourceOf));
  for (const source of pending) {
    const onEmit = (_: string, text: string): void => {
      for (const { declaration, module } of FORMATS) {
        write(
          placeOf(source) + declaration,
          relinked(text, source, module, (imported) => pending.add(imported)),
        );
      }
    };
    const file = program.getSourceFile(source);
    if (file === undefined) throw new Error(`${source} is imported, but is not there`);
    const { diagnostics } = program.emit(file, onEmit, undefined, true);
    if (diagnostics.length > 0) throw new Error(ts.flattenDiagnosticMessageText(diagnostics[0].messageText, "\n"));
  }
  for (const [name, specifier] of Object.entries(ENTRIES)) {
    const entry = join(DIST, name);
    for (const { declaration, module } of FORMATS) {
      write(entry + declaration, `export * from "${link(entry, placeOf(sourceOf(specifier)))}${module}";\n`);
    }
  }
}
