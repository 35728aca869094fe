import { quote, wrongArgument } from "@cbor-profiles/core";
import { SchemaParser } from "./parser.js";
import {
  type Assignment,
  mapParts,
  type SchemaFile,
  type SourceSpan,
  schemaError,
  type Type,
  visit,
} from "./syntax.js";

/** The text of each module that `;# import` or `;# include` may name. A function gives `undefined` for one that it lacks. */
export type Imports = Readonly<Record<string, string>> | ((name: string) => string | undefined);

const DIRECTIVE = /^;#[ \t]*(import|include)\b(.*)/gm;

/** Gathers the assignments of some files and of the modules that they name. */
export class Modules {
  /** The imports that were not found. They are an error only if a name is then undefined. */
  readonly missing: string[] = [];
  private readonly loaded = new Map<string, Assignment[] | undefined>();

  constructor(private readonly imports: Imports) {}

  assignmentsOf(files: readonly SchemaFile[]): Assignment[] {
    const all = new Set(files.flatMap((file) => new SchemaParser(file).assignments()));
    const offered: Assignment[] = [];
    for (const file of files) {
      for (const found of file.text.matchAll(DIRECTIVE)) {
        const span = { file, from: found.index, to: found.index };
        const [, names, module, prefix] =
          /^ (?:(.+) from )?([\w.-]+)(?: as ([\w.-]+))?$/.exec(found[2].replace(/\s+/g, " ").trimEnd()) ?? [];
        if (module === undefined) throw schemaError(span, `expected ";# ${found[1]} [NAMES from] MODULE [as PREFIX]"`);
        const assignments = prefixed(this.load(module, found[1] === "include", span), prefix);
        const chosen = names?.split(/[, ]+/);
        for (const assignment of assignments) {
          const isChosen = chosen?.some(
            (name) => name === "*" || name === assignment.name || `${prefix}.${name}` === assignment.name,
          );
          if (isChosen ?? found[1] === "include") all.add(assignment);
          else offered.push(assignment);
        }
        // A name that is listed without the prefix stays usable without it.
        for (const name of prefix === undefined ? [] : (chosen ?? [])) {
          const target = assignments.find((assignment) => assignment.name === `${prefix}.${name}`);
          if (target) offered.push(aliasOf(target, name));
        }
      }
    }
    return withNeeded(all, offered);
  }

  private load(name: string, isRequired: boolean, span: SourceSpan): Assignment[] {
    if (!this.loaded.has(name)) {
      const { imports } = this;
      const text =
        typeof imports === "function" ? imports(name) : Object.keys(imports).includes(name) ? imports[name] : undefined;
      if (text !== undefined && typeof text !== "string") wrongArgument(`the import ${quote(name)}`, "a string", text);
      if (text === undefined && isRequired)
        throw schemaError(span, `the module ${quote(name)} is not among the imports`);
      if (text === undefined) this.missing.push(name);
      // The entry is set before loading, so that circular imports end.
      this.loaded.set(name, undefined);
      if (text !== undefined) this.loaded.set(name, this.assignmentsOf([{ name, text }]));
    }
    return this.loaded.get(name) ?? [];
  }
}

function aliasOf(target: Assignment, name: string): Assignment {
  const { span, parameters } = target;
  const args = parameters.map((parameter): Type => ({ kind: "name", name: parameter, args: [], span }));
  return { ...target, name, operator: "=", body: { kind: "name", name: target.name, args, span } };
}

/** An import gives only the rules that are used and not defined already. */
function withNeeded(all: Set<Assignment>, offered: readonly Assignment[]): Assignment[] {
  const defined = new Set([...all].flatMap(({ name, operator }) => (operator === "=" ? name : [])));
  const offers = new Map<string, Assignment[]>();
  for (const offer of offered)
    if (!defined.has(offer.name) && !offers.get(offer.name)?.push(offer)) offers.set(offer.name, [offer]);
  for (const { body } of offers.size > 0 ? all : []) {
    visit(body, (part) => {
      if (part.kind === "name") for (const offer of offers.get(part.name) ?? []) all.add(offer);
    });
  }
  return [...all];
}

function prefixed(assignments: Assignment[], prefix: string | undefined): Assignment[] {
  if (prefix === undefined) return assignments;
  const own = new Set(assignments.map(({ name }) => name));
  return assignments.map((assignment) => {
    const rename = (type: Type): Type => {
      const copy = mapParts(type, rename);
      return copy.kind === "name" && own.has(copy.name) && !assignment.parameters.includes(copy.name)
        ? { ...copy, name: `${prefix}.${copy.name}` }
        : copy;
    };
    return { ...assignment, name: `${prefix}.${assignment.name}`, body: rename(assignment.body) };
  });
}
