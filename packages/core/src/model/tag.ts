import { type Integer, MAX_ARGUMENT, narrow } from "../wire/head.js";
import { wrongArgument } from "./arguments.js";
import { brand } from "./brand.js";

/** As a context, this keeps the literal types of what is written in place, so that `[0, "a"]` fits a tuple. It allows every value. */
// biome-ignore lint/complexity/noBannedTypes: with `unknown`, the union would lose its other members.
type Literal = "" | 0 | true | [Literal?, ...Literal[]] | { [key: string]: Literal } | {} | null | undefined;

type NotAny<Type> = 0 extends 1 & Type ? never : Type;

interface Tagged {
  readonly tag: Integer;
  readonly value: unknown;
}

/** `unknown` if `Class` is `Tag` itself, and `Value` is known to have members that describe a tag. Otherwise `never`. */
type IfDescribed<Class, Value> = [Extract<Value, Tagged>] extends [never]
  ? never
  : { readonly prototype: Tagged } extends Pick<Class, keyof Class & "prototype">
    ? unknown
    : never;

/** A tagged item that has no JavaScript type of its own. */
export class Tag<Content = unknown, TagNumber extends Integer = Integer> {
  /** Lets `instanceof` narrow to the tags that a type made from a schema describes. */
  declare static [Symbol.hasInstance]: {
    <Class, Value>(this: Class & NoInfer<IfDescribed<Class, Value>>, value: Value): value is Extract<Value, Tagged>;
    <Class>(
      this: Class,
      value: unknown,
    ): value is Class extends { readonly prototype: infer Instance } ? Instance : never;
  };

  /** The tag number: a `number` while safe, else a `bigint`. */
  readonly tag: TagNumber;
  /** The tag's content. */
  readonly value: Content;

  /** Where no tag number is expected, the type has none, so a variable can later hold another tag. */
  constructor(tag: Integer extends TagNumber ? Integer : never, value: Content);
  /** Where a tag number is expected, it is checked. */
  constructor(tag: NotAny<TagNumber>, value: Content & Literal);
  /** The same for content of a generic type. */
  constructor(tag: NotAny<TagNumber>, value: Content);
  constructor(tag: Integer, value: Content) {
    this.tag = toTagNumber(tag) as TagNumber;
    this.value = value;
  }
}
brand(Tag, "Tag");

export function toTagNumber(tag: Integer): Integer {
  if (Number.isSafeInteger(tag) && tag >= 0) return tag;
  if (typeof tag === "bigint" && tag >= 0n && tag <= MAX_ARGUMENT) return narrow(tag);
  return wrongArgument("a tag number", "a safe integer or bigint from 0 to 2^64-1", tag);
}
