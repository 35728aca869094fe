import type { Definitions } from "./definitions.js";
import { boundOf, boundsOf, serializationOf } from "./operands.js";
import { type Assignment, groupAsType, lacksKey, schemaError, type Type, type TypeOf, visit } from "./syntax.js";
import { patternOf } from "./xsd-regexp.js";

/**
 * A generic rule can use itself with ever new arguments, so errors below this depth are left for validation to find.
 */
const MAX_GENERIC_LEVELS = 3;

/** Finds the schema errors that show without an instance, in the rules that are reachable from given roots. */
export class Linker {
  private readonly linked = new Set<Assignment>();
  private readonly checkedForLeftRecursion = new Set<Type>();
  private readonly checkedMapGroups = new Set<Type>();

  constructor(private readonly definitions: Definitions) {}

  link(roots: readonly Assignment[]): void {
    const { definitions } = this;
    const reached = new Set(roots.filter((root) => !this.linked.has(root)));
    const unknown = new Map<string, TypeOf<"name">>();
    for (const { body, parameters } of reached) {
      visit(body, (part) => {
        if (part.kind !== "name" || parameters.includes(part.name) || unknown.has(part.name)) return;
        if (definitions.lacks(part.name)) unknown.set(part.name, part);
        else for (const next of definitions.lookUp(part)) if (!this.linked.has(next)) reached.add(next);
      });
    }
    if (unknown.size > 0) throw definitions.notDefined([...unknown.values()]);
    // A generic rule has no meaning without arguments, so it is checked where it is used.
    for (const { body, parameters } of reached)
      if (parameters.length === 0) visit(body, (part) => this.checkType(part, 0));
    for (const assignment of reached) this.linked.add(assignment);
  }

  private checkType(type: Type, generics: number): void {
    const { definitions } = this;
    this.checkLeftRecursion(type, new Set());
    for (const part of partsThatAreTypes(type)) if (definitions.resolve(part).kind === "group") throw groupAsType(part);
    if (type.kind === "map") this.checkMapEntries(type.inner);
    if (type.kind === "range") boundsOf(type, definitions);
    if (type.kind === "name" && type.args.length > 0 && generics < MAX_GENERIC_LEVELS)
      visit(definitions.resolve(type), (part) => this.checkType(part, generics + 1));
    if (type.kind !== "control") return;
    if (type.operator === "regexp") patternOf(type.controller, definitions);
    if (type.operator === "serial") serializationOf(type, definitions);
    if (["lt", "le", "gt", "ge"].includes(type.operator)) boundOf(type, definitions);
  }

  private checkMapEntries(group: Type): void {
    if (group.kind !== "group" || this.checkedMapGroups.size === this.checkedMapGroups.add(group).size) return;
    for (const entry of group.choices.flat()) {
      const value = this.definitions.resolve(entry.value);
      if (entry.key && value.kind === "group") throw groupAsType(entry.value);
      if (entry.key && this.definitions.resolve(entry.key).kind === "group") throw groupAsType(entry.key);
      if (!entry.key && value.kind !== "group") throw lacksKey(entry.value);
      this.checkMapEntries(value);
    }
  }

  /** A rule that refers to itself before it has consumed anything would never end. */
  private checkLeftRecursion(written: Type, open: Set<Type>): void {
    const type = this.definitions.resolve(written);
    if (this.checkedForLeftRecursion.has(type)) return;
    if (open.has(type))
      throw schemaError(
        written.span,
        `${written.kind === "name" ? written.name : "this"} is left-recursive: it refers to itself before it matches anything`,
      );
    open.add(type);
    for (const part of leadingParts(type)) this.checkLeftRecursion(part, open);
    open.delete(type);
    this.checkedForLeftRecursion.add(type);
  }
}

/** The direct parts that an item is matched against. */
function partsThatAreTypes(type: Type): readonly Type[] {
  if (type.kind === "choice") return type.options;
  if (type.kind === "tag") return [type.argument ?? [], type.content ?? []].flat();
  if (type.kind !== "control") return [];
  return ["serial", "feature", "default"].includes(type.operator) ? [type.target] : [type.target, type.controller];
}

function leadingParts(type: Type): readonly Type[] {
  if (type.kind === "choice") return type.options;
  if (type.kind === "control")
    return type.operator === "and" || type.operator === "within" ? [type.target, type.controller] : [type.target];
  if (type.kind !== "group") return [];
  return type.choices.flatMap((entries) => {
    const required = entries.findIndex(({ min }) => min > 0);
    return entries.slice(0, required < 0 ? undefined : required + 1).flatMap(({ key, value }) => (key ? [] : value));
  });
}
