/** What the build needs beyond Rolldown's own options. */
import { writeFileSync } from "node:fs";
import type { Plugin } from "rolldown";
import { parseAst } from "rolldown/parseAst";

const SPELLED_OUT: Readonly<Record<string, string>> = { "§": "section ", "…": "...", "×": "x" };

/** Rolldown's `charset` leaves comments as they are. */
export const asciiComments: Plugin = {
  name: "ascii-comments",
  generateBundle(_, files) {
    for (const file of Object.values(files))
      if (file.type === "chunk") file.code = file.code.replace(/[§…×]/g, (character) => SPELLED_OUT[character]);
  },
};

/** Rolldown writes a constant as its value only if it is exported. A user's bundler would make the others variables. */
export const inlineLocalNumbers: Plugin = {
  name: "inline-local-numbers",
  transform: { filter: { id: /\.ts$/ }, handler: (code) => code.replace(/^(?=const [A-Z_]+ = [-\d])/gm, "export ") },
};

/**
 * Puts the body of a chunk without imports into a function. V8 takes the functions and classes of a function's scope for
 * constants, but at the top of an ES module it loads and tests them at each use, which slows small messages by some percent.
 */
export function inFunctionScope(chunkName: string): Plugin {
  return {
    name: "in-function-scope",
    renderChunk(code, { name, exports }) {
      if (name !== chunkName) return null;
      const names = `{ ${exports.join(", ")} }`;
      const [body, list] = code.trimEnd().split(/^export /m);
      // A name that is exported under another, or that is assigned to later, would not survive.
      if (list !== `${names};` || exports.some((one) => new RegExp(`^let ${one}\\b`, "m").test(body)))
        this.error(`the exports of ${name} cannot be returned from a function`);
      return `export const ${names} = (function () {\n${body}return ${names};\n})();`;
    },
  };
}

/** Adds the command's two launchers, and the files through which it loads these packages on first use. */
export function commandFiles(lazyVendors: readonly string[]): Plugin {
  return {
    name: "command-files",
    writeBundle({ dir = "dist" }) {
      const launchers = { "cli.cjs": '"use strict";\nrequire("./command/main.cjs");', "cli.js": 'import "./cli.cjs";' };
      for (const [name, code] of Object.entries(launchers))
        writeFileSync(`${dir}/${name}`, `#!/usr/bin/env node\n${code}\n`, { mode: 0o755 });
    },
    generateBundle() {
      for (const name of lazyVendors) {
        const source = `module.exports = new Proxy({}, { get: (_, name) => require("./${name}.cjs")[name] });\n`;
        this.emitFile({ type: "asset", fileName: `vendor/lazy-${name}.cjs`, source });
      }
    },
  };
}

/** Commander starts processes only for subcommands in other files, and Node takes long to load that module. */
export const withoutChildProcesses: Plugin = {
  name: "without-child-processes",
  transform: (code) => code.replace("require('node:child_process')", "undefined"),
};

/**
 * In the source, a public call is a constant, since `guarded` must be its outermost frame to catch the end of the stack.
 * Editors show a function better, so it is declared as one, with its comment on each overload.
 */
export const callsAsFunctions: Plugin = {
  name: "calls-as-functions",
  generateBundle(_, files) {
    for (const file of Object.values(files)) if (file.type === "chunk") file.code = withFunctions(file.code);
  },
};

function withFunctions(code: string): string {
  const text = ({ start, end }: { start: number; end: number }): string => code.slice(start, end);
  let [result, copied, previousEnd] = ["", 0, 0];
  for (const statement of parseAst(code, { lang: "dts" }).body) {
    const id = statement.type === "VariableDeclaration" ? statement.declarations[0].id : undefined;
    const type = id?.typeAnnotation?.typeAnnotation;
    const members = type?.type === "TSTypeLiteral" ? type.members : [type];
    const calls = members.filter((one) => one?.type === "TSFunctionType" || one?.type === "TSCallSignatureDeclaration");
    if (id?.type === "Identifier" && calls.length > 0) {
      const comment = code.slice(code.lastIndexOf("/**", statement.start), statement.start);
      const overloads = calls.map(({ typeParameters, params, returnType }) => {
        const generics = typeParameters ? text(typeParameters) : "";
        const returned = returnType ? text(returnType.typeAnnotation) : "void";
        return `declare function ${id.name}${generics}(${params.map(text).join(", ")}): ${returned};`;
      });
      const isDocumented = statement.start - comment.length >= previousEnd;
      result += code.slice(copied, statement.start) + overloads.join(`\n${isDocumented ? comment : ""}`);
      copied = statement.end;
    }
    previousEnd = statement.end;
  }
  return result + code.slice(copied);
}
