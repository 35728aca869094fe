import { counted, describeItem, lastOf } from "@cbor-profiles/core";
import { placeIn } from "@cbor-profiles/edn/internal";
import { hasSize, numberIn } from "../schema/constants.js";
import type { Definitions } from "../schema/definitions.js";
import { PRELUDE } from "../schema/prelude.js";
import { sourceTextOf, type Type } from "../schema/syntax.js";
import { type ContainerFault, MAX_CHOICES_SHOWN, type Mismatch } from "./mismatch.js";
/** Builds the message for a mismatch, with what its names stand for and the line of the schema. */
export class MismatchFormatter {
  constructor(private readonly definitions: Definitions) {}

  of({ node, key, isInKey }: Mismatch, cause: readonly Type[] | ContainerFault): string {
    const types = "about" in cause ? [cause.about] : cause;
    const start =
      "about" in cause ? cause.message() : `expected ${listed(types.map(sourceTextOf))}, found ${describeItem(node)}`;
    const meanings = new Set(types.slice(0, 3).flatMap((type) => this.meaningOf(type)));
    if (key) meanings.add(`key ${key.node} is ${key.name}`);
    const rule = this.definitions.ownRule(types[0]);
    const span = rule?.span ?? types[0].span;
    // A schema of one line needs no line number, since the message already quotes it.
    const showsLine = span.file !== PRELUDE && (rule || span.file.name !== "" || span.file.text.trim().includes("\n"));
    const where = showsLine
      ? ` (${span.file.name ? `${span.file.name},` : "schema"} line ${placeIn(span.file.text, span.from).line})`
      : "";
    return [isInKey ? `in a key, ${start}` : start, ...meanings].join("; ") + where;
  }

  /** Explains a name by following its aliases to the first type that is not just another name. */
  private meaningOf(written: Type): string[] {
    const { definitions } = this;
    if (written.kind !== "name" || !definitions.ownRule(written)) return [];
    let body: Type = written;
    for (
      let rule = definitions.ownRule(body);
      rule && definitions.byName.get(rule.name)?.length === 1;
      rule = definitions.ownRule(body)
    ) {
      if (rule.parameters.length > 0) break;
      ({ body } = rule);
    }
    const type = definitions.resolve(body);
    const isWrittenOut = body.kind === "name" && !definitions.ownRule(body);
    if (isWrittenOut || type.kind !== "choice")
      return [`${written.name} is ${sourceTextOf(isWrittenOut ? body : type)}${this.sizeOf(type)}`];
    return [
      `${written.name} is ${type.options.length > 0 ? listed(type.options.map((option) => this.describeOption(option))) : "a socket with no choice yet"}`,
    ];
  }

  /** A named constant is shown with its value. */
  private describeOption(option: Type): string {
    const type = this.definitions.resolve(option);
    return option.kind === "name" && type.kind === "constant"
      ? `${option.name} (${sourceTextOf(type)})`
      : sourceTextOf(option);
  }

  private sizeOf(type: Type): string {
    const size =
      type.kind === "control" && type.operator === "size" && hasSize(type.target, this.definitions)
        ? numberIn(this.definitions.resolve(type.controller))
        : undefined;
    return size === undefined ? "" : `, so ${counted(Number(size), "byte")}`;
  }
}

export function listed(choices: readonly string[]): string {
  const distinct = [...new Set(choices)];
  if (distinct.length > MAX_CHOICES_SHOWN) return `${distinct.slice(0, MAX_CHOICES_SHOWN).join(", ")} or another`;
  return distinct.length > 1 ? `${distinct.slice(0, -1).join(", ")} or ${lastOf(distinct)}` : distinct[0];
}

export function emptySocket(socket: Type): ContainerFault {
  const name = sourceTextOf(socket);
  const message = (): string =>
    `${name} is required, but is a socket with no choice yet, so nothing can match; "* ${name}" would make it optional`;
  return { message, about: socket };
}
