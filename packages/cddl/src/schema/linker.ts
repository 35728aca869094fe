import type { TextError } from "@cbor-profiles/edn";
import { numberIn } from "./constants.js";
import type { Definitions } from "./definitions.js";
import { type Assignment, schemaError, type Type, type TypeOf, visit, wordsFor } from "./syntax.js";
import { patternOf } from "./xsd-regexp.js";

/** Finds the faults of a schema that need no instance, among the rules that some rule leads to. */
export class Linker {
  private readonly sound = new Set<Assignment>();
  private readonly grounded = new Set<Type>();
  private readonly valued = new Set<Type>();

  constructor(private readonly definitions: Definitions) {}

  link(roots: readonly Assignment[]): void {
    const { definitions } = this;
    const reached = new Set(roots.filter((root) => !this.sound.has(root)));
    for (const { body, parameters } of reached) {
      visit(body, (part) => {
        if (part.kind !== "name" || parameters.includes(part.name)) return;
        for (const next of definitions.lookUp(part)) if (!this.sound.has(next)) reached.add(next);
      });
    }
    // A generic rule has no meaning until it has arguments, so its faults come to light where it is used.
    for (const { body, parameters } of reached) if (parameters.length === 0) visit(body, (part) => this.examine(part));
    for (const assignment of reached) this.sound.add(assignment);
  }

  private examine(type: Type): void {
    const { definitions } = this;
    this.requireProgress(type, new Set());
    if (type.kind === "map") this.requireValues(type.inner);
    if (type.kind === "range") boundsOf(type, definitions);
    if (type.kind === "control" && type.operator === "regexp") patternOf(type.controller, definitions);
    if (type.kind === "control" && type.operator === "serial") serializationOf(type);
  }

  private requireValues(group: Type): void {
    if (group.kind !== "group" || this.valued.size === this.valued.add(group).size) return;
    for (const entry of group.choices.flat()) {
      const value = this.definitions.resolve(entry.value);
      if (entry.key && value.kind === "group") throw groupAsType(entry.value);
      this.requireValues(value);
    }
  }

  /** A rule that comes back to itself before it has taken anything from the instance would never end. */
  private requireProgress(written: Type, open: Set<Type>): void {
    const type = this.definitions.resolve(written);
    if (this.grounded.has(type)) return;
    if (open.has(type))
      throw schemaError(
        written.place,
        `${written.kind === "name" ? written.name : "this"} is left-recursive: it refers to itself before it matches anything`,
      );
    open.add(type);
    for (const part of leadingParts(type)) this.requireProgress(part, open);
    open.delete(type);
    this.grounded.add(type);
  }
}

export function groupAsType(type: Type): TextError {
  return schemaError(
    type.place,
    `${wordsFor(type)} is a group, which cannot stand where a type must; put it in { } or [ ]`,
  );
}

function leadingParts(type: Type): readonly Type[] {
  if (type.kind === "choice") return type.options;
  if (type.kind === "control")
    return type.operator === "and" || type.operator === "within" ? [type.target, type.controller] : [type.target];
  if (type.kind !== "group") return [];
  return type.choices.flatMap((entries) => {
    const required = entries.findIndex(({ least }) => least > 0);
    return entries.slice(0, required < 0 ? undefined : required + 1).flatMap(({ key, value }) => (key ? [] : value));
  });
}

export function boundsOf(
  range: TypeOf<"range">,
  definitions: Definitions,
): [low: bigint | number, high: bigint | number] {
  const [low, high] = [numberIn(definitions.resolve(range.low)), numberIn(definitions.resolve(range.high))];
  if (low === undefined || high === undefined || typeof low !== typeof high)
    throw schemaError(range.place, "a range needs two integers or two floats");
  return [low, high];
}

export function serializationOf({ controller }: TypeOf<"control">): "ordinary" | "deterministic" {
  const word = controller.kind === "name" ? controller.name : controller.kind === "constant" && controller.value;
  if (word !== "prefp" && word !== "dtrm") throw schemaError(controller.place, ".serial takes prefp or dtrm");
  return word === "prefp" ? "ordinary" : "deterministic";
}
