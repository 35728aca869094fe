import type { Definitions } from "../schema/definitions.js";
import { type Assignment, type Type, type TypeOf, visit } from "../schema/syntax.js";
import { arrayTypeFor } from "./arrays.js";
import { commentsAround, commentsWithin, tsDoc } from "./comments.js";
import { Describer } from "./describer.js";
import { declared, textOf, UNKNOWN, type Union } from "./layout.js";
import { mapTypeFor } from "./maps.js";
import { typeNamesFor } from "./names.js";

const heading = (isNamed: boolean): string =>
  `// Made from a CDDL schema by cbor-profiles. Each type describes what \`decode\` gives for the rule of that name${isNamed ? ", with `named: true`" : ""}.\n`;

/** These have the shape of the library's classes, so the generated module needs no import. */
const HELPERS = {
  KeyedMap: `/** A Map whose \`get\` knows the type of each key that the schema names. */
export interface KeyedMap<Known, Key = number, Other = never> extends Map<Key, Known[keyof Known] | Other> {
  get<Name extends keyof Known>(key: Name): Known[Name];
  get(key: Key): Known[keyof Known] | Other | undefined;
}`,
  Tag: `/** A tagged item that has no JavaScript type of its own. */
export interface Tag<Content, TagNumber = number | bigint> {
  readonly tag: TagNumber;
  readonly value: Content;
}`,
  Simple: `/** A simple value other than false, true, null and undefined. */
export interface Simple {
  readonly value: number;
}`,
};

export function moduleFor(assignments: readonly Assignment[], definitions: Definitions, isNamed: boolean): string {
  const rules = [...new Set(assignments.map(({ name }) => name))];
  const names = typeNamesFor(rules);
  const inArrays = groupsInArrays(assignments);
  const describer = new Describer(definitions, names, inArrays, isNamed);
  const declarations = rules.map((rule) => {
    const own = definitions.byName.get(rule) as Assignment[];
    const [{ parameters, span }] = own;
    const parameterNames = typeNamesFor([...new Set(parameters)], names.values());
    const args = parameters.map((): Type => ({ kind: "any", span }));
    const parameterFor = (index: number): string =>
      parameters.indexOf(parameters[index]) === index
        ? (parameterNames.get(parameters[index]) as string)
        : `Unused${index}`;
    describer.beginRule(rule, new Map(args.map((argument, index) => [argument, parameterFor(index)])));
    const reference: Type = { kind: "name", name: rule, args, span };
    const union = describer.within(reference, () => unionFor(reference, own, describer, inArrays.has(rule)));
    const list =
      args.length > 0 ? `<${args.map((_, index) => declaredParameter(parameterFor(index), union)).join(", ")}>` : "";
    return `${tsDoc(own.flatMap(commentsOn))}export type ${names.get(rule)}${list} =${declared(union)};`;
  });
  const helpers = Object.entries(HELPERS).filter(([name]) => describer.helpers.has(name as keyof typeof HELPERS));
  return `${heading(isNamed)}\n${[...declarations, ...helpers.map(([, text]) => text)].join("\n\n")}\n`;
}

/** An underscore tells TypeScript that a parameter is unused on purpose. */
function declaredParameter(name: string, union: Union): string {
  const code = textOf(union).replace(/\/\*\*.*?\*\/|"(?:[^"\\]|\\.)*"|[\w$]+\??:/gs, " ");
  return code.split(/[^\w$]+/).includes(name) ? name : `_${name}`;
}

/** A group is described as the map or the array that would hold it alone. */
function unionFor(
  reference: TypeOf<"name">,
  own: readonly Assignment[],
  describer: Describer,
  isInArray: boolean,
): Union {
  const type = describer.definitions.resolve(reference);
  // A rule that only renames another becomes an alias of it.
  if (type.kind !== "group") return describer.of(own.length === 1 && reference.args.length === 0 ? own[0].body : type);
  const asMap = isInArray ? UNKNOWN : describer.within(type, () => mapTypeFor(type, describer));
  return asMap === UNKNOWN ? arrayTypeFor(type, describer) : asMap;
}

/** The names that stand without a key in an array, and in no map. */
function groupsInArrays(assignments: readonly Assignment[]): Set<string> {
  const used = { array: new Set<string>(), map: new Set<string>() };
  for (const { body } of assignments) {
    visit(body, (part) => {
      if (part.kind !== "array" && part.kind !== "map") return;
      for (const { value } of (part.inner as TypeOf<"group">).choices.flat())
        if (value.kind === "name") used[part.kind].add(value.name);
    });
  }
  return new Set([...used.array].filter((name) => !used.map.has(name)));
}

function commentsOn({ span, end, body }: Assignment): string[] {
  const whole = { ...span, to: end };
  const hasEntries = body.kind === "map" || body.kind === "array" || body.kind === "group" || body.kind === "tag";
  return [...commentsAround(whole), ...(hasEntries ? [] : commentsWithin(whole))];
}
