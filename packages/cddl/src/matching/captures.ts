import type { Annotation } from "@cbor-profiles/edn/internal";
import type { Fields } from "../schema/fields.js";

/**
 * What a match records besides its result. It is an immutable tree, so two sets join in constant time and a failed
 * choice just drops its own.
 */
export type Captures = undefined | Capture | { readonly first: Captures; readonly second: Captures };

export type Capture =
  | { readonly feature: string }
  | { readonly offset: number; readonly annotation: Annotation }
  | FieldNames
  | Edit
  | PlaceholderContent;

/** What the map at an offset decodes to under `named: true`. */
export interface FieldNames {
  readonly offset: number;
  readonly fields: Fields;
  /** By the offset of its key, the name of each member that has one. */
  readonly names: ReadonlyMap<number, string | undefined>;
}

/** A replacement for a range of bytes, which the instance needs in order to match. */
export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly bytes: Uint8Array;
}

/** The content that the placeholder of an `Embedded` needs in order to match. */
export interface PlaceholderContent {
  readonly placeholder: number;
  readonly content: Uint8Array;
}

export function joinCaptures(first: Captures, second: Captures): Captures {
  return first && second ? { first, second } : (first ?? second);
}

export function* eachCapture(captures: Captures): Generator<Capture> {
  for (const pending = [captures]; pending.length > 0; ) {
    const next = pending.pop();
    if (next && "first" in next) pending.push(next.second, next.first);
    else if (next) yield next;
  }
}
