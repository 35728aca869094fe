import { SchemaParser } from "./parser.js";
import { PRELUDE } from "./prelude.js";
import { type Assignment, mapParts, type SourceSpan, type Type, visit } from "./syntax.js";

/** The prelude's rules that hold beside a schema's own, which may spell them out, extend them or replace them. */
export function preludeBeside(own: ReadonlyMap<string, readonly Assignment[]>): Assignment[] {
  const rules = new SchemaParser(PRELUDE)
    .assignments()
    .filter(({ name }) => !own.get(name)?.some(({ operator }) => operator === "="));
  const bodies = new Map(rules.map(({ name, body }) => [name, body]));

  /** The first of the schema's own rules that a name leads to. The prelude by itself has no recursion. */
  function ownRuleBehind(name: string): SourceSpan | undefined {
    let found = own.get(name)?.[0].span;
    const body = bodies.get(name);
    if (body) {
      visit(body, (part) => {
        if (part.kind === "name") found ??= ownRuleBehind(part.name);
      });
    }
    return found;
  }

  return rules.map((rule) => {
    const cause = ownRuleBehind(rule.name);
    if (cause === undefined) return rule;
    const withCause = (type: Type): Type => ({
      ...mapParts(type, withCause),
      span: { ...type.span, cause: (type.kind === "name" && ownRuleBehind(type.name)) || cause },
    });
    return { ...rule, body: withCause(rule.body), span: { ...rule.span, cause } };
  });
}
