import { SchemaParser } from "./parser.js";
import { type Assignment, mapParts, type SchemaFile, type SourceSpan, type Type, visit } from "./syntax.js";

const MAJOR_TYPES = { uint: 0, nint: 1, bstr: 2, bytes: 2, tstr: 3, text: 3 };
const SIMPLE_AND_FLOAT = {
  false: 20,
  true: 21,
  nil: 22,
  null: 22,
  undefined: 23,
  float16: 25,
  float32: 26,
  float64: 27,
};
const TAGS: Record<string, [number, string]> = {
  tdate: [0, "tstr"],
  time: [1, "number"],
  biguint: [2, "bstr"],
  bignint: [3, "bstr"],
  decfrac: [4, "[int, integer]"],
  bigfloat: [5, "[int, integer]"],
  eb64url: [21, "any"],
  eb64legacy: [22, "any"],
  eb16: [23, "any"],
  "encoded-cbor": [24, "bstr"],
  uri: [32, "tstr"],
  b64url: [33, "tstr"],
  b64legacy: [34, "tstr"],
  regexp: [35, "tstr"],
  "mime-message": [36, "tstr"],
  "cbor-any": [55799, "any"],
};
/** Types describe values and not encodings, so each float type includes the narrower ones. */
const OTHERS = {
  any: "#",
  int: "#0 / #1",
  number: "int / float",
  bigint: "biguint / bignint",
  integer: "int / bigint",
  unsigned: "uint / biguint",
  "float16-32": "#7.26",
  "float32-64": "#7.27",
  float: "#7.27",
  bool: "#7.20 / #7.21",
};

/** The names that RFC 8610 appendix D gives every schema. */
export const PRELUDE: SchemaFile = {
  name: "the prelude",
  text: [
    ...Object.entries(MAJOR_TYPES).map(([name, major]) => `${name} = #${major}`),
    ...Object.entries(SIMPLE_AND_FLOAT).map(([name, info]) => `${name} = #7.${info}`),
    ...Object.entries(TAGS).map(([name, [tag, content]]) => `${name} = #6.${tag}(${content})`),
    ...Object.entries(OTHERS).map(([name, type]) => `${name} = ${type}`),
  ].join("\n"),
};

/** The prelude's rules that still apply beside a schema's own rules, which may repeat, extend or replace them. */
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
