/** Asks TypeScript whether decoded values, written out as expressions, have the types that a schema gives. */
import { Simple, Tag } from "@cbor-profiles/cbor";
import ts from "typescript";

/** The narrowest type of a value. A `Map` needs it spelled out, since its values have no one type to infer. */
function typeOf(value: unknown): string {
  const union = (values: Iterable<unknown>): string => [...new Set(Array.from(values, typeOf))].join(" | ") || "never";
  if (value instanceof Map) return `Map<${union(value.keys())}, ${union(value.values())}>`;
  if (value instanceof Set) return `Set<${union(value)}>`;
  if (value instanceof Tag) return `LibraryTag<${typeOf(value.value)}, ${typeOf(value.tag)}>`;
  if (value instanceof Simple) return "LibrarySimple";
  if (value instanceof Date || ArrayBuffer.isView(value)) return value.constructor.name;
  if (typeof value === "number" && !Number.isFinite(value)) return "number";
  return written(value, typeOf);
}

export function expressionOf(value: unknown): string {
  if (value instanceof Map || value instanceof Set) return `new ${typeOf(value)}(${expressionOf([...value])})`;
  if (value instanceof Tag) return `new ${typeOf(value)}(${expressionOf(value.tag)}, ${expressionOf(value.value)})`;
  if (value instanceof Simple) return `new LibrarySimple(${value.value})`;
  if (value instanceof Date || ArrayBuffer.isView(value)) return `new ${value.constructor.name}(0)`;
  return written(value, expressionOf);
}

function written(value: unknown, inner: (part: unknown) => string): string {
  if (Array.isArray(value)) return `[${value.map(inner).join(", ")}]`;
  if (typeof value === "object" && value !== null)
    return `{${Object.entries(value)
      .map(([key, part]) => `${JSON.stringify(key)}: ${inner(part)}`)
      .join(", ")}}`;
  return typeof value === "string" ? JSON.stringify(value) : typeof value === "bigint" ? `${value}n` : `${value}`;
}

const LIBRARY = `declare class LibraryTag<C, N> { readonly tag: N; readonly value: C; constructor(tag: N, value: C); }
declare class LibrarySimple { readonly value: number; constructor(value: number); }`;

/** A generated module, and statements of one line each that use its types. */
export interface Trial {
  readonly module: string;
  readonly statements: readonly string[];
}

export const assigning = (type: string, value: unknown): string => `const value: ${type} = ${expressionOf(value)};`;

/** For each trial, the errors in its module, and for each of its statements the first error, if any. */
export function typeCheck(trials: readonly Trial[]): { ofModule: string[]; ofStatements: (string | undefined)[] }[] {
  const files = new Map(
    trials.map(({ module, statements }, index) => [
      `/trial${index}.ts`,
      `${statements.map((one) => `{ ${one} }\n`).join("")}${module}${LIBRARY}`,
    ]),
  );
  const options = {
    strict: true,
    noUnusedParameters: true,
    module: ts.ModuleKind.ES2020,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    target: ts.ScriptTarget.ES2020,
    lib: ["lib.es2020.d.ts"],
    types: [],
  };
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (name) => files.get(name) ?? readFile(name);
  const program = ts.createProgram([...files.keys()], options, host);
  return [...files.keys()].map((name, index) => {
    const file = program.getSourceFile(name) as ts.SourceFile;
    const faults = [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
      ({ start = 0, messageText }) => ({
        line: file.getLineAndCharacterOfPosition(start).line,
        message: ts.flattenDiagnosticMessageText(messageText, " "),
      }),
    );
    const { statements } = trials[index];
    return {
      ofModule: faults.filter(({ line }) => line >= statements.length).map(({ message }) => message),
      ofStatements: statements.map((_, line) => faults.find((fault) => fault.line === line)?.message),
    };
  });
}
