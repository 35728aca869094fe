import type { Integer } from "../wire/head.js";

/** The reading half of a tag codec. */
export interface TagDecoder {
  readonly tag: Integer;
  decode?(content: unknown): unknown;
  /** Checks the content at an offset by its encoding, where 1 and 1.0 still differ. What it refuses stays a `Tag`. */
  readonly takes?: (bytes: Uint8Array, start: number) => boolean;
  /** Whether content that is a map comes as a `Map`, whatever its keys. */
  readonly wantsMap?: boolean;
}

/** The writing half of a tag codec. */
export interface TagEncoder {
  readonly tag: Integer;
  readonly type?: object;
  matches?(value: object): boolean;
  encode?(value: unknown): unknown;
  /** Whether the content's type is fixed by the tag's definition, so that no other codec may choose it. */
  readonly isContentFinal?: boolean;
}
