import { join } from "node:path";
import ts from "typescript";
import { LIBRARY_SOURCES, ROOT } from "./entries.js";

export function compilerOptions(): ts.CompilerOptions {
  const { config } = ts.readConfigFile(join(ROOT, "tsconfig.json"), ts.sys.readFile);
  return ts.parseJsonConfigFileContent(config, ts.sys, ROOT).options;
}

/** The library as the compiler sees it. ES2021 has no class fields and no static blocks, which Metro needs. */
export function libraryProgram(): ts.Program {
  const options = { ...compilerOptions(), target: ts.ScriptTarget.ES2021, noEmit: false, declaration: true };
  return ts.createProgram(LIBRARY_SOURCES, options);
}
