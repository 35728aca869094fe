import ts from "typescript";
import { ENTRIES, sourceOf } from "./entries.js";
import { compilerOptions } from "./program.js";

/** By the name of each call that has a parameter `options`, the options that its types allow. */
export function optionsByType(): Record<string, string[]> {
  const files = Object.values(ENTRIES).map(sourceOf);
  const program = ts.createProgram(files, compilerOptions());
  const checker = program.getTypeChecker();
  const found: Record<string, string[]> = {};

  function add(name: string, symbol: ts.Symbol): void {
    const options = checker
      .getTypeOfSymbol(symbol)
      .getCallSignatures()
      .flatMap(({ parameters }) => parameters.filter((parameter) => parameter.name === "options"))
      .map((parameter) => checker.getTypeOfSymbol(parameter))
      .flatMap((type) => (type.isUnion() ? type.types : [type]))
      .flatMap((type) => type.getProperties().map((option) => option.name));
    if (options.length > 0) found[name] = [...new Set(options)].sort();
  }

  for (const file of files) {
    const module = checker.getSymbolAtLocation(program.getSourceFile(file) as ts.SourceFile) as ts.Symbol;
    for (const exported of checker.getExportsOfModule(module)) {
      const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
      add(exported.name, symbol);
      if (exported.name !== "Schema") continue;
      for (const member of checker.getDeclaredTypeOfSymbol(symbol).getProperties())
        add(`schema.${member.name}`, member);
    }
  }
  return found;
}
