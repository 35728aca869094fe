import { join } from "node:path";
import ts from "typescript";
import { DIST, ENTRIES, sourceOf } from "./entries.js";
import { forNode, link, placeOf, relinked, write } from "./places.js";

/** The conversions through `Buffer` would be dead weight in a browser. */
const PORTABLE_TEXT =
  'export { asciiSlice, decodeText, encodeText, LONGEST_ASCII_TEST, latin1Slice, utf8Slice } from "./text-standard.js";\n';

/** Writes each source file, with its names and comments, as a portable module, a module for Node, and CommonJS. */
export function writeModules(program: ts.Program): void {
  for (const file of program.getSourceFiles().filter(({ isDeclarationFile }) => !isDeclarationFile)) {
    const { fileName } = file;
    const onEmit = (name: string, code: string): void => {
      if (!name.endsWith(".js")) return;
      const module = relinked(code, fileName, ".js");
      write(`${forNode(placeOf(fileName))}.js`, module.replace("../vendor/", "../../vendor/"));
      write(`${placeOf(fileName)}.js`, fileName.endsWith("/wire/text.ts") ? PORTABLE_TEXT : module);
      write(`${placeOf(fileName)}.cjs`, toCommonJs(relinked(code, fileName, ".cjs")));
    };
    program.emit(file, onEmit, undefined, false, {
      before: [inlineImportedNumbers(program.getTypeChecker())],
    });
  }
  for (const [name, specifier] of Object.entries(ENTRIES)) {
    const entry = join(DIST, name);
    const target = link(entry, placeOf(sourceOf(specifier)));
    for (const place of [entry, forNode(entry)]) write(`${place}.js`, `export * from "${target}.js";\n`);
    write(`${entry}.cjs`, `"use strict";\nmodule.exports = require("${target}.cjs");\n`);
  }
}

function toCommonJs(code: string): string {
  const compilerOptions = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2021 };
  return ts.transpileModule(code, { compilerOptions }).outputText;
}

/**
 * Writes an imported number with its name in a comment, as the compiler does for a `const enum`. An engine reads an
 * imported constant from memory each time, which slows the reader's dispatch.
 */
function inlineImportedNumbers(checker: ts.TypeChecker): ts.TransformerFactory<ts.SourceFile> {
  return (context) => {
    function visit(node: ts.Node): ts.Node {
      if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node) || ts.isShorthandPropertyAssignment(node))
        return node;
      const value = ts.isIdentifier(node) ? importedNumber(node) : undefined;
      if (value === undefined) return ts.visitEachChild(node, visit, context);
      const literal = ts.factory.createNumericLiteral(value);
      return ts.addSyntheticTrailingComment(literal, ts.SyntaxKind.MultiLineCommentTrivia, ` ${node.getText()} `);
    }
    function importedNumber(name: ts.Identifier): number | undefined {
      const symbol = checker.getSymbolAtLocation(name);
      if (symbol === undefined || !(symbol.flags & ts.SymbolFlags.Alias) || ts.isPartOfTypeNode(name)) return undefined;
      const type = checker.getTypeOfSymbol(checker.getAliasedSymbol(symbol));
      return type.isNumberLiteral() && type.value >= 0 ? type.value : undefined;
    }
    return (file) => ts.visitEachChild(file, visit, context);
  };
}
