import { counted } from "@cbor-profiles/core";
import type { TextError } from "@cbor-profiles/edn";
import { placeIn } from "@cbor-profiles/edn/internal";
import { computeConstant, computesConstant } from "./constants.js";
import { PRELUDE, preludeBeside } from "./prelude.js";
import { type Assignment, isSameType, mapParts, once, schemaError, type Type, type TypeOf, visit } from "./syntax.js";

/** Generic rules can expand without end. */
const MAX_INSTANCES = 50_000;
const MAX_NAMES_SHOWN = 50;

/** A schema's rules by name, and what each name stands for. */
export class Definitions {
  readonly byName: Map<string, Assignment[]> = new Map<string, Assignment[]>();
  /** The number of type nodes in the schema, which scales the limits on work. */
  size = 0;
  hasFeatures = false;
  private readonly resolved = new Map<Type, Type | undefined>();
  private readonly instances = new Map<string, Type>();
  private readonly argumentIds = new Map<Type, number>();

  constructor(
    assignments: readonly Assignment[],
    private readonly missingImports: readonly string[],
    readonly isLenient: boolean,
  ) {
    for (const assignment of assignments) this.add(assignment);
    for (const assignment of preludeBeside(this.byName)) this.add(assignment);
  }

  private add(assignment: Assignment): void {
    const { name, operator, parameters, span, body } = assignment;
    const known = this.byName.get(name) ?? [];
    const first = operator === "=" ? known.find((other) => other.operator === "=") : undefined;
    if (first && isSameType(first.body, body)) return;
    if (first) throw schemaError(span, `${name} is defined twice; use "/=" or "//=" to add a choice`);
    if (known.length > 0 && known[0].parameters.length !== parameters.length)
      throw schemaError(span, `${name} was given another number of parameters before`);
    known[operator === "=" ? "unshift" : "push"](assignment);
    this.byName.set(name, known);
    visit(body, (part) => {
      this.size++;
      this.hasFeatures ||= part.kind === "control" && part.operator === "feature";
    });
  }

  /** The first assignment to a name, if the schema itself has one. */
  ownRule(type: Type): Assignment | undefined {
    const assignment = type.kind === "name" ? this.byName.get(type.name)?.[0] : undefined;
    return assignment?.span.file === PRELUDE ? undefined : assignment;
  }

  /** Whether a name is undefined. A socket may have no assignment. */
  lacks(name: string): boolean {
    return !this.byName.has(name) && !name.startsWith("$");
  }

  /** One error for all the undefined names, placed at the first. */
  notDefined([first, ...others]: readonly TypeOf<"name">[]): TextError {
    const shown = others.slice(0, MAX_NAMES_SHOWN).map(({ name, span: { file, from } }) => {
      return `${name} (${file === first.span.file ? "" : `${file.name}, `}line ${placeIn(file.text, from).line})`;
    });
    if (others.length > shown.length) shown.push(`and ${others.length - shown.length} more`);
    const more = others.length > 0 ? `, nor ${others.length > 1 ? "are" : "is"} ${shown.join(", ")}` : "";
    const hint =
      this.missingImports.length > 0 ? `; the import of ${this.missingImports.join(", ")} was not given` : "";
    return schemaError(first.span, `${first.name} is not defined${more}${hint}`);
  }

  /** The assignments to a name. */
  lookUp(reference: TypeOf<"name">): Assignment[] {
    const { name, args, span } = reference;
    if (this.lacks(name)) throw this.notDefined([reference]);
    const assignments = this.byName.get(name) ?? [];
    const count = assignments[0]?.parameters.length ?? args.length;
    if (count !== args.length)
      throw schemaError(span, `${name} takes ${counted(count, "argument")}, not ${args.length}`);
    return assignments;
  }

  /** Resolves names, `~`, `&` and computed constants to the type that they stand for. */
  resolve(type: Type): Type {
    const { kind } = type;
    const isResolved =
      kind === "control" ? !computesConstant(type) : kind !== "name" && kind !== "unwrap" && kind !== "values";
    if (isResolved) return type;
    let result = this.resolved.get(type);
    if (result) return result;
    if (this.resolved.has(type))
      throw schemaError(type.span, `${kind === "name" ? type.name : "this"} is defined by nothing but itself`);
    this.resolved.set(type, undefined);
    try {
      result = this.resolve(this.step(type));
    } finally {
      if (result) this.resolved.set(type, result);
      else this.resolved.delete(type);
    }
    return result;
  }

  private step(type: Type): Type {
    if (type.kind === "name") return this.instance(type);
    if (type.kind === "control") return computeConstant(type, this.resolve(type.target), this.resolve(type.controller));
    const inner = this.resolve((type as TypeOf<"unwrap">).inner);
    if (type.kind === "values" && (inner.kind === "map" || inner.kind === "array"))
      throw schemaError(
        type.span,
        `& takes a group, and this is ${inner.kind === "map" ? "a map" : "an array"}; &(~…) takes its group`,
      );
    if (type.kind === "values") return { kind: "choice", options: this.valuesOf(inner, new Set()), span: type.span };
    if (inner.kind === "array" || inner.kind === "map") return inner.inner;
    if (inner.kind === "tag") return inner.content ?? { kind: "any", span: type.span };
    throw schemaError(type.span, "only an array, a map or a tag can be unwrapped");
  }

  private valuesOf(type: Type, seen: Set<Type>): Type[] {
    const group = this.resolve(type);
    if (group.kind !== "group") return [type];
    return seen.size === seen.add(group).size
      ? []
      : group.choices.flat().flatMap(({ value }) => this.valuesOf(value, seen));
  }

  /** The same name and arguments give the same object, so that recursion ends and results can be memoized. */
  private instance(reference: TypeOf<"name">): Type {
    const { name, args, span } = reference;
    for (const argument of args)
      if (!this.argumentIds.has(argument)) this.argumentIds.set(argument, this.argumentIds.size);
    const signature = [name, ...args.map((argument) => this.argumentIds.get(argument))].join(" ");
    let instance = this.instances.get(signature);
    if (instance) return instance;
    if (this.instances.size > MAX_INSTANCES + this.size)
      throw schemaError(span, `generics are expanded more than ${MAX_INSTANCES} times`, "limit");
    const assignments = this.lookUp(reference);
    const bodies = assignments.map(({ parameters, body }) => {
      const substitute = (type: Type): Type =>
        (type.kind === "name" && type.args.length === 0 && args[parameters.indexOf(type.name)]) ||
        mapParts(type, substitute);
      return args.length === 0 ? body : substitute(body);
    });
    const isGroup =
      assignments.some(({ operator }) => operator === "//=") || (bodies.length === 0 && name.startsWith("$$"));
    if (bodies.length === 1) [instance] = bodies;
    else
      instance = isGroup
        ? { kind: "group", choices: bodies.map((body) => [once(body)]), span }
        : { kind: "choice", options: bodies, span };
    this.instances.set(signature, instance);
    return instance;
  }
}
