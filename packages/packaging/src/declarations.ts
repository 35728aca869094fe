import { join } from "node:path";
import { type Plugin, rollup } from "rollup";
import { dts } from "rollup-plugin-dts";
import ts from "typescript";
import { DIST, ENTRIES, ROOT, sourcesOf } from "./entries.js";

/** Writes the types of each entry, with one declaration of each class for all of them. */
export async function writeDeclarations(): Promise<void> {
  const bundle = await rollup({
    input: sourcesOf(ENTRIES),
    plugins: [dts({ tsconfig: join(ROOT, "tsconfig.json") }), CALLS_AS_FUNCTIONS],
    // Types may refer to each other, and some that only serve inference are not exported on purpose.
    onwarn({ code, message }) {
      if (code !== "CIRCULAR_DEPENDENCY" && !message.includes("private shared type exports")) throw new Error(message);
    },
  });
  for (const ending of ["d.ts", "d.cts"]) {
    const names = { entryFileNames: `[name].${ending}`, chunkFileNames: `types/[name].${ending}` };
    await bundle.write({ ...names, dir: DIST, minifyInternalExports: false, hoistTransitiveImports: false });
  }
}

/**
 * In the source, a public call is a constant, since `guarded` must be its outermost frame to catch the end of the stack.
 * Editors show a function better, so it is declared as one, with its comment on each overload.
 */
const CALLS_AS_FUNCTIONS: Plugin = {
  name: "calls-as-functions",
  renderChunk(code) {
    const file = ts.createSourceFile("chunk.d.ts", code, ts.ScriptTarget.Latest, true);
    return file.statements
      .map((statement) => asFunction(statement) ?? statement.getFullText())
      .join("")
      .concat("\n");
  },
};

function asFunction(statement: ts.Statement): string | undefined {
  const [{ name, type }] = ts.isVariableStatement(statement) ? statement.declarationList.declarations : [{} as never];
  const signatures = type && (ts.isTypeLiteralNode(type) ? [...type.members] : [type]);
  const isCall = (node: ts.Node) => ts.isFunctionTypeNode(node) || ts.isCallSignatureDeclaration(node);
  if (!signatures?.length || !signatures.every(isCall)) return undefined;
  const comment = statement.getFullText().slice(0, statement.getLeadingTriviaWidth());
  const listed = (nodes: readonly ts.Node[]): string => nodes.map((node) => node.getText()).join(", ");
  return signatures
    .map(({ typeParameters, parameters, type: result }) => {
      const generics = typeParameters ? `<${listed(typeParameters)}>` : "";
      return `${comment}declare function ${name.getText()}${generics}(${listed(parameters)}): ${result?.getText()};`;
    })
    .join("");
}
