import { requireStackReserve } from "@cbor-profiles/core";
import { TextError } from "@cbor-profiles/edn";

export const SPEC = "RFC 8610";

/** One file of a schema. */
export interface SchemaFile {
  /** Names the file in errors. */
  readonly name: string;
  /** Its CDDL. */
  readonly text: string;
}

/** Where a part of a schema was written. */
export interface SourceSpan {
  readonly file: SchemaFile;
  readonly from: number;
  readonly to: number;
  /** For a span in the prelude: the schema's own rule that changed its meaning. An error is reported there instead. */
  readonly cause?: SourceSpan;
}

/** A `bigint` is an integer and a `number` a float. */
export type Constant = bigint | number | string | Uint8Array;

export interface Entry {
  readonly min: number;
  readonly max: number;
  readonly key?: Type;
  /** Once the key matches, no later entry may take that member. */
  readonly cut?: boolean;
  readonly value: Type;
  /** Absent if the entry was generated and not written in the schema. */
  readonly span?: SourceSpan;
}

export type Form =
  | { readonly kind: "any" }
  | { readonly kind: "constant"; readonly value: Constant }
  | { readonly kind: "name"; readonly name: string; readonly args: readonly Type[] }
  | { readonly kind: "choice"; readonly options: readonly Type[] }
  | { readonly kind: "range"; readonly low: Type; readonly high: Type; readonly isInclusive: boolean }
  | { readonly kind: "control"; readonly operator: string; readonly target: Type; readonly controller: Type }
  | { readonly kind: "major"; readonly major: number; readonly argument?: Type }
  | { readonly kind: "tag"; readonly argument?: Type; readonly content?: Type }
  | { readonly kind: "array" | "map" | "unwrap" | "values"; readonly inner: Type }
  | { readonly kind: "group"; readonly choices: readonly (readonly Entry[])[] };

/** A type or a group. The grammar cannot always tell which, so they share one tree. */
export type Type = Form & { readonly span: SourceSpan };
export type TypeOf<Kind extends Type["kind"]> = Type & { readonly kind: Kind };

export interface Assignment {
  readonly name: string;
  readonly parameters: readonly string[];
  readonly operator: "=" | "/=" | "//=";
  readonly body: Type;
  /** The span of its name. */
  readonly span: SourceSpan;
  /** Where its text ends. */
  readonly end: number;
}

export function schemaError({ file, from, cause }: SourceSpan, reason: string, rule?: "limit"): TextError {
  if (cause) return schemaError(cause, `with this rule, in the prelude, ${reason}`, rule);
  return new TextError(file.text, from, reason, SPEC, rule, file.name);
}

/** The source text of a type, on one line and shortened if it is long. */
export function sourceTextOf({ span: { file, from, to } }: Type): string {
  requireStackReserve();
  const written = file.text.slice(from, Math.min(to, from + 2000));
  const text = written
    .replace(/("(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*')|(?:\s|;.*)+/g, (_, quoted?: string) => quoted ?? " ")
    .trim();
  return text.length > 80 ? `${text.slice(0, 79)}…` : text;
}

export function groupAsType(type: Type): TextError {
  return schemaError(
    type.span,
    `${sourceTextOf(type)} is a group, which cannot stand where a type must; put it in { } or [ ]`,
  );
}

export function lacksKey(type: Type): TextError {
  return schemaError(type.span, `${sourceTextOf(type)} stands in a map, so it needs a key`);
}

export function once(value: Type): Entry {
  return { min: 1, max: 1, value };
}

/** A copy with each direct part replaced. */
export function mapParts(type: Type, replace: (part: Type) => Type): Type {
  switch (type.kind) {
    case "any":
    case "constant":
      return type;
    case "name":
      return { ...type, args: type.args.map(replace) };
    case "choice":
      return { ...type, options: type.options.map(replace) };
    case "range":
      return { ...type, low: replace(type.low), high: replace(type.high) };
    case "control":
      return { ...type, target: replace(type.target), controller: replace(type.controller) };
    case "major":
      return { ...type, argument: type.argument && replace(type.argument) };
    case "tag":
      return {
        ...type,
        argument: type.argument && replace(type.argument),
        content: type.content && replace(type.content),
      };
    case "group": {
      const replaced = (entry: Entry): Entry => ({
        ...entry,
        key: entry.key && replace(entry.key),
        value: replace(entry.value),
      });
      return { ...type, choices: type.choices.map((entries) => entries.map(replaced)) };
    }
    default:
      return { ...type, inner: replace(type.inner) };
  }
}

/** Visits a type and all its parts, but not the rules that it names, nor the bare word after `.serial`. */
export function visit(type: Type, visitor: (part: Type) => void): void {
  visitor(type);
  mapParts(type, (part) => {
    if (type.kind !== "control" || type.operator !== "serial" || part === type.target) visit(part, visitor);
    return part;
  });
}

/** Whether two types are written alike, but for spaces, commas and comments. */
export function isSameType(a: Type, b: Type): boolean {
  const plain = (name: string, part: unknown): unknown =>
    name === "span"
      ? undefined
      : typeof part === "bigint" || typeof part === "number"
        ? `${typeof part} ${part}`
        : part;
  return JSON.stringify(a, plain) === JSON.stringify(b, plain);
}
