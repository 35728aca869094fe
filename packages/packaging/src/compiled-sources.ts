import { normalize } from "node:path";
import ts from "typescript";
import { COMMAND, ENTRIES, sourcesOf } from "./entries.js";
import { compilerOptions } from "./program.js";

/** By its path, the JavaScript of each source file. ES2021 has no class fields and no static blocks, which Metro needs. */
export function compiledSources(): Map<string, string> {
  const options = { ...compilerOptions(), target: ts.ScriptTarget.ES2021, noEmit: false, declaration: false };
  const program = ts.createProgram([...Object.values(sourcesOf(ENTRIES)), COMMAND], options);
  const transformers = { before: [inlineImportedNumbers(program.getTypeChecker())] };
  const sources = new Map<string, string>();
  for (const file of program.getSourceFiles().filter(({ isDeclarationFile }) => !isDeclarationFile))
    program.emit(
      file,
      (_, code) => void sources.set(normalize(file.fileName), inAscii(withTabs(code))),
      undefined,
      false,
      transformers,
    );
  return sources;
}

const SPELLED_OUT: Readonly<Record<string, string>> = { "§": "section ", "…": "..." };

/** One character past ASCII makes Node decode a whole file the slow way, which costs a fifth of its load time. */
function inAscii(code: string): string {
  const escaped = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return code.replace(/^.*[\u0080-\uffff].*$/gm, (line) => {
    const isComment = /^\s*(\/\/|\/?\*)/.test(line);
    return line.replace(/[\u0080-\uffff]/g, (unit) => (isComment && SPELLED_OUT[unit]) || escaped(unit));
  });
}

/** The compiler indents by four spaces, which come to a sixth of its output. Lines inside a template are data. */
export function withTabs(code: string): string {
  const templates: ts.Node[] = [];
  const gather = (node: ts.Node): void =>
    ts.isTemplateLiteral(node) ? void templates.push(node) : node.forEachChild(gather);
  gather(ts.createSourceFile("compiled.js", code, ts.ScriptTarget.Latest, true));
  return code.replace(/^(?: {4})+/gm, (spaces, at: number) =>
    templates.some((node) => at > node.getStart() && at < node.end) ? spaces : "\t".repeat(spaces.length / 4),
  );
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
