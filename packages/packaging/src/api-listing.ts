import ts from "typescript";
import { ENTRIES, sourceOf } from "./entries.js";
import { compilerOptions } from "./program.js";

export interface Listing {
  /** Every export of every entry, with its members and signatures. */
  readonly text: string;
  readonly undocumented: string[];
}

const FORMAT = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;

export function listApi(): Listing {
  const program = ts.createProgram(Object.values(ENTRIES).map(sourceOf), compilerOptions());
  const checker = program.getTypeChecker();
  const lines: string[] = [];
  const undocumented: string[] = [];
  const isPublic = ({ declarations = [] }: ts.Symbol): boolean =>
    declarations.some(
      (node) =>
        !node.getSourceFile().isDeclarationFile &&
        !ts.getJSDocTags(node).some(({ tagName }) => tagName.text === "internal"),
    );
  const requireDocs = (name: string, symbol: ts.Symbol): void => {
    if (symbol.getDocumentationComment(checker).length === 0) undocumented.push(name);
  };

  function listMembers(owner: string, type: ts.Type, prefix: string): void {
    for (const member of type.getProperties().filter(isPublic)) {
      const optional = member.flags & ts.SymbolFlags.Optional ? "?" : "";
      lines.push(
        `  ${prefix}${checker.symbolToString(member)}${optional}: ${checker.typeToString(checker.getTypeOfSymbol(member), undefined, FORMAT)}`,
      );
      requireDocs(`${owner}.${member.name}`, member);
    }
  }

  for (const [entry, specifier] of Object.entries(ENTRIES)) {
    lines.push(`\n# cbor-profiles${entry === "index" ? "" : `/${entry}`}\n`);
    const module = checker.getSymbolAtLocation(
      program.getSourceFile(sourceOf(specifier)) as ts.SourceFile,
    ) as ts.Symbol;
    for (const exported of checker.getExportsOfModule(module).sort((a, b) => (a.name < b.name ? -1 : 1))) {
      const { name } = exported;
      const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
      const declared = checker.getDeclaredTypeOfSymbol(symbol);
      requireDocs(name, symbol);
      if (symbol.flags & ts.SymbolFlags.TypeAlias)
        lines.push(
          `type ${name} = ${checker.typeToString(declared, undefined, FORMAT | ts.TypeFormatFlags.InTypeAlias)}`,
        );
      else if (symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface)) {
        const isValue =
          symbol.flags & ts.SymbolFlags.Class && !exported.declarations?.some(ts.isTypeOnlyImportOrExportDeclaration);
        lines.push(`${isValue ? "class" : "interface"} ${name}`);
        if (isValue) {
          const statics = checker.getTypeOfSymbol(symbol);
          for (const signature of statics.getConstructSignatures()) {
            if (!signature.getJsDocTags().some((tag) => tag.name === "internal"))
              lines.push(`  new ${checker.signatureToString(signature, undefined, FORMAT)}`);
          }
          listMembers(name, statics, "static ");
        }
        listMembers(name, declared, "");
      } else lines.push(`const ${name}: ${checker.typeToString(checker.getTypeOfSymbol(symbol), undefined, FORMAT)}`);
    }
  }
  return { text: `${lines.join("\n").trim()}\n`, undocumented };
}
