import type { Integer, TagDecoder } from "@cbor-profiles/core";
import { requireObject, toTagNumber, wrongArgument } from "@cbor-profiles/core";

/** A class, even one whose constructor is private. */
type ClassOf<Value> =
  | (abstract new (
      ...parameters: never[]
    ) => Value)
  | { readonly name: string; readonly prototype: Value; [Symbol.hasInstance](value: unknown): boolean };

/** Maps one tag to and from a JavaScript type. */
export interface TagCodec<Value = unknown, Content = unknown> {
  /** The tag number. */
  readonly tag: Integer;
  /** Instances of this class are written with this tag. Leave it out, with `encode`, to decode only. */
  readonly type?: ClassOf<Value>;
  /** Chooses the objects to write with this tag, in place of `type`. It is asked about every object. */
  // biome-ignore lint/suspicious/noExplicitAny: a test by duck typing reads members that `object` lacks.
  matches?(value: any): boolean;
  /** Gives the tag's content. */
  encode?(value: Value): unknown;
  /** Takes the decoded content. Leave it out to encode only. */
  decode?(content: Content): unknown;
  /** @internal */
  readonly takes?: TagDecoder["takes"];
  /** @internal */
  readonly wantsMap?: boolean;
  /** @internal */
  readonly isContentFinal?: boolean;
}

// biome-ignore lint/suspicious/noExplicitAny: with `unknown`, a codec written in place could not use its parameter.
export type AnyTagCodec = TagCodec<any>;

/** The empty tuple has the compiler infer a type for each place in a list. */
export type CodecValues = readonly unknown[] | [];

/** Options in which each codec that is written in place gets the type of its parameter from its own `type`. */
export type WithCodecs<Base, Values extends CodecValues> = Omit<Base, "tags"> & {
  readonly tags: { readonly [Index in keyof Values]: TagCodec<Values[Index]> };
};

export function validateCodecs(codecs: readonly TagCodec[]): void {
  for (const codec of codecs) {
    requireObject("a tag codec", codec);
    toTagNumber(codec.tag);
    const { type, matches, encode, decode } = codec;
    if (matches !== undefined) requirePart(codec, "matches", matches);
    else if (type || encode) requirePart(codec, "type", type);
    if (type || matches) requirePart(codec, "encode", encode);
    else requirePart(codec, "decode", decode);
  }
}

function requirePart({ tag }: TagCodec, name: string, part: unknown): void {
  if (typeof part !== "function") wrongArgument(`${name} in the codec for tag ${tag}`, "a function", part);
}
